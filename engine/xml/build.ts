import { NO_NAMESPACES, qname, sameName, type QName } from './names.js';
import { hasName } from './query.js';
import type {
  XmlAttribute,
  XmlContent,
  XmlDocument,
  XmlElement,
  XmlNode,
  XmlParent,
  XmlText,
} from './tree.js';

/** Attributes by name (`n`, `xml:id`; undefined values are left out), or as nodes. */
export type Attributes = Readonly<Record<string, string | number | undefined>> | readonly XmlAttribute[];

/** Appends `content` to `nodes`, merging neighbouring text. */
export function append(nodes: XmlNode[], content: XmlContent): void {
  if (!content) return;
  if (typeof content === 'string') appendText(nodes, { kind: 'text', value: content });
  else if (isArray(content)) for (const item of content) append(nodes, item);
  else if (content.kind !== 'text') nodes.push(content);
  else if (content.value !== '') appendText(nodes, content);
}

function appendText(nodes: XmlNode[], text: XmlText): void {
  const last = nodes.length > 0 ? nodes[nodes.length - 1] : undefined;
  if (last?.kind === 'text') nodes[nodes.length - 1] = { kind: 'text', value: last.value + text.value };
  else nodes.push(text);
}

// Copies are spelled out. A spread gives each copy a shape of its own in V8, which slows every later pass.

/** The same element with the given fields replaced. */
export function withFields(element: XmlElement, fields: Partial<Omit<XmlElement, 'kind'>>): XmlElement {
  return {
    kind: 'element',
    name: fields.name ?? element.name,
    attributes: fields.attributes ?? element.attributes,
    namespaces: fields.namespaces ?? element.namespaces,
    children: fields.children ?? element.children,
    location: 'location' in fields ? fields.location : element.location,
  };
}

/** Like `withChildren`, for nodes whose text is merged already. */
export function withNodes<Parent extends XmlParent>(parent: Parent, children: readonly XmlNode[]): Parent {
  if (parent.kind === 'document') return { ...parent, children };
  const { name, attributes, namespaces, location } = parent;
  return { kind: 'element', name, attributes, namespaces, children, location } as Parent;
}

export function toNodes(content: XmlContent): XmlNode[] {
  const nodes: XmlNode[] = [];
  append(nodes, content);
  // A copy has no spare room, which a growing array keeps for sixteen more nodes.
  return nodes.slice();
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
  return withNodes(parent, toNodes(content));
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
  if (value === undefined) return withFields(element, { attributes: element.attributes.toSpliced(index, 1) });
  const attributes = old
    ? element.attributes.with(index, createAttribute(old.name, value))
    : element.attributes.concat(createAttribute(name, value));
  return withFields(element, { attributes });
}

export function createAttribute(name: QName | string, value: string): XmlAttribute {
  return { kind: 'attribute', name: typeof name === 'string' ? qname(name) : name, value };
}

function toAttributes(attributes: Attributes): readonly XmlAttribute[] {
  if (isArray(attributes)) return attributes;
  const list: XmlAttribute[] = [];
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined) list.push(createAttribute(name, String(value)));
  }
  return list.slice();
}

const isArray = Array.isArray as (value: unknown) => value is readonly unknown[];
