import type { XmlContent, XmlElement } from '../../../engine/public.js';
import { tei } from '../../../tei/index.js';
import { BLOCK_DEPTH, margin } from '../layout.js';
import { madeFrom } from '../source.js';
import type { Item, TextLine } from './base-text.js';
import { isPage, pageBreak } from './marks.js';

export interface Numbering {
  readonly 'is-verse': boolean;
  readonly 'number-stanzas-paragraphs': boolean;
  readonly 'use-roman-numerals': boolean;
  readonly 'number-lines-every': number;
  readonly 'reset-counts-on-page-break': boolean;
}

/** The paragraphs or stanzas of a text, and the page breaks between them. */
export function toBlocks(items: readonly Item[], numbering: Numbering): XmlElement[] {
  const blocks: XmlElement[] = [];
  let open: { first: TextLine; count: number; rows: XmlContent[] } | undefined;
  let count = 0;
  for (const item of [...items, { kind: 'end' } as const]) {
    if (item.kind === 'line') {
      open ??= { first: item, count: ++count, rows: [] };
      open.rows.push(toLine(item, numbering));
    } else if (item.kind === 'page') (open?.rows ?? blocks).push(pageBreak(item.mark));
    else if (open) {
      blocks.push(madeFrom(open.first.location, toBlock(open.rows, open.count, numbering)));
      open = undefined;
    }
    const turnsPage = item.kind === 'page' || (item.kind === 'line' && item.parts.some(isPage));
    if (turnsPage && numbering['reset-counts-on-page-break']) count = 0;
  }
  return blocks;
}

function toBlock(rows: readonly XmlContent[], count: number, numbering: Numbering): XmlElement {
  const number = numbering['use-roman-numerals'] ? roman(count) : count;
  const n = numbering['number-stanzas-paragraphs'] ? number : undefined;
  if (numbering['is-verse']) return tei('lg', { n }, rows);
  return tei(
    'p',
    { n },
    rows.map((row) => [margin(BLOCK_DEPTH + 1), row]),
    margin(BLOCK_DEPTH),
  );
}

/** A verse is an `l`. A line of prose belongs to its edition only, so an `lb` marks where it begins. */
function toLine({ number, onPage, parts, location }: TextLine, numbering: Numbering): XmlContent {
  const count = numbering['reset-counts-on-page-break'] ? onPage : number;
  const every = numbering['number-lines-every'];
  const attributes = { 'xml:id': `L${number}`, n: every > 0 && count % every === 0 ? count : undefined };
  const content = parts.map((part, index) =>
    typeof part === 'string' ? part : pageBreak(part, isOneWord(parts[index - 1], parts[index + 1])),
  );
  return numbering['is-verse']
    ? madeFrom(location, tei('l', attributes, content))
    : [madeFrom(location, tei('lb', attributes)), content];
}

function isOneWord(before: unknown, after: unknown): boolean {
  if (typeof before !== 'string' || typeof after !== 'string') return false;
  return /[\p{L}\p{M}]$/u.test(before.slice(-2)) && /^\p{L}/u.test(after);
}

const NUMERALS = [
  ['M', 1000],
  ['CM', 900],
  ['D', 500],
  ['CD', 400],
  ['C', 100],
  ['XC', 90],
  ['L', 50],
  ['XL', 40],
  ['X', 10],
  ['IX', 9],
  ['V', 5],
  ['IV', 4],
  ['I', 1],
] as const;

function roman(number: number): string {
  let written = '';
  for (const [numeral, value] of NUMERALS) {
    written += numeral.repeat(Math.floor(number / value));
    number %= value;
  }
  return written;
}
