import { defineStep } from '../../engine/index.js';
import { readParts } from './speeches/parts.js';
import { countWords } from './speeches/spoken-text.js';

export const countParts = defineStep({
  name: 'count-parts',
  description: 'Counts the speeches and words of each part, as a JSON table',
  inputs: { source: 'xml' },
  outputs: { result: 'json' },
  run({ source }) {
    const rows = readParts(source).map(({ code, name, speeches }) => [
      code,
      name,
      speeches.length,
      countWords(speeches),
    ]);
    return { result: { columns: ['code', 'character', 'speeches', 'words'], rows } };
  },
});
