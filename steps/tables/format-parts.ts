import { defineStep } from '../../engine/index.js';
import { fragmentsOf, serializeFragment } from './speeches/fragments.js';
import { readParts } from './speeches/parts.js';
import { writeRow } from './speeches/rows.js';

export const formatParts = defineStep({
  name: 'format-parts',
  description: 'Writes parts as rows of code, name and XML fragments',
  inputs: { source: 'xml' },
  outputs: { result: 'text' },
  run({ source }) {
    const rows = readParts(source).map(({ code, name, speeches }) =>
      writeRow([code, name, ...speeches.flatMap(fragmentsOf).map(serializeFragment)], '\t'),
    );
    return { result: rows.join('') };
  },
});
