import {
  attributeOf,
  descendants,
  withChildren,
  type Location,
  type XmlElement,
} from '../../../engine/index.js';
import { isTei, rewriteTei } from '../../../tei/tei.js';
import type { Source } from './bibliography.js';
import { cat, isCat, rewriteCat, select } from './markup.js';

/** In a `bibl`, a pointer that is neither a web address nor local names an item of the bibliography. */
function tagOf(ptr: XmlElement): string | undefined {
  const target = attributeOf(ptr, 'target')?.trim() ?? '';
  return /^$|^#|^https?:|:$/.test(target) ? undefined : target;
}

/** Every tag in the corpus, printed or not, with the place of its first use. */
export function citedTags(corpus: XmlElement): Map<string, Location | undefined> {
  const tags = new Map<string, Location | undefined>();
  for (const ptr of select(descendants(corpus, 'bibl'), 'ptr')) {
    const tag = tagOf(ptr);
    if (tag !== undefined && !tags.has(tag)) tags.set(tag, ptr.location);
  }
  return tags;
}

/** Replaces each pointer by its citation, or in a `listBibl` by its full entry, and fills the bibliography. */
export function insertCitations(book: XmlElement, sources: ReadonlyMap<string, Source>): XmlElement {
  const anchors = new Map([...sources.keys()].map((tag, index) => [tag, `source.${index + 1}`]));
  const listed = select(book, 'bibliography').length > 0;
  const cited = rewriteTei(book, {
    ptr(ptr, { ancestors, parent }) {
      const tag = (isTei(parent, 'bibl') ? tagOf(ptr) : undefined) ?? '';
      const source = sources.get(tag);
      if (!source) return ptr;
      const inFull = isTei(ancestors.at(-2), 'listBibl') && !ancestors.some((up) => isCat(up, 'literature'));
      const attributes = { tag, to: listed ? anchors.get(tag) : undefined, full: inFull ? 'yes' : undefined };
      return cat('citation', attributes, inFull ? source.entry : source.citation);
    },
  });
  return rewriteCat(cited, {
    bibliography: (bibliography) =>
      withChildren(
        bibliography,
        [...sources].map(([tag, { entry }]) => cat('source', { tag, anchor: anchors.get(tag) }, entry)),
      ),
  });
}
