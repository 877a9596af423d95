/** Chinese and Japanese with their punctuation, and the scripts of South-East Asia, have no blanks between words. */
const UNSPACED =
  '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\u3000-\\u303F\\u30FB\\u30FC\\uFF01-\\uFF60]';

const AT_END = new RegExp(`${UNSPACED}$`, 'u');
const AT_START = new RegExp(`^${UNSPACED}`, 'u');
const LINE_END = new RegExp(`(?<=${UNSPACED})[ \\t]*[\\r\\n][ \\t\\r\\n]*(?=${UNSPACED})`, 'gu');

/** Whether two pieces of text meet in a script in which the end of a line is no blank. */
export function isUnspaced(before: string, after: string): boolean {
  return after.charCodeAt(0) >= 0xe00 && AT_START.test(after) && AT_END.test(before.slice(-2));
}

/** Text without the line ends that fall between such letters. */
export function closeUpLines(text: string): string {
  return /[\u0E00-\u17FF\u3000-\uFFEF]/.test(text) ? text.replace(LINE_END, '') : text;
}
