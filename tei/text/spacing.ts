import {
  isWhitespace,
  textOf,
  withChildren,
  type XmlContent,
  type XmlElement,
  type XmlNode,
  type XmlParent,
  type XmlText,
} from '../../engine/index.js';
import { isTei } from '../tei.js';
import { holdsOnlyElements, isBlock, rowOf, showsWhenEmpty } from '../vocabulary/roles.js';
import { isGenerated, isPecia } from './generated.js';
import { markOf } from './marks.js';
import { closeUpLines, isUnspaced } from './scripts.js';
import { normalized } from './white-space.js';

/** What the edge of a piece asks for. Where two meet, the higher one holds. */
const enum Edge {
  Open,
  /** A blank that was typed. */
  Blank,
  /** A blank that may be mere layout: a line end of the XML, or one inside the edge of an element. */
  Loose,
  /** No blank: within a word, or beside a block. */
  Closed,
}

interface Piece {
  readonly content: XmlContent;
  /** The texts with which it begins and ends; empty if it takes no room in the line. */
  readonly first: string;
  readonly last: string;
  readonly before: Edge;
  readonly after: Edge;
  /** Whether it begins with a later part of a word, and whether it ends with an earlier one. */
  readonly continues: boolean;
  readonly isContinued: boolean;
}

/** Stands for whatever an empty element shows. */
const SIGN = '\uFFFC';

/** It says that a word goes on, so white space after it is no blank. */
const SOFT_HYPHEN = '\u00AD';

const ALIGNED = /left|right|center/;

const OPENING = /[([]$/;
/** Not the first stop of a spaced ellipsis, nor a decimal point. */
const CLOSING = /^(?:[,;:?!)\]\u060C\u061B\u1361-\u1368]|\.(?! ?\.|\d))/;

/**
 * Leaves exactly the blanks that are to be shown. They move out of the edges of elements, so that quotation
 * marks and brackets sit close, and those that indentation puts before a comma go. A note stays with the word
 * before it. Run `settleBreaks` first.
 */
export function settleSpacing<Root extends XmlParent>(root: Root): Root {
  const [only] = root.children;
  // Most blocks are one text, whose edges need no weighing.
  if (only?.kind === 'text' && root.children.length === 1) {
    const text = tidied(only.value);
    return text === only.value ? root : withChildren(root, text);
  }
  return withChildren(root, joinChildren(root).content);
}

function joinChildren(parent: XmlParent): Piece {
  const content: XmlContent[] = [];
  const isIndented = holdsOnlyElements(parent);
  let head: Piece | undefined;
  let previous: Piece | undefined;
  let before = Edge.Open;
  let pending = Edge.Open;
  /** Where the pending blank goes: after any notes, but before a break or an anchor that follows it. */
  let place = 0;
  for (const child of parent.children) {
    const isLayout = pending === Edge.Closed || isIndented;
    if (isLayout && child.kind === 'text' && isWhitespace(child.value)) continue;
    const piece = pieceOf(child);
    if (pending === Edge.Open) place = content.length;
    pending = higher(pending, piece.before);
    if (piece.first === '') {
      content.push(piece.content);
      if (child.kind !== 'element' || rowOf(child)?.role === 'milestone') continue;
      // A hidden sign of the scribe's keeps its side of the blank, since a format may be asked to show it.
      if (isTei(child, 'g') && pending !== Edge.Open) continue;
      place = content.length;
      pending = loosened(pending);
      continue;
    }
    if (!previous) [head, before] = [piece, pending];
    else if (needsBlank(previous, pending, piece)) content.splice(place, 0, ' ');
    content.push(piece.content);
    [previous, pending, place] = [piece, piece.after, content.length];
  }
  return {
    content,
    first: head?.first ?? '',
    last: previous?.last ?? '',
    before: loosened(head ? before : pending),
    after: loosened(pending),
    continues: head?.continues ?? false,
    isContinued: previous?.isContinued ?? false,
  };
}

function needsBlank(previous: Piece, edge: Edge, next: Piece): boolean {
  if (edge === Edge.Open || edge === Edge.Closed || (previous.isContinued && next.continues)) return false;
  if (previous.last.endsWith(SOFT_HYPHEN)) return false;
  if (edge === Edge.Blank) return true;
  return !OPENING.test(previous.last) && !CLOSING.test(next.first) && !isUnspaced(previous.last, next.first);
}

