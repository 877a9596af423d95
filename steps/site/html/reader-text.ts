import { attributeOf, normalizeSpace, NS, walk, type XmlElement } from '../../../engine/index.js';
import { isTei } from '../../../tei/tei.js';

/** The words of an element as one line, without notes, running heads and apparatus entries. */
export function readerText(element: XmlElement): string {
  let text = '';
  walk(element, (node) => {
    if (node.kind === 'text') text += node.value;
    if (node.kind !== 'element') return false;
    if (isTei(node, 'lb') && attributeOf(node, 'break') !== 'no' && !attributeOf(node, 'ed')) text += ' ';
    if (isTei(node, 'gap')) text += '…';
    const entry = node.name.namespace === NS.pecia && node.name.local === 'entry';
    return !entry && !isTei(node, 'note', 'fw', 'gap', 'figure');
  });
  return normalizeSpace(text);
}
