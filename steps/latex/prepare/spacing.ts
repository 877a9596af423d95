import {
  attributeOf,
  isWhitespace,
  normalizeSpace,
  withChildren,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/index.js';
import { holdsOnlyElements, isBlock } from '../../../tei/vocabulary/roles.js';
import { isAside } from '../../../tei/text/plain-text.js';
import { isTei } from '../../../tei/tei.js';
import { markOf } from './markup.js';

/** What the edge of a piece asks for: a blank, nothing in particular, or to be joined to its neighbour. */
type Edge = 'blank' | 'open' | 'joined';

interface Piece {
  readonly content: XmlContent;
  /** Its first and last printed character; empty if it prints nothing in the line. */
  readonly first: string;
  readonly last: string;
  readonly before: Edge;
  readonly after: Edge;
}

/** Stands for whatever an empty element prints. */
const SIGN = '\uFFFC';

/**
 * Leaves exactly the blanks that are to be printed. They move out of the edges of elements, so that quotation
 * marks and brackets sit close, and those that indentation puts before a comma go. Notes and other things
 * that take no room stay with the word before them.
 */
export function tidySpacing(element: XmlElement): XmlElement {
  return withChildren(element, joinChildren(element).content);
}

function joinChildren(parent: XmlElement): Piece {
  const content: XmlContent[] = [];
  let [first, last] = ['', ''];
  let before: Edge = 'open';
  let pending: Edge = 'open';
  for (const child of parent.children) {
    const isIndentation = child.kind === 'text' && isWhitespace(child.value) && holdsOnlyElements(parent);
    const piece = isIndentation ? invisible(undefined) : pieceOf(child, parent);
    pending = stronger(pending, piece.before);
    if (piece.first !== '') {
      if (first === '') [first, before] = [piece.first, pending];
      else if (pending === 'blank' || isTei(parent, 'cit')) {
        if (!/[([]/.test(last) && !/[,.;:?!)\]]/.test(piece.first)) content.push(' ');
      }
      [last, pending] = [piece.last, piece.after];
    }
    content.push(piece.content);
  }
  return { content, first, last, before: first === '' ? pending : before, after: pending };
}

function pieceOf(node: XmlNode, parent: XmlElement): Piece {
  if (node.kind === 'text') return textPiece(node.value);
  if (node.kind !== 'element') return invisible(undefined);
  if (isTei(node, 'lb', 'pb', 'cb')) return breakPiece(node);
  if (isAside(node, parent)) return invisible(tidySpacing(node));
  if (isTei(node, 'gap', 'g', 'graphic', 'ptr', 'space')) return sign(tidySpacing(node), 'open');
  const inner = joinChildren(node);
  const content = withChildren(node, inner.content);
  if (markOf(node, 'block')) return invisible(content);
  if (isBlock(node) || isTei(node, 'stage')) return { ...inner, content, before: 'blank', after: 'blank' };
  return { ...inner, content };
}

function textPiece(value: string): Piece {
  const content = normalizeSpace(value);
  const edge = (character: string): Edge => (isWhitespace(character) ? 'blank' : 'open');
  return {
    content,
    first: content.charAt(0),
    last: content.slice(-1),
    before: edge(value.charAt(0)),
    after: edge(value.slice(-1)),
  };
}

function breakPiece(milestone: XmlElement): Piece {
  if (markOf(milestone, 'merged') ?? markOf(milestone, 'between-blocks')) return invisible(milestone);
  const inWord: Edge = attributeOf(milestone, 'break') === 'no' ? 'joined' : 'open';
  const edge = markOf(milestone, 'within-word') ? inWord : 'blank';
  return isTei(milestone, 'lb') ? { ...invisible(milestone), before: edge } : sign(milestone, edge);
}

function invisible(content: XmlContent): Piece {
  return { content, first: '', last: '', before: 'open', after: 'open' };
}

function sign(content: XmlElement, edge: Edge): Piece {
  return { content, first: SIGN, last: SIGN, before: edge, after: edge };
}

function stronger(a: Edge, b: Edge): Edge {
  if (a === 'joined' || b === 'joined') return 'joined';
  return a === 'blank' || b === 'blank' ? 'blank' : 'open';
}
