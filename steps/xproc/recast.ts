import { Document, type DocumentProperties } from '../../engine/index.js';

/** The base URI and properties that a document hands down to one of another kind: all but `serialization`. */
export function recastProperties(
  { baseUri, properties }: Document,
  contentType: string,
): DocumentProperties & { contentType: string } {
  return {
    contentType,
    baseUri,
    properties: new Map([...properties].filter(([name]) => name !== 'serialization')),
  };
}
