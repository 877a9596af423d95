import {
  rewrite,
  type StepContext,
  type XmlDocument,
  expandIncludes,
  type IncludeOptions,
} from '../engine/index.js';
import { asTei, inTeiNamespace, isTei } from './tei.js';

/** The document with its includes expanded. Each file that was saved without a namespace is taken as TEI. */
export async function includeTei(
  source: XmlDocument,
  context: StepContext,
  options: IncludeOptions = {},
): Promise<XmlDocument> {
  const expanded = await expandIncludes(source, context, options);
  if (expanded === source) return inTeiNamespace(source);
  return rewrite(inTeiNamespace(expanded), {
    '*'(element, { parent, copy }) {
      const isIncluded = isTei(parent) && parent.location?.uri !== element.location?.uri;
      const lacksNamespace = element.name.namespace === '' && !isTei(parent, 'xenoData');
      return isIncluded && lacksNamespace ? asTei(element) : copy(element);
    },
  });
}
