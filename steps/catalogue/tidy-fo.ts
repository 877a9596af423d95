import {
  attributeOf,
  childElements,
  defineStep,
  descendants,
  rewrite,
  withAttribute,
  withChildren,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import { commaSeparated, FO_NAMESPACE, isFo, isPageList } from './xsl-fo.js';

/** White space before these is not printed, unless they stand in a phrase. */
const LINE_STARTS = [
  ...['simple-page-master', 'page-sequence-master', 'bookmark', 'page-sequence', 'static-content', 'flow'],
  ...['block', 'list-block', 'list-item', 'table', 'table-row', 'table-cell'],
];

export const tidyFo = defineStep({
  name: 'tidy-fo',
  description: 'Removes repeated ids and dead links from XSL-FO, and starts each block on a line of its own',
  inputs: { source: 'xml' },
  outputs: { result: 'xml' },
  run: ({ source }) => ({ result: breakLines(pruneLinks(source)) }),
});

/** A stylesheet that overrides ours may print an element twice, or not at all. Neither should stop FOP. */
function pruneLinks(document: XmlDocument): XmlDocument {
  const ids = new Set(descendants(document).map((element) => attributeOf(element, 'id')));
  const leadsNowhere = (link: XmlElement): boolean => {
    const target = attributeOf(link, 'internal-destination');
    return target !== undefined && !ids.has(target);
  };
  const seen = new Set<string>();
  return rewrite(document, {
    '*'(element, { children, copy }) {
      if (element.name.namespace !== FO_NAMESPACE) return element;
      if (leadsNowhere(element)) return isFo(element, 'basic-link') && children(element);
      const id = attributeOf(element, 'id');
      const unique = id !== undefined && seen.has(id) ? withAttribute(element, 'id', undefined) : element;
      if (id !== undefined) seen.add(id);
      if (!isPageList(element)) return copy(unique);
      return withChildren(
        unique,
        commaSeparated(childElements(element).filter((page) => !leadsNowhere(page))),
      );
    },
  });
}

/** For those who edit the FO. A serializer's indentation would also put spaces between the phrases of a line. */
function breakLines(document: XmlDocument): XmlDocument {
  return rewrite(document, {
    '*': (element, { parent, copy }) => [
      isFo(element, ...LINE_STARTS) &&
        // An empty block only ends a line, perhaps within a word.
        element.children.length > 0 &&
        !isFo(parent, 'inline', 'basic-link', 'bidi-override', 'wrapper') &&
        '\n',
      copy(element),
    ],
  });
}
