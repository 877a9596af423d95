import { BLOCK_EDGE } from '../../../tei/text/plain-text.js';
import { indexAt, type Insertion, type RunningText, type Span } from '../../../tei/text/running-text.js';
import { printElement, withMarks } from './markup.js';

/** How many words away a repetition may be and still share a printed line with the lemma. */
const REACH = 20;

/** The labels of a lemma and of its repetitions. A type, not an interface, since they become attributes. */
export type Repetitions = Readonly<Record<'label' | 'before' | 'after', string>>;

/**
 * Labels a lemma and the places nearby where the same words recur. Only TeX knows which of them end up on one
 * line, so it counts them. Whole phrases are compared, so a word that is also part of a repeated phrase counts right.
 */
export class Ordinals {
  readonly #running: RunningText;
  readonly #prefix: string;
  readonly #labelled = new Set<number>();

  constructor(running: RunningText, prefix: string) {
    this.#running = running;
    this.#prefix = prefix;
  }

  repetitionsOf({ start, end }: Span): Repetitions | undefined {
    const { words, text } = this.#running;
    const first = indexAt(words, start);
    const length = indexAt(words, end) - first;
    if (length <= 0 || (words[first]?.start ?? 0) < start) return undefined;
    const recursAt = (index: number): boolean =>
      words.slice(first, first + length).every((word, step) => word.key === words[index + step]?.key) &&
      !text
        .slice(words[Math.min(index, first)]?.start, words[Math.max(index, first)]?.start)
        .includes(BLOCK_EDGE);
    const distances = Array.from({ length: REACH }, (_, index) => index + 1);
    const before = distances.map((distance) => first - distance).filter(recursAt);
    const after = distances.map((distance) => first + distance).filter(recursAt);
    if (before.length + after.length === 0) return undefined;
    return { label: this.#label([first]), before: this.#label(before), after: this.#label(after) };
  }

  /** The milestones that set the labels handed out so far. */
  insertions(): Insertion[] {
    return [...this.#labelled].map((index) => ({
      offset: this.#running.words[index]?.start ?? 0,
      belongsTo: 'next',
      content: withMarks(printElement('milestone'), { starts: this.#nameOf(index) }),
    }));
  }

  #label(indexes: readonly number[]): string {
    for (const index of indexes) this.#labelled.add(index);
    return indexes.map((index) => this.#nameOf(index)).join(' ');
  }

  #nameOf(index: number): string {
    return `${this.#prefix}:w${index}`;
  }
}
