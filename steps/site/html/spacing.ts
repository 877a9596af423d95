import { attributeOf, isWhitespace, toNodes, withAttribute, type XmlNode } from '../../../engine/index.js';
import { isTei } from '../../../tei/tei.js';

/** A comma or full stop that the indenting of the XML has put on a line of its own. */
const STRANDED_MARK = /^[ \t]*[\r\n][ \t\r\n]*[.,\u060C](?=[ \t\r\n]|$)(?! \.)/;

const NONE: ReadonlySet<number> = new Set();

/**
 * Collapses white space, and drops it where a browser would: at the edges of a block and beside the nodes that
 * `isBlock` accepts. This halves what the stylesheet has to visit.
 */
export function tidySpace(
  nodes: readonly XmlNode[],
  inBlock: boolean,
  isBlock: (node: XmlNode) => boolean,
): XmlNode[] {
  const trims = (node: XmlNode | undefined): boolean => (node ? isBlock(node) : inBlock);
  const joints = nodes.length > 1 ? findJoints(nodes) : NONE;
  return toNodes(
    nodes.map((node, index) => {
      if (node.kind !== 'text') {
        const isJoined = joints.has(index) && joints.has(index + 1) && isTei(node, 'lb', 'cb');
        return isJoined ? withAttribute(node, 'break', 'no') : node;
      }
      let text = node.value.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ');
      if (text.startsWith(' ') && (joints.has(index) || trims(nodes[index - 1]))) text = text.slice(1);
      if (text.endsWith(' ') && (joints.has(index + 1) || trims(nodes[index + 1]))) text = text.slice(0, -1);
      return text;
    }),
  );
}

/**
 * Where no space may stand, by the index of the next node: around a break inside a word, before a stranded mark,
 * and from there across all that is empty.
 */
function findJoints(nodes: readonly XmlNode[]): Set<number> {
  const joints = new Set<number>();
  nodes.forEach((node, index) => {
    const breaksWord = isTei(node) && attributeOf(node, 'break') === 'no';
    if (breaksWord || (joints.has(index) && isEmpty(node))) joints.add(index + 1);
    if (!breaksWord && !(node.kind === 'text' && STRANDED_MARK.test(node.value))) return;
    for (let at = index; !joints.has(at); at--) {
      joints.add(at);
      if (!isEmpty(nodes[at - 1])) break;
    }
  });
  return joints;
}

function isEmpty(node: XmlNode | undefined): boolean {
  return node?.kind === 'text'
    ? isWhitespace(node.value)
    : isTei(node, 'lb', 'cb', 'pb', 'milestone', 'anchor');
}
