import { defineStep, rewrite, type StepContext, type XmlDocument } from '../../engine/index.js';
import { expandIncludes, type IncludeOptions } from '../xproc/processors/xinclude/expand-includes.js';
import { asTei, inTeiNamespace, isTei } from './tei.js';

export const includeTeiStep = defineStep({
  name: 'include-tei',
  description: "Expands a TEI document's XIncludes, and warns of those from the web that cannot be had",
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  async run({ source }, _, context) {
    return {
      result: await includeTei(source, context, { onUnreachable: (problem) => context.warn(problem) }),
    };
  },
});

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
