// FOP lacks the index objects of XSL 1.1, which would merge "23, 23, 24". So a first pass learns the pages.

import {
  attributeOf,
  childElements,
  descendants,
  rewrite,
  textOf,
  withChildren,
  type XmlDocument,
  type XmlElement,
} from '../../../engine/public.js';
import { commaSeparated, isPageList } from '../xsl-fo.js';

export function hasPageLists(document: XmlDocument): boolean {
  return descendants(document).some((element) => isPageList(element) && childElements(element).length > 1);
}

/** From FOP's intermediate format: for each id, how many pages precede the one where it first appears. */
export function pagesOfIds(layout: string): Map<string, number> {
  const pages = new Map<string, number>();
  let page = -1;
  for (const [, id] of layout.matchAll(/<page |<id name="([^"]*)"/g)) {
    if (id === undefined) page++;
    else if (!pages.has(id)) pages.set(id, page);
  }
  return pages;
}

/**
 * Keeps one citation for each page, in the order of the pages. FOP still fills in the numbers, so they
 * stay right if the shorter lists move later parts forward.
 */
export function mergePageLists(document: XmlDocument, pages: ReadonlyMap<string, number>): XmlDocument {
  const pageOf = (item: XmlElement): number => {
    const [id] = [item, ...descendants(item)].flatMap((element) => attributeOf(element, 'ref-id') ?? []);
    return pages.get(id ?? '') ?? Infinity;
  };
  return rewrite(document, {
    '*'(element, { copy }) {
      if (!isPageList(element)) return copy(element);
      // "23" covers "23 n", so the one with less text goes first.
      const items = childElements(element)
        .map((item) => ({ item, page: pageOf(item) }))
        .sort((a, b) => a.page - b.page || textOf(a.item).length - textOf(b.item).length)
        .filter(({ page }, index, sorted) => page === Infinity || page !== sorted[index - 1]?.page);
      return withChildren(element, commaSeparated(items.map(({ item }) => item)));
    },
  });
}