function pieceOf(node: XmlNode): Piece {
  if (node.kind === 'text') return textPiece(node);
  if (node.kind !== 'element') return piece(undefined, '', Edge.Open);
  const role = markOf(node, 'role');
  const row = rowOf(node);
  if (isPecia(node, 'entry') || (role === 'data' && row?.treatment === 'nothing'))
    return piece(node, '', Edge.Open);
  if (isGenerated(node)) return generatedPiece(node);
  if (row?.treatment === 'verbatim' || row?.treatment === 'formula') {
    return piece(node, SIGN, isBlock(node) ? Edge.Closed : Edge.Open);
  }
  if (isBlock(node)) return piece(settleSpacing(node), SIGN, Edge.Closed);
  // A note that is a field of a record has a wording, and stands in the line.
  const isNote = row?.role === 'note' && markOf(node, 'wording') === undefined;
  if (role !== undefined || isNote || row?.treatment === 'ruby') {
    return piece(settleSpacing(node), '', Edge.Open);
  }
  if (row?.treatment === 'break') return piece(node, '', edgeOfBreak(node));
  return phrasePiece(node);
}

function phrasePiece(element: XmlElement): Piece {
  const inner = joinChildren(element);
  const content = withChildren(element, inner.content);
  const row = rowOf(element);
  const isShownMilestone = row?.role === 'milestone' && inner.first !== '';
  const isAligned = ALIGNED.test(markOf(element, 'rend') ?? '');
  const isApart =
    row?.apart === true || isShownMilestone || isAligned || markOf(element, 'filled') !== undefined;
  // The blanks in a gap are layout, whatever it holds.
  if (row?.treatment === 'gap' || (inner.first === '' && showsWhenEmpty(element))) {
    return piece(content, SIGN, isApart ? Edge.Loose : Edge.Open);
  }
  if (row?.treatment === 'space' && inner.first === '') return piece(content, '', Edge.Loose);
  const part = isTei(element, 'w', 'm') ? markOf(element, 'part') : undefined;
  return {
    content,
    first: inner.first,
    last: inner.last,
    before: isApart ? higher(inner.before, Edge.Loose) : inner.before,
    after: isApart ? higher(inner.after, Edge.Loose) : inner.after,
    continues: part ? part !== 'I' : inner.continues,
    isContinued: part ? part !== 'F' : inner.isContinued,
  };
}

function textPiece(node: XmlText): Piece {
  const { value } = node;
  const text = isWhitespace(value) ? '' : tidied(value);
  return {
    content: text === value ? node : text,
    first: text,
    last: text,
    before: edgeAt(value, 0, 1),
    after: edgeAt(value, value.length - 1, -1),
    continues: false,
    isContinued: false,
  };
}

function tidied(text: string): string {
  const joined = text.includes(SOFT_HYPHEN) ? text.replace(/\u00AD[ \t\r\n]+/g, SOFT_HYPHEN) : text;
  return normalized(closeUpLines(joined));
}

/** What the white space at one end of a text asks for; `step` leads inwards. */
function edgeAt(text: string, end: number, step: 1 | -1): Edge {
  let index = end;
  while (text[index] === ' ' || text[index] === '\t') index += step;
  if (text[index] === '\n' || text[index] === '\r') return Edge.Loose;
  return index === end ? Edge.Open : Edge.Blank;
}

/** A sign brings the blanks that it needs, and a comma wants none before it. */
function generatedPiece(element: XmlElement): Piece {
  const text = textOf(element);
  const before = text.startsWith(' ') || CLOSING.test(text) ? Edge.Closed : Edge.Open;
  const after = text.endsWith(' ') || OPENING.test(text) ? Edge.Closed : Edge.Open;
  return { content: element, first: SIGN, last: SIGN, before, after, continues: false, isContinued: false };
}

function edgeOfBreak(element: XmlElement): Edge {
  const verdict = markOf(element, 'break');
  if (verdict === undefined) return Edge.Open;
  return verdict === 'no' ? Edge.Closed : Edge.Loose;
}

function piece(content: XmlContent, shown: string, edge: Edge): Piece {
  return {
    content,
    first: shown,
    last: shown,
    before: edge,
    after: edge,
    continues: false,
    isContinued: false,
  };
}

function higher(a: Edge, b: Edge): Edge {
  return a > b ? a : b;
}

function loosened(edge: Edge): Edge {
  return edge === Edge.Blank ? Edge.Loose : edge;
}
