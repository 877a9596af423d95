import {
  attributeOf,
  createElement,
  qname,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/public.js';
import type { Attributes } from '../toolkit.js';

export const FO_NAMESPACE = 'http://www.w3.org/1999/XSL/Format';

export function fo(name: string, attributes: Attributes = [], ...content: XmlContent[]): XmlElement {
  return createElement(qname(`fo:${name}`, FO_NAMESPACE), attributes, content);
}

export function isFo(node: XmlNode | undefined, ...names: string[]): boolean {
  return node?.kind === 'element' && node.name.namespace === FO_NAMESPACE && names.includes(node.name.local);
}

/** A list of page numbers, as in an index: each child element cites one page, and commas stand between. */
export function isPageList(element: XmlElement): boolean {
  return attributeOf(element, 'role') === 'page-list';
}

export function commaSeparated(items: readonly XmlElement[]): XmlContent {
  return items.map((item, index) => [index > 0 && ', ', item]);
}
