// A stylesheet that names no output method makes an XML document, and yet XSLT writes it as HTML if its root is
// `html`. Such a document has both natures until a step gives it a content type.
import { IMPLIED_TYPE, type Document } from './document.js';
import { atomic, stringOf } from './values.js';

export function withImpliedType(document: Document, contentType: string): Document {
  return document.with({
    properties: new Map([...document.properties, [IMPLIED_TYPE, [atomic('string', contentType)]]]),
  });
}

/** The document as HTML, if its stylesheet implied that. So it is written, and so it enters a port that takes no XML. */
export function inImpliedType(document: Document): Document {
  const [type] = document.kind === 'xml' ? (document.properties.get(IMPLIED_TYPE) ?? []) : [];
  return type ? document.with({ contentType: stringOf(type) }) : document;
}
