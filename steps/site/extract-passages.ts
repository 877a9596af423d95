import {
  attributeOf,
  defineStep,
  descendants,
  Document,
  escapeAttribute,
  escapeText,
  normalizeSpace,
  textOf,
  type XmlElement,
} from '../../engine/index.js';
import { anyClass, hasClass, textPages } from './pages/rendered.js';
import { asSite, linkTo, propertyOf } from './site.js';

/** What the search index gets of one page. */
export type SearchRecord = { readonly url: string; readonly html: string };

const NOT_THE_TEXT = anyClass('generated-text', 'app-entry');
const NOTE = anyClass('note');

export const extractPassages = defineStep({
  name: 'extract-passages',
  description: 'Takes the text from the reading pages of a witness, line by line, for build-search-index',
  inputs: { source: { contentTypes: 'html', sequence: true }, site: 'json' },
  outputs: { result: 'json' },
  run({ source, site: json }) {
    const site = asSite(json);
    const records = textPages(source).map(({ page, text }): SearchRecord => {
      const title = descendants(page.tree, 'title').slice(0, 1).map(textOf).join('');
      const heading = escapeAttribute(title.replace(` · ${site.title}`, ''));
      return {
        url: linkTo(site, 'home', 'reading', propertyOf(page, 'path')),
        html: `<html><head><meta data-pagefind-meta="title[content]" content="${heading}"></head><body>${passages(text)}</body></html>`,
      };
    });
    return { result: Document.json(records) };
  },
});

/** One paragraph for each block that has an id, with the text up to the next. */
function passages(root: XmlElement): string {
  const found = [{ id: attributeOf(root, 'id') ?? '', text: '' }];
  const add = (text: string): void => {
    const last = found.at(-1);
    if (last) last.text += text;
  };
  const visit = (element: XmlElement): void => {
    if (hasClass(element, NOT_THE_TEXT) || attributeOf(element, 'hidden') !== undefined) return;
    const apart = !/^(span|a|em|i|b|sup|sub)$/.test(element.name.local) || hasClass(element, NOTE);
    const id = apart ? attributeOf(element, 'id') : undefined;
    if (id !== undefined) found.push({ id, text: '' });
    if (apart) add(' ');
    for (const child of element.children) {
      if (child.kind === 'text') add(child.value);
      else if (child.kind === 'element') visit(child);
    }
    if (apart) add(' ');
  };
  visit(root);
  return found
    .map(({ id, text }) => ({ id, text: searchable(text) }))
    .filter(({ text }) => text !== '')
    .map(({ id, text }) => `<p id="${escapeAttribute(id)}">${escapeText(text)}</p>`)
    .join('');
}

/** Pagefind folds case and diacritics, but not the long s. */
function searchable(text: string): string {
  return normalizeSpace(text).replaceAll('ſ', 's').replaceAll('\u00AD', '').normalize();
}
