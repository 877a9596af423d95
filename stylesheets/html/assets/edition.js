// What a page does beyond showing its text. A classic script, since browsers load no module from a file: URL.
(() => {
  'use strict';

  const text = document.getElementById('text');

  /** Without case, diacritics and long s. */
  const folded = (words) => words.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

  // Variants

  const groups = new Map();

  /** The file of one group of lines, as a document. */
  function loadGroup(url) {
    if (!groups.has(url)) {
      const html = location.protocol === 'file:' ? askFrame(url) : fetchText(url);
      groups.set(
        url,
        html.then((source) => new DOMParser().parseFromString(source, 'text/html')),
      );
      html.catch(() => groups.delete(url));
    }
    return groups.get(url);
  }

  async function fetchText(url) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url}: ${response.status}`);
    return response.text();
  }

  /** A page opened from disk may not fetch its neighbours, but may frame them; they answer in `offerGroup`. */
  function askFrame(url) {
    const frame = Object.assign(document.createElement('iframe'), { src: url, hidden: true });
    const listening = new AbortController();
    return new Promise((resolve, reject) => {
      const receive = ({ source, data }) => source === frame.contentWindow && resolve(data);
      addEventListener('message', receive, { signal: listening.signal });
      frame.onload = () => setTimeout(() => reject(new Error(`${url} does not answer`)), 1000);
      document.body.append(frame);
    }).finally(() => {
      listening.abort();
      frame.remove();
    });
  }

  function offerGroup(group) {
    if (location.protocol === 'file:' && parent !== window) parent.postMessage(group.outerHTML, '*');
  }

  /** The block of a line; for one with several numbers and no block of its own, that of each number. */
  async function blocksOf({ dataset: { n, vargroup } }) {
    const folder = new URL(text.dataset.folder, location.href);
    const urls = vargroup.split(' ').map((group) => new URL(`${group}.html`, folder).href);
    const files = await Promise.all(urls.map(loadGroup));
    const find = (name) => files.flatMap((file) => file.getElementById(`v${name}`) ?? []);
    const own = find(n.replaceAll(' ', '_'));
    return (own.length > 0 ? own : n.split(' ').flatMap(find)).map((found) => {
      const block = document.importNode(found, true);
      block.removeAttribute('id');
      for (const sigil of block.querySelectorAll('a'))
        sigil.href = new URL(sigil.getAttribute('href'), folder);
      return block;
    });
  }

  const panels = new Map();

  async function toggleVariants(line) {
    const button = line.querySelector(':scope > .variants-button');
    const open = panels.get(line);
    button.setAttribute('aria-expanded', String(!open));
    if (open) {
      open.remove();
      panels.delete(line);
      return;
    }
    const panel = Object.assign(document.createElement('div'), { className: 'variants-panel' });
    panel.setAttribute('role', 'group');
    panel.setAttribute('aria-label', button.getAttribute('aria-label'));
    panel.addEventListener('keydown', ({ key }) => key === 'Escape' && button.focus());
    panels.set(line, panel);
    if (line.matches('li, td, th')) line.append(panel);
    else line.after(panel);
    try {
      panel.append(...(await blocksOf(line)));
    } catch {
      panel.append(text.dataset.failed);
    }
  }

  function enableVariants() {
    for (const line of text.querySelectorAll('[data-vargroup]')) {
      const { n, variants, varcount } = line.dataset;
      const button = Object.assign(document.createElement('button'), { className: 'variants-button' });
      const label = `${text.dataset.label} (${n}): ${variants}`;
      button.setAttribute('aria-label', label);
      button.setAttribute('aria-expanded', 'false');
      button.title = `${text.dataset.label}: ${variants} · ${text.dataset.witnessesLabel}: ${varcount}`;
      button.dataset.count = variants;
      line.prepend(button);
    }
    text.addEventListener('click', ({ target }) => {
      const line = target.closest('[data-vargroup]');
      const elsewhere = target.closest('a, .variants-panel, [role=note], .lemma, .entry-button');
      // A click that ends a selection is not meant for the line.
      const selects = !getSelection().isCollapsed && !target.matches('button');
      if (line && !elsewhere && !selects) toggleVariants(line);
    });
    text.addEventListener('keydown', ({ key, target }) => {
      const line = target.closest('[data-vargroup]') ?? document.activeElement.closest('[data-vargroup]');
      if (key === 'Escape' && panels.has(line)) toggleVariants(line);
    });
  }

  // Keeping the place

  /** The line or paragraph at the height to which a link scrolls its target, so that it hardly moves. */
  function placeInView() {
    if (text.getBoundingClientRect().top >= 0) return undefined;
    const top = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
    return [...text.querySelectorAll('[id]:not(span, .div)')].find((element) => {
      const box = element.getBoundingClientRect();
      return box.height > 0 && box.bottom > top + 12 && !element.querySelector('div[id], p[id]');
    });
  }

  function keepPlace(link) {
    const { href } = link;
    link.addEventListener('click', () => {
      const place = placeInView();
      const section = link.dataset.keepsPlace === 'section' && place?.closest('[data-file]');
      link.href = (section ? section.dataset.file : href) + (place ? `#${encodeURIComponent(place.id)}` : '');
    });
  }

  /** A line that the other view has may be deleted in this one; the next that stands will do. */
  function findLostLine() {
    const wanted = /^#l(\d+)/.exec(location.hash);
    if (!wanted || document.querySelector(':target')) return;
    const lines = [...text.querySelectorAll('[id^="l"]')];
    lines.find(({ id }) => parseInt(id.slice(1), 10) >= Number(wanted[1]))?.scrollIntoView();
  }

  // Entries of the apparatus that belong together

  function lightUpTogether() {
    let lit = [];
    const light = ({ target }) => {
      const entry = target.closest('.appnote, [data-also-highlight]');
      const others = entry?.dataset.alsoHighlight?.split(' ').map((id) => document.getElementById(id)) ?? [];
      for (const element of lit) element.classList.remove('highlight');
      lit = [entry, ...others].filter(Boolean);
      for (const element of lit) element.classList.add('highlight');
    };
    for (const entry of text.querySelectorAll('[data-also-highlight]')) entry.tabIndex = 0;
    document.addEventListener('pointerover', light);
    document.addEventListener('focusin', light);
  }

  // Notes and the critical apparatus

  /** They are open where the margin has room for them; a sign in the text opens and closes each. */
  function enableEntries() {
    const roomy = matchMedia('(min-width: 76rem)').matches;
    for (const entry of text.querySelectorAll('[role=note]:not([hidden])')) {
      const mark = entry.previousSibling?.matches?.('.note-mark') ? entry.previousSibling : undefined;
      const lemma = entry.previousSibling?.matches?.('.lemma') ? entry.previousSibling : undefined;
      const button = Object.assign(document.createElement('button'), { className: 'entry-button' });
      button.setAttribute('aria-label', entry.textContent);
      button.setAttribute('aria-expanded', String(roomy));
      entry.before(button);
      if (mark) button.append(mark);
      const parts = [lemma, button, entry].filter(Boolean);
      const light = (on) => parts.forEach((part) => part.classList.toggle('highlight', on));
      for (const part of parts) {
        part.addEventListener('pointerenter', () => light(true));
        part.addEventListener('pointerleave', () => light(false));
      }
      const toggle = () => button.setAttribute('aria-expanded', String(button.ariaExpanded !== 'true'));
      button.addEventListener('click', toggle);
      lemma?.addEventListener(
        'click',
        ({ target }) => target.closest('.lemma, a, button') === lemma && toggle(),
      );
    }
  }

  // The witness list

  function enableFilter(field) {
    const rows = [...document.querySelectorAll('.witnesses tbody tr')].map((row) => {
      const [first, last = first] = row.querySelector('.line-range')?.textContent.split('–') ?? [];
      return { row, first, last, words: folded([...row.cells].map((cell) => cell.textContent).join(' ')) };
    });
    const filter = () => {
      const terms = folded(field.value).split(/\s+/);
      for (const { row, words, first, last } of rows) {
        const holdsVerse = (term) =>
          /^\d+$/.test(term) && terms.length === 1 && +first <= term && term <= +last;
        row.hidden = !terms.every((term) => words.includes(term) || holdsVerse(term));
      }
      document.querySelector('.witness-count').textContent = rows.filter(({ row }) => !row.hidden).length;
    };
    field.hidden = false;
    field.addEventListener('input', filter);
    // The browser fills the field again when the reader comes back.
    addEventListener('pageshow', filter);
  }

  document.querySelectorAll('.groups').forEach(offerGroup);
  document.querySelectorAll('#filter').forEach(enableFilter);
  if (text) {
    enableVariants();
    lightUpTogether();
    enableEntries();
    document.querySelectorAll('[data-keeps-place]').forEach(keepPlace);
    findLostLine();
  }
})();
