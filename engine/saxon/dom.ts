// SaxonJS works only on nodes of its own DOM. These two walks are on the path of every transformation.
import { append } from '../xml/build.js';
import { lexicalName, NO_NAMESPACES, NS, type Namespaces, type QName } from '../xml/names.js';
import { startTag } from '../xml/serialize.js';
import type { XmlAttribute, XmlDocument, XmlElement, XmlNode } from '../xml/tree.js';
import { BLANK } from './names.js';
import { NODE, SaxonJS, type DomElement, type DomName, type DomNode } from './saxon-js.js';

/** A DOM element that remembers the element it was made from. */
export interface SourcedElement extends DomElement {
  source?: XmlElement;
}

export function toDom(tree: XmlDocument): DomNode {
  const document = SaxonJS.getPlatform().createDocument();

  const addAttribute = (element: DomElement, namespace: string, name: string, value: string): void => {
    const attribute = document.createAttributeNS(namespace, name);
    attribute.value = attribute.nodeValue = value;
    element.setAttributeNode(attribute);
  };

  const makeElement = (source: XmlElement, declared: Namespaces): DomNode => {
    const { name, attributes, scope } = startTag(source, declared);
    const element: SourcedElement = document.createElementNS(source.name.namespace, name);
    element.source = source;
    for (const each of attributes)
      addAttribute(element, each.name.namespace, lexicalName(each.name), each.value);
    for (const child of source.children) element.appendChild(make(child, scope));
    return element;
  };

  const make = (node: XmlNode, declared: Namespaces): DomNode => {
    if (node.kind === 'text') return document.createTextNode(node.value);
    if (node.kind === 'element') return makeElement(node, declared);
    if (node.kind === 'comment') return document.createComment(node.value);
    return document.createProcessingInstruction(node.target, node.value);
  };

  // A DOM document hides text, and has room for one element only.
  const content = tree.children.filter(({ kind }) => kind === 'text' || kind === 'element');
  const wellFormed = content.length === 1 && content[0]?.kind === 'element';
  const root = wellFormed ? document : document.createDocumentFragment();
  for (const child of tree.children) root.appendChild(make(child, NO_NAMESPACES));
  root._saxonBaseUri = tree.baseUri;
  return root;
}

/** The children of a DOM document; or any other DOM node, with the namespaces in scope at its place. */
export function fromDom(root: DomNode): XmlNode[] {
  const names = new Map<string, QName>();
  const sharedName = (lexical: string, node: DomName): QName => {
    const known = names.get(lexical);
    if (known?.namespace === (node.namespaceURI ?? '')) return known;
    const name = nameOf(node);
    names.set(lexical, name);
    return name;
  };

  const read = (node: DomNode, outer: Namespaces): XmlNode => {
    const value = node.nodeValue ?? '';
    if (node.nodeType === NODE.comment) return { kind: 'comment', value };
    if (node.nodeType === NODE.instruction) return { kind: 'instruction', target: node.target ?? '', value };
    if (!isElement(node)) return { kind: 'text', value };
    const attributes: XmlAttribute[] = [];
    let declares = false;
    for (let index = 0, each = node.attributes[0]; each; each = node.attributes[++index]) {
      if (each.namespaceURI === NS.xmlns) declares = true;
      else attributes.push({ kind: 'attribute', name: sharedName(`@${each.name}`, each), value: each.value });
    }
    const namespaces = declares ? scopeWithin(node, outer) : outer;
    const name = sharedName(node.nodeName, node);
    const children = readChildren(node, namespaces);
    return { kind: 'element', name, attributes, namespaces, children, location: undefined };
  };

  const readChildren = (parent: DomNode, scope: Namespaces): XmlNode[] => {
    const nodes: XmlNode[] = [];
    for (let child = parent.firstChild; child; child = child.nextSibling) append(nodes, read(child, scope));
    return nodes;
  };

  if (isDocument(root)) return readChildren(root, NO_NAMESPACES);
  const nodes: XmlNode[] = [];
  append(nodes, read(root, scopeAround(root)));
  return nodes;
}

function scopeAround({ parentNode: parent }: DomNode): Namespaces {
  return parent && isElement(parent) ? scopeWithin(parent, scopeAround(parent)) : NO_NAMESPACES;
}

function scopeWithin(element: DomElement, outer: Namespaces): Namespaces {
  const scope = new Map(outer);
  for (const { namespaceURI, name, value } of Array.from(element.attributes)) {
    const prefix = name.slice('xmlns:'.length);
    if (namespaceURI !== NS.xmlns || prefix === 'xml') continue;
    if (value) scope.set(prefix, value.replaceAll(BLANK, ' '));
    else scope.delete(prefix);
  }
  return scope;
}

export function nameOf({ namespaceURI, localName, prefix }: DomName): QName {
  return { namespace: namespaceURI?.replaceAll(BLANK, ' ') ?? '', local: localName, prefix: prefix ?? '' };
}

export function isNode(item: object): item is DomNode {
  return 'nodeType' in item;
}

export function isElement(node: DomNode): node is DomElement {
  return node.nodeType === NODE.element;
}

export function isDocument(node: DomNode): boolean {
  return node.nodeType === NODE.document || node.nodeType === NODE.fragment;
}
