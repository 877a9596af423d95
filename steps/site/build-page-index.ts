import { defineStep, Document } from '../../engine/public.js';
import { asSummaries } from './pages/summary.js';

export const buildPageIndex = defineStep({
  name: 'build-page-index',
  description: 'Lists, as JSON, the HTML file in which each page of each witness begins',
  costly: true,
  internal: true,
  inputs: { source: 'json*' },
  outputs: { result: 'text' },
  run({ source }) {
    const witnesses = asSummaries(source).map(({ uri, pages }) => {
      const files = pages.map(([page, file]) => member(page, JSON.stringify(file.replace(/\.html$/, ''))));
      return member(uri, `{${files.join(',')}}`);
    });
    return {
      result: Document.text(`{\n${witnesses.join(',\n')}\n}\n`).withProperties({ path: 'pages.json' }),
    };
  },
});

/** Written by hand because an object would sort the page numbers, which are wanted in the order of the text. */
function member(key: string, json: string): string {
  return `${JSON.stringify(key)}:${json}`;
}
