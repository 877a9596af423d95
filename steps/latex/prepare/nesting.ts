import { rewrite, type XmlElement } from '../../../engine/index.js';
import { holdsOnlyElements, isBlock } from '../../../tei/vocabulary/roles.js';
import { isAside } from '../../../tei/text/plain-text.js';
import type { Warn } from '../../../tei/warn.js';

/** TeX has room for 255 groups inside one another, and an element may take two. */
const MAX_DEPTH = 100;

/** Takes away the markup that is nested too deeply to be printed, and keeps all its words. */
export function limitNesting(text: XmlElement, warn: Warn): XmlElement {
  let first: XmlElement | undefined;
  const limited = rewrite(text, {
    '*'(element, { ancestors, parent = text, copy, children }) {
      const lastKept = ancestors[MAX_DEPTH - 1];
      // An entry that is kept needs its readings.
      if (!lastKept || (parent === lastKept && holdsOnlyElements(parent))) return copy(element);
      first ??= element;
      return isBlock(element) || isAside(element, parent) ? [' ', children(element), ' '] : children(element);
    },
  });
  if (first) {
    warn({
      code: 'deep-nesting',
      message: `elements are nested more than ${MAX_DEPTH} deep here, so their words are printed as plain text`,
      location: first.location,
      help: 'look for a run of start tags that are all closed at its end',
    });
  }
  return limited;
}
