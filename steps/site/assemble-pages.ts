import { defineStep, Document } from '../../engine/public.js';
import { lazyBody, parseContent } from '../toolkit.js';
import { namedPage, serializePage, withSections } from './pages/serialized.js';
import { propertyOf } from './site.js';

export const serializePageStep = defineStep({
  name: 'serialize-page',
  description: 'Names one rendered page and serializes it, so that its tree need not be kept',
  internal: true,
  inputs: {
    source: { contentTypes: 'any', sequence: true, description: 'What the stylesheet made of the page' },
    page: { contentTypes: 'xml', description: 'What it was given' },
  },
  outputs: {
    result: { contentTypes: 'text', description: 'The file' },
    html: { contentTypes: 'html', description: 'The same as a tree' },
  },
  run({ source, page }) {
    const html = namedPage(source.length === 1 ? source[0] : undefined, page);
    return { result: serializePage(html), html };
  },
});

export const fillWholeText = defineStep({
  name: 'fill-whole-text',
  description: 'Fills the whole-text page of a witness with the text of its sections',
  internal: true,
  inputs: { source: { contentTypes: 'text', sequence: true, description: 'The files from serialize-page' } },
  outputs: { result: { contentTypes: 'text', sequence: true } },
  run: ({ source }) => ({ result: filled(source) }),
});

export const assemblePages = defineStep({
  name: 'assemble-pages',
  description: 'Does the work of serialize-page and fill-whole-text for several rendered pages at once',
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
    const isComplete = source.length === pages.length;
    const named = pages.map((page, index) => namedPage(isComplete ? source[index] : undefined, page));
    const result = filled(named.map(serializePage));
    const html = result.map(
      (file, index) => (isWhole(file) ? undefined : named[index]) ?? parsedOnDemand(file),
    );
    return { result, html };
  },
});

function filled(files: readonly Document[]): Document[] {
  return files.map((file) => (isWhole(file) ? withSections(file, files) : file));
}

function isWhole(file: Document): boolean {
  return propertyOf(file, 'page') === 'whole';
}

function parsedOnDemand({ text, properties }: Document): Document {
  const contentType = 'text/html';
  const body = lazyBody(() => parseContent(text, { contentType }));
  return new Document(body, { contentType, properties });
}
