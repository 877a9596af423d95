import {
  attributeOf,
  defineStep,
  descendants,
  Document,
  rootElement,
  textOf,
  walk,
  type XmlElement,
} from '../../engine/public.js';
import { isPecia, plainLine } from '../../tei/index.js';
import { escapeAttribute, escapeText, NS } from '../toolkit.js';
import { TEXT_ID } from './html/anchors.js';
import { nameIn } from './html/attributes.js';
import { anyClass, textPages } from './pages/rendered.js';
import { asSite, linkTo, propertyOf } from './site.js';

/** What the search index gets of one page. */
export type SearchRecord = { readonly url: string; readonly html: string };

const NOT_THE_TEXT = anyClass('generated-text', 'app-entry');
const IN_LINE = /^(span|a|em|i|b|sup|sub|ruby|rt)$/;

export const extractPassages = defineStep({
  name: 'extract-passages',
  description: 'Takes the text from the reading pages of a witness, line by line, for build-search-index',
  internal: true,
  inputs: {
    source: { contentTypes: 'xml html', sequence: true, description: 'The pages, rendered or not' },
    site: 'json',
  },
  outputs: { result: 'json' },
  run({ source, site: json }) {
    const site = asSite(json);
    const records = textPages(source).map(({ page, text }): SearchRecord => {
      const heading = escapeAttribute(titleOf(page).replace(` · ${site.title}`, ''));
      return {
        url: linkTo(site, 'home', 'reading', propertyOf(page, 'path')),
        html: `<html><head><meta data-pagefind-meta="title[content]" content="${heading}"></head><body>${passages(text)}</body></html>`,
      };
    });
    return { result: Document.json(records) };
  },
});

function titleOf({ tree }: Document): string {
  const root = rootElement(tree);
  if (isPecia(root)) return attributeOf(root, 'title') ?? '';
  return descendants(tree, 'title').slice(0, 1).map(textOf).join('');
}

/** One paragraph for each block that has an id, with the blocks and notes up to the next. */
function passages(root: XmlElement): string {
  const found = [{ id: TEXT_ID, texts: [wordsOf(root)] }];
  walk(root, (element) => {
    if (element.kind !== 'element' || isLeftOut(element)) return false;
    if (element === root || !standsApart(element)) return true;
    const id = htmlAttribute(element, 'id');
    if (id !== undefined) found.push({ id, texts: [] });
    found.at(-1)?.texts.push(wordsOf(element));
    return true;
  });
  return found
    .map(({ id, texts }) => ({ id, text: searchable(texts.filter(Boolean).join(' ')) }))
    .filter(({ text }) => text !== '')
    .map(({ id, text }) => `<p id="${escapeAttribute(id)}">${escapeText(text)}</p>`)
    .join('');
}

/** Without those of the blocks and notes in it. */
function wordsOf(element: XmlElement): string {
  return plainLine(element, (inner) => {
    if (isLeftOut(inner)) return '';
    return standsApart(inner) ? ' ' : undefined;
  });
}

function standsApart(element: XmlElement): boolean {
  const tag = isRendered(element) ? element.name.local : tagOf(element);
  return !IN_LINE.test(tag) || htmlAttribute(element, 'role') === 'note';
}

function tagOf(element: XmlElement): string {
  return attributeOf(element, nameIn('pecia', 'tag')) ?? 'span';
}

function isLeftOut(element: XmlElement): boolean {
  return NOT_THE_TEXT.test(htmlAttribute(element, 'class') ?? '') || !!htmlAttribute(element, 'hidden');
}

/** An attribute that the HTML element has, or will have once it is rendered. */
function htmlAttribute(element: XmlElement, name: string): string | undefined {
  return attributeOf(element, isRendered(element) ? name : nameIn('html', name));
}

function isRendered({ name }: XmlElement): boolean {
  return name.namespace === NS.xhtml || name.namespace === '';
}

/** Pagefind folds case and diacritics, but not the long s. */
function searchable(text: string): string {
  return text.replaceAll('ſ', 's').normalize();
}
