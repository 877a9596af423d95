import {
  attributeOf,
  descendants,
  textOf,
  withChildren,
  type Location,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { isTei, rewriteTei } from '../../../tei/index.js';
import type { Source } from './bibliography.js';
import { cat, isCat, label, rewriteCat, select } from './markup.js';
import { withoutSeparators } from './print.js';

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
    bibl(bibl, { copy }) {
      const copied = copy(bibl);
      return select(copied, 'citation').length > 0 ? withRanges(withoutSeparators(copied)) : copied;
    },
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

/** "Ludolf 1681, 3–5", between the cataloguer's remarks. A full entry ends in a stop, so its range is a sentence. */
function withRanges(bibl: XmlElement): XmlElement {
  const citations = select(bibl, 'citation');
  const ranges = select(bibl, 'citedRange').filter((range) => textOf(range) !== '');
  const isFull = citations.some((citation) => attributeOf(citation, 'full'));
  const joined = (members: readonly XmlElement[], separator: string): XmlContent =>
    members.map((member, index) => [index > 0 && separator, member]);
  const needsStop = isFull && !ranges.map(textOf).join('').endsWith('.');
  const start = bibl.children.findIndex((child) => isCat(child, 'citation'));
  return withChildren(bibl, [
    bibl.children.slice(0, start),
    joined(citations, isFull ? ' ' : '; '),
    ranges.length > 0 && [label(isFull ? ' See ' : ', '), joined(ranges, ' '), needsStop && label('.')],
    bibl.children
      .slice(start)
      .filter((node, index, all) => isRemark(node) || isBlankBefore(node, all[index + 1])),
  ]);
}

function isRemark(node: XmlNode | undefined): boolean {
  if (node?.kind === 'text') return /[^\p{P}\s]/u.test(node.value);
  return node?.kind === 'element' && !isCat(node, 'citation') && !isTei(node, 'citedRange');
}

function isBlankBefore(node: XmlNode, next: XmlNode | undefined): boolean {
  return node.kind === 'text' && isRemark(next);
}
