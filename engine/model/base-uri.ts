import { withFields } from '../xml/build.js';
import { attributeOf, hasName } from '../xml/query.js';
import type { XmlElement, XmlNode } from '../xml/tree.js';
import { tryResolveUri } from './uri.js';
import type { NodeItem } from './values.js';

/** The base URI of an element, given that of its parent. A faulty `xml:base` is kept, and fails where it is used. */
export function baseUriWithin(element: XmlElement, outer: string | undefined): string | undefined {
  const own = attributeOf(element, 'xml:base');
  return own === undefined ? (element.location?.keptBaseUri ?? outer) : (tryResolveUri(own, outer) ?? own);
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

/**
 * `edited` is the owner of a matched attribute, now without it. Removing `xml:base` does not change the base URI
 * (XProc 3.1, "p:delete" and "p:rename").
 */
export function keepingBaseUri(edited: XmlElement, match: NodeItem): XmlElement {
  if (!match.attribute || !hasName(match.attribute, 'xml:base')) return edited;
  const base = baseUriOfNode(match);
  const isInherited = base === baseUriOfNode({ ...match, path: match.path.slice(0, -1) });
  if (isInherited && edited.location?.keptBaseUri === undefined) return edited;
  return withFields(edited, { location: { uri: base, ...edited.location, keptBaseUri: base } });
}

/** Whether the base URI of a node rests on one that was kept, which the XPath engine cannot see. */
export function hasKeptBaseUri({ document, path }: NodeItem): boolean {
  let children = path.length > 0 ? document.tree.children : [];
  for (const index of path) {
    const node: XmlNode | undefined = children[index];
    if (node?.kind !== 'element') break;
    if (node.location?.keptBaseUri !== undefined) return true;
    children = node.children;
  }
  return false;
}
