// Reading and making the elements of XSLT.
import { createElement, withFields } from '../../xml/build.js';
import { NS, qname } from '../../xml/names.js';
import { attributeOf } from '../../xml/query.js';
import type { XmlAttribute, XmlContent, XmlElement } from '../../xml/tree.js';

/** XSLT 3.0, 3.4. `exclude-result-prefixes` and the like hold for all that is within their element. */
const STANDARD_ATTRIBUTES = new Set([
  ...['default-collation', 'default-mode', 'default-validation', 'exclude-result-prefixes', 'expand-text'],
  ...['extension-element-prefixes', 'use-when', 'version', 'xpath-default-namespace'],
]);

export function isStandardAttribute({ name }: XmlAttribute): boolean {
  return name.namespace === '' && STANDARD_ATTRIBUTES.has(name.local);
}

export function isXsl({ name }: XmlElement, ...locals: string[]): boolean {
  return name.namespace === NS.xsl && locals.includes(name.local);
}

export function isLink(element: XmlElement): boolean {
  return isXsl(element, 'import', 'include');
}

export function isYes(value: string | undefined): boolean {
  return /^\s*(yes|true|1)\s*$/.test(value ?? '');
}

export function isStatic(element: XmlElement): boolean {
  return isXsl(element, 'variable', 'param') && isYes(attributeOf(element, 'static'));
}

/** On a literal result element it has a prefix. */
function standardAttribute(element: XmlElement, local: string): string | undefined {
  return attributeOf(element, element.name.namespace === NS.xsl ? local : qname(`xsl:${local}`, NS.xsl));
}

/** The standard attribute in force on the last of `elements`, which stand inside one another. */
export function inheritedAttribute(elements: readonly XmlElement[], local: string): string | undefined {
  const nearest = elements.findLast((element) => standardAttribute(element, local) !== undefined);
  return nearest && standardAttribute(nearest, local);
}

export function xsl(
  local: string,
  attributes: Record<string, string | undefined>,
  ...content: XmlContent[]
): XmlElement {
  return createElement(qname(`xsl:${local}`, NS.xsl), attributes, ...content);
}

/** An instruction with the line, the namespaces and the standard attributes of another. */
export function inPlaceOf(
  original: XmlElement,
  local: string,
  attributes: Record<string, string | undefined>,
  ...content: XmlContent[]
): XmlElement {
  const standard = original.attributes
    .filter(isStandardAttribute)
    .map(({ name, value }) => [name.local, value] as const);
  const { namespaces, location } = original;
  return withFields(xsl(local, { ...Object.fromEntries(standard), ...attributes }, content), {
    namespaces,
    location,
  });
}
