import {
  attributeOf,
  decode,
  Document,
  kindOfContentType,
  parseBase64,
  parseDocument,
  parseMediaType,
  serializationOf,
  serializeDocument,
  textOf,
  type DocumentProperties,
  type Location,
  type Sequence,
  type XmlElement,
} from '../../../engine/index.js';
import { failingAs, stepError } from '../errors.js';
import { stepElement } from '../vocabulary.js';
import { joinStrings } from '../xpath.js';

/** A `c:data` element with the bytes of a document. */
export function encodeData(document: Document, serialization?: ReadonlyMap<string, Sequence>): XmlElement {
  const charset =
    document.kind === 'binary'
      ? undefined
      : joinStrings(serializationOf(document, serialization).get('encoding') ?? []) || 'UTF-8';
  const content = Buffer.from(serializeDocument(document, serialization)).toString('base64');
  return stepElement('data', { 'content-type': document.contentType, charset, encoding: 'base64' }, content);
}

/** The document that a `c:data` element holds, which must be of the given content type. */
export async function decodeData(
  data: XmlElement,
  properties: DocumentProperties & { contentType: string },
): Promise<Document> {
  const { location } = data;
  const { contentType } = properties;
  const declared = attributeOf(data, 'content-type');
  if (declared === undefined)
    throw stepError('XC0073', 'this c:data has no content-type attribute', { location });
  if (parseMediaType(declared).essence !== parseMediaType(contentType).essence) {
    throw stepError('XC0074', `this c:data holds ${declared}, not ${contentType}`, {
      location,
      help: `cast it to ${declared} first`,
    });
  }
  checkEncoding(attributeOf(data, 'encoding') ?? 'base64', location);
  const bytes = parseBase64(textOf(data));
  if (!bytes) throw stepError('XC0072', 'the content of this c:data is not base64', { location });
  const charset = attributeOf(data, 'charset') ?? parseMediaType(declared).charset;
  if (charset === undefined || kindOfContentType(contentType) === 'binary')
    return parseDocument(bytes, properties);
  return parseDocument(
    await failingAs('XC0071', 'this c:data cannot be decoded', () => decode(bytes, { charset })),
    properties,
  );
}

export function checkEncoding(encoding: string, location?: Location): void {
  if (encoding !== 'base64')
    throw stepError('XC0052', `the encoding "${encoding}" is not supported`, {
      location,
      help: 'use base64',
    });
}
