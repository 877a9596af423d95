import {
  attributeOf,
  childElements,
  descendants,
  withChildren,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { isPecia, RunningText, type Insertion, type Span } from '../../../tei/index.js';
import { printElement, withPrintMarks } from './markup.js';

/** How many words away a repetition may be and still share a printed line with the lemma. */
const REACH = 20;

/**
 * Labels a lemma and the places nearby where the same words recur, and adds a `print:ordinal` to the head of its
 * entry. Only TeX knows which of them end up on one line, so it counts them.
 */
export function addOrdinals(text: XmlElement, labelPrefix: string): XmlElement {
  const apps = descendants(text, 'app');
  if (apps.length === 0) return text;
  const running = new RunningText(text);
  const repetitions = new Repetitions(running, labelPrefix);
  const headings = new Map<XmlElement, XmlElement>();
  for (const app of apps) {
    const heading = childElements(app, 'entry').flatMap((entry) => childElements(entry, 'heading'))[0];
    const span = running.spanOf(app);
    const counted = heading && span && repetitions.counted(heading, span);
    if (counted) headings.set(heading, counted);
  }
  return running.edit(repetitions.insertions(), (original, edited) => headings.get(original) ?? edited);
}

class Repetitions {
  readonly #labelled = new Set<number>();

  constructor(
    private readonly running: RunningText,
    private readonly prefix: string,
  ) {}

  /** The first and the last word of a shortened lemma are told apart by themselves. */
  counted(heading: XmlElement, { start, end }: Span): XmlElement | undefined {
    const first = this.running.wordAt(start);
    const length = this.running.wordAt(end) - first;
    if (length <= 0 || (this.running.words[first]?.start ?? 0) < start) return undefined;
    if (!heading.children.some(isEllipsis))
      return withChildren(heading, [heading.children, this.#ordinal(first, length)]);
    const parts = heading.children.map((node) => [isEllipsis(node) && this.#ordinal(first, 1), node]);
    return withChildren(heading, [parts, this.#ordinal(first + length - 1, 1)]);
  }

  /** The milestones that set the labels handed out so far. */
  insertions(): Insertion[] {
    return [...this.#labelled].map((index) => ({
      offset: this.#startOf(index),
      belongsTo: 'next',
      content: withPrintMarks(printElement('milestone'), { starts: this.#nameOf(index) }),
    }));
  }

  /** Whole phrases are compared, so a word that is also part of a repeated phrase counts right. */
  #ordinal(first: number, length: number): XmlElement | undefined {
    const { words } = this.running;
    const phrase = words.slice(first, first + length);
    const recursAt = (index: number): boolean => {
      if (!phrase.every((word, step) => word.key === words[index + step]?.key)) return false;
      const [start, end] = [this.#startOf(Math.min(index, first)), this.#startOf(Math.max(index, first))];
      return this.running.isUnbroken({ start, end });
    };
    const distances = Array.from({ length: REACH }, (_, index) => index + 1);
    const before = distances.map((distance) => first - distance).filter(recursAt);
    const after = distances.map((distance) => first + distance).filter(recursAt);
    if (before.length + after.length === 0) return undefined;
    const labels = { label: this.#label([first]), before: this.#label(before), after: this.#label(after) };
    return printElement('ordinal', labels);
  }

  #label(indexes: readonly number[]): string {
    for (const index of indexes) this.#labelled.add(index);
    return indexes.map((index) => this.#nameOf(index)).join(',');
  }

  #startOf(index: number): number {
    return this.running.words[index]?.start ?? 0;
  }

  #nameOf(index: number): string {
    return `${this.prefix}:w${index}`;
  }
}

function isEllipsis(node: XmlNode): boolean {
  return isPecia(node, 'sign') && attributeOf(node, 'type') === 'ellipsis';
}
