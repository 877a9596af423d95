import {
  childElements,
  isWhitespace,
  type XmlElement,
  type XmlNode,
  type XmlParent,
} from '../../engine/index.js';
import { chosenOf } from '../edits/alternatives.js';
import { isTei } from '../tei.js';
import { holdsOnlyElements, isBlock, isSource, rowOf } from '../vocabulary/roles.js';
import { isGenerated } from './generated.js';
import { markOf } from './marks.js';
import { normalized } from './white-space.js';
import { CHOICES } from './view.js';

/** Stands before and after each block. XML turns the carriage returns of a file into line feeds. */
export const BLOCK_EDGE = '\r';

/** Gives the text for an element in place of its own, or undefined to leave it be. */
export type Replace = (element: XmlElement) => string | undefined;

/** The words of prepared TEI, one block a line, without notes and without what pecia generated. A gap is `…`. */
export function plainText(root: XmlParent, replace?: Replace): string {
  const text = contentOf(root, replace).replaceAll('\u00AD', '');
  if (!text.includes(BLOCK_EDGE)) return normalized(text);
  return text
    .split(BLOCK_EDGE)
    .map(normalized)
    .filter((line) => line !== '')
    .join('\n');
}

/** The same on one line, as for a title. */
export function plainLine(root: XmlParent, replace?: Replace): string {
  return plainText(root, replace).replaceAll('\n', ' ');
}

/** Whether a reader passes over an element: a note, a variant, a source, a sign, or the rejected side of a `choice`. */
export function isAside(element: XmlElement, parent: XmlParent): boolean {
  const role = markOf(element, 'role');
  if (role === 'note' || role === 'data' || isGenerated(element)) return true;
  if (markOf(element, 'wording') === '') return true;
  if (role === 'block') return false;
  const usual = rowOf(element)?.role;
  return usual === 'note' || usual === 'data' || isSource(element, parent) || isRejected(element, parent);
}

export function isIndentation(node: XmlNode, parent: XmlParent): boolean {
  return node.kind === 'text' && holdsOnlyElements(parent) && isWhitespace(node.value);
}

/** A `choice` that no view has settled is read as in the normalised one. */
function isRejected(element: XmlElement, parent: XmlParent): boolean {
  if (!isTei(parent, 'choice')) return false;
  const isSettled = childElements(parent).some(
    (side) => markOf(side, 'role') ?? markOf(side, 'wording') === '',
  );
  return !isSettled && element !== chosenOf(parent, CHOICES.normalised);
}

function contentOf(parent: XmlParent, replace: Replace | undefined): string {
  let text = '';
  for (const node of parent.children) {
    if (node.kind === 'text' && !isIndentation(node, parent)) text += node.value;
    if (node.kind !== 'element') continue;
    const content = isAside(node, parent) ? '' : wordsOf(node, replace);
    text += isBlock(node) ? BLOCK_EDGE + content + BLOCK_EDGE : content;
  }
  return text;
}

function wordsOf(element: XmlElement, replace: Replace | undefined): string {
  const own = replace?.(element) ?? markOf(element, 'wording');
  return own ?? (isTei(element, 'gap') ? '…' : contentOf(element, replace));
}
