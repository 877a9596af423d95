// Reads a grammar in the notation of Invisible XML 1.0 into the XML form that the specification defines for it.
import { createElement, type XmlElement } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { placeAfter } from './place.js';

const NAME = /[_\p{L}][-_.·‿⁀\p{L}\p{Nd}\p{Mn}]*/uy;
const STRING = /"(?:[^"\r\n]|"")+"|'(?:[^'\r\n]|'')+'/y;
const HEX = /#[0-9a-f]+/iy;
const SPACE = /[\p{Zs}\t\n\r]*/uy;

/** Comments are left out. A fault is an error with the given code. */
export function readNotation(text: string, uri: string | undefined, code: string): XmlElement {
  return new NotationReader(text, uri, code).grammar();
}

class NotationReader {
  #index = 0;

  constructor(
    private readonly text: string,
    private readonly uri: string | undefined,
    private readonly code: string,
  ) {}

  grammar(): XmlElement {
    this.#skipSpace();
    const prolog = this.#take(/ixml\s+version\b/y) && this.#prolog();
    const rules = [this.#rule()];
    while (this.#index < this.text.length) rules.push(this.#rule());
    return createElement('ixml', {}, prolog, rules);
  }

  #prolog(): XmlElement {
    const version = unquote(this.#expect(STRING, 'a version in quotes'));
    this.#expect(/\./y, '"."');
    return createElement('prolog', {}, createElement('version', { string: version }));
  }

  #rule(): XmlElement {
    const location = placeAfter(this.text.slice(0, this.#index), this.uri);
    const attributes = { mark: this.#take(/[-@^]/y), name: this.#expect(NAME, 'the name of a rule') };
    this.#expect(/[:=]/y, '":" or "="');
    const alternatives = this.#alternatives();
    this.#expect(/\./y, '",", ";" or "."');
    return { ...createElement('rule', attributes, alternatives), location };
  }

  #alternatives(): XmlElement[] {
    const alternatives = [];
    do alternatives.push(createElement('alt', {}, this.#terms()));
    while (this.#take(/[;|]/y));
    return alternatives;
  }

  #terms(): XmlElement[] {
    if (this.#sees(/[;|.)]/y)) return [];
    const terms = [this.#term()];
    while (this.#take(/,/y)) terms.push(this.#term());
    return terms;
  }

  #term(): XmlElement {
    const factor = this.#factor();
    const operator = this.#take(/\*\*?|\+\+?|\?/y);
    if (operator === undefined) return factor;
    if (operator === '?') return createElement('option', {}, factor);
    const separator = operator.length === 2 && createElement('sep', {}, this.#factor());
    return createElement(operator.startsWith('*') ? 'repeat0' : 'repeat1', {}, factor, separator);
  }

  #factor(): XmlElement {
    if (this.#take(/\(/y)) {
      const alternatives = this.#alternatives();
      this.#expect(/\)/y, '")"');
      return createElement('alts', {}, alternatives);
    }
    if (this.#take(/\+/y)) return createElement('insertion', this.#characters());

    const mark = this.#take(/[-@^]/y);
    if (this.#sees(NAME) || mark === '@')
      return createElement('nonterminal', { mark, name: this.#reference() });
    if (this.#take(/~/y)) return createElement('exclusion', { tmark: mark }, this.#set());
    if (this.#sees(/\[/y)) return createElement('inclusion', { tmark: mark }, this.#set());
    return createElement('literal', { tmark: mark, ...this.#characters() });
  }

  /** A name may hold dots, so a final one belongs to it only if the rule goes on. */
  #reference(): string {
    const start = this.#index;
    const name = this.#expect(NAME, 'a name');
    if (!name.endsWith('.') || this.#sees(/[,;|).*+?]/y)) return name;
    this.#index = start + name.length - 1;
    return name.slice(0, -1);
  }

  #characters(): { string: string } | { hex: string } {
    const hex = this.#take(HEX);
    return hex
      ? { hex: hex.slice(1) }
      : { string: unquote(this.#expect(STRING, 'a name, a string or a set')) };
  }

  #set(): XmlElement[] {
    this.#expect(/\[/y, '"["');
    if (this.#take(/]/y)) return [];
    const members = [this.#member()];
    while (this.#take(/[;|]/y)) members.push(this.#member());
    this.#expect(/]/y, '";" or "]"');
    return members;
  }

  #member(): XmlElement {
    const code = this.#take(/[A-Z][a-zC]?/y);
    if (code) return createElement('member', { code });
    const first = this.#characters();
    if (!this.#take(/-/y)) return createElement('member', first);
    const [from, to] = [first, this.#characters()].map((end) => ('hex' in end ? `#${end.hex}` : end.string));
    return createElement('member', { from, to });
  }

  #sees(token: RegExp): boolean {
    token.lastIndex = this.#index;
    return token.test(this.text);
  }

  #take(token: RegExp): string | undefined {
    token.lastIndex = this.#index;
    const [found] = token.exec(this.text) ?? [];
    if (found === undefined) return undefined;
    this.#index += found.length;
    this.#skipSpace();
    return found;
  }

  #expect(token: RegExp, what: string): string {
    return this.#take(token) ?? this.#fail(`the grammar needs ${what} here`);
  }

  /** Comments are in braces, and may be nested. */
  #skipSpace(): void {
    for (let depth = 0; ; this.#index++) {
      if (this.#sees(SPACE)) this.#index = SPACE.lastIndex;
      const character = this.text[this.#index];
      if (character === '{') depth++;
      else if (depth === 0) return;
      else if (character === '}') depth--;
      else if (character === undefined) this.#fail('a comment of the grammar is never closed');
    }
  }

  #fail(message: string): never {
    throw stepError(this.code, message, { location: placeAfter(this.text.slice(0, this.#index), this.uri) });
  }
}

function unquote(literal: string): string {
  const quote = literal.charAt(0);
  return literal.slice(1, -1).replaceAll(quote + quote, quote);
}
