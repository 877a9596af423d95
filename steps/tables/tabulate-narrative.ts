import { defineStep, z, type Document } from '../../engine/index.js';
import { inTeiNamespace } from '../../tei/tei.js';
import { Narrative } from './rows/narrative.js';
import { joinLists, splitRow, tableDocument, tableOptions } from './rows/table.js';

export const tabulateNarrative = defineStep({
  name: 'tabulate-narrative',
  description:
    'Makes the tables books, chapters, scenes and said; each has its file name as the property "path"',
  inputs: { source: 'xml' },
  outputs: { result: { contentTypes: 'text json', sequence: true } },
  options: tableOptions.extend({
    'default-language': z.string().default('en-en').describe('The language of a said without @xml:lang'),
    split: z.boolean().default(true).describe('Repeat a row for each value of a list, such as @who'),
  }),
  async run({ source }, options, context) {
    const narrative = new Narrative(inTeiNamespace(source), options['default-language']);
    const { strays } = narrative;
    const tables = narrative.tables(options.split ? splitRow : joinLists);
    if (strays.length === 0 && tables.every(([, { rows }]) => rows.length === 0)) {
      context.warn({
        code: 'no-narrative',
        message: 'the tables are empty: this file has no book, chapter, scene or said',
        location: { uri: source.baseUri },
        help: 'mark them as <text type="book">, <div type="chapter"> and <milestone unit="scene"/>',
      });
    }
    if (strays.length > 0) {
      context.warn({
        code: 'said-outside-paragraph',
        message: `the table leaves out each said that is in no paragraph of a chapter; this is the first of ${strays.length}`,
        location: strays[0]?.location,
        help: 'put it in a p or sp inside <div type="chapter">',
      });
    }
    const result: Document[] = [];
    for (const [name, table] of tables) {
      result.push(
        (await tableDocument(table, options)).withProperties({ path: `${name}.${options.format}` }),
      );
    }
    return { result };
  },
});
