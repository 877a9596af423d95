import { attributeOf, rewrite, withAttribute, withChildren, type XmlDocument } from '../../engine/index.js';
import type { Preparation } from './preparation.js';
import { isVisible } from './runs.js';

/** Fills each empty element that has a `copyOf` (TEI Guidelines, "Identical Elements and Virtual Copies"). */
export function fillCopies(document: XmlDocument, { edition, report }: Preparation): XmlDocument {
  return rewrite(document, {
    teiHeader: (header) => header,
    '*'(element, { copy }) {
      const pointer = attributeOf(element, 'copyOf');
      if (pointer === undefined || element.children.some(isVisible)) return copy(element);
      const original = edition.find(pointer, element);
      if (original) {
        const anonymous = rewrite(original, {
          '*': (each, inner) => withAttribute(inner.copy(each), 'xml:id', undefined),
        });
        return withChildren(element, anonymous.children);
      }
      report({
        code: 'dangling-pointer',
        message: 'this element is a copy of one that cannot be found, so it stays empty',
        location: element.location,
        help: 'correct its copyOf, or give the element that is meant this xml:id',
      });
      return element;
    },
  });
}
