// XPath 3.1 (appendix A.1) by recursive descent. The parsers of fontoxpath and SaxonJS do not say where in the
// source a part stands, which rewriting needs, and either takes longer to load than a small run takes in all.
import { memoized } from '../../xml/memoized.js';
import type { Syntax, SyntaxKind } from './syntax.js';
import { NotXPath, TokenReader } from './token-reader.js';

/** The binary operators, from the loosest to the tightest. */
const PRECEDENCE = [
  'or',
  'and',
  '= != < <= > >= eq ne lt le gt ge is << >>',
  '||',
  'to',
  '+ -',
  '* div idiv mod',
  'union |',
  'intersect except',
].map((operators) => operators.split(' '));

/** The operators that take a type, from the tightest to the loosest. */
const TYPE_OPERATORS = [
  ['cast', 'as'],
  ['castable', 'as'],
  ['treat', 'as'],
  ['instance', 'of'],
] as const;

const KIND_TESTS = [
  ...['node', 'document-node', 'element', 'attribute', 'text', 'comment', 'processing-instruction'],
  ...['namespace-node', 'schema-element', 'schema-attribute'],
];

const SLASHES = ['/', '//'];
const STEP_SYMBOLS = ['*', '@', '.', '..', '$', '(', '[', '?'];

/** The syntax of an expression or a pattern; undefined if it has a syntax error. */
export function parseXPath(source: string): Syntax | undefined {
  return parsed(source) || undefined;
}

const parsed = memoized((source): Syntax | false => {
  const tokens = new TokenReader(source);
  try {
    const syntax = new Parser(tokens).expression();
    return tokens.next ? false : syntax;
  } catch (error) {
    // A RangeError is a stack overflow.
    if (error instanceof NotXPath || error instanceof RangeError) return false;
    throw error;
  }
});

class Parser {
  constructor(private readonly tokens: TokenReader) {}

  expression(): Syntax {
    const first = this.#single();
    const items = [first];
    while (this.tokens.accept(',')) items.push(this.#single());
    return items.length === 1 ? first : this.#part('operation', first.start, ',', items);
  }

  /** A part that ends with the last token taken. */
  #part(kind: SyntaxKind, start: number, label = '', operands: Syntax[] = []): Syntax {
    return { kind, label, operands, start, end: this.tokens.end };
  }

