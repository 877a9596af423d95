import { Document, documentOf, lazyBody, type DocumentProperties } from '../model/document.js';
import {
  atomic,
  type AtomicItem,
  type Item,
  type NodeItem,
  type NodeOwner,
  type QNameItem,
  type Sequence,
} from '../model/values.js';
import { createAttribute, createDocument, createElement } from '../xml/build.js';
import { NS, type QName } from '../xml/names.js';
import type { XmlAttribute } from '../xml/tree.js';
import { fromDom, isDocument, isNode, nameOf, toDom } from './dom.js';
import { recallDom, rememberDom } from './recent-doms.js';
import {
  NODE,
  SaxonJS,
  xpath,
  type DomNode,
  type XdmAtomic,
  type XdmItem,
  type XdmQName,
} from './saxon-js.js';

/** A document whose tree is read from `dom` if it is ever needed. */
export function documentFromDom(dom: DomNode, properties: DocumentProperties): Document {
  const body = lazyBody(() => ({ tree: createDocument(fromDom(dom), properties.baseUri) }));
  if (isDocument(dom)) rememberDom(body, dom);
  return new Document(body, { contentType: 'application/xml', ...properties });
}

/** Carries values into one evaluation and out again, so that a node comes back as the node that it was. */
export class Bridge {
  readonly #roots = new Map<NodeOwner, DomNode>();
  readonly #owners = new Map<DomNode, NodeOwner>();
  readonly #files = new Map<string, DomNode>();
  readonly #positions = new Map<DomNode, number>();

  /** `xsl:strip-space` changes the DOM in place, so a stylesheet that has it needs `private` copies. */
  constructor(private readonly copies: 'shared' | 'private' = 'shared') {}

