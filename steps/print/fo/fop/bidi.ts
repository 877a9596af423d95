import { rewrite, withAttribute, type XmlDocument, type XmlElement } from '../../../../engine/index.js';
import { FO_NAMESPACE, isFo } from '../xsl-fo.js';

const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}]/u;

/** In a paragraph with any right-to-left text, FOP moves the first half of a hyphenated word to the line's start. */
export function withoutBidiHyphenation(document: XmlDocument): XmlDocument {
  return rewrite(
    document,
    {
      block: (block, { copy }) =>
        isBidi(block) ? withAttribute(copy(block), 'hyphenate', 'false') : copy(block),
    },
    { namespace: FO_NAMESPACE },
  );
}

function isBidi(parent: XmlElement): boolean {
  return parent.children.some((child) =>
    child.kind === 'element'
      ? !isFo(child, 'block') && isBidi(child)
      : child.kind === 'text' && RIGHT_TO_LEFT.test(child.value),
  );
}
