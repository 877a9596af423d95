import type { Location } from '../../../engine/public.js';
import type { Findings, SourceLine } from '../source.js';
import { FOOTNOTE_NUMBER, numberOf } from './numbers.js';

/** `*12*lemma ] body.` */
export interface Footnote {
  readonly number: number;
  /** Absent if there is no `]`; the body is then all of the footnote. */
  readonly lemma: string | undefined;
  readonly body: string;
  readonly location: Location;
}

/** The footnotes by their numbers. */
export function readFootnotes(lines: readonly SourceLine[], findings: Findings): Map<number, Footnote> {
  const footnotes = new Map<number, Footnote>();
  let expected = 1;
  for (const { text, location } of lines) {
    const [marker, digits] = FOOTNOTE_NUMBER.exec(text) ?? [];
    if (marker === undefined || digits === undefined) {
      findings.error({
        code: 'not-a-footnote',
        message: 'this line stands among the footnotes, but does not begin with a number such as *12*',
        location,
        help: 'a footnote stands on one line, and all of them after the text',
      });
      continue;
    }
    const number = numberOf(digits);
    if (footnotes.has(number) || number !== expected) {
      findings.error({
        code: 'footnote-number',
        message: footnotes.has(number)
          ? `there are two footnotes with the number ${number}`
          : `this is footnote ${number}, but footnote ${expected} must come next`,
        location,
        help: 'number the footnotes from 1, in order',
      });
    }
    expected = number + 1;
    const rest = text.slice(marker.length);
    const end = endOfLemma(rest);
    const lemma = end < 0 ? undefined : rest.slice(0, end).trim();
    footnotes.set(number, { number, lemma, body: withoutStop(rest.slice(end + 1)), location });
  }
  return footnotes;
}

/** The first `]` that closes no bracket of the lemma's own; or -1. */
export function endOfLemma(text: string): number {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[[\]]/g)) {
    if (bracket === '[') depth++;
    else if (depth-- === 0) return index;
  }
  return -1;
}

/** Without the blanks at its ends and the full stops at its end. */
export function withoutStop(text: string): string {
  let end = text.length;
  while (/[\s.\p{Cf}]/u.test(text.charAt(end - 1))) end--;
  return text.slice(0, end).trim();
}
