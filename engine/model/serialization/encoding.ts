import { codePointName } from '../../diagnostics/code-point.js';
import { iconv } from '../../xml/decode.js';
import { parameterError, serializationError } from './errors.js';

export interface Encoding {
  readonly name: string;
  /** Whether it has every character. */
  readonly unicode: boolean;
  /** Whether a reader needs a byte order mark to make sense of it. */
  readonly needsMark: boolean;
  readonly has: (character: string) => boolean;
  readonly encode: (text: string) => Uint8Array;
}

export const NON_ASCII = /\P{ASCII}/gu;

export function encodingNamed(name: string): Encoding {
  if (/^utf-?8$/i.test(name)) return unicodeEncoding(name, false, (text) => Buffer.from(text));
  const known: boolean = iconv().encodingExists(name);
  if (!known || /^(base64|hex)$/i.test(name)) {
    throw parameterError(`the encoding "${name}" is not known`, 'correct its name, or use UTF-8');
  }
  const [, width, order] = /^utf-?(16|32)-?([bl]e)?$/i.exec(name) ?? [];
  if (width === undefined) return legacyEncoding(name);
  return unicodeEncoding(name, !order, (text) => iconv().encode(text, `utf-${width}${order ?? 'be'}`));
}

function unicodeEncoding(name: string, needsMark: boolean, encode: Encoding['encode']): Encoding {
  return { name, unicode: true, needsMark, has: () => true, encode };
}

function legacyEncoding(name: string): Encoding {
  const codec = iconv();
  const known = new Map<string, boolean>();
  const has = (character: string): boolean => {
    const found = known.get(character) ?? codec.decode(codec.encode(character, name), name) === character;
    known.set(character, found);
    return found && character !== '\uFFFD';
  };
  const encode = (text: string): Uint8Array => {
    for (const [character] of text.matchAll(NON_ASCII)) {
      if (has(character)) continue;
      const message = `${name} lacks "${character}" (${codePointName(character)}), and it cannot be escaped where it stands`;
      throw serializationError('SERE0008', message, 'use the encoding UTF-8');
    }
    return codec.encode(text, name);
  };
  return { name, unicode: false, needsMark: false, has, encode };
}
