import type { Span } from '../../tei/index.js';

/** A word, or one sign of any other kind. A lemma is found by comparing these, so it never ends inside a word. */
export interface Token extends Span {
  /** The same for composed and decomposed accents, and for straight and curly apostrophes. */
  readonly key: string;
}

/** In scripts that put no blanks between words, each character counts as a word. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const LETTER = String.raw`(?!${UNSPACED})[\p{L}\p{N}\p{M}]`;
const TOKEN = new RegExp(String.raw`${LETTER}(?:\p{Cf}*${LETTER})*|[^\s\p{Cf}]\p{M}*`, 'gu');

/** `offset` is where the text stands in a longer one. */
export function tokenize(text: string, offset = 0): Token[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: token, index }) => ({
    key: keyOf(token),
    start: offset + index,
    end: offset + index + token.length,
  }));
}

function keyOf(token: string): string {
  // Soft hyphens and marks of direction cannot be seen, so nobody could type them into a lemma.
  return /^[ -~]*$/.test(token)
    ? token
    : token
        .replace(/\p{Cf}/gu, '')
        .replace(/[‘’]/, "'")
        .normalize();
}

/** The tokens that are words, for a lemma that need not repeat the punctuation. */
export function wordTokens(text: string): Token[] {
  return tokenize(text).filter(({ key }) => /[\p{L}\p{N}]/u.test(key));
}
