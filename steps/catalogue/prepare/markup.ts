// The prepared book is TEI inside a frame of `cat:` elements, in the order of printing (docs/catalogue-layout.md).

import {
  attributeOf,
  childElements,
  createElement,
  descendants,
  isWhitespace,
  qname,
  rewrite,
  withAttribute,
  type Rule,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { isPecia, isTei, pecia, plainLine, type Profile } from '../../../tei/index.js';
import type { Attributes } from '../../toolkit.js';

/** What a project does its own way. */
export type Conventions = Profile['catalogue'];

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

/** The plain text of an element that may be absent. */
export function wordsOf(element: XmlElement | undefined): string {
  return element ? plainLine(element).normalize() : '';
}

/** Whether an element has text of its own, rather than just fields. */
export function hasOwnText(element: XmlElement): boolean {
  return element.children.some((child) => child.kind === 'text' && !isWhitespace(child.value));
}

/** Whether an element is empty in the source, whatever label it has been given since. */
export function isWordless(element: XmlElement): boolean {
  return !hasOwnText(element) && childElements(element).every((child) => isPecia(child, 'label'));
}

/** Words that are not the text's own. */
export function label(words: string): XmlElement {
  return pecia('label', [], words);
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
  const idnos = select(msDescsOf(description), 'msIdentifier/idno|msName').filter((idno) => wordsOf(idno));
  const candidates = [...idnos.filter((idno) => attributeOf(idno, 'type') === 'shelfmark'), ...idnos];
  const shelfmark = candidates.find((idno) => attributeOf(idno, 'xml:lang') === undefined) ?? candidates[0];
  return wordsOf(shelfmark) || (attributeOf(description, 'xml:id') ?? wordsOf(titleOf(description)));
}

export function titleOf(description: XmlElement): XmlElement | undefined {
  const titles = select(description, 'teiHeader/fileDesc/titleStmt/title').filter((title) => wordsOf(title));
  const inLanguage = (language: string | undefined): XmlElement | undefined =>
    titles.find((title) => attributeOf(title, 'xml:lang') === language);
  return inLanguage(undefined) ?? inLanguage('en') ?? titles[0];
}
