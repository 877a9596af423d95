import { defineStep, Document, fileName, z } from '../../engine/index.js';
import { witnessOf } from '../../tei/index.js';
import { readableText } from './marks.js';
import type { Outline } from './pages/outline.js';
import type { Summary } from './pages/summary.js';
import { WitnessPages } from './pages/witness-pages.js';
import { asSite, viewOption } from './site.js';

export const splitDivs = defineStep({
  name: 'split-divs',
  description: 'Makes one document for each page of a witness: its contents, its sections and its whole text',
  internal: true,
  inputs: { source: { contentTypes: 'xml' }, outline: 'json', site: 'json' },
  outputs: {
    result: { contentTypes: 'xml', sequence: true, description: 'The pages, for the stylesheet' },
    summary: { contentTypes: 'json', description: 'For the witness list and the page index' },
  },
  options: z.object({ view: viewOption }),
  run({ source, outline: json, site }, { view }) {
    const outline = json as Outline;
    const witness = describe(source);
    const pages = new WitnessPages(readableText(source.tree), outline, witness, asSite(site), view);
    const summary: Summary = { ...witness, range: outline.range, pages: [...pages.pageFiles] };
    return { result: pages.documents(), summary: Document.json(summary) };
  },
});

/** A document that does not come from `collect-witnesses` goes by its file name. */
function describe(source: Document): Omit<Summary, 'range' | 'pages'> {
  const witness = witnessOf(source);
  if (!witness) {
    const name = fileName(source.baseUri ?? 'text').replace(/\.[^.]*$/, '');
    return { sigil: name, token: name, uri: name, idnos: [] };
  }
  const { sigil, token, title, headNote, descriptionUri: uri } = witness;
  const idnos = new Set(witness.idnos.map(({ value }) => value));
  return {
    sigil,
    token,
    title,
    headNote,
    uri,
    idnos: [...idnos].filter((idno) => ![sigil, uri].includes(idno)),
  };
}
