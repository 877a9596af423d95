import {
  createElement,
  Document,
  NS,
  qname,
  type Attributes,
  type Namespaces,
  type XmlContent,
  type XmlElement,
} from '../../engine/index.js';

type StepElement = XmlElement & { readonly name: { readonly namespace: typeof NS.c } };

const STEP_NAMESPACES: Namespaces = new Map([['c', NS.c]]);

/** An element of the step vocabulary, such as `c:file`. */
export function stepElement(
  local: string,
  attributes: Attributes = [],
  ...content: XmlContent[]
): XmlElement {
  return { ...createElement(qname(`c:${local}`, NS.c), attributes, content), namespaces: STEP_NAMESPACES };
}

export function isStepElement(element: XmlElement | undefined, local: string): element is StepElement {
  return element?.name.namespace === NS.c && element.name.local === local;
}

/** A `c:result` document, which has no base URI. */
export function resultDocument(value: string | number | boolean): Document {
  return Document.xml(stepElement('result', [], String(value)));
}
