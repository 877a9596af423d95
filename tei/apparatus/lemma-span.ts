import { didYouMean } from '../../engine/index.js';
import { BLOCK_EDGE } from '../text/plain-text.js';
import { indexAt, wordsOf, type RunningText, type Span, type Word } from '../text/running-text.js';

export const ELLIPSIS = /…|\.\s*\./;

/** How many words may stand between the end of a lemma and its `app`. */
const MAX_DISTANCE = 12;

/** How many words an ellipsis may stand for. */
const MAX_ELIDED = 1000;

/** The words of a lemma before its ellipsis and after it, for comparing. Without one, both are the whole. */
export function endsOf(lemma: string): Record<'head' | 'tail', readonly string[]> {
  const parts = lemma.split(ELLIPSIS).map((part) => wordsOf(part).map((word) => word.key));
  return { head: parts[0] ?? [], tail: parts.at(-1) ?? [] };
}

/**
 * The words before `offset` that a lemma repeats. The lemma may leave out its middle ("first . . . last"),
 * and may differ from the text in case, in punctuation and by slips of the pen.
 */
export function findRepeatedWords(text: RunningText, lemma: string, offset: number): Span | undefined {
  const { head, tail } = endsOf(lemma);
  const last = findBackward(text.words, tail, indexAt(text.words, offset), MAX_DISTANCE);
  if (last === undefined) return undefined;
  const first = head === tail ? last : findBackward(text.words, head, last, MAX_ELIDED);
  const start = text.words[first ?? last]?.start;
  const end = text.words[last + tail.length - 1]?.end;
  return start === undefined || end === undefined ? undefined : { start, end };
}

/** As many words before `offset` as the lemma has, within their paragraph. */
export function lastWords(text: RunningText, lemma: string, offset: number): Span | undefined {
  const limit = indexAt(text.words, offset);
  const paragraph = text.text.lastIndexOf(BLOCK_EDGE, offset - 1);
  const first = Math.max(limit - wordsOf(lemma).length, indexAt(text.words, paragraph));
  const [start, end] = [text.words[first]?.start, text.words[limit - 1]?.end];
  return start !== undefined && end !== undefined && start < end ? { start, end } : undefined;
}

/** The index of the nearest run of words that ends before `limit` and spells `keys`, or nearly. */
function findBackward(
  words: readonly Word[],
  keys: readonly string[],
  limit: number,
  reach: number,
): number | undefined {
  if (keys.length === 0) return undefined;
  const nearest = limit - keys.length;
  const starts = Array.from({ length: Math.min(reach, nearest + 1) }, (_, back) => nearest - back);
  const spelling = (start: number): string[] => words.slice(start, start + keys.length).map(({ key }) => key);
  const phrase = keys.join(' ');
  const isSame = (start: number): boolean => spelling(start).join(' ') === phrase;
  const isClose = (start: number): boolean => didYouMean(phrase, [spelling(start).join(' ')]) !== undefined;
  return starts.find(isSame) ?? starts.find(isClose);
}
