// The syntax of XML 1.0, sections 2 and 3.1. A streaming parser must look at each character in turn; with the
// whole text at hand, V8's own searches skip from one piece of markup to the next, in under half the time.
import { codePointName } from '../diagnostics/code-point.js';
import { PeciaError, type Location, type Problem } from '../diagnostics/problem.js';
import { isName, isNcName } from './names.js';
import { endOfDoctype, readDeclaration, type Declaration } from './prolog.js';
import { characterOf } from './references.js';
import { isWhitespace } from './whitespace.js';

/** An attribute or namespace declaration as it stands in a start tag. */
export interface WrittenAttribute {
  readonly name: string;
  readonly value: string;
}

/** Is told what a text holds, in order. It checks the names of elements and attributes. */
export interface ScanListener {
  startTag(name: string, attributes: readonly WrittenAttribute[], offset: number): void;
  endTag(): void;
  text(value: string): void;
  comment(value: string): void;
  instruction(target: string, value: string): void;
  /** `markup` runs from `<!DOCTYPE` to its `>`. */
  doctype(markup: string, offset: number, declaration: Declaration | undefined): void;
  entity(name: string): void;
  entityInAttribute(name: string): string;
}

const [TAB, LINE_FEED, BLANK] = [0x09, 0x0a, 0x20];
const [EXCLAMATION, QUOTE, AMPERSAND, APOSTROPHE, SLASH] = [0x21, 0x22, 0x26, 0x27, 0x2f];
const [LESS, EQUALS, GREATER, QUESTION] = [0x3c, 0x3d, 0x3e, 0x3f];

