import { attributeOf, tokensOf, walk, type XmlElement, type XmlParent } from '../../engine/index.js';
import { isTei } from '../tei.js';
import { applyMarks, markOf, type Marks } from '../text/marks.js';

/**
 * A text that is mainly verse, and numbers its verses, is cited by those numbers. Each verse of such a text gets
 * its own number, or the next one if it has none. A verse with a number like "59a" gets none.
 */
export function numberVerses<Root extends XmlParent>(root: Root): Root {
  const verses: XmlElement[] = [];
  let paragraphs = 0;
  walk(root, (node) => {
    if (isTei(node, 'l')) verses.push(node);
    else if (isTei(node, 'p', 'ab')) paragraphs++;
    return node.kind === 'element' && (markOf(node, 'role') ?? 'block') === 'block';
  });
  if (verses.length <= paragraphs || !verses.some((verse) => isNumber(numberOf(verse)))) return root;

  const marks = new Map<XmlElement, Marks>();
  let number = 0;
  for (const verse of verses) {
    const n = numberOf(verse);
    if (n !== undefined && !isNumber(n)) continue;
    const continues = /^[MF]$/.test(markOf(verse, 'part') ?? attributeOf(verse, 'part') ?? '');
    if (n !== undefined) number = Number(n);
    else if (!continues) number++;
    marks.set(verse, { verse: String(number) });
  }
  return applyMarks(root, marks);
}

function numberOf(verse: XmlElement): string | undefined {
  return tokensOf(attributeOf(verse, 'n'))[0];
}

function isNumber(n: string | undefined): boolean {
  return /^[1-9]\d{0,5}$/.test(n ?? '');
}
