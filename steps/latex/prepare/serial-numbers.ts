import { childElements, walk, type XmlElement } from '../../../engine/index.js';
import { isTei } from '../../../tei/tei.js';
import { applyMarks, markOf, type Marks } from './markup.js';

/** Counts the readings, the entries that have any, and the paragraphs through the text, each as `print:serial`. */
export function addSerialNumbers(text: XmlElement): XmlElement {
  const counts = new Map<string, number>();
  const marks = new Map<XmlElement, Marks>();
  walk(text, (node) => {
    if (!isTei(node, 'rdg', 'app', 'p') || !isCounted(node)) return;
    const serial = (counts.get(node.name.local) ?? 0) + 1;
    counts.set(node.name.local, serial);
    marks.set(node, { serial: String(serial) });
  });
  return applyMarks(text, marks);
}

function isCounted(element: XmlElement): boolean {
  if (element.name.local === 'p') return markOf(element, 'block') !== undefined;
  return element.name.local === 'rdg' || childElements(element, 'rdg').length > 0;
}
