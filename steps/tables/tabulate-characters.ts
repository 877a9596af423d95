import { defineStep, option, PeciaError, z } from '../../engine/public.js';
import { inTeiNamespace } from '../../tei/index.js';
import { readYaml, suggestFrom } from '../toolkit.js';
import { Reading, readingOptions } from './reading.js';
import { characterList, type CharacterList, type ColumnSource } from './rows/character-list.js';
import { entriesOf, EntryReader } from './rows/entries.js';
import { splitRow, tableDocument, tableOptions, type Cell } from './rows/table.js';

const LISTS = {
  characters: 'pecia:pipelines/characters/characters.yaml',
  particDesc: 'pecia:pipelines/characters/partic-desc.yaml',
  castList: 'pecia:pipelines/characters/cast-list.yaml',
};

export const tabulateCharacters = defineStep({
  name: 'tabulate-characters',
  description: 'Makes a table of the persons in a list',
  inputs: { source: 'xml' },
  outputs: { result: { contentTypes: 'text json' } },
  options: tableOptions.extend({
    ...readingOptions.shape,
    list: option
      .path(LISTS)
      .default('characters')
      .describe('The list and its columns: characters, particDesc, castList or a YAML file'),
    'list-type': z.string().optional().describe('The @type that the list must have'),
    columns: z.array(z.string()).default([]).describe('The columns to write, in order; by default all'),
  }),
  async run({ source }, options, context) {
    const document = inTeiNamespace(source);
    const declared = await readYaml(context, options.list, characterList);
    const list = { ...declared, type: options['list-type'] ?? declared.type };
    const columns = chooseColumns(list, options.columns);
    const entries = entriesOf(document, list);
    if (entries.length === 0) {
      context.warn({
        code: 'no-characters',
        message: `there is no ${list.entries.join(' or ')} in a ${list.list.join(' or ')}${list.type ? ` of the type "${list.type}"` : ''}`,
        location: { uri: source.baseUri },
        help: 'choose another list with -p list=particDesc, -p list=castList or -p list-type=TYPE',
      });
    }
    const reading = await Reading.of(options, context, document);
    const reader = new EntryReader(document, options.list, reading, context);
    const rows: Cell[][][] = [];
    for (const entry of entries) {
      const row: Cell[][] = [];
      for (const [name, sources] of columns) row.push(await reader.valuesOf(entry, name, sources));
      rows.push(row);
    }
    const table = { columns: [...columns.keys()], rows: rows.flatMap(splitRow) };
    return { result: await tableDocument(table, options) };
  },
});

function chooseColumns({ columns }: CharacterList, wanted: readonly string[]): Map<string, ColumnSource[]> {
  const all = new Map(Object.entries(columns));
  const names = wanted.flatMap((each) => each.split(',').map((name) => name.trim())).filter(Boolean);
  if (names.length === 0) return all;
  return new Map(
    names.map((name) => {
      const sources = all.get(name);
      if (sources) return [name, sources];
      throw new PeciaError({
        code: 'unknown-column',
        message: `this list has no column "${name}"`,
        help: suggestFrom(name, all.keys()),
      });
    }),
  );
}
