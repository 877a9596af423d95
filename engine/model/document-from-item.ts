import { PeciaError } from '../diagnostics/problem.js';
import { createDocument } from '../xml/build.js';
import type { XmlNode } from '../xml/tree.js';
import { baseUriOfNode, baseUriWithin } from './base-uri.js';
import { Document, documentOf } from './document.js';
import type { Expression } from './expression.js';
import { nodeOf, type Item, type NodeItem } from './values.js';

/** What an item that was selected in `from` becomes (XProc 3.1, "Creating documents from XDM step results"). */
export function documentFromItem(item: Item, from: Document, expression: Expression): Document {
  const { source, written = source, location } = expression;
  const refuse = (what: string): never => {
    const message = `"${written}" selects ${what}, which cannot be a document`;
    throw new PeciaError({ code: 'err:XD0016', message, location });
  };
  if (item.kind === 'function') return refuse('a function');
  if (item.kind !== 'node') {
    const isAtomic = item.kind === 'atomic' || item.kind === 'qname';
    return Document.value([item], {
      ...inherited(from, 'json'),
      baseUri: isAtomic ? undefined : from.baseUri,
    });
  }

  const node = nodeOf(item);
  const owner = documentOf(item);
  if (node.kind === 'attribute') return refuse('an attribute');
  if (node.kind === 'document') return owner;
  const baseUri = baseUriFor(item, node);
  return node.kind === 'text'
    ? Document.text(node.value, { ...inherited(owner, 'text'), baseUri })
    : Document.xml(createDocument(node), { ...inherited(owner, 'xml'), baseUri });
}

/** The node's base URI; or its parent's, if its `xml:base` would otherwise lead one folder too deep. */
function baseUriFor(item: NodeItem, node: XmlNode): string | undefined {
  const own = baseUriOfNode(item);
  const isStable = node.kind !== 'element' || baseUriWithin(node, own) === own;
  return isStable ? own : baseUriOfNode({ ...item, path: item.path.slice(0, -1) });
}

/** Serialization parameters do not outlive a change of the content type. */
function inherited(from: Document, kind: Document['kind']): Pick<Document, 'properties'> {
  const properties = new Map(from.properties);
  if (from.kind !== kind) properties.delete('serialization');
  return { properties };
}
