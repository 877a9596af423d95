import { childElements, type XmlElement } from '../../../engine/public.js';
import { isPecia, isTei } from '../../../tei/index.js';
import { applyPrintMarks, printMarkOf, walkPrinted, type PrintMarks } from './markup.js';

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

function isCounted(element: XmlElement): boolean {
  if (isTei(element, 'p')) return printMarkOf(element, 'block') !== undefined;
  if (isPecia(element, 'entry')) return childElements(element).some(isCounted);
  return isPecia(element, 'reading') && childElements(element, 'rdg').length > 0;
}