  #single(): Syntax {
    const { tokens } = this;
    const { start } = tokens;
    if (tokens.sees(['for', 'let', 'some', 'every']) && tokens.sees('$', 1))
      return this.#binding(start, tokens.take());
    if (!tokens.sees('if') || !tokens.sees('(', 1)) return this.#binary(0);
    tokens.take();
    const condition = this.#group();
    tokens.expect('then');
    const consequence = this.#single();
    tokens.expect('else');
    return this.#part('operation', start, 'if', [condition, consequence, this.#single()]);
  }

  #binding(start: number, keyword: string): Syntax {
    const { tokens } = this;
    const name = this.#variable().label;
    tokens.expect(keyword === 'let' ? ':=' : 'in');
    const value = this.#single();
    const hasMore = tokens.accept(',');
    if (!hasMore) tokens.expect(keyword === 'for' || keyword === 'let' ? 'return' : 'satisfies');
    const rest = hasMore ? this.#binding(tokens.start, keyword) : this.#single();
    return { ...this.#part('binding', start, keyword, [value, rest]), binds: [name] };
  }

  #binary(level: number): Syntax {
    const operators = PRECEDENCE[level];
    if (!operators) return this.#typed();
    let left = this.#binary(level + 1);
    while (this.tokens.sees(operators))
      left = this.#part('operation', left.start, this.tokens.take(), [left, this.#binary(level + 1)]);
    return left;
  }

  #typed(): Syntax {
    const { tokens } = this;
    let operand = this.#arrows();
    for (const [operator, preposition] of TYPE_OPERATORS) {
      if (!tokens.accept(operator)) continue;
      tokens.expect(preposition);
      this.#itemType();
      tokens.accept(operator.startsWith('cast') ? '?' : ['?', '*', '+']);
      operand = this.#part('operation', operand.start, operator, [operand]);
    }
    return operand;
  }

  #itemType(): void {
    const { tokens } = this;
    const name = tokens.sees('(') ? undefined : tokens.take('name');
    if (tokens.sees('(')) tokens.skipParentheses();
    if (name === 'function') this.#typeDeclaration();
  }

  #typeDeclaration(): void {
    if (!this.tokens.accept('as')) return;
    this.#itemType();
    this.tokens.accept(['?', '*', '+']);
  }

  #arrows(): Syntax {
    const { tokens } = this;
    let left = this.#unary();
    while (tokens.accept('=>')) {
      if (tokens.next?.kind === 'name') {
        left = this.#part('call', left.start, tokens.take(), [left, ...this.#arguments()]);
      } else {
        const callee = tokens.sees('$') ? this.#variable() : this.#group();
        left = this.#part('operation', left.start, '=>', [left, callee, ...this.#arguments()]);
      }
    }
    return left;
  }

  #unary(): Syntax {
    const { tokens } = this;
    if (tokens.sees(['-', '+'])) return this.#part('operation', tokens.start, tokens.take(), [this.#unary()]);
    let left = this.#path();
    while (tokens.accept('!')) left = this.#part('mapping', left.start, '!', [left, this.#path()]);
    return left;
  }

  #path(): Syntax {
    const { tokens } = this;
    let left = tokens.sees(SLASHES) ? this.#root() : this.#postfix();
    while (tokens.sees(SLASHES))
      left = this.#part('path', left.start, tokens.take(), [left, this.#postfix()]);
    return left;
  }

  /** A slash stands alone only if no step can follow it (A.1.2, leading-lone-slash). */
  #root(): Syntax {
    const { tokens } = this;
    const { start } = tokens;
    const slashes = tokens.take();
    const hasStep =
      slashes === '//' || tokens.sees(STEP_SYMBOLS) || (tokens.next?.kind ?? 'symbol') !== 'symbol';
    return this.#part('root', start, slashes, hasStep ? [this.#postfix()] : []);
  }

  #postfix(): Syntax {
    const { tokens } = this;
    let left = this.#primary();
    for (;;) {
      if (tokens.accept('[')) {
        const predicate = this.expression();
        tokens.expect(']');
        left = this.#part('filter', left.start, '', [left, predicate]);
      } else if (tokens.sees('(')) {
        left = this.#part('operation', left.start, '(', [left, ...this.#arguments()]);
      } else if (tokens.accept('?')) {
        left = this.#part('operation', left.start, '?', [left, ...this.#key()]);
      } else return left;
    }
  }

  #key(): Syntax[] {
    if (this.tokens.sees('(')) return [this.#group()];
    if (!this.tokens.accept('*')) this.tokens.take(this.tokens.next?.kind === 'number' ? 'number' : 'name');
    return [];
  }

  #primary(): Syntax {
    const { tokens } = this;
    const { start, next } = tokens;
    if (next?.kind === 'name') return this.#named();
    if (next?.kind === 'string') return this.#part('string', start, unquoted(tokens.take()));
    if (next?.kind === 'number') return this.#part('number', start, tokens.take());
    if (tokens.sees('$')) return this.#variable();
    if (tokens.sees('(')) return this.#group();
    if (tokens.accept('.')) return this.#part('context', start);
    if (tokens.accept('..')) return this.#part('step', start, 'parent::node()');
    if (tokens.accept('@')) return this.#step(start, 'attribute::');
    if (tokens.accept('?')) return this.#part('lookup', start, '', this.#key());
    if (!tokens.accept('[')) return this.#step(start, '');
    const members = tokens.list(']', () => this.#single());
    return this.#part('operation', start, 'array', members);
  }

  /** What starts with a name. Only the token after it tells a keyword or a function from an element. */
  #named(): Syntax {
    const { tokens } = this;
    const { start } = tokens;
    const isKindTest = tokens.sees(KIND_TESTS) && tokens.sees('(', 1);
    if (isKindTest || !tokens.sees(['(', '#', '::', '{'], 1)) return this.#step(start, '');
    const name = tokens.take();
    if (tokens.accept('::')) return this.#step(start, `${name}::`);
    if (tokens.accept('#')) {
      const arity = Number(tokens.take('number'));
      return { ...this.#part('reference', start, name), arity };
    }
    if (name === 'map') return this.#part('operation', start, name, this.#entries());
    if (name === 'array') return this.#part('operation', start, name, this.#enclosed('{', '}'));
    return name === 'function' ? this.#function(start) : this.#part('call', start, name, this.#arguments());
  }

  #step(start: number, axis: string): Syntax {
    const { tokens } = this;
    const test = tokens.accept('*') ?? tokens.take('name');
    if (!KIND_TESTS.includes(test) || !tokens.sees('(')) return this.#part('step', start, axis + test);
    tokens.skipParentheses();
    return this.#part('step', start, `${axis}${test}()`);
  }

  #function(start: number): Syntax {
    this.tokens.expect('(');
    const binds = this.tokens.list(')', () => {
      const { label } = this.#variable();
      this.#typeDeclaration();
      return label;
    });
    this.#typeDeclaration();
    return { ...this.#part('function', start, '', this.#enclosed('{', '}')), binds };
  }

  #entries(): Syntax[] {
    this.tokens.expect('{');
    const entries = this.tokens.list('}', () => {
      const key = this.#single();
      this.tokens.expect(':');
      return [key, this.#single()];
    });
    return entries.flat();
  }

  #arguments(): Syntax[] {
    const { tokens } = this;
    tokens.expect('(');
    return tokens.list(')', () =>
      tokens.sees('?') && tokens.sees([',', ')'], 1)
        ? this.#part('placeholder', tokens.start, tokens.take())
        : this.#single(),
    );
  }

  #variable(): Syntax {
    const { start } = this.tokens;
    this.tokens.expect('$');
    return this.#part('variable', start, this.tokens.take('name'));
  }

  #group(): Syntax {
    return this.#part('group', this.tokens.start, '', this.#enclosed('(', ')'));
  }

  #enclosed(opener: string, closer: string): Syntax[] {
    this.tokens.expect(opener);
    const content = this.tokens.sees(closer) ? [] : [this.expression()];
    this.tokens.expect(closer);
    return content;
  }
}

function unquoted(literal: string): string {
  const quote = literal.charAt(0);
  return literal.slice(1, -1).replaceAll(quote + quote, quote);
}
