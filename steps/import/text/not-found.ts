import type { Problem } from '../../../engine/public.js';
import { didYouMean } from '../../toolkit.js';
import { quoted } from '../source.js';
import { tokenize } from '../tokens.js';
import type { Entry } from './entries.js';
import type { NumberedText } from './numbered-text.js';

/** The lines in which a lemma is sought when its own lacks it, nearest first. */
const NEIGHBOURS = [1, -1, 2, -2, 3, -3];

/** No hint is sought in more characters than this, so that many faults in one long line stay cheap. */
const HINT_LENGTH = 300;

/** Tells why an entry has no place in the text, and what was probably meant. */
export function whyNotFound({ lemma, line, occurrence, location }: Entry, text: NumberedText): Problem {
  const span = text.lines.get(line);
  if (!span) {
    return {
      code: 'unknown-line',
      message: `the text has no line ${line}; it has ${text.lines.size} in all`,
      location,
      help: `lines are counted through the whole text, as in xml:id="L${line}"`,
    };
  }
  const { length } = text.find(lemma, line);
  if (length > 0) {
    const message = `${quoted(lemma)} has no occurrence ${occurrence ?? ''} in line ${line}, which has ${length}`;
    return { code: 'lemma-not-found', message, location, help: 'occurrences are counted from 1' };
  }
  const words = text.running.slice({ start: span.start, end: Math.min(span.end, span.start + HINT_LENGTH) });
  const neighbour = NEIGHBOURS.map((distance) => line + distance).find(
    (each) => text.find(lemma, each).length > 0,
  );
  const help =
    (words.includes(lemma) ? 'it is only part of a word there; give the whole word' : undefined) ??
    (neighbour === undefined ? undefined : `it is in line ${neighbour}`) ??
    didYouMean(lemma, phrasesOf(words, tokenize(lemma).length)) ??
    `that line reads ${quoted(words, HINT_LENGTH)}`;
  return {
    code: 'lemma-not-found',
    message: `${quoted(lemma)} is not in line ${line} of the text`,
    location,
    help,
  };
}

function phrasesOf(words: string, length: number): string[] {
  const tokens = tokenize(words);
  return tokens.slice(length - 1).map(({ end }, index) => words.slice(tokens[index]?.start, end));
}
