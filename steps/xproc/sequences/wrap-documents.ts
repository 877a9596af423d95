import {
  attributeOf,
  createElement,
  Document,
  hasScheme,
  type QName,
  type XmlAttribute,
} from '../../../engine/index.js';

/** A new document with the content of `documents` in one element. It has a base URI only if `xml:base` gives one. */
export function wrapDocuments(
  name: QName,
  attributes: readonly XmlAttribute[],
  documents: readonly Document[],
): Document {
  const wrapper = createElement(
    name,
    attributes,
    documents.map(({ tree }) => tree.children),
  );
  const base = attributeOf(wrapper, 'xml:base');
  return Document.xml(wrapper, { baseUri: base !== undefined && hasScheme(base) ? base : undefined });
}
