// The tokens of the RELAX NG compact syntax (its appendix A.2, "Lexical structure").
import { locate, NCNAME, PeciaError, type Location } from '../../../../engine/index.js';

export interface Token {
  /** A `quoted` name stands after a backslash, and is never a keyword. */
  readonly kind: 'name' | 'quoted' | 'literal' | 'symbol' | 'end';
  readonly text: string;
  readonly offset: number;
}

const TOKEN = new RegExp(
  [
    String.raw`(?<skipped>\s+|#.*)`,
    String.raw`(?<literal>"""[^]*?"""|'''[^]*?'''|"[^"\n]*"|'[^'\n]*')`,
    String.raw`(?<quoted>\\${NCNAME})`,
    String.raw`(?<name>${NCNAME}(?::(?:${NCNAME}|\*))?)`,
    String.raw`(?<symbol>[|&]=|>>|[=(){}[\],|&?*+~-])`,
  ].join('|'),
  'uy',
);

/** An escaped line end is no line end to the tokenizer, so it waits as a character that no text holds. */
const ESCAPED_NEWLINE = '\uFFFF';

export class Tokens {
  readonly #tokens: Token[] = [];
  readonly #text: string;
  #index = 0;
  #line = { number: 1, offset: 0 };

  constructor(
    source: string,
    private readonly uri: string | undefined,
  ) {
    this.#text = source.replace(/\\x+\{([0-9a-f]{1,6})\}/gi, (_, hex: string) =>
      String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)).replace('\n', ESCAPED_NEWLINE),
    );
    for (let offset = 0; offset < this.#text.length; offset = TOKEN.lastIndex) {
      TOKEN.lastIndex = offset;
      const { literal, quoted, name, symbol } =
        TOKEN.exec(this.#text)?.groups ?? this.#fail('this is no token', offset);
      if (literal) {
        const quotes = /^("""|''')/.test(literal) ? 3 : 1;
        this.#tokens.push({
          kind: 'literal',
          text: literal.slice(quotes, -quotes).replaceAll(ESCAPED_NEWLINE, '\n'),
          offset,
        });
      } else if (quoted) this.#tokens.push({ kind: 'quoted', text: quoted.slice(1), offset });
      else if (name) this.#tokens.push({ kind: 'name', text: name, offset });
      else if (symbol) this.#tokens.push({ kind: 'symbol', text: symbol, offset });
    }
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.#index + ahead] ?? { kind: 'end', text: '', offset: this.#text.length };
  }

  /** Whether a symbol or keyword comes next. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === 'symbol' || token.kind === 'name');
  }

  accept(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.#index++;
    return seen;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.expected(`"${text}"`);
  }

  next(): Token {
    const token = this.peek();
    this.#index++;
    return token;
  }

  name(): string {
    const { kind } = this.peek();
    return kind === 'name' || kind === 'quoted' ? this.next().text : this.expected('a name');
  }

  literal(): string {
    const part = this.peek().kind === 'literal' ? this.next().text : this.expected('a string');
    return this.accept('~') ? part + this.literal() : part;
  }

  /** The place of the next token. */
  get location(): Location {
    const { offset } = this.peek();
    const passed = this.#text.slice(this.#line.offset, offset).split('\n').length - 1;
    this.#line = { number: this.#line.number + passed, offset };
    return { uri: this.uri, line: this.#line.number };
  }

  expected(what: string): never {
    const { kind, text, offset } = this.peek();
    return this.#fail(`${what} is expected, not ${kind === 'end' ? 'the end' : `"${text}"`}`, offset);
  }

  #fail(complaint: string, offset: number): never {
    throw new PeciaError({
      code: 'err:XC0153',
      message: `this is not RELAX NG in compact syntax: ${complaint}`,
      location: locate(this.#text, offset, this.uri),
    });
  }
}
