import {
  isWhitespace,
  toNodes,
  withChildren,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isPecia } from './generated.js';
import { markOf } from './marks.js';
import { isBlock, showsWhenEmpty } from '../vocabulary/roles.js';
import { isTei } from '../tei.js';
import { isNumbered } from '../numbering/line-numbers.js';
import type { Profile } from '../profile/schema.js';

export type Mark = (run: readonly XmlNode[], isLast: boolean) => XmlContent;

/**
 * Marks a passage line by line. A line is also shown alone, among its variants, and a section has a page
 * of its own, so no bracket may reach from one into the next.
 */
export class Runs {
  readonly #profile: Profile;
  readonly #known = new WeakMap<XmlNode, boolean>();

  constructor(profile: Profile) {
    this.#profile = profile;
  }

  /** Whether a node is or holds a line or another block. Those in a note do not break the text. */
  readonly breaks = (node: XmlNode): boolean => {
    if (node.kind !== 'element' || isTei(node, 'note', 'figure') || isPecia(node, 'entry')) return false;
    let breaks = this.#known.get(node);
    if (breaks === undefined) {
      breaks =
        isBlock(node) ||
        isTei(node, 'stage') ||
        isNumbered(node, this.#profile) ||
        node.children.some(this.breaks);
      this.#known.set(node, breaks);
    }
    return breaks;
  };

  /** Gives `mark` the whole passage if it lies within a line, and else the visible text of each of its lines. */
  mark(nodes: readonly XmlNode[], mark: Mark): XmlContent {
    if (!nodes.some(this.breaks)) return mark(nodes, true);
    // Going backwards, the last run is met first.
    let found = false;
    const markRun = (run: readonly XmlNode[]): XmlContent => {
      const { before, visible, after } = trim(run);
      if (visible.length === 0) return run;
      const marked = mark(visible, !found);
      found = true;
      return [before, marked, after];
    };
    const markAll = (siblings: readonly XmlNode[]): XmlContent => {
      const parts: XmlContent[] = [];
      let end = siblings.length;
      for (const [index, node] of [...siblings.entries()].reverse()) {
        if (node.kind !== 'element' || !this.breaks(node)) continue;
        parts.push(markRun(siblings.slice(index + 1, end)), withChildren(node, markAll(node.children)));
        end = index;
      }
      parts.push(markRun(siblings.slice(0, end)));
      return parts.reverse();
    };
    const marked = markAll(nodes);
    return nodes.some(isVisible) ? marked : [marked, mark([], true)];
  }
}

export function isVisible(node: XmlNode): boolean {
  if (node.kind === 'text') return !isWhitespace(node.value);
  if (node.kind !== 'element') return false;
  return showsWhenEmpty(node) || isTei(node, 'space', 'figure') || node.children.some(isVisible);
}

/** Parts a run from the white space, anchors and page breaks at its edges. */
export function trim(run: readonly XmlNode[]): Record<'before' | 'visible' | 'after', XmlNode[]> {
  const start = run.findIndex(isVisible);
  if (start < 0) return { before: [...run], visible: [], after: [] };
  const end = run.findLastIndex(isVisible) + 1;
  const visible: XmlContent[] = run.slice(start, end);
  const [first, last] = [run[start], run[end - 1]];
  const lead = first?.kind === 'text' ? (/^[ \t\r\n]+/.exec(first.value)?.[0] ?? '') : '';
  const tail = last?.kind === 'text' ? (/(?<![ \t\r\n])[ \t\r\n]+$/.exec(last.value)?.[0] ?? '') : '';
  if (first?.kind === 'text') visible[0] = first.value.slice(lead.length);
  if (last?.kind === 'text') {
    visible[visible.length - 1] = last.value.slice(
      start === end - 1 ? lead.length : 0,
      last.value.length - tail.length,
    );
  }
  return {
    before: toNodes([run.slice(0, start), lead]),
    visible: toNodes(visible),
    after: toNodes([tail, run.slice(end)]),
  };
}

/** Puts something before the first word of an element, which may lie in a block within it. */
export function prependToText(element: XmlElement, content: XmlContent): XmlElement {
  const index = element.children.findIndex(isInLine);
  const first = element.children[index];
  if (first?.kind !== 'element' || !holdsLines(first))
    return withChildren(element, [content, element.children]);
  return withChildren(element, element.children.with(index, prependToText(first, content)));
}

/** Puts something after its last word. */
export function appendToText(element: XmlElement, content: XmlContent): XmlElement {
  const index = element.children.findLastIndex(isInLine);
  const last = element.children[index];
  if (last?.kind !== 'element' || !holdsLines(last))
    return withChildren(element, [element.children, content]);
  return withChildren(element, element.children.with(index, appendToText(last, content)));
}

/** Whether an element is a block, or stands around one. */
export function holdsLines(element: XmlElement): boolean {
  if (isBlock(element)) return true;
  if (markOf(element, 'role') ?? isTei(element, 'note', 'rdg')) return false;
  return element.children.some((child) => child.kind === 'element' && holdsLines(child));
}

function isInLine(node: XmlNode): boolean {
  const role = node.kind === 'element' ? markOf(node, 'role') : undefined;
  return role !== 'data' && role !== 'note' && isVisible(node);
}
