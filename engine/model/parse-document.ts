import { PeciaError } from '../diagnostics/problem.js';
import { decode, decodeAs, iconv, type DecodeOptions } from '../xml/decode.js';
import type { EntityReader } from '../xml/dtd.js';
import { parseXml } from '../xml/parse.js';
import { kindOfContentType, parseMediaType } from './content-type.js';
import { Document, type Content } from './document.js';
import { declaredHtmlCharset, parseHtml } from './parsing/parse-html.js';
import { parseJson } from './parsing/parse-json.js';
import type * as DtdValidation from './parsing/validate-dtd.js';
import type { Sequence } from './values.js';

interface ParseDocumentOptions extends Pick<DecodeOptions, 'fallback' | 'warn'> {
  readonly contentType: string;
  readonly baseUri?: string;
  /** The `parameters` of `p:load`, by expanded name. */
  readonly parameters?: ReadonlyMap<string, Sequence>;
  readonly readEntity?: EntityReader;
}

/** Reads bytes, or text that is already decoded, as a document of the given content type. */
export function parseDocument(source: Uint8Array | string, options: ParseDocumentOptions): Document {
  const content = parseContent(source, options);
  return new Document({ read: () => content }, options);
}

export function parseContent(source: Uint8Array | string, options: ParseDocumentOptions): Content {
  const { contentType, baseUri: uri, parameters, readEntity } = options;
  const kind = kindOfContentType(contentType);
  if (kind === 'binary') return { bytes: typeof source === 'string' ? Buffer.from(source) : source };
  const text = typeof source === 'string' ? source : decodeContent(source, options);
  if (kind === 'text') return { text };
  if (kind === 'json') return { json: parseJson(text, uri, parameters) };
  return { tree: isHtmlSyntax(contentType) ? parseHtml(text, uri) : parseXml(text, { uri, readEntity }) };
}

/** Only a run that validates pays for loading libxml2. */
export function dtdValidator(): Promise<typeof DtdValidation> {
  return import('./parsing/validate-dtd.js');
}

function isHtmlSyntax(contentType: string): boolean {
  return parseMediaType(contentType).essence === 'text/html';
}

/** A charset in the content type overrules even a byte order mark (XProc 3.1, "p:load"). */
function decodeContent(bytes: Uint8Array, options: ParseDocumentOptions): string {
  const { contentType, baseUri: uri, fallback, warn } = options;
  const { charset } = parseMediaType(contentType);
  if (charset === undefined) {
    return decode(bytes, {
      uri,
      fallback,
      warn,
      charset: isHtmlSyntax(contentType) ? declaredHtmlCharset(bytes) : undefined,
    });
  }
  if (/^utf-?8$/i.test(charset)) return decode(bytes, { uri, warn, charset });
  const known: boolean = iconv().encodingExists(charset);
  if (known) return decodeAs(bytes, charset, uri);
  throw new PeciaError({
    code: 'err:XD0060',
    message: `the content type ${contentType} names an encoding that is not known`,
    location: { uri },
    help: 'correct its charset',
  });
}
