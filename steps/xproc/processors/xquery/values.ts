// Between pecia's values and fontoxpath's, which are slimdom nodes and plain JavaScript.
import { Attr, Node, parseXmlDocument, parseXmlFragment, serializeToWellFormedString, Text } from 'slimdom';
import {
  Document,
  lexicalName,
  NS,
  parseXml,
  PeciaError,
  serializeXml,
  type Item,
  type JsonValue,
  type NodeItem,
  type NodeOwner,
  type Sequence,
  type XmlDocument,
} from '../../../../engine/index.js';

export class QueryValues {
  /** The nodes that literals refer to, by variable name. */
  readonly variables: Record<string, Node> = {};
  readonly #roots = new Map<NodeOwner, Node>();

  rootOf(owner: NodeOwner): Node {
    let root = this.#roots.get(owner);
    if (!root) {
      const content = owner.tree.children.filter(({ kind }) => kind === 'element' || kind === 'text');
      const isWellFormed = content.length === 1 && content[0]?.kind === 'element';
      root = isWellFormed ? parseXmlDocument(serializeXml(owner.tree)) : looseDocument(owner.tree);
      this.#roots.set(owner, root);
    }
    return root;
  }

  /** XQuery source for a value. Unlike a JavaScript value, it keeps every type. */
  literalOf(value: Sequence): string {
    return `(${value.map((item) => this.#literal(item)).join(', ')})`;
  }

  #literal(item: Item): string {
    switch (item.kind) {
      case 'atomic':
        return `Q{${NS.xs}}${item.type}(${quoted(item.value)})`;
      case 'qname':
        return `QName(${quoted(item.name.namespace)}, ${quoted(lexicalName(item.name))})`;
      case 'array':
        return `[${item.members.map((member) => this.literalOf(member)).join(', ')}]`;
      case 'map':
        return `map { ${item.entries.map(([key, value]) => `${this.#literal(key)}: ${this.literalOf(value)}`).join(', ')} }`;
      case 'node':
        return this.#reference(item);
      case 'function':
        throw new PeciaError({ code: 'err:XC0102', message: 'a function cannot be passed to a query' });
    }
  }

  #reference({ document, path, attribute }: NodeItem): string {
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

export function documentOfResult(result: unknown, baseUri: string | undefined): Document {
  if (result instanceof Attr) {
    const help = 'return its string(), or an element that holds it';
    throw new PeciaError({
      code: 'err:XC0104',
      message: `the attribute ${result.name} cannot be a document`,
      help,
    });
  }
  if (!(result instanceof Node)) return Document.json(result as JsonValue);
  const nodes = result.nodeType === Node.DOCUMENT_NODE ? result.childNodes : [result];
  if (nodes.length === 1 && nodes[0] instanceof Text) return Document.text(nodes[0].data, { baseUri });
  return Document.xml(parseXml(nodes.map(serializeToWellFormedString).join(''), { fragment: true }), {
    baseUri,
  });
}

function quoted(text: string): string {
  return `"${text.replaceAll('&', '&amp;').replaceAll('"', '""')}"`;
}
