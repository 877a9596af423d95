import { attributeOf, isWhitespace, walk, type XmlElement } from '../../../engine/public.js';
import { isTei } from '../../../tei/index.js';
import { MARK } from '../marks.js';

/** The page breaks with no text before the next numbered one. Their labels would be printed over each other. */
export function findBlankPages(text: XmlElement, hidden: (element: XmlElement) => boolean): Set<XmlElement> {
  const blank = new Set<XmlElement>();
  let open: XmlElement | undefined;
  walk(text, (node) => {
    if (open && node.kind === 'text' && !isWhitespace(node.value)) open = undefined;
    if (isTei(node, 'pb') && attributeOf(node, MARK.page) !== undefined) {
      if (open) blank.add(open);
      open = node;
    }
    return node.kind === 'element' && !(open && hidden(node));
  });
  return blank;
}
