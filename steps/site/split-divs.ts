import { defineStep, Document, z } from '../../engine/public.js';
import { readableText } from './marks.js';
import type { Outline } from './pages/outline.js';
import { headingOf, type Summary } from './pages/summary.js';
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
    const witness = headingOf(source);
    const pages = new WitnessPages(readableText(source.tree), outline, witness, asSite(site), view);
    const summary: Summary = { ...witness, range: outline.range, pages: [...pages.pageFiles] };
    return { result: pages.documents(), summary: Document.json(summary) };
  },
});
