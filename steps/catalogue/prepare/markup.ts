// The prepared book is TEI inside a frame of `cat:` elements, in the order of printing (docs/catalogue-layout.md).

import {
  attributeOf,
  childElements,
  createElement,
  descendants,
  isWhitespace,
  normalizeSpace,
  qname,
  rewrite,
  textOf,
  withAttribute,
  type Attributes,
  type Rule,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { isTei } from '../../../tei/tei.js';

const NAMESPACE = 'urn:pecia:catalogue';

export function cat(name: string, attributes: Attributes = [], ...content: XmlContent[]): XmlElement {
  return createElement(qname(`cat:${name}`, NAMESPACE), attributes, content);
}

export function isCat(node: XmlNode | undefined, ...names: string[]): boolean {
  return node?.kind === 'element' && node.name.namespace === NAMESPACE && names.includes(node.name.local);
}

export function rewriteCat(root: XmlElement, rules: Readonly<Record<string, Rule>>): XmlElement {
  return rewrite(root, rules, { namespace: NAMESPACE });
}

/** The elements at a path of local names, such as `physDesc/handDesc`. A step `a|b` takes either. */
export function select(from: XmlElement | readonly XmlElement[] | undefined, path: string): XmlElement[] {
  let found = [from ?? []].flat();
  for (const step of path.split('/')) {
    const names = step.split('|');
    found = found.flatMap((parent) => childElements(parent).filter(({ name }) => names.includes(name.local)));
  }
  return found;
}

export function withAttributes(
  element: XmlElement,
  attributes: Readonly<Record<string, string | undefined>>,
): XmlElement {
  return Object.entries(attributes).reduce((result, pair) => withAttribute(result, ...pair), element);
}

export function plainText(element: XmlElement | undefined): string {
  return element ? normalizeSpace(textOf(element)).normalize() : '';
}

/** Whether an element has text of its own, rather than just fields. */
export function hasOwnText(element: XmlElement): boolean {
  return element.children.some((child) => child.kind === 'text' && !isWhitespace(child.value));
}

export function isEmpty(element: XmlElement): boolean {
  return !hasOwnText(element) && childElements(element).length === 0;
}

/** The manuscript descriptions of a corpus, at any depth. A lone description is a corpus of one. */
export function descriptionsOf(corpus: XmlElement): XmlElement[] {
  const nested = descendants(corpus, 'TEI');
  const isDescription = isTei(corpus, 'TEI') && nested.length === 0 && msDescsOf(corpus).length > 0;
  return isDescription ? [corpus] : nested;
}

export function msDescsOf(description: XmlElement): XmlElement[] {
  return select(description, 'teiHeader/fileDesc/sourceDesc').flatMap((source) =>
    descendants(source, 'msDesc'),
  );
}

/** Translated shelfmarks have a language; the one that counts has none. */
export function shelfmarkOf(description: XmlElement): string {
  const idnos = select(msDescsOf(description), 'msIdentifier/idno|msName').filter((idno) => plainText(idno));
  const shelfmark = idnos.find((idno) => attributeOf(idno, 'xml:lang') === undefined) ?? idnos[0];
  return plainText(shelfmark) || (attributeOf(description, 'xml:id') ?? plainText(titleOf(description)));
}

export function titleOf(description: XmlElement): XmlElement | undefined {
  const titles = select(description, 'teiHeader/fileDesc/titleStmt/title').filter((title) =>
    plainText(title),
  );
  const inLanguage = (language: string | undefined): XmlElement | undefined =>
    titles.find((title) => attributeOf(title, 'xml:lang') === language);
  return inLanguage(undefined) ?? inLanguage('en') ?? titles[0];
}
