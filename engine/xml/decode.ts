import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { PeciaError, type Problem } from '../diagnostics/problem.js';
import { locate } from './locate.js';

export interface DecodeOptions {
  readonly uri?: string;
  /** An encoding named outside the file, as in a content type. A byte order mark overrules it. */
  readonly charset?: string;
  /** Told when the encoding had to be guessed. */
  readonly warn?: (problem: Problem) => void;
}

interface Iconv {
  encodingExists(encoding: string): boolean;
  decode(bytes: Uint8Array, encoding: string): string;
  encode(text: string, encoding: string, options?: { addBOM?: boolean }): Uint8Array;
}

/** Loads iconv-lite, which only legacy encodings need. */
export function iconv(): Iconv {
  return createRequire(import.meta.url)('iconv-lite') as Iconv;
}

/**
 * Turns the bytes of any text file into a string, without its byte order mark. The encoding is the one that
 * the mark, `charset` or the XML declaration names, else UTF-8, else Windows-1252 with a warning.
 */
export function decode(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = markedEncoding(buffer) ?? options.charset ?? declaredEncoding(buffer) ?? 'utf-8';
  return /^utf-?8$/i.test(encoding) ? decodeUtf8(buffer, options) : decodeNamed(buffer, encoding, options);
}

/** Turns CRLF and lone CR into LF. */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  // UTF-16 without a mark shows in the zero bytes of its first two characters.
  if (/^fffe|^(?!00)..00(?!00)..00/.test(start)) return 'utf-16le';
  if (/^feff|^00(?!00)..00(?!00)../.test(start)) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const name = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString('latin1', 0, 300))?.[1];
  // A declaration that reads as ASCII cannot be UTF-16; the file was saved again and kept its old label.
  if (name === undefined || /^(utf-?(16|32)|(us-)?ascii)/i.test(name)) return undefined;
  // Files labelled Latin-1 hold Windows-1252 quotation marks far more often than control characters.
  return /^(iso-?8859-1|latin-?1)$/i.test(name) ? 'windows-1252' : name;
}

function decodeUtf8(bytes: Buffer, { uri, warn }: DecodeOptions): string {
  if (isUtf8(bytes)) return bytes.toString('utf8', bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
  const lossy = bytes.toString('utf8');
  const location = locate(lossy, lossy.indexOf('\uFFFD'), uri);
  if (/[^\p{ASCII}\uFFFD]/u.test(lossy) && mostlyUtf8(lossy)) {
    throw new PeciaError({
      code: 'mixed-encoding',
      message: 'this file is UTF-8, but some of its bytes are in another encoding',
      location,
      help: 'type the damaged characters again and save the file as UTF-8',
    });
  }
  warn?.({
    code: 'guessed-encoding',
    message: 'this file is not UTF-8 and names no other encoding, so it was read as Windows-1252',
    location,
    help: 'check this character, and save the file as UTF-8',
  });
  return iconv().decode(bytes, 'windows-1252');
}

/** Legacy text forms a valid UTF-8 sequence only by chance, and far less often than an invalid one. */
function mostlyUtf8(lossy: string): boolean {
  const valid = lossy.replace(/[\p{ASCII}\uFFFD]+/gu, '').length;
  const invalid = lossy.replace(/[^\uFFFD]+/g, '').length;
  return valid * 10 >= invalid;
}

function decodeNamed(bytes: Buffer, encoding: string, { uri }: DecodeOptions): string {
  const location = { uri, line: 1 };
  if (iconv().encodingExists(encoding)) return iconv().decode(bytes, encoding);
  throw new PeciaError({
    code: 'unknown-encoding',
    message: `the encoding "${encoding}" is not known`,
    location,
    help: 'correct its name, or save the file as UTF-8',
  });
}