  toSaxon(value: Sequence): XdmItem[] {
    return value.map((item) => this.#toSaxon(item));
  }

  fromSaxon(items: readonly XdmItem[]): Item[] {
    return items.map((item) => this.#fromSaxon(item));
  }

  /** The DOM of a document that has come in, if that is the unchanged content of the file. */
  domOfFile(uri: string): DomNode | undefined {
    return this.#files.get(uri);
  }

  domOf(owner: NodeOwner): DomNode {
    const known = this.#roots.get(owner);
    if (known) return known;
    const document = documentOf({ kind: 'node', document: owner, path: [] });
    const shared = this.copies === 'shared' ? recallDom(document.body) : undefined;
    // Documents that share a body are still different nodes.
    const dom = shared && !this.#owners.has(shared) ? shared : toDom(document.tree);
    if (this.copies === 'shared' && !shared) rememberDom(document.body, dom);
    dom._saxonBaseUri = dom._saxonDocUri = document.baseUri;
    this.#roots.set(owner, dom);
    this.#owners.set(dom, owner);
    const { body, baseUri, kind } = document;
    if (kind === 'xml' && baseUri && body.file === baseUri && !this.#files.has(baseUri))
      this.#files.set(baseUri, dom);
    return dom;
  }

  #toSaxon(item: Item): XdmItem {
    switch (item.kind) {
      case 'atomic':
      case 'qname':
        return toAtomic(item);
      case 'node':
        return this.#toNode(item);
      case 'array':
        return new SaxonJS.XdmArray(item.members.map((member) => this.toSaxon(member)));
      case 'map': {
        const map = new SaxonJS.XdmMap();
        for (const [key, value] of item.entries) map.inSituPut(toAtomic(key), this.toSaxon(value));
        return map;
      }
      case 'function':
        return item.handle as XdmItem;
    }
  }

  #toNode({ document, path, attribute }: NodeItem): XdmItem {
    if (attribute && path.length === 0) return loneAttribute(attribute);
    let node: DomNode | undefined = this.domOf(document);
    for (const index of path) node = node?.childNodes[index];
    if (!node) throw new RangeError(`no node at ${path.join('/')}`);
    return attribute ? attributeOn(node, attribute.name) : node;
  }

  #fromSaxon(item: XdmItem): Item {
    if (item instanceof SaxonJS.XdmAtomicValue) return fromAtomic(item);
    if (item instanceof SaxonJS.XdmArray) {
      return { kind: 'array', members: item.value.map((member) => this.fromSaxon(member)) };
    }
    if (item instanceof SaxonJS.XdmMap) {
      const entries: [AtomicItem | QNameItem, Sequence][] = [];
      item.forAllPairs(({ k, v }) => entries.push([fromAtomic(k), this.fromSaxon(v)]));
      return { kind: 'map', entries };
    }
    if (item instanceof SaxonJS.XdmAttributeNode) {
      return { ...this.#place(item.parent), attribute: createAttribute(nameOf(item), item.value) };
    }
    if (!isNode(item)) return { kind: 'function', handle: item, call: (...args) => this.#call(item, args) };
    if (item.nodeType !== NODE.namespace) return this.#place(item);
    return { ...this.#place(item.parentNode), attribute: declarationOf(item) };
  }

  #call(handle: XdmItem, args: readonly Sequence[]): Sequence {
    const params = { f: [handle], args: this.toSaxon([{ kind: 'array', members: args }]) };
    return this.fromSaxon(xpath('apply($f, $args)', null, { params }));
  }

  #place(node: DomNode | null | undefined): NodeItem {
    if (!node) return { kind: 'node', document: Document.xml(createDocument([])), path: [] };
    const path: number[] = [];
    let root = node;
    for (; root.parentNode; root = root.parentNode) path.push(this.#position(root, root.parentNode));
    // Here every node has a document, so one that stands alone is given one.
    if (!isDocument(root)) path.push(0);
    return { kind: 'node', document: this.#ownerOf(root), path: path.reverse() };
  }

  #ownerOf(root: DomNode): NodeOwner {
    const owner = this.#owners.get(root) ?? documentFromDom(root, { baseUri: root._saxonBaseUri });
    this.#owners.set(root, owner);
    return owner;
  }

  /** Numbers all siblings at once, which keeps a long list of results linear. */
  #position(node: DomNode, parent: DomNode): number {
    if (!this.#positions.has(node)) {
      let index = 0;
      for (let child = parent.firstChild; child; child = child.nextSibling)
        this.#positions.set(child, index++);
    }
    return this.#positions.get(node) ?? 0;
  }
}

function toAtomic(item: AtomicItem | QNameItem): XdmAtomic {
  if (item.kind === 'atomic') return SaxonJS.atom(item.value, item.type);
  return SaxonJS.XS.QName.fromParts(item.name.prefix, item.name.namespace, item.name.local);
}

function fromAtomic(value: XdmAtomic): AtomicItem | QNameItem {
  const type = SaxonJS.Atomic.codes[value.code]?.name ?? 'string';
  if (type !== 'QName') return atomic(type, value.toString());
  const name = value as XdmQName;
  return { kind: 'qname', name: { namespace: name.getURI(), local: name.local, prefix: name.prefix } };
}

function attributeOn(element: DomNode, { namespace, local, prefix }: QName): XdmItem {
  const [found] =
    namespace === NS.xmlns
      ? xpath('namespace::*[name() = $bound]', element, { params: { bound: prefix && local } })
      : xpath('@*[local-name() = $local and namespace-uri() = $namespace]', element, {
          params: { local, namespace },
        });
  if (!found) throw new RangeError(`no attribute ${local}`);
  return found;
}

function loneAttribute(attribute: XmlAttribute): XdmItem {
  const dom = toDom(createDocument(createElement('owner', [attribute])));
  return attributeOn(dom.firstChild ?? dom, attribute.name);
}

function declarationOf(namespaceNode: DomNode): XmlAttribute {
  const [prefix, uri = ''] = xpath('name(), string()', namespaceNode).map(String);
  return createAttribute(
    { namespace: NS.xmlns, local: prefix || 'xmlns', prefix: prefix ? 'xmlns' : '' },
    uri,
  );
}
