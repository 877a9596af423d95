import { SaxesParser } from 'saxes';
import { limits } from '../diagnostics/limits.js';
import { PeciaError, type Location } from '../diagnostics/problem.js';
import { append } from './build.js';
import { locate, normalizeLineEnds } from './decode.js';
import { Dtd, type EntityReader } from './dtd.js';
import { expandedName, type Namespaces } from './names.js';
import { isDeclaration, NamespaceScope, type WrittenAttribute } from './namespace-scope.js';
import type { XmlAttribute, XmlDocument, XmlElement, XmlNode } from './tree.js';

export interface ParseOptions {
  /** The file that the text comes from: the base URI, and the place named in diagnostics. */
  readonly uri?: string;
  /** Accept any content (text, several elements) rather than one root element. */
  readonly fragment?: boolean;
  /** Bindings in scope from the start. */
  readonly namespaces?: Namespaces;
  /** Without it, external entities and DTDs are not read. */
  readonly readEntity?: EntityReader;
}

/** Parses XML text into a tree whose elements know their line and column. Fails with `err:XD0049`. */
export function parseXml(text: string, options: ParseOptions = {}): XmlDocument {
  return { kind: 'document', children: new TreeBuilder(options).parse(text), baseUri: options.uri };
}

/** saxes takes entities as plain text. It gets their names between two of these, which no document can hold. */
const ENTITY_MARK = '\uFFFF';
const NONE: readonly never[] = [];

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

