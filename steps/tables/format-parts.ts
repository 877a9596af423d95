import { defineStep } from '../../engine/public.js';
import { cutFrom } from './reading.js';
import { fragmentsOf, serializeFragment } from './speeches/fragments.js';
import { readParts } from './speeches/parts.js';
import { writeRow } from './speeches/rows.js';

export const formatParts = defineStep({
  name: 'format-parts',
  description: 'Writes parts as rows of code, name and XML fragments',
  internal: true,
  inputs: { source: 'xml' },
  outputs: { result: 'text' },
  run({ source }) {
    const rows = readParts(source).map(({ code, name, speeches }) => {
      const fragments = speeches.flatMap((sp) => fragmentsOf(sp).map((each) => cutFrom(sp, each)));
      return writeRow([code, name, ...fragments.map(serializeFragment)], '\t');
    });
    return { result: rows.join('') };
  },
});
