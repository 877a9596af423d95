import { defineStep } from '../../engine/public.js';
import { Reading, readingOptions } from './reading.js';
import { preparedSpeeches, readParts } from './speeches/parts.js';
import { countWords } from './speeches/spoken-text.js';

export const countParts = defineStep({
  name: 'count-parts',
  description: 'Counts the speeches and words of each part, as a JSON table',
  internal: true,
  inputs: { source: 'xml' },
  outputs: { result: 'json' },
  options: readingOptions,
  async run({ source }, options, context) {
    const reading = await Reading.of(options, context);
    const rows = readParts(source).map((part) => [
      part.code,
      part.name,
      part.speeches.length,
      countWords(preparedSpeeches(part, reading)),
    ]);
    return { result: { columns: ['code', 'character', 'speeches', 'words'], rows } };
  },
});
