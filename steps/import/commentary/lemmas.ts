import type { Span } from '../../../tei/index.js';
import { Concordance } from '../concordance.js';
import type { Findings } from '../source.js';
import { wordTokens } from '../tokens.js';
import type { Footnote } from './footnotes.js';
import type { MarkedText, Marker } from './marked-text.js';
import { pairHashes, type Claim } from './pair-hashes.js';
import { placeUnmarked } from './unmarked.js';

export interface Lemmas {
  /** The words that each footnote is about, by its number. */
  readonly spans: ReadonlyMap<number, Span>;
  /** The markers and `#` that have served their purpose, and leave the text. */
  readonly signs: readonly Span[];
}

const LEADING_WORD = /^[\p{L}\p{N}\p{M}\p{Cf}'’-]+/u;

/** Finds the words of each footnote. The signs decide; the footnote's lemma settles what they leave open. */
export function findLemmas(
  text: MarkedText,
  footnotes: ReadonlyMap<number, Footnote>,
  findings: Findings,
): Lemmas {
  const concordance = new Concordance(wordTokens(text.words));
  const markers = firstMarkers(text, footnotes, findings);
  const claims = [...markers.values()].map((marker): Claim => {
    const lemma = wordTokens(footnotes.get(marker.number)?.lemma ?? '');
    return { marker, length: lemma.length, repeated: concordance.before(lemma, marker.start) };
  });
  const hashes = pairHashes(claims, text);

  const spans = new Map<number, Span>();
  for (const claim of claims) {
    const { marker, repeated } = claim;
    const hash = hashes.get(claim);
    const span = hash ? between(hash, marker) : wordAt(claim, text);
    spans.set(marker.number, span);
    if (!hash && repeated && repeated.start < span.start) {
      findings.warn({
        code: 'lemma-not-marked',
        message: `the lemma of footnote ${marker.number} is longer than the one word that is marked`,
        location: text.locate(repeated.start),
        help: 'put # here, before its first word',
      });
    }
  }

  for (const [number, span] of placeUnmarked(footnotes, markers, text, concordance, findings))
    spans.set(number, span);

  const paired = new Set(hashes.values());
  for (const { start } of text.hashes.filter((hash) => !paired.has(hash))) {
    findings.warn({
      code: 'stray-hash',
      message: 'no marker ends a lemma that begins at this "#", so it stays in the text',
      location: text.locate(start),
      help: 'write #several words*12*',
    });
  }
  return { spans, signs: [...markers.values(), ...paired] };
}

/** The marker of each footnote, in the order of the text. */
function firstMarkers(
  text: MarkedText,
  footnotes: ReadonlyMap<number, Footnote>,
  findings: Findings,
): Map<number, Marker> {
  const markers = new Map<number, Marker>();
  for (const marker of text.markers) {
    const { number } = marker;
    const first = markers.get(number);
    const location = text.locate(marker.start);
    if (!footnotes.has(number)) {
      const help = `add a line "*${number}*lemma ] readings" after the text, or delete the marker`;
      findings.error({ code: 'missing-footnote', message: `there is no footnote ${number}`, location, help });
    } else if (first) {
      findings.warn({
        code: 'repeated-marker',
        message: `footnote ${number} has its marker already, so this one stays in the text`,
        location,
        related: [{ message: 'has the first', location: text.locate(first.start) }],
        help: 'give each marker a number of its own',
      });
    } else markers.set(number, marker);
  }
  return markers;
}

function between(hash: Span, marker: Span): Span {
  return hash.start < marker.start
    ? { start: hash.end, end: marker.start }
    : { start: marker.end, end: hash.start };
}

/** The word that a marker follows; or the one that it precedes, if it follows none. */
function wordAt({ marker, repeated }: Claim, text: MarkedText): Span {
  const [previous, next] = text.wordsAround(marker);
  if (next && text.leadsWord(marker)) {
    const length = LEADING_WORD.exec(text.words.slice(next.start, next.end))?.[0].length ?? 0;
    return { start: next.start, end: next.start + length };
  }
  // Other signs may stand between a marker and its word. A blank may too, if the lemma says so.
  const isTied = repeated !== undefined || /\S/.test(text.typed.charAt(marker.start - 1));
  const isInLine = previous && previous.start >= text.lineAt(marker.start).start;
  return isTied && isInLine ? previous : { start: marker.start, end: marker.start };
}
