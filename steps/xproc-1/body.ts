import { decode, isWrappedAsText, parseMediaType, type XmlElement } from '../../engine/index.js';
import { stepElement } from '../xproc/vocabulary.js';

/** Whether XProc 1.0 takes a content type for XML. */
export function isXmlType(contentType: string): boolean {
  return /[/+]xml$/.test(parseMediaType(contentType).essence);
}

/** Only XML flows in XProc 1.0, so other content is wrapped: text as it is, anything else as base64. */
export function wrapBytes(local: 'body' | 'data', bytes: Uint8Array, contentType: string): XmlElement {
  const { charset } = parseMediaType(contentType);
  return isWrappedAsText(contentType)
    ? stepElement(local, { 'content-type': contentType }, decode(bytes, { charset }))
    : stepElement(
        local,
        { 'content-type': contentType, encoding: 'base64' },
        Buffer.from(bytes).toString('base64'),
      );
}
