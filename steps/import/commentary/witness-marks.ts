import type { Span } from '../../../tei/index.js';
import { placeIn, quoted, type Findings, type SourceLine } from '../source.js';

/** `[A 12r]`: a witness reaches this place. */
export interface WitnessMark extends Span {
  readonly siglum: string;
  readonly place: string;
}

const BRACKETS = /\[([^[\]]*)(\])?/g;

/** The form of a siglum that no footnote cites. It is narrow, so that `[Book 3]` stays text. */
const SIGLUM = /^(\p{Lu}{1,4}|\p{L}{1,4}\p{Nd}+\p{L}?)$/u;
const FOLIO = /^\p{Nd}+[rvab]{1,2}$/u;
const RUN_TOGETHER = /^\p{Lu}[\p{L}\p{Nd}]{0,8}\p{Nd}[rvab]{0,2}$/u;

/** The witness marks of a line. Other square brackets are the editor's, and stay in the text. */
export function findWitnessMarks(
  line: SourceLine,
  cited: ReadonlySet<string>,
  findings: Findings,
): WitnessMark[] {
  return Array.from(line.text.matchAll(BRACKETS)).flatMap(
    ({ 0: written, 1: content = '', 2: closing, index }) => {
      const [siglum = '', ...words] = content
        .replace(/\p{Cf}/gu, '')
        .normalize()
        .trim()
        .split(/\s+/);
      const refuse = (fault: string): [] => {
        findings.error({
          code: 'malformed-witness-mark',
          message: `the witness mark ${quoted(closing ? written : `[${siglum} ${words[0] ?? ''}`)} ${fault}`,
          location: placeIn(line, index),
          help: 'write the siglum, a blank and the place: [A 12r]',
        });
        return [];
      };
      const isSiglum = cited.has(siglum) || SIGLUM.test(siglum);
      if (!closing) return isSiglum && /\p{Nd}/u.test(words[0] ?? '') ? refuse('lacks its "]"') : [];
      if (words.length === 0)
        return RUN_TOGETHER.test(siglum) ? refuse('has no blank between siglum and place') : [];
      const place = words.join(' ');
      const isMark = /\p{Nd}/u.test(place)
        ? !place.includes('*') && (isSiglum || (FOLIO.test(place) && /^\p{Lu}/u.test(siglum)))
        : cited.has(siglum) && words.length === 1;
      return isMark ? [{ siglum, place, start: index, end: index + written.length }] : [];
    },
  );
}
