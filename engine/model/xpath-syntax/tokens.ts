// The terminal symbols of XPath 3.1 (appendix A.2).
import { NCNAME } from '../../xml/names.js';

export interface Token {
  /** A name may be a keyword, or hold a wildcard. A lone `*` is a symbol. */
  readonly kind: 'name' | 'string' | 'number' | 'symbol';
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const QUALIFIER = String.raw`Q\{[^{}]*\}|${NCNAME}:`;

const TERMINALS: readonly (readonly [Token['kind'], RegExp])[] = [
  ['name', new RegExp(String.raw`(?:${QUALIFIER})\*|(?:${QUALIFIER}|\*:)?${NCNAME}`, 'uy')],
  ['string', /(?:'[^']*')+|(?:"[^"]*")+/y],
  ['number', /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y],
  ['symbol', /\(:|\/\/|\.\.|::|=>|[!<>:]=|<<|>>|\|\||[^]/y],
];

/**
 * The tokens of an expression, without white space and comments. What is no token becomes a symbol, such as
 * the `'` or `(:` that is never closed.
 */
export function tokenize(source: string): Token[] {
  return [...tokensFrom(source, 0)];
}

/** Likewise, for an expression that stands within other text. */
export function* tokensFrom(text: string, offset: number): Generator<Token> {
  let start = afterSpace(text, offset);
  while (start < text.length) {
    const token = tokenAt(text, start);
    yield token;
    start = afterSpace(text, token.end);
  }
}

function tokenAt(source: string, start: number): Token {
  for (const [kind, terminal] of TERMINALS) {
    terminal.lastIndex = start;
    const text = terminal.exec(source)?.[0];
    if (text) return { kind, text, start, end: start + text.length };
  }
  throw new RangeError('any character is a symbol');
}

function afterSpace(source: string, start: number): number {
  let index = start;
  for (;;) {
    while (index < source.length && ' \t\r\n'.includes(source.charAt(index))) index++;
    const end = afterComment(source, index);
    if (end === undefined) return index;
    index = end;
  }
}

/** Comments nest. Undefined if none starts here, or if it is never closed. */
function afterComment(source: string, start: number): number | undefined {
  if (!source.startsWith('(:', start)) return undefined;
  let depth = 0;
  for (const { 0: delimiter, index } of source.slice(start).matchAll(/\(:|:\)/g)) {
    depth += delimiter === '(:' ? 1 : -1;
    if (depth === 0) return start + index + delimiter.length;
  }
  return undefined;
}
