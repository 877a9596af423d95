import { attributeOf, descendants, tokensOf, type XmlElement } from '../../../engine/index.js';
import { applyMarks, markOf, type Marks } from './markup.js';

/**
 * A text that is mainly verse, and numbers its verses, is cited by those numbers. Each verse of such a text gets
 * a `print:verse`: its own number, or the next one if it has none. A verse with a number like "59a" gets none.
 */
export function numberVerses(text: XmlElement): XmlElement {
  const blocks = descendants(text).filter((element) => /^(l|p|ab)$/.test(markOf(element, 'block') ?? ''));
  const verses = blocks.filter((block) => markOf(block, 'block') === 'l');
  const given = verses.map((verse) => tokensOf(attributeOf(verse, 'n'))[0]);
  if (verses.length * 2 <= blocks.length || !given.some(isNumber)) return text;

  const marks = new Map<XmlElement, Marks>();
  let number = 0;
  verses.forEach((verse, index) => {
    const n = given[index];
    if (n !== undefined && !isNumber(n)) return;
    const continues = /^[MF]$/.test(attributeOf(verse, 'part') ?? '');
    number = n === undefined ? number + Number(!continues) : Number(n);
    marks.set(verse, { verse: String(number) });
  });
  return applyMarks(text, marks);
}

function isNumber(n: string | undefined): boolean {
  return /^[1-9]\d{0,5}$/.test(n ?? '');
}
