import { descendants, type XmlElement } from '../../../../engine/index.js';
import { applyMarks, flag, markOf, wording, type Marks } from './markup.js';

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}]/gu;

/** Marks each block whose letters mostly run from right to left, and the entries, notes and marginal marks in it. */
export function markDirection(text: XmlElement): XmlElement {
  const marks = new Map<XmlElement, Marks>();
  for (const block of descendants(text).filter((element) => markOf(element, 'block'))) {
    const words = wording(block);
    const count = (letters: RegExp): number => words.match(letters)?.length ?? 0;
    if (count(RIGHT_TO_LEFT) * 2 <= count(/\p{L}/gu)) continue;
    const noted = ['app', 'cit', 'note', 'pb', 'cb', 'fw', 'locus'].flatMap((name) =>
      descendants(block, name),
    );
    for (const element of [block, ...noted]) marks.set(element, { 'right-to-left': flag(true) });
  }
  return applyMarks(text, marks);
}
