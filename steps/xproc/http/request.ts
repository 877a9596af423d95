import {
  Document,
  entriesOfMap,
  fromExpandedName,
  parseMediaType,
  serializationOf,
  serializeDocument,
  type Sequence,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { joinStrings } from '../xpath.js';
import { isMultipart, joinParts, type Part } from './multipart.js';

export interface HttpRequest {
  readonly method: string;
  readonly headers: Headers;
  readonly body?: Uint8Array;
}

type Parameters = ReadonlyMap<string, Sequence>;

/** Document properties in this namespace are headers. */
const HEADER_NAMESPACE = 'http://www.w3.org/ns/xproc-http';

/** The request that sends `documents`, with the headers that the `headers` option gives. */
export function buildRequest(
  method: string,
  given: Sequence | undefined,
  documents: readonly Document[],
  serialization: Parameters,
): HttpRequest {
  const headers = readHeaders(given);
  const contentType = headers.get('content-type');
  const multipart = contentType === null ? documents.length > 1 : isMultipart(contentType);
  const parts = documents.map((document) => partOf(document, serialization));
  const [first, second] = parts;
  if (!first) return { method, headers };
  if (multipart) {
    const { body, contentType: withBoundary } = joinParts(parts, contentType ?? 'multipart/mixed');
    headers.set('content-type', withBoundary);
    return { method, headers, body };
  }
  if (second)
    throw stepError(
      'XC0133',
      `${parts.length} documents need a multipart content type, not ${contentType ?? ''}`,
    );
  for (const [name, value] of first.headers) if (!headers.has(name)) headers.set(name, value);
  return { method, headers, body: first.body };
}

function readHeaders(given: Sequence | undefined): Headers {
  const headers = new Headers();
  for (const [name, value] of entriesOfMap(given)) {
    if ([...headers.keys()].includes(name.toLowerCase())) {
      throw stepError('XC0127', `the header "${name}" is given twice, in different letter case`);
    }
    setHeader(headers, name, value);
  }
  const encoding = headers.get('transfer-encoding');
  if (encoding !== null && !/^(chunked|identity)$/i.test(encoding)) {
    throw stepError('XC0131', `the transfer encoding "${encoding}" is not supported`, {
      help: 'use chunked, or leave the header out',
    });
  }
  return headers;
}

function partOf(document: Document, serialization: Parameters): Part {
  const { contentType, kind, properties } = document;
  const charset =
    kind === 'binary' ? '' : joinStrings(serializationOf(document, serialization).get('encoding') ?? []);
  const headers = new Headers({
    'content-type': charset ? `${parseMediaType(contentType).essence}; charset=${charset}` : contentType,
  });
  for (const [key, value] of properties) {
    const { namespace, local } = fromExpandedName(key);
    if (namespace === HEADER_NAMESPACE) setHeader(headers, local, value);
  }
  return { headers, body: serializeDocument(document, serialization) };
}

function setHeader(headers: Headers, name: string, value: Sequence): void {
  const text = joinStrings(value);
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~\x80-\xFF]/.test(text)) {
    throw stepError('XD0030', `the header "${name}" holds a character that HTTP does not allow`);
  }
  headers.set(name, text);
}
