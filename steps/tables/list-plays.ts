import { defineStep, Document } from '../../engine/public.js';
import { readListing } from './speeches/listing.js';

export const listPlays = defineStep({
  name: 'list-plays',
  description: 'Lists the files that a CSV table of plays names, one on each line',
  internal: true,
  inputs: { source: { contentTypes: 'text' } },
  outputs: { result: 'text' },
  async run({ source }) {
    const plays = await readListing(source.text, source.baseUri);
    return { result: Document.text(plays.map(({ name }) => `${name}\n`).join('')) };
  },
});
