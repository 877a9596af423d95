import {
  attributeOf,
  hasScheme,
  resolveUri,
  type NodeItem,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';

/** The base URI of an element, given that of its parent. One from an external entity starts afresh from that file. */
export function baseUriOf(
  element: XmlElement,
  outer: string | undefined,
  parent?: XmlElement,
): string | undefined {
  const [file, parentFile] = [element.location?.uri, parent?.location?.uri];
  const base = file !== undefined && parentFile !== undefined && file !== parentFile ? file : outer;
  const own = attributeOf(element, 'xml:base');
  return own === undefined || (base === undefined && !hasScheme(own)) ? base : resolveUri(own, base);
}

/** The base URI of a matched element, or of the element of a matched attribute. */
export function baseUriAt({ document: { tree }, path }: NodeItem): string | undefined {
  let base = tree.baseUri;
  let parent: XmlElement | undefined;
  for (const index of path) {
    const node: XmlNode | undefined = (parent ?? tree).children[index];
    if (node?.kind !== 'element') break;
    [base, parent] = [baseUriOf(node, base, parent), node];
  }
  return base;
}
