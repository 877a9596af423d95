import { childElements, defineStep, z, type Document } from '../../engine/public.js';
import { Edition, plainLine } from '../../tei/index.js';
import { Reading, readingOptions } from './reading.js';
import { Narrative } from './rows/narrative.js';
import { joinLists, splitRow, tableDocument, tableOptions } from './rows/table.js';

export const tabulateNarrative = defineStep({
  name: 'tabulate-narrative',
  description:
    'Makes the tables books, chapters, scenes and said; each has its file name as the property "path"',
  inputs: { source: 'xml' },
  outputs: { result: { contentTypes: 'text json', sequence: true } },
  options: tableOptions.extend({
    ...readingOptions.shape,
    'default-language': z
      .string()
      .default('en-en')
      .describe('The language of a said, if the text gives none'),
    split: z.boolean().default(true).describe('Repeat a row for each value of a list, such as @who'),
  }),
  async run({ source }, options, context) {
    const reading = await Reading.of(options, context, source);
    const edition = new Edition(source, context);
    const narrative = new Narrative(reading.text(source), {
      conventions: reading.options.profile.narrative,
      language: options['default-language'],
      fromHeader(name) {
        const [first] = edition.declarations('titleStmt').flatMap((each) => childElements(each, name));
        return first ? plainLine(reading.passage(first, edition)) : null;
      },
    });
    const { strays } = narrative;
    const tables = narrative.tables(options.split ? splitRow : joinLists);
    if (strays.length === 0 && !narrative.hasChapters) {
      context.warn({
        code: 'no-narrative',
        message: 'this file has no chapter, and no other division with paragraphs',
        location: { uri: source.baseUri },
        help: 'mark each as <div type="chapter">, or name your markup under narrative.chapter in a profile',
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
