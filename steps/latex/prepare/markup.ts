import {
  attributeOf,
  createElement,
  qname,
  rewrite,
  walk,
  withAttribute,
  type QName,
  type XmlContent,
  type XmlElement,
  type XmlParent,
} from '../../../engine/public.js';
import { isPecia, markOf } from '../../../tei/index.js';

/** The namespace of all that `prepare-print` adds to prepared TEI. */
const PRINT_NAMESPACE = 'urn:pecia:print';

/** Values for attributes, by local name. */
export type PrintMarks = Readonly<Record<string, string | undefined>>;

const names = new Map<string, QName>();

export function printName(local: string): QName {
  const name = names.get(local) ?? qname(`print:${local}`, PRINT_NAMESPACE);
  names.set(local, name);
  return name;
}

export function printElement(
  name: string,
  attributes: PrintMarks = {},
  ...content: XmlContent[]
): XmlElement {
  return createElement(printName(name), attributes, content);
}

export function printMarkOf(element: XmlElement, name: string): string | undefined {
  return attributeOf(element, printName(name));
}

/** Sets attributes in the print namespace. Those that are undefined are left as they are. */
export function withPrintMarks(element: XmlElement, marks: PrintMarks): XmlElement {
  let marked = element;
  for (const [name, value] of Object.entries(marks)) {
    if (value !== undefined) marked = withAttribute(marked, printName(name), value);
  }
  return marked;
}

/** Sets the marks that were worked out for the elements of a tree. */
export function applyPrintMarks<Root extends XmlParent>(
  root: Root,
  marks: ReadonlyMap<XmlElement, PrintMarks>,
): Root {
  if (marks.size === 0) return root;
  return rewrite(root, {
    '*': (element, { copy }) => withPrintMarks(copy(element), marks.get(element) ?? {}),
  });
}

/** The value of a mark that is either there or not. */
export function flag(isSet: boolean): string | undefined {
  return isSet ? 'true' : undefined;
}

/** The id in a pointer, which editors write with or without its `#`. */
export function idIn(pointer: string): string {
  return pointer.replace(/^#/, '');
}

/** Visits each element that is printed, but not the words that the head of an entry repeats. */
export function walkPrinted(
  root: XmlElement,
  visit: (element: XmlElement, ancestors: readonly XmlElement[]) => void,
): void {
  walk(root, (node, ancestors) => {
    if (node.kind !== 'element' || markOf(node, 'role') === 'data' || isPecia(node, 'heading')) return false;
    visit(node, ancestors);
    return true;
  });
}
