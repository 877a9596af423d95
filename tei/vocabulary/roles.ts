import { isWhitespace, type XmlElement, type XmlNode, type XmlParent } from '../../engine/index.js';
import { isTei, TEI_NAMESPACE } from '../tei.js';
import { markOf } from '../text/marks.js';
import type { Row } from './row.js';
import { VOCABULARY } from './table.js';

const ELEMENTS_ONLY = new Set(['app', 'rdgGrp', 'choice', 'subst']);

/** Undefined for what is no element of TEI. */
export function rowOf(node: XmlNode | XmlParent | undefined): Row | undefined {
  if (node?.kind !== 'element' || node.name.namespace !== TEI_NAMESPACE) return undefined;
  return VOCABULARY.get(node.name.local);
}

/** Whether an element begins a line of its own, so that no word runs across its edges. */
export function isBlock(node: XmlNode): boolean {
  if (node.kind !== 'element') return false;
  return (markOf(node, 'role') ?? rowOf(node)?.role) === 'block';
}

/** Whether white space between the children of an element is mere indentation. */
export function holdsOnlyElements(node: XmlParent): boolean {
  return isTei(node) && ELEMENTS_ONLY.has(node.name.local);
}

export function hasOwnText(element: XmlElement): boolean {
  return element.children.some((child) => child.kind === 'text' && !isWhitespace(child.value));
}

/** Whether a child of a `cit` says where its quotation is from. */
export function isSource(element: XmlElement, parent: XmlParent | undefined): boolean {
  return isTei(parent, 'cit') && isTei(element, 'bibl', 'biblStruct', 'listBibl', 'ptr', 'note');
}

/** Whether an element shows something even if it is empty. */
export function showsWhenEmpty(element: XmlElement): boolean {
  const treatment = rowOf(element)?.treatment;
  if (treatment === 'sign') return !isTei(element, 'supplied', 'surplus', 'secl');
  return treatment === 'gap' || treatment === 'image' || isTei(element, 'del', 'g', 'ptr', 'ref', 'formula');
}
