import { textOf, walk, type XmlElement } from '../../../engine/index.js';
import { isAside } from '../../../tei/text/plain-text.js';
import { isTei } from '../../../tei/tei.js';
import { applyMarks, flag, markOf, withMarks, wording, type Marks } from './markup.js';

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}]/gu;

/** What makes a note at the foot or in the margin, for which reledmac writes a record. */
const RECORDED = ['app', 'cit', 'note', 'pb', 'cb', 'fw', 'locus'];

/**
 * Gives a text that has any right-to-left letters, and each block, reading, note and source in it, a `print:flow`:
 * the way that most of its letters run. A block that runs from the right, and the notes in it, are `print:mirrored`.
 */
export function markDirection(text: XmlElement): XmlElement {
  if (textOf(text).search(RIGHT_TO_LEFT) < 0) return text;
  const marks = new Map<XmlElement, Marks>();
  let isMirrored = false;
  walk(text, (node, ancestors) => {
    if (node.kind !== 'element') return;
    const isBlock = markOf(node, 'block') !== undefined;
    const parent = ancestors.at(-1) ?? text;
    const isApart = isBlock || (isAside(node, parent) && !isTei(parent, 'choice'));
    // The margin is always set from the left.
    const flow = isTei(node, 'fw', 'wit', 'witDetail') ? 'ltr' : isApart ? flowOf(node) : undefined;
    if (isBlock) isMirrored = flow === 'rtl';
    marks.set(node, { flow, mirrored: flag(isMirrored && (isBlock || isTei(node, ...RECORDED))) });
  });
  return withMarks(applyMarks(text, marks), { flow: flowOf(text) });
}

function flowOf(element: XmlElement): 'ltr' | 'rtl' {
  const words = wording(element);
  const count = (letters: RegExp): number => words.match(letters)?.length ?? 0;
  return count(RIGHT_TO_LEFT) * 2 > count(/\p{L}/gu) ? 'rtl' : 'ltr';
}
