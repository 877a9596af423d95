// Tells UTF-8 from a legacy code page, where a file's label is missing or in doubt.
import { isUtf8 } from 'node:buffer';

/** A stretch of bytes beyond ASCII, read as UTF-8. U+FFFD stands for those that are none. */
const STRETCH = /\P{ASCII}+/gu;

/** What stands alone among ASCII in real text: accented Latin, accents, Greek, punctuation and signs. */
const LIKELY_ALONE = /^[\u0300-\u03FF\u00A0-\u017F\u1E00-\u2BFF\uFEFF]$/;

/** Sequences of UTF-8's form, for half a surrogate pair or a number beyond Unicode. */
const OUT_OF_RANGE = /\xED[\xA0-\xBF][\x80-\xBF]|[\xF4-\xF7][\x80-\xBF]{3}/g;

/**
 * Counts the characters that speak for UTF-8, and the bytes that speak against it. Legacy text forms valid
 * sequences by chance: `ß“` in Windows-1252 is a letter of N'Ko, and so is one Chinese character in six in GBK.
 * But those are odd characters, or stand among invalid ones.
 */
export function weighUtf8(bytes: Buffer): { readonly likely: number; readonly invalid: number } {
  let likely = 0;
  let invalid = 0;
  for (const [stretch] of bytes.toString('utf8').matchAll(STRETCH)) {
    const pieces = stretch.split('\uFFFD');
    invalid += pieces.length - 1;
    const shortest = pieces.length > 1 ? 4 : LIKELY_ALONE.test(stretch) ? 1 : 2;
    for (const { length } of pieces) if (length >= shortest) likely += length;
  }
  return { likely, invalid };
}

/** Whether the bytes are UTF-8 but for numbers that are no characters, as faulty converters write them. */
export function isUtf8OutOfRange(bytes: Buffer): boolean {
  return isUtf8(Buffer.from(bytes.toString('latin1').replace(OUT_OF_RANGE, '?'), 'latin1'));
}
