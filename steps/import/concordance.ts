import { indexAt, type Span } from '../../tei/index.js';
import type { Token } from './tokens.js';

/** Finds phrases in a text without reading it again for each. */
export class Concordance {
  readonly #tokens: readonly Token[];
  readonly #places = new Map<string, Token[]>();

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
    for (const token of tokens) {
      if (!this.#places.get(token.key)?.push(token)) this.#places.set(token.key, [token]);
    }
  }

  /** The occurrences of a phrase that begin within a span, in order. They may end after it. */
  find(phrase: readonly Token[], within: Span): Span[] {
    const [first, limit] = [indexAt(this.#tokens, within.start), indexAt(this.#tokens, within.end)];
    // Only the places of the phrase's rarest token need be tried.
    const places = phrase.map(({ key }) => this.#places.get(key) ?? []);
    const rarest = places.reduce((best, each) => (each.length < best.length ? each : best), places[0] ?? []);
    const shift = places.indexOf(rarest);
    const offsetOf = (number: number): number => this.#tokens[number + shift]?.start ?? Infinity;
    return rarest
      .slice(indexAt(rarest, offsetOf(first)), indexAt(rarest, offsetOf(limit)))
      .flatMap(({ start }) => this.#at(phrase, indexAt(this.#tokens, start) - shift) ?? []);
  }

  /** The occurrence of a phrase whose last token is the last before an offset. */
  before(phrase: readonly Token[], offset: number): Span | undefined {
    return this.#at(phrase, indexAt(this.#tokens, offset) - phrase.length);
  }

  #at(phrase: readonly Token[], start: number): Span | undefined {
    if (phrase.length === 0 || phrase.some(({ key }, index) => this.#tokens[start + index]?.key !== key))
      return undefined;
    const [first, last] = [this.#tokens[start], this.#tokens[start + phrase.length - 1]];
    return first && last && { start: first.start, end: last.end };
  }
}
