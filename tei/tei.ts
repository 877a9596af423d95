import {
  createElement,
  qname,
  rewrite,
  rootElement,
  withFields,
  type Attributes,
  type Rule,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
  type XmlParent,
  type XmlText,
} from '../engine/index.js';

export const TEI_NAMESPACE = 'http://www.tei-c.org/ns/1.0';

/** Whether a node is a TEI element; given names, whether it has one of them. */
export function isTei(node: XmlNode | XmlParent | undefined, ...names: string[]): node is TeiElement {
  if (node?.kind !== 'element' || node.name.namespace !== TEI_NAMESPACE) return false;
  return names.length === 0 || names.includes(node.name.local);
}

/** Narrower than `XmlElement`, so that an element which fails `isTei` is still an element to the compiler. */
export type TeiElement = XmlElement & { readonly name: { readonly namespace: typeof TEI_NAMESPACE } };

/** Makes a TEI element. */
export function tei(name: string, attributes: Attributes = [], ...content: XmlContent[]): XmlElement {
  return createElement(qname(name, TEI_NAMESPACE), attributes, content);
}

/** `rewrite` with rules that are named for TEI elements. */
export function rewriteTei<Root extends XmlParent>(
  root: Root,
  rules: Readonly<Record<string, Rule>>,
  text?: Rule<XmlText>,
): Root {
  return rewrite(root, rules, { namespace: TEI_NAMESPACE, text });
}

/** The same document in the TEI namespace, if it was saved without one. Call it where TEI enters a step. */
export function inTeiNamespace(document: XmlDocument): XmlDocument {
  if (rootElement(document)?.name.namespace !== '') return document;
  return rewrite(document, { '*': asTei });
}

/** The element with all that has no namespace moved into TEI's. */
export function asTei(root: XmlElement): XmlElement {
  const rename = (element: XmlElement): XmlElement => {
    const { namespace, local } = element.name;
    if (namespace !== '') return element;
    return withFields(element, { name: qname(local === 'TEI.2' ? 'TEI' : local, TEI_NAMESPACE) });
  };
  return rename(rewrite(root, { '*': (element, { copy }) => rename(copy(element)) }));
}
