import { limits } from '../diagnostics/limits.js';
import { characterOf } from './references.js';
import type { WrittenAttribute } from './scanner.js';

/** Reads an external entity. Gives undefined for one that is out of reach, such as a web address. */
export type EntityReader = (systemId: string, baseUri: string | undefined) => ExternalText | undefined;

export interface ExternalText {
  readonly text: string;
  readonly uri: string | undefined;
}

type Entity = ExternalText | { readonly systemId: string; readonly uri: string | undefined };

const QUOTED = `"[^"]*"|'[^']*'`;
const EXTERNAL_ID = `(?:SYSTEM|PUBLIC\\s*(?:${QUOTED}))\\s*(${QUOTED})`;
const DOCTYPE = new RegExp(`^\\s*[^\\s[]+\\s*(?:${EXTERNAL_ID})?\\s*(?:\\[(.*)\\])?`, 's');
const ENTITY = new RegExp(`^\\s+(%\\s+)?(\\S+)\\s+(?:(${QUOTED})|${EXTERNAL_ID})`);
const ATTRIBUTE = new RegExp(
  `\\s+(\\S+)\\s+(CDATA|(?:NOTATION\\s*)?\\([^()]*\\)|\\w+)\\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(${QUOTED}))`,
  'gy',
);
const MARKUP = `\\s+|<!--.*?-->|<\\?.*?\\?>|\\]\\]>|%([^\\s;]+);|<!\\[\\s*([^\\s[]+)\\s*\\[|<!([A-Z]+)`;

/** What a parser that does not validate takes from a DTD: entities and attribute defaults (XML 1.0, section 5.1). */
export class Dtd {
  /** External parts that could not be read; they may explain an unknown entity. */
  readonly unread: string[] = [];
  readonly #general = new Map<string, Entity>();
  readonly #parameters = new Map<string, Entity>();
  readonly #attributes = new Map<string, Map<string, { tokenized: boolean; fallback?: string }>>();
  readonly #open: string[] = [];
  #expanded = 0;

  constructor(
    doctype: string,
    uri: string | undefined,
    private readonly read: EntityReader | undefined,
    private readonly fail: (message: string, code?: string) => never,
  ) {
    const [, systemId, subset] = DOCTYPE.exec(doctype) ?? [];
    if (subset !== undefined) this.#declare({ text: subset, uri });
    const external =
      systemId === undefined ? undefined : this.#textOf({ systemId: systemId.slice(1, -1), uri });
    if (external) this.#declare(external);
  }

  declares(entity: string): boolean {
    return this.#general.has(entity);
  }

  /** Runs `use` on the replacement text of a general entity, guarding against loops and runaway growth. */
  expand<Result>(name: string, use: (replacement: ExternalText) => Result): Result {
    const entity = this.#general.get(name) ?? this.fail(`the entity "&${name};" is not declared`);
    const replacement = this.#textOf(entity);
    if (!replacement)
      this.fail(
        `the file "${this.unread.at(-1) ?? ''}" of "&${name};" cannot be read: it must exist in the project or among its sources`,
      );
    return this.#within(`&${name};`, replacement, use);
  }