class TreeBuilder {
  readonly #options: ParseOptions;
  readonly #open: {
    readonly element: Writable<XmlElement>;
    readonly scope: NamespaceScope;
    readonly start: number;
  }[] = [];
  #scope: NamespaceScope;
  /** Each open element, followed by its children so far. They are cut off when it closes, into an array of just their size. */
  readonly #nodes: XmlNode[] = [];
  /** Where the children of the innermost open element start in `#nodes`. */
  #first = 0;
  /** The attributes of the start tag that is being read. */
  #written: WrittenAttribute[] = [];
  #closed: XmlElement | undefined;
  #dtd: Dtd | undefined;
  #entities: Record<string, string> | undefined;
  #here: () => Location = () => ({});

  constructor(options: ParseOptions) {
    this.#options = options;
    this.#scope = new NamespaceScope(options.namespaces, (message) => this.#fail(message));
  }

  parse(source: string): XmlNode[] {
    // Blank lines before the XML declaration are a common slip. Moving them behind it keeps all line numbers.
    const text = normalizeLineEnds(source).replace(/^\uFEFF?([ \t\n]+)(<\?xml\s[^>]*\?>)|^\uFEFF/, '$2$1');
    this.#read(text, this.#options.fragment ?? false, this.#options.uri);
    return this.#nodes;
  }

  /** Reads the document or an entity into the open element. Elements get `fixed` as their place, if given. */
  #read(text: string, fragment: boolean, uri: string | undefined, fixed?: Location): void {
    const parser = new SaxesParser({ fragment, position: false, xmlns: false });
    const outer = this.#here;
    const tagLocation = tagLocator(text, uri);
    this.#here = () => fixed ?? locate(text, Math.max(0, parser.position - 1), uri);
    if (this.#entities) parser.ENTITIES = this.#entities;

    parser.on('attribute', (attribute) => this.#written.push(attribute));
    parser.on('opentag', ({ name }) => this.#start(name, fixed ?? tagLocation(parser.position)));
    parser.on('closetag', () => this.#end());
    parser.on('text', (value) => (fragment || this.#open.length > 0) && this.#text(value, uri));
    parser.on('comment', (value) => this.#nodes.push({ kind: 'comment', value }));
    parser.on('processinginstruction', ({ target, body }) =>
      this.#nodes.push({ kind: 'instruction', target, value: body }),
    );
    // With an eighth handler V8 keeps the parser's fields in a slow dictionary, so the rare ones are set only at need.
    if (text.includes('<![CDATA[')) parser.on('cdata', (value) => append(this.#nodes, value));
    if (text.includes('<!DOCTYPE'))
      parser.on('doctype', (doctype) => this.#doctype(doctype, parser.ENTITIES));
    try {
      parser.write(text);
      // Closing resets the parser's position.
      const end = fixed ?? { uri };
      this.#here = () => this.#open.at(-1)?.element.location ?? end;
      parser.close();
    } catch (error) {
      if (error instanceof PeciaError || !(error instanceof Error)) throw error;
      throw this.#explain(error.message.replace(/\.$/, ''), text.slice(0, parser.position));
    }
    this.#here = outer;
  }

  #doctype(doctype: string, entities: Record<string, string>): void {
    const { uri, readEntity } = this.#options;
    this.#dtd = new Dtd(doctype, uri, readEntity, (message, code) => this.#fail(message, code));
    for (const name of this.#dtd.entityNames) entities[name] = ENTITY_MARK + name + ENTITY_MARK;
    this.#entities = entities;
  }

  #text(value: string, uri: string | undefined): void {
    const dtd = this.#dtd;
    if (dtd && value.includes(ENTITY_MARK)) this.#textWithEntities(value, uri, dtd);
    else append(this.#nodes, value);
  }

  #textWithEntities(value: string, uri: string | undefined, dtd: Dtd): void {
    value.split(ENTITY_MARK).forEach((part, index) => {
      if (index % 2 === 0) append(this.#nodes, part);
      else {
        dtd.expand(part, (entity) => {
          if (!/[<&]/.test(entity.text)) append(this.#nodes, entity.text);
          else if (entity.uri !== uri) this.#read(entity.text, true, entity.uri);
          else this.#read(entity.text, true, uri, this.#open.at(-1)?.element.location);
        });
      }
    });
  }

  #start(lexical: string, location: Location): void {
    if (this.#open.length >= limits.nesting) {
      this.#fail(`elements are nested more than ${limits.nesting} deep`, 'limit-exceeded');
    }
    let written = this.#dtd ? applyDtd(this.#dtd, lexical, this.#written) : this.#written;
    let scope = this.#scope;
    if (written.some(declares)) {
      scope = scope.enter(written.filter(declares));
      written = written.filter((each) => !declares(each));
    }
    const element: XmlElement = {
      kind: 'element',
      name: scope.elementName(lexical),
      attributes: written.length > 0 ? this.#attributes(written, scope) : NONE,
      namespaces: scope.namespaces,
      children: NONE,
      location,
    };
    if (this.#written.length > 0) this.#written = [];
    this.#open.push({ element, scope: this.#scope, start: this.#first });
    this.#first = this.#nodes.push(element);
    this.#scope = scope;
  }

  #end(): void {
    const frame = this.#open.pop();
    if (!frame) return;
    if (this.#nodes.length > this.#first) frame.element.children = this.#nodes.splice(this.#first);
    this.#closed = frame.element;
    this.#scope = frame.scope;
    this.#first = frame.start;
  }

  #attributes(written: readonly WrittenAttribute[], scope: NamespaceScope): XmlAttribute[] {
    const attributes = new Array<XmlAttribute>(written.length);
    let index = 0;
    let prefixed = 0;
    for (const each of written) {
      const name = scope.attributeName(each.name);
      attributes[index++] = { kind: 'attribute', name, value: each.value };
      if (name.prefix !== '' && name.prefix !== 'xml') prefixed++;
    }
    // saxes has compared the names as written; only two prefixes can hide the same one.
    if (prefixed > 1 && new Set(attributes.map(({ name }) => expandedName(name))).size < attributes.length) {
      this.#fail('two attributes have the same name and namespace');
    }
    return attributes;
  }

  /** Puts the commonest complaints of saxes into an editor's words. */
  #explain(complaint: string, before: string): PeciaError {
    const problem = { code: 'err:XD0049', location: this.#here() };
    if (complaint === 'unexpected close tag' && this.#closed) {
      const { name, location } = this.#closed;
      return new PeciaError({
        ...problem,
        message: `the end tag ${before.slice(before.lastIndexOf('</'))} does not match the open element <${name.local}>`,
        related: [{ message: `opens <${name.local}>`, location }],
        help: 'close the open element first, or correct the name',
      });
    }
    if (complaint === 'undefined entity') {
      const unread = this.#dtd?.unread[0];
      return new PeciaError({
        ...problem,
        message: `the entity "${before.slice(before.lastIndexOf('&'))}" is not declared`,
        help: unread
          ? `"${unread}" may declare it, but is not a file of the project; keep a copy beside this file, and name that in the DOCTYPE`
          : 'type the character itself, or declare the entity in a DOCTYPE',
      });
    }
    const help = /entity|character reference/.test(complaint) ? 'write an ampersand as &amp;' : undefined;
    return new PeciaError({ ...problem, message: `this is not well-formed XML: ${complaint}`, help });
  }

  #fail(message: string, code = 'err:XD0049'): never {
    throw new PeciaError({ code, message, location: this.#here() });
  }
}

function declares({ name }: WrittenAttribute): boolean {
  return isDeclaration(name);
}

function applyDtd(dtd: Dtd, element: string, written: readonly WrittenAttribute[]): WrittenAttribute[] {
  const expand = (part: string, index: number): string =>
    index % 2 === 0 ? part : dtd.expandInAttribute(part);
  const attributes = new Map(
    written.map(({ name, value }) => [name, value.split(ENTITY_MARK).map(expand).join('')]),
  );
  dtd.complete(element, attributes);
  return [...attributes].map(([name, value]) => ({ name, value }));
}

/** Locates start tags from the offsets of their ends, which must come in order. */
function tagLocator(text: string, uri: string | undefined): (end: number) => Location {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf('\n');
  return (end) => {
    const start = text.lastIndexOf('<', end - 1);
    while (lineEnd >= 0 && lineEnd < start) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf('\n', lineStart);
    }
    return { uri, line, column: start - lineStart + 1 };
  };
}
