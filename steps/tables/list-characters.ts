import { defineStep, fileIn, option, z } from '../../engine/public.js';
import { byCodePoint } from '../toolkit.js';
import { distinctNames, escapeName } from './speeches/file-names.js';
import { readRows, ROWS, writeRow } from './speeches/rows.js';

export const listCharacters = defineStep({
  name: 'list-characters',
  description: 'Writes the codes and names of rows to a file, and passes the rows on',
  inputs: { source: ROWS },
  outputs: { result: ROWS },
  options: z.object({
    directory: option.path().describe('The folder for the list'),
    filename: z.string().min(1).default('characters.txt').describe('The name of the list'),
    'by-play': z.boolean().default(false).describe('Write a sorted list of names for each code'),
  }),
  run({ source }, { directory, filename, 'by-play': byPlay }, context) {
    const rows = readRows(source);
    if (!byPlay) {
      const lines = rows.map(({ code, name, separator }) => writeRow([code, name], separator));
      context.write(fileIn(directory, filename), lines.join(''));
      return { result: source };
    }
    const lists = new Map<string, string>();
    for (const { code, name } of rows.sort((a, b) => byCodePoint(a.name, b.name))) {
      lists.set(code, `${lists.get(code) ?? ''}${name}\n`);
    }
    const extension = /\.[^./]+$/.exec(filename)?.[0];
    const stem = extension ? filename.slice(0, -extension.length) : filename;
    const distinct = distinctNames();
    for (const [code, list] of lists) {
      context.write(fileIn(directory, `${stem}_${distinct(escapeName(code))}${extension ?? '.txt'}`), list);
    }
    return { result: source };
  },
});
