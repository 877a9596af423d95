import {
  childElements,
  isWhitespace,
  PeciaError,
  rootElement,
  withChildren,
  type XmlDocument,
  type XmlElement,
} from '../../engine/public.js';
import { inTeiNamespace, isTei, tei } from '../../tei/index.js';
import { indented, margin } from './layout.js';

// Changes the fixed parts of a TEI document, the header above all, and leaves the rest as it was typed.

/** The children that have a fixed order, and come before all others. */
const ORDER = new Map([
  ['TEI', ['teiHeader']],
  ['teiCorpus', ['teiHeader']],
  ['teiHeader', ['fileDesc', 'encodingDesc']],
  ['fileDesc', 'titleStmt editionStmt extent publicationStmt seriesStmt notesStmt sourceDesc'.split(' ')],
  ['titleStmt', ['title']],
  ['text', ['front', 'body', 'group', 'back']],
  ['back', ['listApp']],
]);

export const FILE_DESC = ['teiHeader', 'fileDesc'] as const;

/** `depth` counts the ancestors of the element. */
export type Edit = (element: XmlElement, depth: number) => XmlElement;

/** The document in the TEI namespace. Any other XML is refused. */
export function requireTei(source: XmlDocument): XmlDocument {
  const document = inTeiNamespace(source);
  const root = rootElement(document);
  if (isTei(root, 'TEI', 'teiCorpus')) return document;
  throw new PeciaError({
    code: 'not-tei',
    message: 'this is not a TEI document',
    location: root?.location ?? { uri: source.baseUri },
    help: 'its root must be <TEI>; if it is plain text, give it a name that ends in .txt',
  });
}

/** Edits the first element on a path of names below the root. What is missing on the way is made. */
export function editAt(document: XmlDocument, path: readonly string[], edit: Edit): XmlDocument {
  const descend: Edit = (element, depth) => {
    const name = path[depth];
    if (name === undefined) return edit(element, depth);
    const parent = childElements(element, name).length > 0 ? element : adopt(element, depth, [tei(name)]);
    const [child] = childElements(parent, name);
    return withChildren(
      parent,
      parent.children.map((each) => (each === child ? descend(child, depth + 1) : each)),
    );
  };
  return withChildren(
    document,
    document.children.map((node) => (node.kind === 'element' ? descend(node, 0) : node)),
  );
}

/** Adds new elements of one name where TEI wants them, each on a line of its own. */
export function adopt(parent: XmlElement, depth: number, added: readonly XmlElement[]): XmlElement {
  const order = ORDER.get(parent.name.local) ?? [];
  const rank = (element?: XmlElement): number => order.indexOf(element?.name.local ?? '') + 1 || Infinity;
  const { children } = parent;
  const index =
    children.findLastIndex((child) => child.kind === 'element' && rank(child) <= rank(added[0])) + 1;
  const lines = added.map((element) => [margin(depth + 1), indented(element, depth + 1)]);
  const isBlank = children.every((child) => child.kind === 'text' && isWhitespace(child.value));
  return withChildren(
    parent,
    isBlank ? [lines, margin(depth)] : [children.slice(0, index), lines, children.slice(index)],
  );
}

/** Whether an element says nothing: it has no text, and no attribute on itself or inside it. */
export function isVacant(element: XmlElement): boolean {
  return (
    element.attributes.length === 0 &&
    element.children.every((child) =>
      child.kind === 'element' ? isVacant(child) : child.kind !== 'text' || isWhitespace(child.value),
    )
  );
}

/** Drops the child elements that say nothing, such as the `<p/>` that keeps an unfilled part valid. */
export function withoutVacancies(parent: XmlElement): XmlElement {
  return withChildren(
    parent,
    parent.children.filter((child) => child.kind !== 'element' || !isVacant(child)),
  );
}
