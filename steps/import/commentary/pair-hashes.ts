import { indexAt, type Span } from '../../../tei/index.js';
import type { MarkedText, Marker } from './marked-text.js';

/** A marker, with what its footnote tells of its words. */
export interface Claim {
  readonly marker: Marker;
  /** How many words the lemma has. */
  readonly length: number;
  /** The words before the marker, if the lemma repeats them. */
  readonly repeated: Span | undefined;
}

/** Says which `#` belongs to which marker. Since lemmas may nest and overlap, the order alone does not tell. */
export function pairHashes(claims: readonly Claim[], text: MarkedText): Map<Claim, Span> {
  const pairs = new Map<Claim, Span>();
  for (const claim of claims) {
    const hash = text.leadsWord(claim.marker)
      ? closingHash(claim.marker, text)
      : hashBefore(claim.repeated, text);
    if (hash) pairs.set(claim, hash);
  }

  /** Each free `#` goes to the next marker that takes it, as brackets do. */
  const pairRest = (takes: (claim: Claim, hash: Span) => boolean): void => {
    const used = new Set(pairs.values());
    const free = text.hashes.filter((hash) => !used.has(hash)).reverse();
    const open: Span[] = [];
    for (const claim of claims.filter((each) => !pairs.has(each) && !text.leadsWord(each.marker))) {
      while ((free.at(-1)?.start ?? Infinity) < claim.marker.start) open.push(...free.splice(-1));
      const hash = open.at(-1);
      if (hash && takes(claim, hash)) pairs.set(claim, open.pop() ?? hash);
    }
  };
  const sharesLine = ({ marker }: Claim, hash: Span): boolean =>
    text.lineAt(marker.start).start <= hash.start;
  // First come the markers whose lemma may be long, then those whose lemma is just their last word.
  pairRest((claim, hash) => sharesLine(claim, hash) && !claim.repeated && claim.length > 1);
  pairRest(sharesLine);
  pairRest((claim, hash) => !claim.repeated && claim.length > 1 && isNear(hash, claim.marker, text));
  return pairs;
}

/** The `#` that stands before some words, with nothing but signs between. */
function hashBefore(words: Span | undefined, text: MarkedText): Span | undefined {
  const hash = words && text.hashes[indexAt(text.hashes, words.start) - 1];
  if (!hash) return undefined;
  let offset = hash.end;
  while (offset < words.start && !/[\p{L}\p{N}\n]/u.test(text.words.charAt(offset))) offset++;
  return offset === words.start ? hash : undefined;
}

/** The next `#` of the line, if it ends a word and does not begin one. */
function closingHash(marker: Marker, text: MarkedText): Span | undefined {
  const hash = text.hashes[indexAt(text.hashes, marker.end)];
  if (!hash || hash.end > text.lineAt(marker.start).end) return undefined;
  const endsWord =
    /\S/.test(text.typed.charAt(hash.start - 1)) && !/[\p{L}\p{N}]/u.test(text.words.charAt(hash.end));
  return endsWord ? hash : undefined;
}

/** Only a lemma that repeats its words may reach further than into the next line. */
function isNear(hash: Span, marker: Marker, text: MarkedText): boolean {
  return text.lineAt(hash.start).end + 1 === text.lineAt(marker.start).start;
}
