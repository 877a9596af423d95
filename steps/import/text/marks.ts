import type { XmlElement } from '../../../engine/public.js';
import { tei } from '../../../tei/index.js';

/** A page of the printed edition, `<p ii-7>`, or a folio of the manuscript, `[f.12ra]`. */
export interface Mark {
  readonly ed: 'base' | 'folio';
  readonly n: string;
}

// What follows `<p` tells a page from a tag that is part of the text, such as <persName>.
const PAGE = String.raw`<p(?=[.\s\d]|[ivxlc]+[->])\.?(?<page>[^<>=]{1,40})>`;
const FOLIO = String.raw`\[f\.\s*(?<folio>\d+(?:[A-Za-z]{1,3}\d?)?)\s*\]`;
const MARK = new RegExp(`${PAGE}|${FOLIO}`, 'g');

/** A line that holds nothing else may leave out the `>`. */
const OPEN_PAGE = /^<p[.\s]+[^\s<>]+$|^<p\d[^\s<>]*$/;

/** A line as its runs of text and the marks between them. */
export function splitAtMarks(typed: string): (string | Mark)[] {
  const line = OPEN_PAGE.test(typed) ? `${typed}>` : typed;
  const parts: (string | Mark)[] = [];
  let end = 0;
  for (const { 0: written, index, groups } of line.matchAll(MARK)) {
    const page = groups?.page?.trim();
    // Within a line, `<p and q>` is more likely a formula than a page.
    if (page === '' || (page && index > 0 && !/\d|^\S+$/.test(page))) continue;
    const mark: Mark = page === undefined ? { ed: 'folio', n: groups?.folio ?? '' } : { ed: 'base', n: page };
    parts.push(line.slice(end, index), mark);
    end = index + written.length;
  }
  return [...parts, line.slice(end)].filter((part) => part !== '');
}

export function isPage(part: string | Mark | undefined): part is Mark & { ed: 'base' } {
  return typeof part === 'object' && part.ed === 'base';
}

export function pageBreak({ ed, n }: Mark, isInWord = false): XmlElement {
  return tei('pb', { ed, n, break: isInWord ? 'no' : undefined });
}
