import {
  attributeOf,
  createElement,
  normalizeSpace,
  qname,
  rewrite,
  withAttribute,
  type Attributes,
  type XmlContent,
  type XmlElement,
  type XmlParent,
} from '../../../engine/index.js';
import { RunningText } from '../../../tei/text/running-text.js';

/** The namespace of all that `prepare-print` adds to a document. */
const PRINT_NAMESPACE = 'urn:pecia:print';

/** Values for attributes in the print namespace, by local name. */
export type Marks = Readonly<Record<string, string | undefined>>;

export function printElement(
  name: string,
  attributes: Attributes = [],
  ...content: XmlContent[]
): XmlElement {
  return createElement(qname(`print:${name}`, PRINT_NAMESPACE), attributes, content);
}

export function markOf(element: XmlElement, name: string): string | undefined {
  return attributeOf(element, qname(`print:${name}`, PRINT_NAMESPACE));
}

export function withMarks(element: XmlElement, marks: Marks): XmlElement {
  return Object.entries(marks).reduce(
    (marked, [name, value]) => withAttribute(marked, qname(`print:${name}`, PRINT_NAMESPACE), value),
    element,
  );
}

/** Sets the marks that were worked out for the elements of a tree. */
export function applyMarks<Root extends XmlParent>(root: Root, marks: ReadonlyMap<XmlElement, Marks>): Root {
  if (marks.size === 0) return root;
  return rewrite(root, { '*': (element, { copy }) => withMarks(copy(element), marks.get(element) ?? {}) });
}

/** The value of a mark that is either there or not. */
export function flag(isSet: boolean): string | undefined {
  return isSet ? 'true' : undefined;
}

/** The id in a pointer, which editors write with or without its `#`. */
export function idIn(pointer: string): string {
  return pointer.replace(/^#/, '');
}

/** The words of an element, without its notes and variants. */
export function wording(element: XmlElement): string {
  return normalizeSpace(new RunningText(element).text);
}
