import type { Span } from '../../../tei/index.js';
import type { Concordance } from '../concordance.js';
import { quoted, type Findings } from '../source.js';
import { wordTokens } from '../tokens.js';
import type { Footnote } from './footnotes.js';
import type { MarkedText, Marker } from './marked-text.js';

/** Reports the footnotes that have no marker. One whose lemma occurs once between its neighbours gets those words. */
export function placeUnmarked(
  footnotes: ReadonlyMap<number, Footnote>,
  markers: ReadonlyMap<number, Marker>,
  text: MarkedText,
  concordance: Concordance,
  findings: Findings,
): Map<number, Span> {
  const spans = new Map<number, Span>();
  const isUnmarked = (number: number): boolean => footnotes.has(number) && !markers.has(number);
  for (const { number, lemma = '', location } of footnotes.values()) {
    if (!isUnmarked(number) || isUnmarked(number - 1)) continue;
    let last = number;
    while (isUnmarked(last + 1)) last++;
    const gap = { start: markers.get(number - 1)?.end ?? 0, end: markers.get(number + 1)?.start ?? Infinity };
    const [span, second] = last === number ? concordance.find(wordTokens(lemma), gap) : [];
    let fault = `no marker for footnote ${number}, so its entry points at no words`;
    if (last > number)
      fault = `no markers for the footnotes ${number} to ${last}, so their entries point at no words`;
    else if (span && !second) {
      spans.set(number, span);
      fault = `no marker for footnote ${number}, so it is tied to ${quoted(lemma)} in line ${text.locate(span.start)?.line ?? ''}`;
    }
    const help = `put *${number}* after the words that it is about`;
    const code = 'missing-marker';
    if (markers.size > 0) findings.warn({ code, message: `the text has ${fault}`, location, help });
    else
      findings.error({
        code,
        message: 'there are footnotes, but the text has no marker for any',
        location,
        help,
      });
  }
  return spans;
}
