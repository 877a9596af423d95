import {
  attributeOf,
  isWhitespace,
  tokensOf,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { isPecia, isTei, markOf } from '../../../tei/index.js';
import { isDiv } from '../marks.js';

const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** These take room in the page, or have a label in its margin, even with nothing in them. */
const NEVER_EMPTY = ['l', 'cell', 'row', 'item', 'pb', 'cb', 'lb', 'space', 'figure', 'graphic'];

/** Where an element stands. */
export interface Place {
  readonly parent: XmlElement | undefined;
  /** What `structureTag` gave for the parent. */
  readonly parentTag: string | undefined;
  /** Whether its neighbours are blocks rather than running text. */
  readonly amongBlocks: () => boolean;
  /** HTML allows no link within another. */
  readonly inLink: boolean;
  /** The number of divs around it. */
  readonly depth: number;
}

export function isMathML({ name }: XmlElement): boolean {
  return name.namespace === MATHML;
}

/** Whether an element shows anything itself. An `app` in the line only keeps a lemma and its entry together. */
export function needsTag(element: XmlElement): boolean {
  if (isPecia(element)) return element.name.local !== 'formula';
  if (element.children.length === 0) return isTei(element, ...NEVER_EMPTY);
  return !isTei(element, 'app') || markOf(element, 'role') === 'block';
}

/** The HTML element for a phrase. */
export function phraseTag(element: XmlElement, { parent }: Place): string {
  if (isTei(element, 'emph')) return 'em';
  if (isTei(element, 'ruby')) return 'ruby';
  if (isTei(element, 'rt') && isTei(parent, 'ruby')) return 'rt';
  const looks = tokensOf(markOf(element, 'rend'));
  if (looks.includes('superscript')) return 'sup';
  return looks.includes('subscript') ? 'sub' : 'span';
}

/**
 * The HTML element for a list, a table or one of their parts. HTML allows nothing between items, rows or cells,
 * where TEI has page breaks and labels; such a list or table is made of `div`s, which the style sheet shows alike.
 */
export function structureTag(element: XmlElement, { parent, parentTag }: Place): string | undefined {
  switch (parentTag) {
    case 'ul':
    case 'ol':
      return 'li';
    case 'table':
      return isTei(element, 'head') ? 'caption' : 'tr';
    case 'tr':
      return [element, parent].some((each) => each && attributeOf(each, 'role') === 'label') ? 'th' : 'td';
  }
  if (isTei(element, 'list') && holdsOnly(element, 'item')) return isOrdered(element) ? 'ol' : 'ul';
  return isTei(element, 'table') && isPlainTable(element) ? 'table' : undefined;
}

/** The HTML element for a block that holds no other. HTML allows none in a paragraph or heading. */
export function leafTag(element: XmlElement, { parent, depth }: Place): string {
  if (isTei(element, 'p')) return 'p';
  const heading =
    isTei(element, 'head') && element.children.length > 0 && (isDiv(parent) || isTei(parent, 'body'));
  return heading ? `h${headingLevel(depth)}` : 'div';
}

/** The `h1` of a page names the witness. */
function headingLevel(depth: number): number {
  return Math.min(Math.max(depth + 1, 2), 6);
}

function isOrdered(list: XmlElement): boolean {
  return list.children.some((item) => item.kind === 'element' && markOf(item, 'number') !== undefined);
}

function isPlainTable(table: XmlElement): boolean {
  const [first, ...others] = table.children.filter(isContent);
  const rows = isTei(first, 'head') ? others : [first, ...others];
  return rows.every((row) => isTei(row, 'row') && holdsOnly(row, 'cell'));
}

function holdsOnly(element: XmlElement, name: string): boolean {
  return element.children.filter(isContent).every((child) => isTei(child, name));
}

function isContent(node: XmlNode): boolean {
  return node.kind === 'element' || (node.kind === 'text' && !isWhitespace(node.value));
}
