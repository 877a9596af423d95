import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { PeciaError, type Location, type Problem } from '../diagnostics/problem.js';
import { locate } from './locate.js';
import { isUtf8OutOfRange, weighUtf8 } from './utf8.js';

export interface DecodeOptions {
  readonly uri?: string;
  /** An encoding named outside the file, as in a content type. A byte order mark overrules it. */
  readonly charset?: string;
  /** Asked for the encoding of a file that is not UTF-8 and names no other. */
  readonly fallback?: () => string | undefined;
  /** Told when the encoding is in doubt. */
  readonly warn?: (problem: Problem) => void;
}

const WESTERN = 'windows-1252';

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
 * the mark, `charset` or the XML declaration names, else UTF-8, else the `fallback`, else Windows-1252 with a warning.
 */
export function decode(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = markedEncoding(buffer) ?? options.charset ?? declaredEncoding(buffer) ?? 'utf-8';
  if (isUtf8Name(encoding)) return decodeUtf8(buffer, options);
  if (!isAscii(buffer) && isUtf8(buffer) && weighUtf8(buffer).likely > 0 && !isUnicodeName(encoding)) {
    options.warn?.({
      code: 'doubtful-encoding',
      message: `this file looks like UTF-8, but was read as ${encoding}, as it is labelled`,
      location: placeOf(/\P{ASCII}/u, buffer.toString(), options.uri),
      help: 'if its characters come out garbled, change the label to UTF-8',
    });
  }
  return decodeAs(buffer, encoding, options.uri);
}

/** Reads bytes in the given encoding, whatever they say of themselves. */
export function decodeAs(bytes: Uint8Array, encoding: string, uri?: string): string {
  if (!iconv().encodingExists(encoding)) {
    throw new PeciaError({
      code: 'unknown-encoding',
      message: `the encoding "${encoding}" is not known`,
      location: { uri, line: 1 },
      help: 'correct its name, or save the file as UTF-8',
    });
  }
  const text = iconv().decode(bytes, encoding);
  if (!text.includes('\uFFFD') || isUnicodeName(encoding)) return text;
  // As in browsers, the five bytes that Windows-1252 leaves out are the control characters of Latin-1.
  if (encoding === WESTERN)
    return text.replace(/\uFFFD/g, (_, at: number) => String.fromCharCode(bytes[at] ?? 0));
  throw new PeciaError({
    code: 'wrong-encoding',
    message: `this file was read as ${encoding}, but has bytes that are no character of it`,
    location: placeOf(/\uFFFD/, text, uri),
    help: 'name the encoding that the file has, or type the damaged character again',
  });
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
  return widened(name);
}

/** Files labelled Latin-1 hold Windows-1252 quotation marks far more often than control characters. */
function widened(encoding: string): string {
  return /^(iso-?8859-1|latin-?1|(windows|cp)-?1252)$/i.test(encoding) ? WESTERN : encoding;
}

function decodeUtf8(bytes: Buffer, { uri, warn, fallback }: DecodeOptions): string {
  if (isUtf8(bytes)) return bytes.toString('utf8', bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
  const location = placeOf(/\uFFFD/, bytes.toString(), uri);
  const named = fallback?.();
  const legacy = named === undefined || isUtf8Name(named) ? undefined : widened(named);
  const { likely, invalid } = weighUtf8(bytes);
  // It takes more to overrule what the user has said than to overrule a guess.
  const isDamagedUtf8 = legacy === undefined ? likely * 10 >= invalid : likely > invalid;
  if (isDamagedUtf8 || (legacy === undefined && isUtf8OutOfRange(bytes))) {
    throw new PeciaError({
      code: 'mixed-encoding',
      message: 'this file is UTF-8, but some of its bytes are in another encoding',
      location,
      help: 'type the damaged characters again and save the file as UTF-8',
    });
  }
  if (legacy === undefined) {
    warn?.({
      code: 'guessed-encoding',
      message: 'this file is not UTF-8 and names no other encoding, so it was read as Windows-1252',
      location,
      help: 'save it as UTF-8, or name its encoding, as in -p encoding=windows-1253 for Greek',
    });
  }
  return decodeAs(bytes, legacy ?? WESTERN, uri);
}

function isUtf8Name(encoding: string): boolean {
  return /^utf-?8$/i.test(encoding);
}

/** These can hold U+FFFD, so it is no sign of damage in them. */
function isUnicodeName(encoding: string): boolean {
  return /^(utf|ucs|gb-?18030)/i.test(encoding);
}

function placeOf(pattern: RegExp, text: string, uri: string | undefined): Location {
  const lines = normalizeLineEnds(text);
  return locate(lines, lines.search(pattern), uri);
}
