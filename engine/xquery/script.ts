import { Document as DomDocument, type Element } from 'slimdom';
import { expandedName, qname } from '../xml/names.js';
import { evaluateXPath, parseScript } from './fontoxpath.js';
import { DELIVER, DELIVERY } from './delivery.js';
import { MAKE_DOCUMENT } from './functions.js';

// What fontoxpath parses but cannot run is rewritten in the syntax tree, which is in XQueryX.

const XQUERYX = 'http://www.w3.org/2005/XQueryX';
const PREDECLARED = [['local', 'http://www.w3.org/2005/xquery-local-functions']] as const;

export const LANGUAGE = { language: evaluateXPath.XQUERY_3_1_LANGUAGE, annotateAst: false };

/** A main module or a library module. */
export class Script {
  readonly #root: Element;
  readonly #namespaces: ReadonlyMap<string, string>;

  constructor(text: string) {
    this.#root = parse(text);
    for (const module of find(this.#root, 'moduleDecl')) {
      const [declaration] = find(parse('declare namespace it = "it"; ()'), 'namespaceDecl');
      declaration?.replaceChildren(...module.children);
      module.replaceWith(declaration ?? '');
    }
    const declared = find(this.#root, 'namespaceDecl').map(
      (each) => [textIn(each, 'prefix'), textIn(each, 'uri')] as const,
    );
    this.#namespaces = new Map([...PREDECLARED, ...declared]);
    for (const constructor of find(this.#root, 'computedDocumentConstructor').reverse()) {
      const content = constructor.firstElementChild?.children ?? [];
      constructor.replaceWith(
        ...filled(parse(`${MAKE_DOCUMENT}(<content>{ $pecia-hole }</content>)`), content),
      );
    }
  }

  /** The expression of a main module. */
  get body(): Element[] {
    const [body] = find(this.#root, 'queryBody');
    if (!body) throw new Error('XPST0003: this is a library module, not a query');
    return body.children;
  }

  get publicFunctions(): { readonly name: string; readonly arity: number }[] {
    return find(this.#root, 'functionDecl')
      .filter(
        (each) =>
          !childrenNamed(each, 'annotation').some((note) => textIn(note, 'annotationName') === 'private'),
      )
      .map((each) => ({
        name: this.#nameIn(each, 'functionName'),
        arity: childrenNamed(each, 'paramList').flatMap(({ children }) => children).length,
      }));
  }

  /**
   * A query with this module's prolog, whose result is that of `source` in the form of `DELIVERY`. `content` takes
   * the place of `$pecia-hole`. `literalFor` gives the source of an external variable's value.
   */
  query(
    source: string,
    content: readonly Element[],
    literalFor: (name: string) => string | undefined,
  ): Element {
    const query = parse(`${DELIVERY} ${DELIVER}((${source}))`);
    filled(query, content);
    const own = [...find(this.#root, 'libraryModule'), ...find(this.#root, 'prolog')]
      .flatMap(({ children }) => children)
      .filter(({ localName }) => localName !== 'prolog');
    find(query, 'prolog')[0]?.prepend(...own.map((each) => each.cloneNode(true)));
    for (const declaration of find(query, 'varDecl')) {
      this.#bind(declaration, literalFor);
      enforceType(declaration);
    }
    return query;
  }

  /** fontoxpath cannot bind a variable that is declared external, so the value is written into its declaration. */
  #bind(declaration: Element, literalFor: (name: string) => string | undefined): void {
    const [external] = childrenNamed(declaration, 'external');
    if (!external) return;
    const name = this.#nameIn(declaration, 'varName');
    const literal = literalFor(name);
    if (literal !== undefined)
      external.replaceWith(...find(parse(`declare variable $it := ${literal}; ()`), 'varValue'));
    else if (external.childNodes.length === 0)
      throw new Error(`XPDY0002: the variable $${name} is given no value`);
  }

  /** The expanded name that a declaration declares. */
  #nameIn(declaration: Element, kind: string): string {
    const [name] = childrenNamed(declaration, kind);
    const prefix = name?.getAttributeNS(XQUERYX, 'prefix') ?? '';
    const namespace = name?.getAttributeNS(XQUERYX, 'URI') || this.#namespaces.get(prefix);
    return expandedName(qname(name?.textContent ?? '', namespace));
  }
}

/** fontoxpath ignores the type of a variable, but not that of a parameter. */
function enforceType(declaration: Element): void {
  const [type] = childrenNamed(declaration, 'typeDeclaration');
  const [value] = find(declaration, 'varValue');
  if (!type || !value) return;
  const call = parse('(function($value as item()*) { $value })($pecia-hole)');
  find(call, 'typeDeclaration')[0]?.replaceWith(type.cloneNode(true));
  value.replaceChildren(...filled(call, value.children));
}

function parse(text: string): Element {
  return parseScript(text, LANGUAGE, new DomDocument());
}

/** Puts copies of `content` in the place of `$pecia-hole`, and gives the query's expression. */
function filled(query: Element, content: readonly Element[]): Element[] {
  const hole = find(query, 'varRef').find(({ textContent }) => textContent === 'pecia-hole');
  hole?.replaceWith(...content.map((each) => each.cloneNode(true)));
  return find(query, 'queryBody')[0]?.children ?? [];
}

function find(root: Element, localName: string): Element[] {
  return root.getElementsByTagNameNS(XQUERYX, localName);
}

function childrenNamed({ children }: Element, localName: string): Element[] {
  return children.filter((child) => child.localName === localName);
}

function textIn(parent: Element, localName: string): string {
  return childrenNamed(parent, localName)[0]?.textContent ?? '';
}
