import { normalizeSpace } from '../../engine/index.js';

const UNTIDY = /[\t\r\n]| {2}/;

/** `normalizeSpace` for running text, most of which needs no change, and a search is cheaper than a replacement. */
export function normalized(text: string): string {
  return text.startsWith(' ') || text.endsWith(' ') || UNTIDY.test(text) ? normalizeSpace(text) : text;
}
