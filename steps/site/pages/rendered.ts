import { attributeOf, walk, type Document, type XmlElement } from '../../../engine/public.js';
import { isPecia } from '../../../tei/index.js';
import { TEXT_ID } from '../html/anchors.js';
import { propertyOf } from '../site.js';

/** The element of a page, rendered or not, that holds the witness's text. */
export function textElement(page: Document): XmlElement | undefined {
  let found: XmlElement | undefined;
  walk(page.tree, (node) => {
    if (found || node.kind !== 'element') return false;
    if (attributeOf(node, 'id') === TEXT_ID || isPecia(node, 'text')) found = node;
    return !found;
  });
  return found;
}

/** The pages that between them hold a witness's text once, with that text. */
export function textPages(pages: readonly Document[]): { page: Document; text: XmlElement }[] {
  return pages.flatMap((page) => {
    const text = holdsText(page) && textElement(page);
    return text ? [{ page, text }] : [];
  });
}

export function holdsText(page: Document): boolean {
  return ['text', 'section'].includes(propertyOf(page, 'page'));
}

export function hasClass(element: XmlElement, pattern: RegExp): boolean {
  return pattern.test(attributeOf(element, 'class') ?? '');
}

/** A pattern for `hasClass` that accepts any of the names. */
export function anyClass(...names: string[]): RegExp {
  return new RegExp(`(?:^| )(?:${names.join('|')})(?: |$)`);
}
