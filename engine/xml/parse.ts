import { SaxesParser } from 'saxes';
import { limits } from '../diagnostics/limits.js';
import { PeciaError, type Location } from '../diagnostics/problem.js';
import { append } from './build.js';
import { locate, normalizeLineEnds } from './decode.js';
import { Dtd, type EntityReader } from './dtd.js';
import { expandedName, type Namespaces } from './names.js';
import { isDeclaration, NamespaceScope } from './namespace-scope.js';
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
const NO_ATTRIBUTES: readonly XmlAttribute[] = [];

class TreeBuilder {
  readonly #options: ParseOptions;
  readonly #open: {
    readonly element: XmlElement;
    readonly scope: NamespaceScope;
    readonly siblings: XmlNode[];
  }[] = [];
  #scope: NamespaceScope;
  #nodes: XmlNode[] = [];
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
    const text = normalizeLineEnds(source).replace(/^\uFEFF?([ \t\n]*)(<\?xml\s[^>]*\?>)?/, '$2$1');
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

    parser.on('opentag', ({ name, attributes }) =>
      this.#start(name, attributes, fixed ?? tagLocation(parser.position)),
    );
    parser.on('closetag', () => this.#end());
    parser.on('text', (value) => (fragment || this.#open.length > 0) && this.#text(value, uri));
    parser.on('cdata', (value) => append(this.#nodes, value));
    parser.on('comment', (value) => this.#nodes.push({ kind: 'comment', value }));
    parser.on('processinginstruction', ({ target, body }) =>
      this.#nodes.push({ kind: 'instruction', target, value: body }),
    );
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
    if (!dtd || !value.includes(ENTITY_MARK)) {
      append(this.#nodes, value);
      return;
    }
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

  #start(lexical: string, written: Record<string, string>, location: Location): void {
    if (this.#open.length >= limits.nesting) {
      this.#fail(`elements are nested more than ${limits.nesting} deep`, 'limit-exceeded');
    }
    if (this.#dtd) applyDtd(this.#dtd, lexical, written);
    const scope = this.#scope.enter(written);
    const children: XmlNode[] = [];
    const element: XmlElement = {
      kind: 'element',
      name: scope.elementName(lexical),
      attributes: this.#attributes(written, scope),
      namespaces: scope.namespaces,
      children,
      location,
    };
    this.#nodes.push(element);
    this.#open.push({ element, scope: this.#scope, siblings: this.#nodes });
    this.#scope = scope;
    this.#nodes = children;
  }

  #end(): void {
    const frame = this.#open.pop();
    if (!frame) return;
    this.#closed = frame.element;
    this.#scope = frame.scope;
    this.#nodes = frame.siblings;
  }

  #attributes(written: Record<string, string>, scope: NamespaceScope): readonly XmlAttribute[] {
    let attributes: XmlAttribute[] | undefined;
    let prefixed = 0;
    for (const lexical in written) {
      if (isDeclaration(lexical)) continue;
      const name = scope.attributeName(lexical);
      if (name.prefix) prefixed++;
      (attributes ??= []).push({ kind: 'attribute', name, value: written[lexical] ?? '' });
    }
    if (attributes && prefixed > 1) {
      const distinct = new Set(attributes.map(({ name }) => expandedName(name)));
      if (distinct.size < attributes.length) this.#fail('two attributes have the same name and namespace');
    }
    return attributes ?? NO_ATTRIBUTES;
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

function applyDtd(dtd: Dtd, element: string, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes)) {
    attributes[name] = value
      .split(ENTITY_MARK)
      .map((part, index) => (index % 2 === 0 ? part : dtd.expandInAttribute(part)))
      .join('');
  }
  dtd.complete(element, attributes);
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
