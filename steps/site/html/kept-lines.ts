import type { XmlElement } from '../../../engine/public.js';
import { isTei, markOf } from '../../../tei/index.js';

/**
 * The kept line breaks that need a `br`. One at the start of a block has its new line already, and one in a
 * note does not end the line of the text.
 */
export function findBreakingLines(
  text: XmlElement,
  hidden: (element: XmlElement) => boolean,
): Set<XmlElement> {
  const breaking = new Set<XmlElement>();

  /** Gives whether the line has anything on it after `element`. */
  const read = (element: XmlElement, hasBegun: boolean): boolean => {
    if (markOf(element, 'line')) {
      if (hasBegun) breaking.add(element);
      // An empty line is a line too, if the source counts it.
      return hasBegun || markOf(element, 'number') !== undefined;
    }
    if (isTei(element, 'graphic')) return true;
    const role = markOf(element, 'role');
    const isNumbered = markOf(element, 'number') !== undefined;
    let begun = role === undefined && hasBegun;
    for (const child of isNumbered ? element.children.slice(1) : element.children) {
      if (child.kind === 'text') begun = true;
      else if (child.kind === 'element' && !hidden(child)) begun = read(child, begun);
    }
    if (role === 'note') return hasBegun;
    return role === undefined && begun;
  };

  read(text, false);
  return breaking;
}
