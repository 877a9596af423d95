import { isWhitespace, textOf, withChildren, type XmlElement, type XmlNode } from '../../engine/index.js';
import { isTei } from '../tei.js';
import { pecia } from '../text/generated.js';

/** Where an element of a description stands. That decides how much it has to say for itself. */
export interface Setting {
  readonly parent: XmlElement;
  /** Whether it is one field among others, and no part of a sentence. */
  readonly isField: boolean;
  /** Whether none of the parent's own words follow it. */
  readonly isLast: boolean;
  /** The text of its neighbours. */
  readonly before: string;
  readonly after: string;
}

export function mapChildren(
  parent: XmlElement,
  change: (child: XmlElement, setting: Setting) => XmlElement,
): XmlElement {
  const nodes = parent.children;
  const lastWords = nodes.findLastIndex((node) => node.kind === 'text' && /[^\s.,;]/.test(node.value));
  const neighbour = (index: number, step: number): string => {
    const node = nodes[isBlank(nodes[index + step]) ? index + 2 * step : index + step];
    return node?.kind === 'text' || node?.kind === 'element' ? textOf(node).trim() : '';
  };
  const settingAt = (index: number): Setting => ({
    parent,
    isField: lastWords < 0,
    isLast: lastWords < index,
    before: neighbour(index, -1),
    after: neighbour(index, 1),
  });
  return withChildren(
    parent,
    nodes.map((node, index) => (isTei(node) ? change(node, settingAt(index)) : node)),
  );
}

export function isBlank(node: XmlNode | undefined): boolean {
  return node?.kind === 'text' ? isWhitespace(node.value) : node?.kind === 'comment';
}

export function isEmpty(element: XmlElement): boolean {
  return element.children.every(isBlank);
}

/** Words for an attribute. `key` tells a format which they are, so that it can leave them out of a table. */
export function labelFor(key: 'unit' | 'kind' | 'calendar' | 'role' | 'value', words: string): XmlElement {
  return pecia('label', { class: 'generated-text', key }, words);
}
