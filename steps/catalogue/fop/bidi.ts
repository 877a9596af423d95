// FOP sets right-to-left text properly only in plain paragraphs. This pass keeps it away from its faults.

import {
  attributeOf,
  rewrite,
  withAttribute,
  withChildren,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
} from '../../../engine/public.js';
import { fo, FO_NAMESPACE, isFo } from '../xsl-fo.js';
import { inVisualOrder } from './visual-order.js';

/** Scripts such as South Arabian, whose letters take two UTF-16 units. FOP stops when it has to reverse them. */
const ANCIENT = '\\u{10800}-\\u{10FFF}';
const RIGHT_TO_LEFT = `\\u0590-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC${ANCIENT}`;

const runOf = (letters: string): RegExp => new RegExp(`([${letters}]+(?:\\s[${letters}]+)*)`, 'u');
const ANCIENT_RUN = runOf(ANCIENT);
const ANY_RUN = runOf(RIGHT_TO_LEFT);

/** FOP must not break a reversed run, since it would take the last words first. So a long one is cut beforehand. */
const LINE = /\S.{0,54}(?=\s|$)|\S+/gsu;
const LINE_SEPARATOR = '\u2028';

export function withSafeBidi(document: XmlDocument): XmlDocument {
  return rewrite(
    document,
    {
      // FOP would move the first half of a hyphenated word to the start of its line.
      block: (block, { copy }) =>
        isBidi(block) ? withAttribute(copy(block), 'hyphenate', 'false') : copy(block),
      // It would let the dots run into the margin.
      leader(leader, { ancestors }) {
        const line = ancestors.findLast((ancestor) => isFo(ancestor, 'block'));
        return line && isBidi(line) ? withAttribute(leader, 'leader-pattern', 'space') : leader;
      },
      'bidi-override'(override, { ancestors, copy }) {
        const isOurs = isUnordered(ancestors) && attributeOf(override, 'direction') === 'rtl';
        return isOurs ? reverseChildren(copy(override)) : copy(override);
      },
    },
    {
      namespace: FO_NAMESPACE,
      text({ value }, { ancestors, parent }) {
        if (parent?.name.namespace !== FO_NAMESPACE || isFo(parent, 'bookmark-title')) return value;
        return ANY_RUN.test(value)
          ? reverseRuns(value, isUnordered(ancestors) ? ANY_RUN : ANCIENT_RUN)
          : value;
      },
    },
  );
}

/** In footnotes and running heads, FOP sets all text from left to right. */
function isUnordered(ancestors: readonly XmlElement[]): boolean {
  return ancestors.some((ancestor) => isFo(ancestor, 'footnote-body', 'marker'));
}

function reverseRuns(text: string, run: RegExp): XmlContent {
  // Told that the script is Latin, FOP does not shape the letters a second time.
  const leftToRight = { direction: 'ltr', 'unicode-bidi': 'bidi-override', script: 'latn' };
  return text.split(run).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const lines = (piece.match(LINE) ?? []).map((line) => inVisualOrder(line).replace(/\s/g, '\u00A0'));
    return fo('bidi-override', leftToRight, lines.join(LINE_SEPARATOR));
  });
}

/** Puts the runs of one phrase, which `reverseRuns` has turned one by one, into their order. */
function reverseChildren(element: XmlElement): XmlElement {
  if (attributeOf(element, 'direction') === 'ltr') return element;
  const children = element.children.map((child) => {
    if (child.kind === 'element') return reverseChildren(child);
    return child.kind === 'text' && !/[\p{L}\p{N}]/u.test(child.value) ? mirrored(child.value) : child;
  });
  return withChildren(element, children.reverse());
}

function mirrored(punctuation: string): string {
  return Array.from(punctuation, (mark) => ')(][}{><'['()[]{}<>'.indexOf(mark)] ?? mark)
    .reverse()
    .join('');
}

function isBidi(parent: XmlElement): boolean {
  return parent.children.some((child) =>
    child.kind === 'element'
      ? !isFo(child, 'block') && isBidi(child)
      : child.kind === 'text' && ANY_RUN.test(child.value),
  );
}
