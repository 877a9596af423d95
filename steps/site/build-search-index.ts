import { defineStep, Document, PeciaError } from '../../engine/index.js';
import type { SearchRecord } from './extract-passages.js';
import { asSite, placed } from './site.js';

/** Pagefind's ready-made interfaces, which the site does not use. */
const UNUSED = /^pagefind-.*(ui|highlight)\./;

export const buildSearchIndex = defineStep({
  name: 'build-search-index',
  description: 'Builds a static search index with Pagefind',
  costly: true,
  inputs: { source: 'json*', site: 'json' },
  outputs: { result: { contentTypes: 'any', sequence: true, description: 'The files for the home folder' } },
  async run({ source, site: json }) {
    const site = asSite(json);
    const pagefind = await import('pagefind');
    try {
      const { index, errors } = await pagefind.createIndex({
        forceLanguage: site.language,
        keepIndexUrl: true,
      });
      if (!index) throw failure(errors);
      for (const { url, html } of (source as readonly SearchRecord[][]).flat()) {
        const added = await index.addHTMLFile({ url, content: html });
        if (added.errors.length > 0) throw failure(added.errors);
      }
      const built = await index.getFiles();
      if (built.errors.length > 0) throw failure(built.errors);
      const result = built.files
        .filter(({ path }) => !UNUSED.test(path))
        .sort((a, b) => (a.path < b.path ? -1 : 1))
        .map(({ path, content }) => placed(Document.binary(content), site, 'home', `pagefind/${path}`));
      return { result };
    } finally {
      await pagefind.close();
    }
  },
});

function failure(errors: readonly string[]): PeciaError {
  return new PeciaError({
    code: 'search-failed',
    message: `Pagefind could not build the search index: ${errors.join('; ')}`,
    help: 'build the site without a search, with -p search=false',
  });
}
