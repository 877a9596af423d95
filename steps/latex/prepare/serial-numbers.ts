import { attributeOf, childElements, descendants, type XmlElement } from '../../../engine/public.js';
import { isPecia, isTei, markOf } from '../../../tei/index.js';
import {
  applyPrintMarks,
  flag,
  printMarkOf,
  walkPrinted,
  withPrintMarks,
  type PrintMarks,
} from './markup.js';

/** Counts the readings, the entries that have any, and the paragraphs through the text, each as `print:serial`. */
export function addSerialNumbers(text: XmlElement): XmlElement {
  const counts = new Map<string, number>();
  const marks = new Map<XmlElement, PrintMarks>();
  walkPrinted(text, (element) => {
    if (!isCounted(element)) return;
    const serial = (counts.get(element.name.local) ?? 0) + 1;
    counts.set(element.name.local, serial);
    marks.set(element, { serial: String(serial) });
  });
  return applyPrintMarks(text, marks);
}

/** Says whether a text is cited by its verses, and whether its notes have numbers that a count would not give. */
export function withNumbering(text: XmlElement): XmlElement {
  const hasOwnNumber = (note: XmlElement): boolean =>
    markOf(note, 'number') !== undefined &&
    (attributeOf(note, 'n') !== undefined || markOf(note, 'role') === 'block');
  return withPrintMarks(text, {
    'numbers-verses': flag(descendants(text, 'l').some((verse) => markOf(verse, 'verse'))),
    'numbers-notes': flag(descendants(text, 'note').some(hasOwnNumber)),
  });
}

function isCounted(element: XmlElement): boolean {
  if (isTei(element, 'p')) return printMarkOf(element, 'block') !== undefined;
  if (isPecia(element, 'entry')) return childElements(element).some(isCounted);
  return isPecia(element, 'reading') && childElements(element, 'rdg').length > 0;
}
