import type { Location } from '../../../engine/public.js';
import type { SourceLine } from '../source.js';
import { isPage, splitAtMarks, type Mark } from './marks.js';

export interface TextLine {
  readonly kind: 'line';
  /** Its place among all lines of text, by which entries name it. */
  readonly number: number;
  readonly onPage: number;
  readonly inBlock: number;
  readonly parts: readonly (string | Mark)[];
  readonly location: Location;
}

/** A text file in order: lines, the page marks between them, and the ends of paragraphs or stanzas. */
export type Item = TextLine | { readonly kind: 'page'; readonly mark: Mark } | { readonly kind: 'end' };

export function readBaseText(lines: readonly SourceLine[]): Item[] {
  const items: Item[] = [];
  let [number, onPage, inBlock] = [0, 0, 0];
  for (const { text, location } of lines) {
    if (text === '') {
      items.push({ kind: 'end' });
      inBlock = 0;
      continue;
    }
    const all = splitAtMarks(text);
    const start = all.findIndex((part) => (typeof part === 'string' ? part.trim() !== '' : !isPage(part)));
    for (const mark of (start < 0 ? all : all.slice(0, start)).filter(isPage)) {
      items.push({ kind: 'page', mark });
      onPage = 0;
    }
    if (start < 0) continue;
    const parts = all
      .slice(start)
      .map((part, index) => (index === 0 && typeof part === 'string' ? part.trimStart() : part));
    items.push({ kind: 'line', number: ++number, onPage: ++onPage, inBlock: ++inBlock, parts, location });
    if (parts.some(isPage)) onPage = 0;
  }
  return items;
}
