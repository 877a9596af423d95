import { attributeOf, walk, withAttribute, type XmlElement, type XmlNode } from '../../../engine/public.js';
import { nameIn } from '../html/attributes.js';
import { MARK } from '../marks.js';

export interface Section {
  readonly number: number;
  /** The root of the text, with only this section's share of the content. */
  readonly text: XmlElement;
}

/**
 * Cuts a text into its sections. What stands outside them goes to the next one, or else to the last, so every
 * node is in exactly one. The elements around several sections are repeated in each, with their id in the first.
 */
export function partition(text: XmlElement): Section[] {
  const numbers: number[] = [];
  const around = new Set<XmlNode>();
  walk(text, (node, ancestors) => {
    if (!isSection(node)) return true;
    numbers.push(Number(attributeOf(node, MARK.section)));
    for (const ancestor of ancestors) around.add(ancestor);
    return false;
  });
  if (numbers.length === 0) return [];

  let current = 0;
  const cut = (element: XmlElement): [number, XmlElement][] => {
    const shares = new Map<number, XmlNode[]>();
    const add = (index: number, node: XmlNode): void => {
      const share = shares.get(index) ?? [];
      share.push(node);
      shares.set(index, share);
    };
    for (const child of element.children) {
      if (child.kind === 'element' && around.has(child)) for (const share of cut(child)) add(...share);
      else add(current, child);
      if (isSection(child)) current = Math.min(current + 1, numbers.length - 1);
    }
    const continued = withAttribute(element, nameIn('html', 'id'), undefined);
    return [...shares].map(([index, children], part) => [
      index,
      { ...(part ? continued : element), children },
    ]);
  };
  return cut(text).map(([index, share]) => ({ number: numbers[index] ?? 0, text: share }));
}

function isSection(node: XmlNode): node is XmlElement & { readonly location?: undefined } {
  return node.kind === 'element' && attributeOf(node, MARK.section) !== undefined;
}
