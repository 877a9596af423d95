import { attributeOf, isWhitespace, tokensOf, type XmlElement, type XmlNode } from '../../../engine/index.js';
import { isTei } from '../../../tei/tei.js';
import { isDiv } from '../marks.js';

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** Blocks of running text: a stage direction or quotation in one of them stays in the line. */
const TEXT_BLOCKS = setOf(
  'l p ab head speaker titlePart trailer signed salute dateline byline addrLine castItem figDesc line',
);

const OTHER_BLOCKS = setOf(
  'TEI teiCorpus text front body back group floatingText div div1 div2 div3 div4 div5 div6 div7 lg sp spGrp ' +
    'titlePage docTitle docImprint docEdition imprimatur argument epigraph opener closer postscript address ' +
    'castList castGroup set prologue epilogue performance list item listBibl listWit listApp witness table row ' +
    'cell eg sourceDoc surface zone',
);

/** Blocks where they stand among blocks, and phrases where they stand in running text. */
const EITHER = setOf('stage note quote cit q said label bibl figure space docAuthor docDate roleDesc fw');

/** Shown, or linked to, even with nothing in them. */
const NEVER_EMPTY = setOf('l cell row item pb cb lb gap space figure graphic ptr g');

/** Where an element stands. */
export interface Place {
  readonly parent: XmlElement | undefined;
  /** What `structureTag` gave for the parent. */
  readonly parentTag: string | undefined;
  /** Whether its neighbours are blocks rather than running text. */
  readonly amongBlocks: boolean;
  /** The number of divs around it. */
  readonly depth: number;
}

export function isBlock(element: XmlElement, { amongBlocks }: Place): boolean {
  const { local } = element.name;
  return (
    isTei(element) &&
    (TEXT_BLOCKS.has(local) || OTHER_BLOCKS.has(local) || (amongBlocks && EITHER.has(local)))
  );
}

/** The source of a quotation in running text is the editor's, and would read as the author's in the line. */
export function isSourceNote(node: XmlNode, { parent, amongBlocks }: Place): boolean {
  return !amongBlocks && isTei(parent, 'cit') && isTei(node, 'bibl', 'biblStruct');
}

export function holdsRunningText(element: XmlElement): boolean {
  return TEXT_BLOCKS.has(element.name.local) || element.name.local === 'stage';
}

export function showsWhenEmpty(element: XmlElement): boolean {
  return !isTei(element) || NEVER_EMPTY.has(element.name.local);
}

/** The HTML element for a phrase. */
export function phraseTag(element: XmlElement): string {
  if (isTei(element, 'emph')) return 'em';
  if (!isTei(element, 'hi')) return 'span';
  const rend = tokensOf(attributeOf(element, 'rend'));
  if (rend.includes('sup') || rend.includes('superscript')) return 'sup';
  return rend.includes('sub') || rend.includes('subscript') ? 'sub' : 'span';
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
  return /\b(ordered|numbered)\b/.test(
    `${attributeOf(list, 'type') ?? ''} ${attributeOf(list, 'rend') ?? ''}`,
  );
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
