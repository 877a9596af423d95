import { toNodes, type XmlNode } from '../../engine/index.js';
import { pecia } from '../text/generated.js';

/** A lemma of more words is shortened to its first and last. */
export const LONGEST_LEMMA = 4;

/** Words as the head of an entry. The ellipsis is an element, so that a format can tell the two ends apart. */
export function shortened(words: readonly string[], longest: number): XmlNode[] {
  if (words.length <= longest) return toNodes(words.join(' '));
  return toNodes([
    words[0],
    pecia('sign', { class: 'generated-text', type: 'ellipsis' }, ' … '),
    words.at(-1),
  ]);
}
