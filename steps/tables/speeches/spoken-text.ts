import {
  attributeOf,
  isWhitespace,
  normalizeSpace,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { holdsOnlyElements } from '../../../tei/vocabulary/roles.js';
import { isAside } from '../../../tei/text/plain-text.js';
import { isTei } from '../../../tei/tei.js';
import { expandStrokes, STROKE } from './strokes.js';

/** Not said by the speaker. An inner `sp` has a speaker of its own. */
const UNSPOKEN = new Set('speaker stage note sp bibl figDesc desc witDetail'.split(' '));

/** No word runs across the edges of these. */
const BLOCKS = new Set(
  'l lg p ab head item label cell trailer opener closer salute signed dateline byline'.split(' '),
);

// Two characters that no XML can hold mark a word as unfinished, and the end of a line or page.
const HYPHEN = '\uFFFE';
const BREAK = '\uFFFF';
const MARKS = / ?\uFFFE ?\uFFFF[ \uFFFF]*|\uFFFE (?=\^)|[\uFFFE\uFFFF]/g;

/** The glyphs of the Text Creation Partnership that do not stand for their content. */
const GLYPHS = new Map([
  ['char:EOLhyphen', HYPHEN],
  ['char:EOLunhyphen', HYPHEN],
  ['char:punc', ''],
  ['char:leaf', ''],
  ['char:V', 'V'],
  ['char:cmbAbbrStroke', STROKE],
]);

const LONGEST_GAP = 40;

export function isUnspoken(node: XmlNode): boolean {
  return isTei(node) && UNSPOKEN.has(node.name.local);
}

/** Whether an element is a running head, or yields to another reading of the same words. */
export function isPassedOver(element: XmlElement, parent: XmlElement): boolean {
  if (isTei(parent, 'choice')) return isAside(element, parent);
  if (isTei(element, 'am')) return isTei(parent, 'expan');
  return isTei(element, 'del') ? isTei(parent, 'subst') : isTei(element, 'fw', 'rdg');
}

/** What is said in an element, with glyphs resolved and `^` for what is illegible. */
export function spokenText(element: XmlElement): string {
  const text = normalizeSpace(contentOf(element));
  const unmarked =
    text.includes(HYPHEN) || text.includes(BREAK) ? normalizeSpace(text.replace(MARKS, '')) : text;
  return expandStrokes(unmarked);
}

/** A word is what stands between white space and holds a letter or a digit. */
export function countWords(elements: Iterable<XmlElement>): number {
  let count = 0;
  for (const element of elements) count += spokenText(element).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
  return count;
}

function contentOf(parent: XmlElement): string {
  const indented = holdsOnlyElements(parent) || isTei(parent, 'expan');
  let text = '';
  for (const node of parent.children) {
    if (node.kind === 'text') text += indented && isIndentation(node.value, parent) ? '' : node.value;
    else if (node.kind === 'element' && !isPassedOver(node, parent)) text += read(node);
  }
  return text;
}

/** An `expan` may hold several words, unless it spells out one mark of abbreviation. */
function isIndentation(text: string, parent: XmlElement): boolean {
  if (!isWhitespace(text)) return false;
  return !isTei(parent, 'expan') || parent.children.some((child) => isTei(child, 'am'));
}

function read(element: XmlElement): string {
  if (!isTei(element)) return contentOf(element);
  const name = element.name.local;
  switch (name) {
    case 'g':
      return GLYPHS.get(attributeOf(element, 'ref') ?? '') ?? contentOf(element);
    case 'gap':
      return markOf(element);
    case 'lb':
    case 'pb':
    case 'cb':
      if (attributeOf(element, 'break') === 'no') return HYPHEN + BREAK;
      return name === 'lb' ? `${BREAK} ` : BREAK;
    default:
      if (UNSPOKEN.has(name)) return ' ';
      return BLOCKS.has(name) ? ` ${contentOf(element)} ` : contentOf(element);
  }
}

/** One mark for each lost letter; one for anything larger, set apart if whole words are lost. */
function markOf(gap: XmlElement): string {
  const extent =
    attributeOf(gap, 'extent') ?? `${attributeOf(gap, 'quantity') ?? ''} ${attributeOf(gap, 'unit') ?? ''}`;
  const letters = /^(\d+)\+? (?:letter|char)/.exec(extent)?.[1];
  if (letters !== undefined) return '^'.repeat(Math.min(Number(letters), LONGEST_GAP));
  return /word|line|paragraph|page/.test(extent) ? ' ^ ' : '^';
}
