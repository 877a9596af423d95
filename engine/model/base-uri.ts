import { attributeOf } from '../xml/query.js';
import type { XmlElement, XmlNode } from '../xml/tree.js';
import { tryResolveUri } from './uri.js';
import type { NodeItem } from './values.js';

/** The base URI of an element, given that of its parent. A faulty `xml:base` is kept, and fails where it is used. */
export function baseUriWithin(element: XmlElement, outer: string | undefined): string | undefined {
  const own = attributeOf(element, 'xml:base');
  return own === undefined ? outer : (tryResolveUri(own, outer) ?? own);
}

/** The base URI of a node: that of the nearest element, from itself outward, or else of its document. */
export function baseUriOfNode({ document: { tree }, path }: NodeItem): string | undefined {
  let { baseUri: base, children } = tree;
  for (const index of path) {
    const node: XmlNode | undefined = children[index];
    if (node?.kind !== 'element') break;
    [base, children] = [baseUriWithin(node, base), node.children];
  }
  return base;
}
