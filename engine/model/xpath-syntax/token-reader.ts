import { tokenize, type Token } from './tokens.js';

/** The source is not XPath. Saying why is left to the XPath engine. */
export class NotXPath extends Error {}

/** A parser's place in the tokens of an expression. */
export class TokenReader {
  readonly #tokens: readonly Token[];
  #index = 0;

  constructor(source: string) {
    this.#tokens = tokenize(source);
  }

  get next(): Token | undefined {
    return this.#tokens[this.#index];
  }

  /** Where the next token starts. */
  get start(): number {
    return this.next?.start ?? this.end;
  }

  /** Where the last token that was taken ends. */
  get end(): number {
    return this.#tokens[this.#index - 1]?.end ?? 0;
  }

  /** Whether a token is one of `texts`: the next, or one further ahead. */
  sees(texts: string | readonly string[], ahead = 0): boolean {
    const text = this.#tokens[this.#index + ahead]?.text;
    return text !== undefined && (typeof texts === 'string' ? text === texts : texts.includes(text));
  }

  /** Takes the next token if it is one of `texts`. */
  accept(texts: string | readonly string[]): string | undefined {
    return this.sees(texts) ? this.take() : undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw new NotXPath();
  }

  take(kind?: Token['kind']): string {
    const { next } = this;
    if (!next || (kind && next.kind !== kind)) throw new NotXPath();
    this.#index++;
    return next.text;
  }

  /** Reads items with commas between them, up to and including `closer`. */
  list<Item>(closer: string, read: () => Item): Item[] {
    if (this.accept(closer)) return [];
    const items = [read()];
    while (this.accept(',')) items.push(read());
    this.expect(closer);
    return items;
  }

  /** Steps over a pair of parentheses, with all that is between them. */
  skipParentheses(): void {
    this.expect('(');
    while (!this.accept(')')) {
      if (this.sees('(')) this.skipParentheses();
      else this.take();
    }
  }
}
