import { attributeOf, walk, type XmlDocument, type XmlElement } from '../../engine/index.js';
import { isTei } from '../tei.js';
import type { RunningText, Span } from '../text/running-text.js';
import { isBlock } from '../vocabulary/roles.js';
import { endsOf } from './lemma-span.js';

/** Finds the words that an entry names by `@loc` and its lemma (TEI Guidelines, "The Location-referenced Method"). */
export class Locations {
  readonly #document: XmlDocument;
  readonly #text: RunningText;
  #byReference: Map<string, Span[]> | undefined;

  constructor(document: XmlDocument, text: RunningText) {
    this.#document = document;
    this.#text = text;
  }

  /** Undefined if the place or the lemma cannot be found. The entry then stays in its list. */
  find(loc: string, lemma: string): Span | undefined {
    const steps = loc.replace(/^#/, '').split(/[\s.:,]+/);
    // "WBP 1.12" may begin with the name of the work.
    const references = [loc.replace(/^#/, ''), ...steps.map((_, index) => steps.slice(index).join('.'))];
    const units = references.map((reference) => this.#units.get(reference)).find((found) => found) ?? [];
    const found = units.flatMap((unit) => this.#within(unit, lemma) ?? []);
    return found.length === 1 ? found[0] : undefined;
  }

  #within(unit: Span, lemma: string): Span | undefined {
    const words = this.#text.words.slice(this.#text.wordAt(unit.start), this.#text.wordAt(unit.end));
    const { head, tail } = endsOf(lemma);
    const spellsAt = (index: number, keys: readonly string[]): boolean =>
      keys.every((key, step) => words[index + step]?.key === key);
    const findFrom = (start: number, keys: readonly string[]): number =>
      words.findIndex((_, index) => index >= start && spellsAt(index, keys));
    const first = head.length > 0 ? findFrom(0, head) : -1;
    const last = first < 0 ? -1 : findFrom(first, tail);
    const [start, end] = [words[first]?.start, words[last + tail.length - 1]?.end];
    return start === undefined || end === undefined || last < 0 ? undefined : { start, end };
  }

  /** Each numbered unit under its id, its own number, and that number after those of the units around it. */
  get #units(): ReadonlyMap<string, readonly Span[]> {
    if (this.#byReference) return this.#byReference;
    const units = new Map<string, Span[]>();
    let openLine: { start: number; end: number } | undefined;
    walk(this.#document, (element, ancestors) => {
      if (element.kind !== 'element') return;
      let span = this.#text.spanOf(element);
      const n = attributeOf(element, 'n');
      if (span && isTei(element, 'lb')) {
        if (openLine) openLine.end = Math.min(openLine.end, span.start);
        span = openLine = { start: span.start, end: this.#endOfBlock(ancestors) };
      }
      if (!span) return;
      const numbers =
        n === undefined ? [] : [...ancestors.flatMap((outer) => attributeOf(outer, 'n') ?? []), n];
      const references = [
        ...numbers.map((_, index) => numbers.slice(index).join('.')),
        attributeOf(element, 'xml:id'),
      ];
      for (const reference of references.filter((each) => each !== undefined)) {
        const known = units.get(reference) ?? [];
        known.push(span);
        units.set(reference, known);
      }
    });
    return (this.#byReference = units);
  }

  #endOfBlock(ancestors: readonly XmlElement[]): number {
    const block = ancestors.findLast(isBlock);
    return (block && this.#text.spanOf(block)?.end) ?? this.#text.text.length;
  }
}
