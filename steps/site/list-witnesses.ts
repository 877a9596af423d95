import { defineStep } from '../../engine/public.js';
import { pecia } from '../../tei/index.js';
import { formatRange } from './pages/outline.js';
import { createPage, link } from './pages/page.js';
import { asSummaries } from './pages/summary.js';
import { asSite, linkTo } from './site.js';

export const listWitnesses = defineStep({
  name: 'list-witnesses',
  description: 'Makes the documents for the pages of the home folder: the witness list and the search page',
  costly: true,
  internal: true,
  inputs: { source: 'json*', site: 'json' },
  outputs: { result: { contentTypes: 'xml', sequence: true } },
  run({ source, site: json }) {
    const site = asSite(json);
    const witnesses = asSummaries(source).map(({ sigil, token, title, headNote, idnos, range }) => {
      const attributes = {
        sigil,
        href: linkTo(site, 'home', 'reading', `${token}.html`),
        title: title === site.title ? undefined : title,
        idnos: idnos.join(' · ') || undefined,
        lines: range && formatRange(range),
      };
      return pecia('witness', attributes, headNote);
    });
    const list = createPage(
      site,
      { kind: 'witnesses', folder: 'home', file: 'index.html', titles: [] },
      pecia('witnesses', {}, witnesses),
    );
    const search = createPage(
      site,
      { kind: 'search', folder: 'home', file: 'search.html', titles: [site.labels.search] },
      link('script', 'assets/search.js'),
    );
    return { result: site.search ? [list, search] : [list] };
  },
});
