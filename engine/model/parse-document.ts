import { messageOf, PeciaError, type Problem } from '../diagnostics/problem.js';
import { decode, locate } from '../xml/decode.js';
import type { EntityReader } from '../xml/dtd.js';
import { parseXml } from '../xml/parse.js';
import { kindOfContentType, parseMediaType } from './content-type.js';
import { Document, type Content } from './document.js';
import type { JsonValue, Sequence } from './values.js';

export interface ParseDocumentOptions {
  readonly contentType: string;
  readonly baseUri?: string;
  /** The `parameters` of `p:load`, by expanded name. */
  readonly parameters?: ReadonlyMap<string, Sequence>;
  readonly readEntity?: EntityReader;
  readonly warn?: (problem: Problem) => void;
}

/** Reads bytes, or text that is already decoded, as a document of the given content type. */
export function parseDocument(source: Uint8Array | string, options: ParseDocumentOptions): Document {
  const content = parseContent(source, options);
  return new Document({ read: () => content }, options);
}

export function parseContent(source: Uint8Array | string, options: ParseDocumentOptions): Content {
  const { contentType, baseUri: uri, readEntity, warn } = options;
  const kind = kindOfContentType(contentType);
  if (kind === 'binary') return { bytes: typeof source === 'string' ? Buffer.from(source) : source };
  const { charset } = parseMediaType(contentType);
  const text = typeof source === 'string' ? source : decode(source, { uri, charset, warn });
  if (kind === 'text') return { text };
  return kind === 'json' ? { json: parseJson(text, uri) } : { tree: parseXml(text, { uri, readEntity }) };
}

function parseJson(text: string, uri: string | undefined): JsonValue {
  try {
    return JSON.parse(text) as JsonValue;
  } catch (error) {
    const offset = /at position (\d+)/.exec(messageOf(error))?.[1];
    throw new PeciaError({
      code: 'err:XD0057',
      message: `this is not valid JSON: ${messageOf(error).replace(/ in JSON at position.*/, '')}`,
      location: offset === undefined ? { uri } : locate(text, Number(offset), uri),
    });
  }
}
