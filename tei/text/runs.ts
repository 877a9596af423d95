import { isWhitespace, toNodes, withChildren, type XmlContent, type XmlNode } from '../../engine/index.js';
import { isBlock } from './running-text.js';
import { isTei } from '../tei.js';
import { isNumbered } from '../numbering/line-numbers.js';
import type { Profile } from '../profile/load.js';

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
    if (node.kind !== 'element' || isTei(node, 'note', 'figure')) return false;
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
  return isTei(node, 'gap', 'g', 'space', 'figure', 'graphic') || node.children.some(isVisible);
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