/* eslint-disable no-control-regex -- these are the characters that XML forbids */
const SUSPECT = /[\0-\x08\v\f\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/;
/** With the flag `u`, only half a surrogate pair matches; but the search is slower. */
const FORBIDDEN = new RegExp(SUSPECT, 'u');
/* eslint-enable no-control-regex */

const REFERENCE = /&([^\s;&<]+);/y;
const SPECIAL_IN_ATTRIBUTE = /[\t\n]|&(?:[^\s;&<]+;)?/g;
const NO_ATTRIBUTES: readonly WrittenAttribute[] = [];

/** Reads one document or entity, whose line ends are normalized. It stops at the first fault. */
export class Scanner {
  /** Where the markup that is being read begins. */
  offset = 0;
  #text: string;
  #position = 0;
  readonly #openNames: string[] = [];
  readonly #openOffsets: number[] = [];
  #hasRoot = false;
  #hasDoctype = false;
  #isVersion11 = false;
  #declared: Declaration | undefined;
  // Each is looked for once, not once in every run of text.
  #nextAmpersand = -1;
  #nextCdataEnd = -1;

  /** A `fragment` is any content rather than one root element. */
  constructor(
    text: string,
    private readonly fragment: boolean,
    private readonly listener: ScanListener,
    private readonly locate: (offset: number) => Location,
  ) {
    this.#text = text;
  }

  scan(): void {
    if (!this.fragment) this.#declaration();
    const text = this.#text;
    const forbidden = SUSPECT.test(text) ? FORBIDDEN.exec(text) : null;
    if (forbidden) {
      const help = 'delete it; an editor may not show it';
      this.#fail(`it holds the character ${codePointName(forbidden[0])}`, forbidden.index, help);
    }
    while (this.#position < text.length) {
      const start = (this.offset = this.#position);
      if (text.charCodeAt(start) !== LESS) this.#characters(this.#next('<', start));
      else {
        const second = text.charCodeAt(start + 1);
        if (second === SLASH) this.#endTag();
        else if (second === EXCLAMATION) this.#section();
        else if (second === QUESTION) this.#instruction();
        else this.#startTag();
      }
    }
    const open = this.#openNames.at(-1);
    if (open !== undefined) this.#fail(`<${open}> is not closed`, this.#openOffsets.at(-1), `add </${open}>`);
    if (!this.fragment && !this.#hasRoot) this.#fail('a document must contain a root element');
  }

  #declaration(): void {
    this.#declared = readDeclaration(this.#text);
    this.#position = this.#declared?.end ?? 0;
    this.#isVersion11 = this.#declared?.version === '1.1';
    if (this.#isVersion11) this.#text = this.#text.replace(/[\x85\u2028]/g, '\n');
  }

  #characters(end: number): void {
    const text = this.#text;
    let start = this.#position;
    this.#position = end;
    if (this.#openNames.length > 0 || this.fragment) {
      if (this.#nextCdataEnd < start) this.#nextCdataEnd = this.#next(']]>', start);
      if (this.#nextCdataEnd < end)
        this.#fail('"]]>" stands in the text', this.#nextCdataEnd, 'write ]]&gt;');
    } else {
      const outside = text.slice(start, end);
      if (isWhitespace(outside)) return;
      this.#fail('there is text outside the root element', start + outside.search(/[^ \t\n]/));
    }
    for (;;) {
      if (this.#nextAmpersand < start) this.#nextAmpersand = this.#next('&', start);
      const stop = Math.min(this.#nextAmpersand, end);
      if (stop > start) this.listener.text(text.slice(start, stop));
      if (stop === end) return;
      const name = this.#referenceAt(stop);
      const character = this.#characterOf(name);
      if (character === undefined) this.listener.entity(name);
      else this.listener.text(character);
      start = stop + name.length + 2;
    }
  }

  #startTag(): void {
    const text = this.#text;
    const start = this.#position++;
    const name = this.#name();
    if (name === '') this.#fail('this "<" does not start a tag', start, 'write a less-than sign as &lt;');
    if (this.#openNames.length === 0 && !this.fragment) {
      if (this.#hasRoot) this.#fail('a document may have only one root element');
      this.#hasRoot = true;
    }
    const attributes = text.charCodeAt(this.#position) === GREATER ? NO_ATTRIBUTES : this.#attributes(name);
    const isEmpty = text.charCodeAt(this.#position) === SLASH;
    if (isEmpty) this.#position++;
    if (text.charCodeAt(this.#position) !== GREATER) this.#fail(`the tag <${name} lacks its ">"`);
    this.#position++;
    this.listener.startTag(name, attributes, start);
    if (isEmpty) this.listener.endTag();
    else {
      this.#openNames.push(name);
      this.#openOffsets.push(start);
    }
  }

  #attributes(element: string): readonly WrittenAttribute[] {
    let attributes: WrittenAttribute[] | undefined;
    for (;;) {
      const before = this.#position;
      const start = this.#skipSpace();
      const name = this.#name();
      if (name === '') break;
      if (start === before) this.#fail(`there is no blank before the attribute "${name}"`, start);
      if (this.#text.charCodeAt(this.#skipSpace()) !== EQUALS) {
        this.#fail(`"${name}" in the tag <${element}> has no value`, start, `write ${name}="…"`);
      }
      this.#position++;
      const attribute = { name, value: this.#value(name) };
      if (attributes) attributes.push(attribute);
      else attributes = [attribute];
    }
    const repeated = attributes && repeatedName(attributes);
    if (repeated !== undefined) this.#fail(`<${element}> has the duplicate attribute "${repeated}"`);
    return attributes ?? NO_ATTRIBUTES;
  }

  #value(attribute: string): string {
    const text = this.#text;
    const start = this.#skipSpace() + 1;
    const quote = text.charCodeAt(start - 1);
    if (quote !== QUOTE && quote !== APOSTROPHE)
      this.#fail(`the value of "${attribute}" is not in quotation marks`, start - 1);
    let isPlain = true;
    let end = start;
    for (let code = text.charCodeAt(end); code !== quote; code = text.charCodeAt(++end)) {
      if (code === LESS || end >= text.length) {
        const help = 'close its quotation marks, or write a less-than sign as &lt;';
        this.#fail(`the value of "${attribute}" does not end before the next tag`, start - 1, help);
      }
      if (code < BLANK || code === AMPERSAND) isPlain = false;
    }
    this.#position = end + 1;
    return isPlain ? text.slice(start, end) : this.#normalized(start, end);
  }

  /** Section 3.3.3. */
  #normalized(start: number, end: number): string {
    const tag = this.offset;
    const value = this.#text.slice(start, end).replace(SPECIAL_IN_ATTRIBUTE, (found, index: number) => {
      if (!found.startsWith('&')) return ' ';
      const name = this.#referenceAt(start + index);
      return this.#characterOf(name) ?? this.listener.entityInAttribute(name);
    });
    this.offset = tag;
    return value;
  }

  #endTag(): void {
    const start = this.#position;
    const open = this.#openNames.pop();
    const openedAt = this.#openOffsets.pop() ?? 0;
    if (open !== undefined && this.#text.startsWith(open, start + 2)) {
      this.#position += open.length + 2;
      if (this.#text.charCodeAt(this.#skipSpace()) === GREATER) {
        this.#position++;
        this.listener.endTag();
        return;
      }
    }
    this.#position = start + 2;
    const name = this.#name();
    if (name === open) this.#fail(`the tag </${name} lacks its ">"`);
    if (open === undefined) this.#fail(`the end tag </${name}> has no start tag`);
    this.#throw({
      message: `the end tag </${name}> does not match the open element <${open}>`,
      location: this.locate(this.#position),
      related: [{ message: `opens <${open}>`, location: this.locate(openedAt) }],
      help: 'close the open element first, or correct the name',
    });
  }

  /** All that begins with `<!`. */
  #section(): void {
    const inContent = this.fragment || this.#openNames.length > 0;
    if (this.#skip('<!--')) {
      this.listener.comment(this.#upTo('--', 'comment'));
      if (!this.#skip('>'))
        this.#fail('a comment holds "--"', this.#position - 2, 'put a blank between them');
    } else if (this.#skip('<![CDATA[')) {
      if (!inContent) this.#fail('there is text outside the root element');
      this.listener.text(this.#upTo(']]>', 'CDATA section'));
    } else if (this.#skip('<!DOCTYPE')) {
      if (inContent || this.#hasRoot || this.#hasDoctype)
        this.#fail('a DOCTYPE may stand only once, before the root element');
      const end = endOfDoctype(this.#text, this.#position);
      if (end < 0) this.#fail('this DOCTYPE is not closed');
      this.#hasDoctype = true;
      this.listener.doctype(this.#text.slice(this.offset, end + 1), this.offset, this.#declared);
      this.#position = end + 1;
    } else this.#fail('this "<!" starts no comment, CDATA section or DOCTYPE');
  }

  #instruction(): void {
    this.#position += 2;
    const [, target = '', value = ''] =
      /^([^ \t\n]*)[ \t\n]*(.*)/s.exec(this.#upTo('?>', 'processing instruction')) ?? [];
    if (target.toLowerCase() === 'xml') {
      const help = 'the file must begin with it: <?xml version="1.0" encoding="UTF-8"?>';
      this.#fail('this XML declaration is misspelled or misplaced', this.offset, help);
    }
    if (!isNcName(target)) this.#fail('this processing instruction does not begin with a name');
    this.listener.instruction(target, value);
  }

  #referenceAt(offset: number): string {
    REFERENCE.lastIndex = this.offset = offset;
    const name = REFERENCE.exec(this.#text)?.[1] ?? '';
    if (name.startsWith('#') || isName(name)) return name;
    return this.#fail('this "&" does not start a reference', offset, 'write an ampersand as &amp;');
  }

  /** Undefined for the name of an entity that a DTD may declare. */
  #characterOf(name: string): string | undefined {
    const character = characterOf(name, this.#isVersion11);
    if (character === undefined && name.startsWith('#')) this.#fail(`"&${name};" is not a character`);
    return character;
  }

  /** Reads up to white space or a sign of the tag's own. */
  #name(): string {
    const text = this.#text;
    const start = this.#position;
    let end = start;
    while (end < text.length && !endsName(text.charCodeAt(end))) end++;
    this.#position = end;
    return text.slice(start, end);
  }

  #skipSpace(): number {
    while (isSpace(this.#text.charCodeAt(this.#position))) this.#position++;
    return this.#position;
  }

  #skip(sign: string): boolean {
    const found = this.#text.startsWith(sign, this.#position);
    if (found) this.#position += sign.length;
    return found;
  }

  #upTo(closer: string, what: string): string {
    const start = this.#position;
    const end = this.#text.indexOf(closer, start);
    if (end < 0) this.#fail(`this ${what} is not closed`);
    this.#position = end + closer.length;
    return this.#text.slice(start, end);
  }

  /** The offset of the next `sign`, or else the end of the text. */
  #next(sign: string, from: number): number {
    const offset = this.#text.indexOf(sign, from);
    return offset < 0 ? this.#text.length : offset;
  }

  #fail(complaint: string, offset = this.offset, help?: string): never {
    this.#throw({
      message: `this is not well-formed XML: ${complaint}`,
      location: this.locate(offset),
      help,
    });
  }

  #throw(problem: Omit<Problem, 'code'>): never {
    throw new PeciaError({ code: 'err:XD0049', ...problem });
  }
}

function isSpace(code: number): boolean {
  return code === BLANK || code === LINE_FEED || code === TAB;
}

function endsName(code: number): boolean {
  return code <= BLANK || code === SLASH || (code >= LESS && code <= GREATER);
}

function repeatedName(attributes: readonly WrittenAttribute[]): string | undefined {
  if (attributes.length < 3)
    return attributes[0]?.name === attributes[1]?.name ? attributes[1]?.name : undefined;
  const seen = new Set<string>();
  return attributes.find(({ name }) => seen.size === seen.add(name).size)?.name;
}
