import { NO_NAMESPACES, qname, sameName, type QName } from './names.js';
import { hasName } from './query.js';
import type { XmlAttribute, XmlContent, XmlDocument, XmlElement, XmlNode, XmlParent } from './tree.js';

/** Attributes by name (`n`, `xml:id`; undefined values are left out), or as nodes. */
export type Attributes = Readonly<Record<string, string | number | undefined>> | readonly XmlAttribute[];

/** Appends `content` to `nodes`, merging neighbouring text. */
export function append(nodes: XmlNode[], content: XmlContent): void {
  if (!content) return;
  if (typeof content === 'string') append(nodes, { kind: 'text', value: content });
  else if (!('kind' in content)) for (const item of content) append(nodes, item);
  else if (content.kind !== 'text') nodes.push(content);
  else if (content.value !== '') {
    const last = nodes.at(-1);
    if (last?.kind === 'text') nodes[nodes.length - 1] = { kind: 'text', value: last.value + content.value };
    else nodes.push(content);
  }
}

export function toNodes(content: XmlContent): XmlNode[] {
  const nodes: XmlNode[] = [];
  append(nodes, content);
  return nodes;
}

export function createDocument(content: XmlContent, baseUri?: string): XmlDocument {
  return { kind: 'document', children: toNodes(content), baseUri };
}

export function createElement(
  name: QName | string,
  attributes: Attributes = [],
  ...content: XmlContent[]
): XmlElement {
  return {
    kind: 'element',
    name: typeof name === 'string' ? qname(name) : name,
    attributes: toAttributes(attributes),
    namespaces: NO_NAMESPACES,
    children: toNodes(content),
    location: undefined,
  };
}

export function withChildren<Parent extends XmlParent>(parent: Parent, content: XmlContent): Parent {
  return { ...parent, children: toNodes(content) };
}

/** Sets an attribute, in its old place if it had one. An undefined value removes it. */
export function withAttribute(
  element: XmlElement,
  name: QName | string,
  value: string | undefined,
): XmlElement {
  const index = element.attributes.findIndex((old) =>
    typeof name === 'string' ? hasName(old, name) : sameName(old.name, name),
  );
  const old = element.attributes[index];
  if (old?.value === value) return element;
  if (value === undefined) return { ...element, attributes: element.attributes.toSpliced(index, 1) };
  const attributes = old
    ? element.attributes.with(index, { ...old, value })
    : [...element.attributes, createAttribute(name, value)];
  return { ...element, attributes };
}

export function createAttribute(name: QName | string, value: string): XmlAttribute {
  return { kind: 'attribute', name: typeof name === 'string' ? qname(name) : name, value };
}

function toAttributes(attributes: Attributes): readonly XmlAttribute[] {
  if (isList(attributes)) return attributes;
  return Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [createAttribute(name, String(value))],
  );
}

function isList(attributes: Attributes): attributes is readonly XmlAttribute[] {
  return Array.isArray(attributes);
}
