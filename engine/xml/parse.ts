import { limits } from '../diagnostics/limits.js';
import { PeciaError, type Location } from '../diagnostics/problem.js';
import { append } from './build.js';
import { normalizeLineEnds } from './decode.js';
import { DtdReader } from './dtd-reader.js';
import { Dtd, type EntityReader } from './dtd.js';
import { locator } from './locate.js';
import { expandedName, type Namespaces } from './names.js';
import { isDeclaration, NamespaceScope } from './namespace-scope.js';
import type { Declaration } from './prolog.js';
import { Scanner, type ScanListener, type WrittenAttribute } from './scanner.js';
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
  return new TreeBuilder(options).parse(text);
}

const NONE: readonly never[] = [];

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** The document or entity that is being read. */
interface Source {
  readonly uri: string | undefined;
  readonly locate: (offset: number) => Location;
  readonly scanner: Scanner;
}

interface OpenElement {
  readonly element: Writable<XmlElement>;
  /** The bindings inside it. */
  readonly scope: NamespaceScope;
  /** Where its children start among the nodes. */
  readonly first: number;
  readonly depth: number;
  readonly parent: OpenElement | undefined;
}

class TreeBuilder implements ScanListener {
  readonly #options: ParseOptions;
  readonly #outerScope: NamespaceScope;
  /** Each open element, followed by its children so far. They are cut off when it closes, into an array of just their size. */
  readonly #nodes: XmlNode[] = [];
  #open: OpenElement | undefined;
  #source: Source | undefined;
  #dtd: Dtd | undefined;
  #dtdReader: DtdReader | undefined;

  constructor(options: ParseOptions) {
    this.#options = options;
    this.#outerScope = new NamespaceScope(options.namespaces, (message) => this.#fail(message));
  }

  parse(source: string): XmlDocument {
    const { uri, fragment = false } = this.#options;
    this.#read(normalizeLineEnds(source).replace(/^\uFEFF+/, ''), fragment, uri);
    const document: XmlDocument = { kind: 'document', children: this.#nodes, baseUri: uri };
    const unparsedEntities = this.#dtd?.unparsedEntities() ?? [];
    return unparsedEntities.length > 0 ? { ...document, unparsedEntities } : document;
  }

  startTag(lexical: string, given: readonly WrittenAttribute[], offset: number): void {
    const parent = this.#open;
    const depth = (parent?.depth ?? 0) + 1;
    if (depth > limits.nesting)
      this.#fail(`elements are nested more than ${limits.nesting} deep`, 'limit-exceeded');
    let written = this.#dtd?.complete(lexical, given) ?? given;
    let scope = parent?.scope ?? this.#outerScope;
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
      location: this.#source?.locate(offset),
    };
    this.#open = { element, scope, first: this.#nodes.push(element), depth, parent };
  }

  endTag(): void {
    if (!this.#open) return;
    const { element, first, parent } = this.#open;
    if (this.#nodes.length > first) element.children = this.#nodes.splice(first);
    this.#open = parent;
  }

  text(value: string): void {
    append(this.#nodes, value);
  }

  comment(value: string): void {
    this.#nodes.push({ kind: 'comment', value });
  }

  instruction(target: string, value: string): void {
    this.#nodes.push({ kind: 'instruction', target, value });
  }

  doctype(markup: string, start: number, declaration: Declaration | undefined): void {
    const { uri, readEntity } = this.#options;
    this.#dtd = new Dtd(declaration, readEntity, (message, code, help) => this.#fail(message, code, help));
    this.#dtdReader = new DtdReader(this.#dtd);
    this.#dtdReader.read(markup, uri, (offset) => this.#source?.locate(start + offset) ?? { uri });
  }

  entity(name: string): void {
    this.#declaring(name).expand(name, ({ text, uri, isFile }) => {
      if (isFile) this.#read(text, true, uri);
      else if (!/[<&>]/.test(text)) this.text(text);
      // The text of an internal entity has no place of its own.
      else this.#read(text, true, uri, this.#open?.element.location);
    });
  }

  entityInAttribute(name: string): string {
    return this.#declaring(name).expandInAttribute(name);
  }

  /** Reads the document or an entity into the open element. All in it gets `fixed` as its place, if given. */
  #read(text: string, fragment: boolean, uri: string | undefined, fixed?: Location): void {
    const outer = this.#source;
    const locate = fixed ? () => fixed : locator(text, uri);
    this.#source = { uri, locate, scanner: new Scanner(text, fragment, this, locate) };
    this.#source.scanner.scan();
    this.#source = outer;
  }

  #declaring(entity: string): Dtd {
    if (this.#dtd?.declares(entity)) return this.#dtd;
    const unread = this.#dtd?.unread[0];
    const help = unread
      ? `"${unread}" may declare it, but is not a file of the project; keep a copy beside this file, and name that in the DOCTYPE`
      : 'type the character itself, or declare the entity in a DOCTYPE';
    return this.#fail(`the entity "&${entity};" is not declared`, undefined, help);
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
    // The scanner has compared the names as written; only two prefixes can hide the same one.
    if (prefixed > 1 && new Set(attributes.map(({ name }) => expandedName(name))).size < attributes.length) {
      this.#fail('two attributes have the same name and namespace');
    }
    return attributes;
  }

  #fail(message: string, code = 'err:XD0049', help?: string): never {
    const location = this.#dtdReader?.location ?? this.#source?.locate(this.#source.scanner.offset);
    throw new PeciaError({ code, message, location, help });
  }
}

function declares({ name }: WrittenAttribute): boolean {
  return isDeclaration(name);
}
