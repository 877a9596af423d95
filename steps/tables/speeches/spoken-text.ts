import type { XmlElement, XmlNode } from '../../../engine/public.js';
import { extentOf, isTei, plainLine } from '../../../tei/index.js';

const LONGEST_GAP = 40;

/** Whether something in a speech is not said by its speaker. An inner `sp` has a speaker of its own. */
export function isUnspoken(node: XmlNode): boolean {
  return isTei(node, 'speaker', 'stage', 'sp', 'bibl');
}

/** What is said in an element of prepared TEI, with `^` for what is illegible. */
export function spokenText(element: XmlElement): string {
  return plainLine(element, (inner) => {
    if (isUnspoken(inner)) return ' ';
    return isTei(inner, 'gap') ? marksFor(inner) : undefined;
  });
}

/** A word is what stands between white space and holds a letter or a digit. */
export function countWords(elements: Iterable<XmlElement>): number {
  let count = 0;
  for (const element of elements) count += spokenText(element).match(/[\p{L}\p{N}]\S*/gu)?.length ?? 0;
  return count;
}

/** One mark for each lost letter; one for anything larger, set apart if whole words are lost. */
function marksFor(gap: XmlElement): string {
  const { quantity = 1, unit } = extentOf(gap);
  if (unit === 'character') return '^'.repeat(Math.min(Math.ceil(quantity), LONGEST_GAP));
  return ['word', 'line', 'paragraph', 'page'].includes(unit) ? ' ^ ' : '^';
}
