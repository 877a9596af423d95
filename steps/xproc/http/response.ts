import {
  atomic,
  DEFAULT_CONTENT_TYPES,
  Document,
  fromJson,
  isNcName,
  parseDocument,
  parseMediaType,
  type Sequence,
} from '../../../engine/index.js';
import { gunzip } from '../archives/unpack.js';
import { failingAs } from '../errors.js';
import type { HttpResponse } from './exchange.js';
import { isMultipart, splitParts, type Part } from './multipart.js';
import type { HttpSettings } from './settings.js';

/** The map on the `report` port. */
export function reportOf({ url, status, headers }: HttpResponse): Sequence {
  const fields = {
    'status-code': fromJson(status),
    'base-uri': [atomic('anyURI', url)],
    headers: fromJson(Object.fromEntries(headers)),
  };
  return [
    { kind: 'map', entries: Object.entries(fields).map(([name, value]) => [atomic('string', name), value]) },
  ];
}

/** The documents in the body of a response: none, one, or one for each part. */
export async function documentsOf(
  { url, headers, body }: HttpResponse,
  settings: HttpSettings,
): Promise<Document[]> {
  if (body.length === 0) return [];
  const { overrideContentType, overrideContentEncoding } = settings;
  // fetch has already undone an encoding that the response declares.
  const bytes =
    overrideContentEncoding === 'gzip' && !headers.has('content-encoding')
      ? gunzip(body, url, 'XC0030')
      : body;
  const contentType = overrideContentType ?? headers.get('content-type') ?? DEFAULT_CONTENT_TYPES.binary;
  if (isMultipart(contentType))
    return splitParts(bytes, contentType).map((part) => documentOfPart(part, url));
  const parse = (): Document => parseBody(bytes, contentType, url);
  return [
    overrideContentType === undefined
      ? parse()
      : await failingAs('XC0030', `the response is not ${contentType}`, parse),
  ];
}

function documentOfPart({ headers, body }: Part, url: string): Document {
  const others = [...headers].filter(([name]) => name !== 'content-type' && isNcName(name));
  return parseBody(body, headers.get('content-type') ?? DEFAULT_CONTENT_TYPES.text, url).withProperties(
    Object.fromEntries(others),
  );
}

function parseBody(bytes: Uint8Array, contentType: string, baseUri: string): Document {
  return parseDocument(bytes, { contentType, baseUri }).with({
    contentType: parseMediaType(contentType).essence,
  });
}