  /** The replacement text of an entity as it reads in an attribute value (section 3.3.3). */
  expandInAttribute(name: string): string {
    return this.expand(name, ({ text }) => this.#attributeValue(text));
  }

  /** Adds declared defaults to the attributes of an element, and trims those that are not CDATA. */
  complete(element: string, written: readonly WrittenAttribute[]): readonly WrittenAttribute[] {
    const declared = this.#attributes.get(element);
    if (!declared) return written;
    const attributes = new Map(written.map(({ name, value }) => [name, value]));
    for (const [name, { tokenized, fallback }] of declared) {
      if (!attributes.has(name) && fallback !== undefined) this.#charge(fallback.length + name.length);
      const value = attributes.get(name) ?? fallback;
      if (value !== undefined)
        attributes.set(name, tokenized ? value.replace(/ +/g, ' ').replace(/^ | $/g, '') : value);
    }
    return [...attributes].map(([name, value]) => ({ name, value }));
  }

  #declare({ text, uri }: ExternalText): void {
    const markup = new RegExp(MARKUP, 'sy');
    while (markup.lastIndex < text.length) {
      const start = markup.lastIndex;
      const [, reference, section, keyword] =
        markup.exec(text) ?? this.fail(`the DTD cannot be read at "${text.slice(start, start + 30)}"`);
      if (reference !== undefined) this.#withParameter(reference, (part) => this.#declare(part));
      else if (section !== undefined) {
        if (this.#substitute(section).trim() !== 'INCLUDE')
          markup.lastIndex = endOfSection(text, markup.lastIndex);
      } else if (keyword !== undefined) {
        const end =
          endOfDeclaration(text, markup.lastIndex) ?? this.fail(`<!${keyword} is not closed in the DTD`);
        const body = text.slice(markup.lastIndex, end);
        markup.lastIndex = end + 1;
        if (keyword === 'ENTITY') this.#declareEntity(this.#substitute(body), uri);
        if (keyword === 'ATTLIST') this.#declareAttributes(this.#substitute(body));
      }
    }
  }

  #declareEntity(body: string, uri: string | undefined): void {
    const [, parameter, name = '', literal, systemId = ''] =
      ENTITY.exec(body) ?? this.fail(`"<!ENTITY${body.slice(0, 40)}" is not a valid declaration`);
    const entities = parameter ? this.#parameters : this.#general;
    if (entities.has(name)) return;
    if (literal === undefined) entities.set(name, { systemId: systemId.slice(1, -1), uri });
    else entities.set(name, { text: this.#entityValue(literal.slice(1, -1)), uri });
  }

  #declareAttributes(body: string): void {
    const [head = '', element = ''] = /^\s+(\S+)/.exec(body) ?? [];
    const declared =
      this.#attributes.get(element) ?? new Map<string, { tokenized: boolean; fallback?: string }>();
    this.#attributes.set(element, declared);
    for (const [, name = '', type, literal] of body.slice(head.length).matchAll(ATTRIBUTE)) {
      const fallback = literal === undefined ? undefined : this.#attributeValue(literal.slice(1, -1));
      if (!declared.has(name)) declared.set(name, { tokenized: type !== 'CDATA', fallback });
    }
  }

  /** Replaces the parameter entities of a declaration, outside its quoted parts. */
  #substitute(text: string): string {
    return text.replace(new RegExp(`${QUOTED}|%([^\\s;%"']+);`, 'g'), (whole, name?: string) =>
      name === undefined
        ? whole
        : ` ${this.#withParameter(name, (part) => this.#substitute(part.text)) ?? ''} `,
    );
  }

  #entityValue(literal: string): string {
    return literal.replace(/%([^\s;%]+);|&(#\w+);/g, (_, parameter?: string, character?: string) =>
      parameter === undefined
        ? this.#character(character ?? '')
        : (this.#withParameter(parameter, (part) => this.#entityValue(part.text)) ?? ''),
    );
  }

  #attributeValue(text: string): string {
    return text.replace(/[\t\n\r<]|&([^\s;&]+);/g, (whole, name?: string) => {
      if (whole === '<') this.fail('an entity puts "<" into an attribute value');
      if (name === undefined) return ' ';
      if (name.startsWith('#')) return this.#character(name);
      return characterOf(name) ?? this.expandInAttribute(name);
    });
  }

  #character(reference: string): string {
    return characterOf(reference) ?? this.fail(`"&${reference};" is not a character`);
  }

  #withParameter<Result>(name: string, use: (part: ExternalText) => Result): Result | undefined {
    const entity = this.#parameters.get(name);
    const part = entity && this.#textOf(entity);
    return part && this.#within(`%${name};`, part, use);
  }

  #within<Result>(reference: string, part: ExternalText, use: (part: ExternalText) => Result): Result {
    if (this.#open.includes(reference)) this.fail(`the entity "${reference}" refers to itself`);
    if (this.#open.length >= limits.includeDepth) {
      this.fail(`entities are nested more than ${limits.includeDepth} deep`, 'limit-exceeded');
    }
    // An expansion costs time even when it is empty.
    this.#charge(Math.max(part.text.length, 10));
    this.#open.push(reference);
    const result = use(part);
    this.#open.pop();
    return result;
  }

  #charge(characters: number): void {
    this.#expanded += characters;
    if (this.#expanded > limits.entityExpansion) {
      this.fail(`entities expand to more than ${limits.entityExpansion} characters`, 'limit-exceeded');
    }
  }

  #textOf(entity: Entity): ExternalText | undefined {
    if ('text' in entity) return entity;
    const part = this.read?.(entity.systemId, entity.uri);
    if (!part) this.unread.push(entity.systemId);
    return part && { ...part, text: part.text.replace(/^\s*<\?xml\s[^>]*\?>/, '') };
  }
}

function endOfDeclaration(text: string, from: number): number | undefined {
  const stop = /["'>]/g;
  stop.lastIndex = from;
  for (let match = stop.exec(text); match; match = stop.exec(text)) {
    if (match[0] === '>') return match.index;
    stop.lastIndex = text.indexOf(match[0], match.index + 1) + 1;
    if (stop.lastIndex === 0) break;
  }
  return undefined;
}

function endOfSection(text: string, from: number): number {
  const bracket = /<!\[|\]\]>/g;
  bracket.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const match = bracket.exec(text);
    if (!match) return text.length;
    depth += match[0] === '<![' ? 1 : -1;
  }
  return bracket.lastIndex;
}
