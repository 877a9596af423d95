import { childElements, rewrite, type StepContext, type XmlElement } from '../../../engine/public.js';
import { isPecia, isTei, markOf } from '../../../tei/index.js';

/** TeX has room for 255 groups inside one another, and an element may take two. */
const MAX_DEPTH = 100;

/** Takes away the markup that is nested too deeply to be printed, and keeps all its words. */
export function limitNesting(text: XmlElement, context: Pick<StepContext, 'warn'>): XmlElement {
  let first: XmlElement | undefined;
  const limited = rewrite(text, {
    '*'(element, { ancestors, parent, copy, children }) {
      const lastKept = ancestors[MAX_DEPTH - 1];
      if (!lastKept) return copy(element);
      // An app that is kept needs its lemma and its entry.
      if (parent === lastKept && isTei(parent, 'app')) return copy(element);
      first ??= element;
      const role = markOf(element, 'role');
      if (role === 'data') return undefined;
      if (isPecia(element, 'entry'))
        return childElements(element, 'reading').map((part) => [' ', children(part)]);
      return role === undefined ? children(element) : [' ', children(element), ' '];
    },
  });
  if (first) {
    context.warn({
      code: 'deep-nesting',
      message: `elements are nested more than ${MAX_DEPTH} deep here, so their words are printed as plain text`,
      location: first.location,
      help: 'look for a run of start tags that are all closed at its end',
    });
  }
  return limited;
}
