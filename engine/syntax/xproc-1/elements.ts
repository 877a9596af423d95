import { PeciaError } from '../../diagnostics/problem.js';
import { createElement, withAttribute, type Attributes } from '../../xml/build.js';
import { lexicalName, NS, qname, resolveName, type QName } from '../../xml/names.js';
import { attributeOf, childElements, hasName } from '../../xml/query.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';
import { isFunctionImport, LEGACY_NS } from './names.js';

/** What a compound step reads, which XProc 3.1 calls `p:with-input`. */
export const SOURCES = ['iteration-source', 'viewport-source', 'xpath-context'];

/** The children of a container that are no part of its subpipeline. */
const PROLOGUE = new Set([
  ...SOURCES,
  ...'input output option log serialization import declare-step pipeline documentation pipeinfo'.split(' '),
]);

/** The local name of an element in the XProc namespace; empty for any other. */
export function kindOf({ name }: XmlElement): string {
  return name.namespace === NS.p ? name.local : '';
}

export function childrenOf(parent: XmlElement, ...kinds: string[]): XmlElement[] {
  return childElements(parent).filter((child) => kinds.includes(kindOf(child)));
}

/** The variables and steps of a container, as they are written. */
export function subpipelineOf(container: XmlElement): XmlElement[] {
  return childElements(container).filter((child) => !PROLOGUE.has(kindOf(child)) && !isFunctionImport(child));
}

/** An element of XProc that stands in for `origin`, and so has its place, its namespaces and its `use-when`. */
export function standIn(
  origin: XmlElement,
  local: string,
  attributes: Attributes = [],
  ...content: XmlContent[]
): XmlElement {
  const { namespaces, location } = origin;
  const element = { ...createElement(qname(`p:${local}`, NS.p), attributes, content), namespaces, location };
  return withAttribute(element, 'use-when', attributeOf(origin, commonName(origin, 'use-when')));
}

export function renamed(element: XmlElement, local: string): XmlElement {
  return { ...element, name: { ...element.name, local } };
}

/** Sets attributes that are in no namespace. An undefined value removes one. */
export function withAttributes(
  element: XmlElement,
  values: Readonly<Record<string, string | undefined>>,
): XmlElement {
  return Object.entries(values).reduce(
    (result, [name, value]) => withAttribute(result, name, value),
    element,
  );
}

/** Sets one of the attributes by which the upgrade tells the reader what XProc 3.1 cannot say. */
export function marked(element: XmlElement, local: string, value: string | undefined): XmlElement {
  return withAttribute(element, qname(`pecia:${local}`, NS.pecia), value);
}

/** Replaces the expression in an attribute. Messages go on quoting the one that its author wrote. */
export function withExpression(element: XmlElement, attribute: string, source: string): XmlElement {
  const mark = `written-${attribute}`;
  const written = attributeOf(element, qname(mark, NS.pecia)) ?? attributeOf(element, attribute);
  return marked(withAttribute(element, attribute, source), mark, written);
}

/** Whether it may be left out, so that a rule about its siblings cannot be checked before `use-when` is known. */
export function isConditional(element: XmlElement): boolean {
  return attributeOf(element, commonName(element, 'use-when')) !== undefined;
}

/** The name of an attribute such as `use-when`, which is written `p:use-when` outside the XProc namespace. */
export function commonName(element: XmlElement, local: string): QName {
  return kindOf(element) ? qname(local) : qname(`p:${local}`, NS.p);
}

/** A call of a standard step's 1.0 version. The prefix stays, so that messages name the step as its author did. */
export function asLegacyStep(call: XmlElement): XmlElement {
  const plain = ['use-when', 'depends', 'message'];
  return {
    ...call,
    name: { ...call.name, namespace: LEGACY_NS.p1 },
    attributes: call.attributes.map((attribute) =>
      plain.some((name) => hasName(attribute, name))
        ? { ...attribute, name: qname(`p:${attribute.name.local}`, NS.p) }
        : attribute,
    ),
  };
}

/** The QName in an attribute, if it is a valid one. The reader of XProc 3.1 reports those that are not. */
export function nameIn(element: XmlElement, attribute = 'name'): QName | undefined {
  return resolveName(attributeOf(element, attribute) ?? '', element.namespaces);
}

export function required(element: XmlElement, attribute: string): string {
  return (
    attributeOf(element, attribute) ??
    refuse(element, 'err:XS0038', `${lexicalName(element.name)} needs the attribute "${attribute}"`)
  );
}

export function refuse(element: XmlElement, code: string, message: string, help?: string): never {
  throw new PeciaError({ code, message, help, location: element.location });
}

/** XProc 1.0 has no value templates, so a brace is only a brace. */
export function asTemplate(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}
