// From what a stylesheet delivers to XProc documents (XProc 3.1 steps, "p:xslt").
import { PeciaError } from '../../diagnostics/problem.js';
import { Document, type DocumentProperties } from '../../model/document.js';
import { withImpliedType } from '../../model/implied-type.js';
import { atomic, type Item, type Sequence } from '../../model/values.js';
import { createDocument } from '../../xml/build.js';
import {
  expandedName,
  fromExpandedName,
  NO_NAMESPACES,
  NS,
  resolveName,
  type Namespaces,
} from '../../xml/names.js';
import { tokensOf } from '../../xml/whitespace.js';
import { documentFromDom, type Bridge } from '../bridge.js';
import { fromDom, isDocument, isElement, isNode, toDom } from '../dom.js';
import { NODE, xpath, type Destination, type DomNode, type Sef, type XdmItem } from '../saxon-js.js';
import { isYes } from './vocabulary.js';

const BOOLEANS =
  /^(allow-duplicate-names|byte-order-mark|escape-uri-attributes|include-content-type|indent|omit-xml-declaration|undeclare-prefixes)$/;
const NAME_LISTS = /^(cdata-section-elements|suppress-indentation|use-character-maps)$/;
const NOT_SERIALIZATION = /^(build-tree|format|name|namespaces|type|validation|parameter-document)$|^Q\{/;
const CONTENT_TYPES = new Map([
  ['html', 'text/html'],
  ['xhtml', 'application/xhtml+xml'],
]);

/** The evaluated attributes of an `xsl:result-document`, and the namespaces in scope on it. */
export interface Announcement {
  readonly attributes: ReadonlyMap<string, string>;
  readonly namespaces: Namespaces;
}

/** How one result is delivered, and what documents it becomes. */
export interface Output {
  readonly destination: Destination;
  /** The output method that the stylesheet names. */
  readonly method: string | undefined;
  documentsOf(items: readonly XdmItem[], baseUri: string | undefined, bridge: Bridge): Document[];
}

/** Makes an XML document of any result. */
export function plainTree({ method }: Output): Output {
  return {
    destination: 'document',
    method,
    documentsOf: (items, baseUri) => [documentFromDom(oneTree(items), { baseUri })],
  };
}

/** An `xsl:output`, with the attributes of an `xsl:result-document` laid over it. */
export class OutputDefinition implements Output {
  readonly #settings = new Map<string, string>();
  readonly #properties: ReadonlyMap<string, Sequence>;

  constructor(
    sef: Sef,
    { attributes, namespaces }: Announcement = { attributes: new Map(), namespaces: NO_NAMESPACES },
  ) {
    const expand = (name: string, isElementName = false): string => {
      const unprefixed = isElementName && !name.includes(':') ? namespaces.get('') : undefined;
      const resolved = resolveName(name, namespaces);
      return resolved ? expandedName({ ...resolved, namespace: unprefixed ?? resolved.namespace }) : name;
    };
    const declared = (kind: string, name: string): readonly Sef[] =>
      sef.C?.find((each) => each.N === kind && expand(each.name ?? '') === expand(name))?.C ?? [];

    for (const { name = '', value = '' } of declared('output', attributes.get('format') ?? '')) {
      this.#settings.set(name, value);
    }
    for (const [name, value] of attributes) {
      const names = tokensOf(value).map((token) => expand(token, name !== 'use-character-maps'));
      const joined = [this.#settings.get(name) ?? '', ...names].join(' ');
      this.#settings.set(
        name === 'output-version' ? 'version' : name,
        NAME_LISTS.test(name) ? joined : value,
      );
    }
    const characters = (maps: string): Sequence => {
      const pairs = tokensOf(maps).flatMap((name) => declared('charMap', name));
      const strings = new Map(pairs.map(({ c, s = '' }) => [String.fromCodePoint(Number(c)), s]));
      return [
        { kind: 'map', entries: [...strings].map(([c, s]) => [atomic('string', c), [atomic('string', s)]]) },
      ];
    };
    const entries = [...this.#settings]
      .filter(([name]) => !NOT_SERIALIZATION.test(name))
      .map(
        ([name, value]) =>
          [nameItem(name), name === 'use-character-maps' ? characters(value) : typed(name, value)] as const,
      );
    this.#properties = new Map(entries.length > 0 ? [['serialization', [{ kind: 'map', entries }]]] : []);
  }

  get method(): string | undefined {
    return this.#settings.get('method')?.trim().replace('Q{}', '');
  }

  get destination(): Destination {
    const buildTree = this.#settings.get('build-tree');
    const raw =
      buildTree === undefined ? this.method === 'json' || this.method === 'adaptive' : !isYes(buildTree);
    return raw ? 'raw' : 'document';
  }

  documentsOf(items: readonly XdmItem[], baseUri: string | undefined, bridge: Bridge): Document[] {
    const properties = { baseUri, properties: this.#properties };
    return (this.destination === 'document' ? [oneTree(items)] : items).map((item) => {
      if (isNode(item) && item.nodeType !== NODE.attribute && item.nodeType !== NODE.namespace) {
        return this.#treeDocument(item, properties);
      }
      const value = bridge.fromSaxon([item]);
      if (value.every(({ kind }) => kind !== 'node' && kind !== 'function'))
        return Document.value(value, properties);
      const message = 'an attribute, a namespace or a function cannot be a result by itself (SENR0001)';
      throw new PeciaError({ code: 'err:XC0095', message });
    });
  }

  #treeDocument(node: DomNode, properties: DocumentProperties): Document {
    const nodes = isDocument(node) ? Array.from(node.childNodes) : [node];
    if (nodes.length === 1 && nodes[0]?.nodeType === NODE.text)
      return Document.text(nodes[0].nodeValue ?? '', properties);
    if (this.method === 'text')
      return Document.text(xpath('string()', node).map(String).join(''), properties);
    const contentType = CONTENT_TYPES.get(this.method ?? '') ?? 'application/xml';
    const document = documentFromDom(node, { ...properties, contentType });
    const implied = this.method === undefined ? CONTENT_TYPES.get(defaultMethod(nodes)) : undefined;
    return implied === undefined ? document : withImpliedType(document, implied);
  }
}

/** A result tree is one document, but SaxonJS delivers it in pieces if the stylesheet makes document nodes. */
function oneTree(items: readonly XdmItem[]): DomNode {
  const nodes = items.filter(isNode);
  const [only, second] = nodes;
  return only && !second ? only : toDom(createDocument(nodes.map(fromDom)));
}

/** XSLT 3.0, 26.1: without a method, a result whose first element is `html` is written as HTML. */
function defaultMethod(nodes: readonly DomNode[]): string {
  const first = nodes.find(isElement);
  if (first?.namespaceURI === NS.xhtml && first.localName === 'html') return 'xhtml';
  return first && !first.namespaceURI && first.localName.toLowerCase() === 'html' ? 'html' : 'xml';
}

function nameItem(expanded: string): Item & { kind: 'qname' } {
  return { kind: 'qname', name: fromExpandedName(expanded) };
}

function typed(name: string, value: string): Sequence {
  if (BOOLEANS.test(name) || (name === 'standalone' && value !== 'omit'))
    return [atomic('boolean', String(isYes(value)))];
  if (NAME_LISTS.test(name)) return tokensOf(value).map(nameItem);
  return [atomic(name === 'html-version' ? 'decimal' : 'string', value)];
}
