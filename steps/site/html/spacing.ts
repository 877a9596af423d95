import { attributeOf, toNodes, type XmlNode } from '../../../engine/index.js';
import { isTei } from '../../tei/tei.js';

/**
 * Collapses white space, and drops it where a browser would: at the edges of a block and beside the nodes that
 * `isBlock` accepts. It also goes around a break inside a word. This halves what the stylesheet has to visit.
 */
export function tidySpace(
  nodes: readonly XmlNode[],
  inBlock: boolean,
  isBlock: (node: XmlNode) => boolean,
): XmlNode[] {
  const trims = (node: XmlNode | undefined): boolean => (node ? isBlock(node) || joinsWord(node) : inBlock);
  return toNodes(
    nodes.map((node, index) => {
      if (node.kind !== 'text') return node;
      let text = node.value.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ');
      if (text.startsWith(' ') && trims(nodes[index - 1])) text = text.slice(1);
      if (text.endsWith(' ') && trims(nodes[index + 1])) text = text.slice(0, -1);
      return text;
    }),
  );
}

function joinsWord(node: XmlNode): boolean {
  return isTei(node) && attributeOf(node, 'break') === 'no';
}
