import {
  attributeOf,
  childElements,
  rewrite,
  textOf,
  toNodes,
  withFields,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { isTei } from '../tei.js';
import { isPecia, sign } from '../text/generated.js';
import { markOf } from '../text/marks.js';
import { trim } from '../text/runs.js';
import { isBlock } from '../vocabulary/roles.js';

/** Prepared content as it can stand in an entry: on one line, with its notes and inner entries in parentheses. */
export function inline(element: XmlElement): XmlNode[] {
  const flat = rewrite(element, {
    '*'(each, { copy, children }) {
      if (isPecia(each, 'entry'))
        return parenthesised(joined(childElements(each, 'reading').map(children), '; '));
      if (markOf(each, 'role') === 'data') return undefined;
      if (markOf(each, 'role') === 'note') return parenthesised(children(each));
      // Its entry is composed, so a later pass must not take it for one that is still to be.
      if (isTei(each, 'app', 'lem') || isPecia(each, 'formula', 'comment')) return children(each);
      return isBlock(each) ? [children(each), ' '] : copy(each);
    },
  });
  const { before, visible, after } = trim(flat.children);
  return [...before.filter(isElement), ...visible, ...after.filter(isElement)];
}

function isElement(node: XmlNode): boolean {
  return node.kind === 'element';
}

/** The words of a lemma for the head of its entry: with their looks and signs, but nothing that may stand only once. */
export function repeated(element: XmlElement): XmlNode[] {
  const bare = rewrite(element, {
    '*'(each, { copy, children }) {
      if (isBlock(each)) return [children(each), ' '];
      const isBesideWords = markOf(each, 'role') !== undefined || attributeOf(each, 'type') === 'hyphen';
      if (isBesideWords || (markOf(each, 'wording') === '' && !isTei(each, 'del'))) return undefined;
      if (isTei(each, 'app', 'lem', 'ref') || each.children.length === 0) return children(each);
      const attributes = each.attributes.filter(({ name }) => !/^(?:id|n|number)$/.test(name.local));
      return withFields(copy(each), { attributes });
    },
  });
  return trim(bare.children).visible;
}

/** Parts with a blank between them; empty ones leave no trace. */
export function spaced(parts: readonly XmlContent[]): XmlNode[] {
  const present = parts.map(toNodes).filter((nodes) => nodes.length > 0);
  const closesUp = (nodes: readonly XmlNode[]): boolean =>
    /^[,;]|^\.(?! ?\.)/.test(nodes.map(textOf).join(''));
  return toNodes(present.map((nodes, index) => [index > 0 && !closesUp(nodes) && ' ', nodes]));
}

export function joined(parts: readonly XmlContent[], separator: string): XmlNode[] {
  const present = parts.map(toNodes).filter((nodes) => nodes.length > 0);
  return toNodes(present.map((nodes, index) => [index > 0 && sign(separator), nodes]));
}

export function inParentheses(content: XmlContent): XmlContent {
  const text = toNodes(content).map(textOf).join('');
  return /^\(.*\)$/.test(text) ? content : text !== '' && [sign('('), content, sign(')')];
}

function parenthesised(content: XmlContent): XmlContent {
  return toNodes(content).length > 0 && [' ', inParentheses(content)];
}
