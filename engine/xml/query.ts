import { NS, sameName, type QName } from './names.js';
import type { XmlAttribute, XmlDocument, XmlElement, XmlNode, XmlParent } from './tree.js';

/** Whether an attribute is called `name`: a name in no namespace, or one such as `xml:id`. */
export function hasName(attribute: XmlAttribute, name: string): boolean {
  const { namespace, local } = attribute.name;
  return namespace === ''
    ? local === name
    : namespace === NS.xml &&
        name.length === local.length + 4 &&
        name.startsWith('xml:') &&
        name.endsWith(local);
}

export function attributeOf(element: XmlElement, name: QName | string): string | undefined {
  for (const attribute of element.attributes) {
    if (typeof name === 'string' ? hasName(attribute, name) : sameName(attribute.name, name)) {
      return attribute.value;
    }
  }
  return undefined;
}

export function rootElement(document: XmlDocument): XmlElement | undefined {
  return document.children.find((child) => child.kind === 'element');
}

/** The child elements, or those with the given local name. */
export function childElements(parent: XmlParent, local?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement =>
      child.kind === 'element' && (local === undefined || child.name.local === local),
  );
}

/** The descendant elements in document order, or those with the given local name. */
export function descendants(parent: XmlParent, local?: string): XmlElement[] {
  const found: XmlElement[] = [];
  walk(parent, (node) => {
    if (node.kind === 'element' && (local === undefined || node.name.local === local)) found.push(node);
  });
  return found;
}

/** Whether there is a descendant element with the given local name. */
export function hasDescendant(parent: XmlParent, local: string): boolean {
  for (const child of parent.children) {
    if (child.kind === 'element' && (child.name.local === local || hasDescendant(child, local))) return true;
  }
  return false;
}

/**
 * Visits every node below `root` in document order; returning `false` skips the node's content.
 * `ancestors` lists the elements around the node, outermost first, and is valid only during the call.
 */
export function walk(
  root: XmlParent,
  visit: (node: XmlNode, ancestors: readonly XmlElement[]) => unknown,
): void {
  const ancestors: XmlElement[] = [];
  const enter = (parent: XmlParent): void => {
    if (parent.kind === 'element') ancestors.push(parent);
    for (const child of parent.children) {
      if (visit(child, ancestors) !== false && child.kind === 'element') enter(child);
    }
    ancestors.pop();
  };
  enter(root);
}

/** The string value: all text below a document or element, or the value of any other node. */
export function textOf(node: XmlParent | XmlNode | XmlAttribute): string {
  if (!('children' in node)) return node.value;
  let text = '';
  for (const child of node.children) {
    if (child.kind === 'text') text += child.value;
    else if (child.kind === 'element') text += textOf(child);
  }
  return text;
}
