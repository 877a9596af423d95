import {
  baseUriWithin,
  defineStep,
  encodePath,
  NS,
  relativePath,
  withAttribute,
  withChildren,
  z,
  type XmlElement,
  type XmlParent,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';

export const addXmlBase = defineStep({
  name: 'add-xml-base',
  namespace: NS.p,
  description: 'Shows the base URIs of elements in xml:base attributes',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  options: z.object({
    all: z
      .boolean()
      .default(false)
      .describe('Whether every element gets one, and not only those where it changes'),
    relative: z.boolean().default(true).describe("Whether to write it relative to the parent's"),
  }),
  run({ source }, { all, relative }) {
    if (all && relative)
      throw stepError('XC0058', 'the options "all" and "relative" cannot both be true', {
        help: 'set relative to false',
      });
    const mark = <Parent extends XmlParent>(
      parent: Parent,
      outer: string | undefined,
      around?: XmlElement,
    ): Parent =>
      withChildren(
        parent,
        parent.children.map((child) => {
          if (child.kind !== 'element') return child;
          const base = baseUriWithin(child, foreignFile(child, around) ?? outer);
          const changed = relative && base && outer ? relativeReference(outer, base) : base;
          const shown = all || !around ? base : base === outer ? undefined : changed;
          return withAttribute(mark(child, base, child), 'xml:base', shown);
        }),
      );
    return { result: mark(source, source.baseUri) };
  },
});

/** The file of an element that came from elsewhere than its parent, as through an external entity. */
function foreignFile({ location }: XmlElement, parent: XmlElement | undefined): string | undefined {
  const parentFile = parent?.location?.uri;
  return parentFile === undefined || location?.uri === parentFile ? undefined : location?.uri;
}

/** A short reference that resolves against `base` to `uri`, or else `uri` itself. */
function relativeReference(base: string, uri: string): string {
  const path = encodePath(relativePath(base.replace(/[^/]*$/, ''), uri));
  return path !== '' && URL.canParse(path, base) && new URL(path, base).href === uri ? path : uri;
}
