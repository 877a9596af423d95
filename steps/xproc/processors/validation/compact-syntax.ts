// RELAX NG Compact Syntax, appendix A.1: each production gives the element of the XML syntax that it stands for.
import {
  createDocument,
  createElement,
  NS,
  qname,
  withAttribute,
  type Attributes,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
} from '../../../../engine/index.js';
import { Tokens } from './compact-tokens.js';

export const RELAX_NG = 'http://relaxng.org/ns/structure/1.0';
export const DEFAULT_VALUE = qname('a:defaultValue', 'http://relaxng.org/ns/compatibility/annotations/1.0');

const COMBINATORS = new Map([
  [',', 'group'],
  ['|', 'choice'],
  ['&', 'interleave'],
]);
const REPEATERS = new Map([
  ['?', 'optional'],
  ['*', 'zeroOrMore'],
  ['+', 'oneOrMore'],
]);
const ASSIGNMENTS = new Map([
  ['=', undefined],
  ['|=', 'choice'],
  ['&=', 'interleave'],
]);

/** Annotations are dropped, except for the default values of attributes. */
export function parseCompactSyntax(text: string, uri: string | undefined): XmlDocument {
  return createDocument(new CompactParser(new Tokens(text, uri)).topLevel(), uri);
}

class CompactParser {
  /** By prefix; undefined where the namespace is inherited from the including schema. */
  readonly #namespaces = new Map<string, string | undefined>([
    ['', undefined],
    ['xml', NS.xml],
  ]);
  readonly #datatypes = new Map([['xsd', 'http://www.w3.org/2001/XMLSchema-datatypes']]);

  constructor(private readonly tokens: Tokens) {}

  topLevel(): XmlElement {
    const { tokens } = this;
    this.#declarations();
    const root = this.#seesGrammar() ? this.#make('grammar', {}, this.#grammarContent()) : this.#pattern();
    if (tokens.peek().kind !== 'end') tokens.expected('the end');
    const bound = [...this.#namespaces].filter((pair): pair is [string, string] =>
      Boolean(pair[0] && pair[1]),
    );
    return { ...root, namespaces: new Map(bound) };
  }

  #declarations(): void {
    const { tokens } = this;
    for (;;) {
      const isDefault = tokens.accept('default');
      if (tokens.accept('namespace')) {
        const prefix = isDefault && tokens.sees('=') ? '' : tokens.name();
        tokens.expect('=');
        const uri = tokens.accept('inherit') ? undefined : tokens.literal();
        this.#namespaces.set(prefix, uri);
        if (isDefault) this.#namespaces.set('', uri);
      } else if (tokens.accept('datatypes')) {
        const prefix = tokens.name();
        tokens.expect('=');
        this.#datatypes.set(prefix, tokens.literal());
      } else return;
    }
  }

  #seesGrammar(): boolean {
    const { tokens } = this;
    let ahead = 0;
    for (
      let depth = 0;
      (depth > 0 || tokens.sees('[', ahead)) && tokens.peek(ahead).kind !== 'end';
      ahead++
    ) {
      depth += Number(tokens.sees('[', ahead)) - Number(tokens.sees(']', ahead));
    }
    const followers = [...ASSIGNMENTS.keys(), '['];
    const isDefinition =
      followers.some((symbol) => tokens.sees(symbol, ahead + 1)) &&
      !tokens.sees('element', ahead) &&
      !tokens.sees('attribute', ahead);
    return (
      isDefinition ||
      tokens.sees('div', ahead) ||
      tokens.sees('include', ahead) ||
      tokens.peek(ahead).kind === 'end'
    );
  }

  #grammarContent(): XmlElement[] {
    const components: XmlElement[] = [];
    while (!this.tokens.sees('}') && this.tokens.peek().kind !== 'end') {
      this.#annotation();
      const { location } = this.tokens;
      const component = this.#component();
      if (component) components.push({ ...component, location });
    }
    return components;
  }

  #component(): XmlElement | undefined {
    const { tokens } = this;
    if (tokens.accept('div'))
      return this.#make(
        'div',
        {},
        this.#braced(() => this.#grammarContent()),
      );
    if (tokens.accept('include')) {
      const link = this.#link();
      return this.#make('include', link, tokens.sees('{') && this.#braced(() => this.#grammarContent()));
    }
    const name = tokens.accept('start') ? undefined : tokens.name();
    if (tokens.sees('[')) {
      this.#annotation();
      return undefined;
    }
    if (!ASSIGNMENTS.has(tokens.peek().text)) tokens.expected('"="');
    const combine = ASSIGNMENTS.get(tokens.next().text);
    return this.#make(name === undefined ? 'start' : 'define', { name, combine }, this.#pattern());
  }

  #pattern(): XmlElement {
    const { tokens } = this;
    const first = this.#particle();
    const [symbol, combinator] = [...COMBINATORS].find(([each]) => tokens.sees(each)) ?? [];
    if (!symbol || !combinator) return first;
    const particles = [first];
    while (tokens.accept(symbol)) particles.push(this.#particle());
    return this.#make(combinator, {}, particles);
  }

  #particle(): XmlElement {
    const defaultValue = this.#annotation();
    const { location } = this.tokens;
    const primary = { ...this.#primary(), location };
    const pattern =
      defaultValue === undefined ? primary : withAttribute(primary, DEFAULT_VALUE, defaultValue);
    this.#followingAnnotations();
    const [, repeater] = [...REPEATERS].find(([symbol]) => this.tokens.accept(symbol)) ?? [];
    this.#followingAnnotations();
    return repeater ? this.#make(repeater, {}, pattern) : pattern;
  }

  #primary(): XmlElement {
    const { tokens } = this;
    const keyword = (...words: string[]): string | undefined => words.find((word) => tokens.accept(word));
    const named = keyword('element', 'attribute');
    if (named)
      return this.#make(
        named,
        {},
        this.#nameClass(named),
        this.#braced(() => this.#pattern()),
      );
    const wrapper = keyword('list', 'mixed');
    if (wrapper)
      return this.#make(
        wrapper,
        {},
        this.#braced(() => this.#pattern()),
      );
    const constant = keyword('empty', 'text', 'notAllowed');
    if (constant) return this.#make(constant, {});
    if (keyword('grammar'))
      return this.#make(
        'grammar',
        {},
        this.#braced(() => this.#grammarContent()),
      );
    if (keyword('parent')) return this.#make('parentRef', { name: tokens.name() });
    if (keyword('external')) return this.#make('externalRef', this.#link());
    if (tokens.sees('(')) return this.#braced(() => this.#pattern(), '(', ')');
    if (tokens.peek().kind === 'literal') return this.#make('value', {}, tokens.literal());
    const isDatatype = tokens.sees('string') || tokens.sees('token') || tokens.peek().text.includes(':');
    return isDatatype ? this.#datatype() : this.#make('ref', { name: tokens.name() });
  }

  #datatype(): XmlElement {
    const { tokens } = this;
    const { prefix, local: type } = qname(tokens.peek().text);
    const datatypeLibrary = prefix && (this.#datatypes.get(prefix) ?? tokens.expected('a declared datatype'));
    tokens.next();
    if (tokens.peek().kind === 'literal') {
      return this.#make('value', { type, datatypeLibrary, ns: this.#namespaces.get('') }, tokens.literal());
    }
    const content: XmlElement[] = [];
    if (tokens.accept('{')) {
      while (!tokens.accept('}')) {
        this.#annotation();
        const name = tokens.name();
        tokens.expect('=');
        content.push(this.#make('param', { name }, tokens.literal()));
      }
    }
    if (tokens.accept('-')) {
      this.#annotation();
      content.push(this.#make('except', {}, this.#primary()));
    }
    return this.#make('data', { type, datatypeLibrary }, content);
  }

  #nameClass(owner: string): XmlElement {
    const classes = [this.#simpleNameClass(owner)];
    while (this.tokens.accept('|')) classes.push(this.#simpleNameClass(owner));
    return classes.length === 1 && classes[0] ? classes[0] : this.#make('choice', {}, classes);
  }

  #simpleNameClass(owner: string): XmlElement {
    const { tokens } = this;
    this.#annotation();
    const except = (): XmlContent =>
      tokens.accept('-') && this.#make('except', {}, this.#simpleNameClass(owner));
    let nameClass: XmlElement;
    if (tokens.sees('(')) nameClass = this.#braced(() => this.#nameClass(owner), '(', ')');
    else if (tokens.accept('*')) nameClass = this.#make('anyName', {}, except());
    else {
      const { prefix, local } = qname(tokens.peek().text);
      if (!this.#namespaces.has(prefix)) tokens.expected('a name with a declared prefix');
      tokens.name();
      const ns = !prefix && owner === 'attribute' ? '' : this.#namespaces.get(prefix);
      nameClass = local === '*' ? this.#make('nsName', { ns }, except()) : this.#make('name', { ns }, local);
    }
    this.#followingAnnotations();
    return nameClass;
  }

  #link(): Attributes {
    const { tokens } = this;
    const href = tokens.literal();
    if (!tokens.accept('inherit')) return { href, ns: this.#namespaces.get('') };
    tokens.expect('=');
    return { href, ns: this.#namespaces.get(tokens.name()) };
  }

  /** Skips an annotation in brackets, and gives the default value that it declares. */
  #annotation(): string | undefined {
    const { tokens } = this;
    let defaultValue: string | undefined;
    if (!tokens.accept('[')) return undefined;
    while (!tokens.accept(']')) {
      if (tokens.peek().kind === 'end') tokens.expected('"]"');
      if (tokens.sees('[')) this.#annotation();
      else {
        const { prefix, local } = qname(tokens.next().text);
        const isDefault =
          local === DEFAULT_VALUE.local && this.#namespaces.get(prefix) === DEFAULT_VALUE.namespace;
        if (isDefault && tokens.accept('=')) defaultValue = tokens.literal();
      }
    }
    return defaultValue;
  }

  #followingAnnotations(): void {
    while (this.tokens.accept('>>')) {
      this.tokens.name();
      this.#annotation();
    }
  }

  #braced<Content>(read: () => Content, opener = '{', closer = '}'): Content {
    this.tokens.expect(opener);
    const content = read();
    this.tokens.expect(closer);
    return content;
  }

  #make(local: string, attributes: Attributes, ...content: XmlContent[]): XmlElement {
    return createElement(qname(local, RELAX_NG), attributes, ...content);
  }
}
