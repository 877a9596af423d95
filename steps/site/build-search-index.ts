import { defineStep, Document } from '../../engine/public.js';
import type { SearchRecord } from './extract-passages.js';
import { indexPages } from './pagefind.js';
import { asSite, placed } from './site.js';

/** Pagefind's ready-made interfaces, which the site does not use. */
const UNUSED = /^pagefind-.*(ui|highlight)\./;

export const buildSearchIndex = defineStep({
  name: 'build-search-index',
  description: 'Builds a static search index with Pagefind',
  costly: true,
  internal: true,
  inputs: { source: 'json*', site: 'json' },
  outputs: { result: { contentTypes: 'any', sequence: true, description: 'The files for the home folder' } },
  async run({ source, site: json }) {
    const site = asSite(json);
    const files = await indexPages((source as readonly SearchRecord[][]).flat(), site.language);
    const result = files
      .filter(({ path }) => !UNUSED.test(path))
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .map(({ path, content }) => placed(Document.binary(content), site, 'home', `pagefind/${path}`));
    return { result };
  },
});
