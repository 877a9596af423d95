import { attributeOf, textOf, walk, type XmlElement } from '../../../engine/public.js';
import { directionOf, hasRightToLeft, isPecia, isTei, markOf, plainLine } from '../../../tei/index.js';
import { applyPrintMarks, flag, printMarkOf, withPrintMarks, type PrintMarks } from './markup.js';

/**
 * Gives a text that has any right-to-left letters, and each block, reading, note and source in it, a `print:flow`:
 * the way that most of its letters run. A block that runs from the right, and the notes in it, are `print:mirrored`.
 */
export function markDirection(text: XmlElement): XmlElement {
  if (!hasRightToLeft(textOf(text))) return text;
  const marks = new Map<XmlElement, PrintMarks>();
  let isMirrored = false;
  walk(text, (node) => {
    if (node.kind !== 'element') return;
    const isBlock = printMarkOf(node, 'block') !== undefined;
    const flow = isBlock ? flowOf(node) : flowApart(node);
    if (isBlock) isMirrored = flow === 'rtl';
    const mirrored = flag(isMirrored && (isBlock || isRecorded(node)));
    if (flow ?? mirrored) marks.set(node, { flow, mirrored });
  });
  return withPrintMarks(applyPrintMarks(text, marks), { flow: flowOf(text) });
}

/** The flow of what is set apart from the line. Sigla and the margin always run from the left. */
function flowApart(element: XmlElement): string | undefined {
  if (isPecia(element, 'entry') || markOf(element, 'series') === 'page') return 'ltr';
  if (isPecia(element, 'heading', 'formula', 'comment', 'reading'))
    return directionOf(wordsIn(element)) ?? 'ltr';
  return markOf(element, 'role') === 'note' ? flowOf(element) : undefined;
}

/** Of a reading only a note counts, since its formula has a flow of its own. */
function wordsIn(part: XmlElement): string {
  if (isPecia(part, 'formula')) return plainLine(part);
  return isPecia(part, 'reading') && attributeOf(part, 'kind') !== 'note' ? '' : textOf(part);
}

/** Whether an element makes a note at the foot or in the margin, for which reledmac writes a record. */
function isRecorded(element: XmlElement): boolean {
  return markOf(element, 'role') === 'note' || isTei(element, 'app', 'cit', 'pb', 'cb', 'locus');
}

function flowOf(element: XmlElement): string {
  return directionOf(plainLine(element) || textOf(element)) ?? 'ltr';
}
