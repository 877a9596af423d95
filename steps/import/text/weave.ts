import {
  withChildren,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { holdsOnlyElements, isBlock, isTei, type Insertion, type RunningText } from '../../../tei/index.js';
import { toNodes } from '../../toolkit.js';
import { ENTRY_KINDS } from './entries.js';
import type { Passage } from './resolve.js';

/** The TEI for passages. */
export interface Markup {
  /** Whether the words of a passage may be wrapped at all. */
  mayWrap(passage: Passage): boolean;
  /** The markup around the words. */
  wrap(passage: Passage, words: readonly XmlNode[]): XmlContent;
  /** What stands before words that are not wrapped. */
  before(passage: Passage): XmlContent;
  /** What stands after them. */
  after(passage: Passage): XmlContent;
}

/** Where a passage begins or ends. A placeholder in the tree stands for it until its markup is settled. */
interface Edge {
  readonly passage: Passage;
  readonly side: 'start' | 'end';
}

/** Deeper passages are marked by their end points, so that the result stays within any parser's limits. */
const DEEPEST_NESTING = 20;

/**
 * Marks passages in a document and leaves its markup as it is. A passage whose two edges are siblings is wrapped.
 * Any other overlaps an element or another passage, and is marked by its end points.
 */
export function weave(
  text: RunningText<XmlDocument>,
  passages: readonly Passage[],
  markup: Markup,
): XmlDocument {
  const edges = new Map<XmlNode, Edge>();
  const insertion = (passage: Passage, side: Edge['side']): Insertion => {
    const placeholder: XmlNode = { kind: 'comment', value: side };
    edges.set(placeholder, { passage, side });
    return { offset: passage[side], belongsTo: side === 'start' ? 'next' : 'previous', content: placeholder };
  };
  const rank = ({ kind }: Passage): number => ENTRY_KINDS.indexOf(kind);
  const notes = passages.filter(({ kind }) => kind === 'notes');
  const outerFirst = passages
    .filter(({ kind }) => kind !== 'notes')
    .sort((a, b) => a.start - b.start || b.end - a.end || rank(a) - rank(b));
  const insertions = [
    ...[...outerFirst.toReversed(), ...notes].map((passage) => insertion(passage, 'end')),
    ...outerFirst.map((passage) => insertion(passage, 'start')),
  ];

  return text.edit(insertions, (original, edited) => {
    if (original === edited) return original;
    const parts: Record<Edge['side'] | 'inside', XmlNode[]> = { start: [], inside: [], end: [] };
    for (const node of edited.children) {
      const edge = edges.get(node);
      parts[edge && leaves(edge.passage, original, text) ? edge.side : 'inside'].push(node);
    }
    return [parts.start, withChildren(edited, settle(parts.inside, edges, markup)), parts.end];
  });
}

/** A passage that has all the words of a phrase goes around the phrase, and a note on its last word after it. */
function leaves(passage: Passage, element: XmlElement, text: RunningText): boolean {
  if (holdsOnlyElements(element)) return true;
  const span = text.spanOf(element);
  if (!span || isBlock(element) || isTei(element, 'stage', 'body', 'text', 'TEI')) return false;
  const { start, end } = text.trim(span);
  if (passage.kind === 'notes') return passage.end >= end;
  // A correction of just the words of a lemma belongs inside it.
  if (passage.kind === 'rejected' && isTei(element, 'lem') && passage.start === start && passage.end === end)
    return false;
  return passage.start <= start && passage.end >= end;
}

/** Replaces the placeholders among some siblings by markup. */
function settle(siblings: readonly XmlNode[], edges: ReadonlyMap<XmlNode, Edge>, markup: Markup): XmlContent {
  const ends = siblings.flatMap((node) => edges.get(node) ?? []).filter(({ side }) => side === 'end');
  const ending = new Set(ends.map(({ passage }) => passage));
  const content: XmlContent[] = [];
  /** The passages that may yet be wrapped, each with the place of its start in `content`. */
  const open: { passage: Passage; index: number }[] = [];
  const abandon = (abandoned: typeof open): void => {
    for (const { passage, index } of abandoned) content[index] = markup.before(passage);
  };
  for (const node of siblings) {
    const { passage, side } = edges.get(node) ?? {};
    if (!passage) content.push(node);
    else if (side === 'start') {
      const wraps = ending.has(passage) && open.length < DEEPEST_NESTING && markup.mayWrap(passage);
      if (wraps) open.push({ passage, index: content.length });
      content.push(!wraps && markup.before(passage));
    } else {
      const depth = open.findIndex((each) => each.passage === passage);
      const [own, ...crossing] = depth < 0 ? [] : open.slice(depth);
      // Of two passages that overlap the first is wrapped, but a variant gives way to a correction.
      const yields = passage.kind === 'variants' && crossing.some((each) => each.passage.kind === 'rejected');
      if (own && !yields) {
        abandon(open.splice(depth).slice(1));
        content.push(markup.wrap(passage, toNodes(content.splice(own.index))));
      } else {
        if (own) abandon(open.splice(depth, 1));
        content.push(markup.after(passage));
      }
    }
  }
  return content;
}
