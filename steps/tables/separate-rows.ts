import { defineStep, fileIn, option, z } from '../../engine/public.js';
import { distinctNames, escapeName } from './speeches/file-names.js';
import { readRows, ROWS } from './speeches/rows.js';

export const separateRows = defineStep({
  name: 'separate-rows',
  description: 'Writes each row to a file CODE_NAME.txt, and passes the rows on',
  inputs: { source: ROWS },
  outputs: { result: ROWS },
  options: z.object({
    directory: option.path().describe('The folder for the files'),
    'by-play': z.boolean().default(false).describe('Give each code a folder of its own'),
  }),
  run({ source }, { directory, 'by-play': byPlay }, context) {
    const distinct = distinctNames();
    for (const { code, name, content } of readRows(source)) {
      const file = `${distinct(`${escapeName(code)}_${escapeName(name)}`)}.txt`;
      context.write(fileIn(directory, byPlay ? `${escapeName(code)}/${file}` : file), content);
    }
    return { result: source };
  },
});
