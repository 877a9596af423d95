export type Direction = 'ltr' | 'rtl';

// The blocks that Unicode sets aside for Hebrew, Arabic, Syriac and the other scripts that run from the right.
const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/gu;

export function hasRightToLeft(text: string): boolean {
  return text.search(RIGHT_TO_LEFT) >= 0;
}

/** The direction of most of the letters. Unlike `dir="auto"`, it is not misled by a sigil or number in front. */
export function directionOf(text: string): Direction | undefined {
  const letters = text.replace(/\P{L}+/gu, '');
  if (letters === '') return undefined;
  return letters.replace(RIGHT_TO_LEFT, '').length * 2 < letters.length ? 'rtl' : 'ltr';
}
