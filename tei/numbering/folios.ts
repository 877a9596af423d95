import { attributeOf, isWhitespace, walk, type XmlElement, type XmlParent } from '../../engine/index.js';
import { isTei } from '../tei.js';
import { applyMarks, markOf, type Marks } from '../text/marks.js';

/**
 * Gives each page and column break the whole name of its place, such as `12va`. A column break that only
 * completes the page break before it gets an empty one. Run it after `addNumbers`.
 */
export function nameFolios<Root extends XmlParent>(root: Root): Root {
  const marks = new Map<XmlElement, Marks>();
  /** For each witness its current page, and the break of that page until a word has followed it. */
  const pages = new Map<string | undefined, string>();
  const fresh = new Map<string | undefined, XmlElement>();

  walk(root, (node) => {
    if (node.kind === 'text' && fresh.size > 0 && !isWhitespace(node.value)) fresh.clear();
    if (!isTei(node, 'pb', 'cb')) return;
    const witness = markOf(node, 'siglum');
    const n = (attributeOf(node, 'n') ?? '').replace(/(?<=\d)-(?=[rv])/, '');
    if (node.name.local === 'pb') {
      pages.set(witness, n);
      fresh.set(witness, node);
      if (n !== '') marks.set(node, { folio: n });
      return;
    }
    const page = pages.get(witness) ?? '';
    const folio = /^\p{L}?$/u.test(n) ? page + n : n;
    const pb = fresh.get(witness);
    fresh.delete(witness);
    if (!pb) marks.set(node, { folio: folio || undefined });
    else {
      const namesPage = folio !== n || /\d[rv]/.test(n);
      marks.set(pb, { folio: (namesPage ? folio : `${page} ${n}`.trim()) || undefined });
      marks.set(node, { folio: '' });
    }
  });
  return applyMarks(root, marks);
}
