// Between pecia's values and fontoxpath's, which are slimdom nodes and plain JavaScript.
import { Attr, Node, parseXmlDocument, parseXmlFragment, serializeToWellFormedString } from 'slimdom';
import { PeciaError } from '../diagnostics/problem.js';
import { Document } from '../model/document.js';
import { sourceOf } from '../model/value-source.js';
import type { FunctionItem, NodeItem, NodeOwner, Sequence } from '../model/values.js';
import { createAttribute, createDocument } from '../xml/build.js';
import { qname } from '../xml/names.js';
import { parseXml } from '../xml/parse.js';
import { serializeXml } from '../xml/serialize.js';
import type { XmlDocument, XmlNode } from '../xml/tree.js';

export class QueryValues {
  /** The nodes that literals refer to, by variable name. */
  readonly variables: Record<string, Node> = {};
  readonly #roots = new Map<NodeOwner, Node>();
  readonly #owners = new Map<Node, NodeOwner>();
  readonly #positions = new Map<Node, number>();

  /** `baseUri` is that of the nodes that the query makes. */
  constructor(private readonly baseUri: string | undefined) {}

  rootOf(owner: NodeOwner): Node {
    let root = this.#roots.get(owner);
    if (!root) {
      const content = owner.tree.children.filter(({ kind }) => kind === 'element' || kind === 'text');
      const isWellFormed = content.length === 1 && content[0]?.kind === 'element';
      root = isWellFormed ? parseXmlDocument(serializeXml(owner.tree)) : looseDocument(owner.tree);
      this.#roots.set(owner, root);
      this.#owners.set(root, owner);
    }
    return root;
  }

  /** A node that went in comes back as the node that it was. One that the query made is given a document. */
  itemOf(node: Node): NodeItem {
    if (node instanceof Attr) {
      const attribute = createAttribute(qname(node.name, node.namespaceURI ?? ''), node.value);
      const owner = node.ownerElement
        ? this.itemOf(node.ownerElement)
        : { document: Document.xml(createDocument([])), path: [] };
      return { ...owner, kind: 'node', attribute };
    }
    const path: number[] = [];
    let root = node;
    for (; root.parentNode; root = root.parentNode) path.unshift(this.#position(root, root.parentNode));
    const document = this.#owners.get(root) ?? Document.xml(createDocument(treeOf([root]), this.baseUri));
    this.#owners.set(root, document);
    return { kind: 'node', document, path: root.nodeType === Node.DOCUMENT_NODE ? path : [0, ...path] };
  }

  /** Numbers all siblings at once, which keeps a long list of results linear. */
  #position(node: Node, { childNodes }: Node): number {
    if (!this.#positions.has(node))
      for (const [index, child] of childNodes.entries()) this.#positions.set(child, index);
    return this.#positions.get(node) ?? 0;
  }

  /** XQuery source for a value. Unlike a JavaScript value, it keeps every type. */
  literalOf(value: Sequence): string {
    return sourceOf(value, { quote: quoted, refer: (item) => this.#reference(item) });
  }

  #reference(item: NodeItem | FunctionItem): string {
    if (item.kind === 'function')
      throw new PeciaError({ code: 'err:XC0102', message: 'a function cannot be passed to a query' });
    const { document, path, attribute } = item;
    const name = `pecia-node-${Object.keys(this.variables).length}`;
    this.variables[name] = path.reduce(
      (node, index) => node.childNodes[index] ?? node,
      this.rootOf(document),
    );
    return attribute ? `$${name}/@Q{${attribute.name.namespace}}${attribute.name.local}` : `$${name}`;
  }
}

/** A DOM document can hold no text and one element only, so a fragment passes for one. */
function looseDocument({ children }: XmlDocument): Node {
  const fragment = parseXmlFragment('');
  for (const child of children)
    fragment.append(child.kind === 'text' ? child.value : parseXmlFragment(serializeXml(child)));
  return Object.defineProperty(fragment, 'nodeType', { value: Node.DOCUMENT_NODE });
}

export function treeOf(nodes: readonly Node[]): readonly XmlNode[] {
  return parseXml(nodes.map(serializeToWellFormedString).join(''), { fragment: true }).children;
}

function quoted(text: string): string {
  return `"${text.replaceAll('&', '&amp;').replaceAll('"', '""')}"`;
}
