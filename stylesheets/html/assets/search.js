// The search page. Pagefind finds pages; this script shows the lines in them.
(() => {
  'use strict';

  const PAGES_AT_ONCE = 10;
  const LINES_A_PAGE = 8;
  /** How many words of a long paragraph are shown on either side of a hit. */
  const CONTEXT = 14;

  const form = document.getElementById('search');
  const status = document.getElementById('search-status');
  const list = document.getElementById('search-results');
  const more = document.getElementById('search-more');
  const home = new URL('.', location.href);

  function element(name, properties, ...children) {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  }

  /** The lines of a page that hold the most of the words sought. */
  function bestLines({ content, anchors, locations }) {
    const words = content.includes('\u200B') ? content.split('\u200B') : content.split(/\s+/);
    const hits = new Set(locations);
    const lines = anchors.map(({ id, location: start }, index) => {
      const own = words.slice(start, anchors[index + 1]?.location);
      const marked = own.map((word, offset) => ({ word, hit: hits.has(start + offset) }));
      const found = marked.filter(({ hit }) => hit).map(({ word }) => word.toLowerCase().slice(0, 3));
      return { id, marked, score: new Set(found).size };
    });
    const best = lines.reduce((most, { score }) => Math.max(most, score), 1);
    return lines.filter(({ score }) => score === best);
  }

  function lineItem(url, { id, marked }) {
    const first = marked.findIndex(({ hit }) => hit);
    const [from, to] = [Math.max(first - CONTEXT, 0), first + CONTEXT];
    const words = marked
      .slice(from, to)
      .flatMap(({ word, hit }) => [hit ? element('mark', {}, word) : word, ' ']);
    const link = element(
      'a',
      { href: `${url}#${encodeURIComponent(id)}` },
      element('span', { className: 'line-range' }, /^l([\d.]+)/.exec(id)?.[1] ?? ''),
      element('span', { dir: 'auto' }, from > 0 ? '… ' : '', ...words, to < marked.length ? '…' : ''),
    );
    return element('li', {}, link);
  }

  function pageItem(page) {
    const url = new URL(page.raw_url, home).href;
    const items = bestLines(page).map((line) => lineItem(url, line));
    const rest = items.splice(LINES_A_PAGE);
    const summary = element('summary', {}, `${more.textContent} (${rest.length})`);
    return element(
      'li',
      {},
      element('h2', {}, element('a', { href: url }, page.meta.title)),
      element('ol', {}, ...items),
      rest.length > 0 ? element('details', {}, summary, element('ol', {}, ...rest)) : '',
    );
  }

  async function search(query) {
    const pagefind = await import(new URL('pagefind/pagefind.js', home));
    const { results } = await pagefind.search(query.replaceAll('ſ', 's').normalize());
    const waiting = [...results];
    const showMore = async () => {
      const pages = await Promise.all(waiting.splice(0, PAGES_AT_ONCE).map((result) => result.data()));
      list.append(...pages.map(pageItem));
      more.hidden = waiting.length === 0;
    };
    more.addEventListener('click', showMore);
    await showMore();
    status.textContent = results.length > 0 ? `${form.dataset.found} ${results.length}` : form.dataset.none;
  }

  // The form loads this page anew, so that each search has an address and the back button works.
  const query = new URLSearchParams(location.search).get('q')?.trim();
  if (location.protocol === 'file:') status.textContent = form.dataset.failed;
  else if (query) {
    form.elements.q.value = query;
    search(query).catch(() => (status.textContent = form.dataset.failed));
  }
})();
