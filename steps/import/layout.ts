import { isWhitespace, withChildren, type XmlContent, type XmlElement } from '../../engine/public.js';
import { isTei } from '../../tei/index.js';

/** Elements between whose children white space means nothing. */
const CONTAINERS = `TEI teiHeader fileDesc titleStmt publicationStmt sourceDesc listWit encodingDesc respStmt
  text body back div lg listApp`.split(/\s+/);

/** The ancestors of a paragraph: TEI, text, body and div. */
export const BLOCK_DEPTH = 4;

/** The start of a line for an element that has `depth` ancestors. */
export function margin(depth: number): string {
  return `\n${'  '.repeat(depth)}`;
}

/** Puts each child of a new element on a line of its own, wherever that adds no blank to the text. */
export function indented(element: XmlElement, depth: number): XmlElement {
  if (!isTei(element, ...CONTAINERS) || element.children.length === 0) return element;
  const lines = element.children.map((child): XmlContent => {
    if (child.kind === 'text') return !isWhitespace(child.value) && child;
    return [margin(depth + 1), child.kind === 'element' ? indented(child, depth + 1) : child];
  });
  return withChildren(element, [lines, margin(depth)]);
}
