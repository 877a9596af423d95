import {
  createElement,
  defineStep,
  Document,
  PeciaError,
  rewrite,
  serializeToString,
  withChildren,
} from '../../engine/index.js';
import { textElement, textPages } from './pages/rendered.js';
import { propertyOf } from './site.js';

export const assemblePages = defineStep({
  name: 'assemble-pages',
  description: 'Names the rendered pages, fills the whole-text page with the sections, and serializes them',
  internal: true,
  inputs: {
    source: { contentTypes: 'any', sequence: true, description: 'What the stylesheet made of each page' },
    pages: { contentTypes: 'xml', sequence: true, description: 'What it was given, in the same order' },
  },
  outputs: {
    result: { contentTypes: 'text', sequence: true, description: 'The files' },
    html: { contentTypes: 'html', sequence: true, description: 'The same as trees' },
  },
  run({ source, pages }) {
    const named = pages.map((page, index) => {
      const rendered = source[index];
      if (source.length !== pages.length || (rendered?.kind !== 'html' && rendered?.kind !== 'xml')) {
        throw new PeciaError({
          code: 'no-page',
          message: `the stylesheet must make one HTML document of ${propertyOf(page, 'path')}`,
          help: 'let it import pecia:stylesheets/html/site.xsl',
        });
      }
      return Document.xml(rendered.tree, { contentType: 'text/html', properties: page.properties });
    });
    const html = named.map((page) => (propertyOf(page, 'page') === 'whole' ? filled(page, named) : page));
    const result = html.map((page) => Document.text(serialize(page), { properties: page.properties }));
    return { result, html };
  },
});

function filled(whole: Document, pages: readonly Document[]): Document {
  const slot = textElement(whole);
  if (!slot) return whole;
  const sections = textPages(pages).map(({ page, text }) => {
    const file = encodeURIComponent(propertyOf(page, 'path'));
    return createElement({ ...slot.name, local: 'div' }, { 'data-file': file }, text.children);
  });
  const tree = rewrite(whole.tree, {
    '*': (element, { copy }) => (element === slot ? withChildren(slot, sections) : copy(element)),
  });
  return Document.xml(tree, whole);
}

/** Each block ends a line of the file, so that the pages can be searched and compared with ordinary tools. */
function serialize(page: Document): string {
  return `${serializeToString(page).replace(/<\/(?:div|p|h\d|li|tr|head|header|nav)>/g, '$&\n')}\n`;
}
