import { defineStep, Document, option, z } from '../../engine/public.js';
import { readYaml } from '../toolkit.js';
import { Reading, readingOptions } from './reading.js';
import { fragmentsOf } from './speeches/fragments.js';
import { parseRow } from './speeches/parse-row.js';
import { preparedSpeeches, readParts, type Part } from './speeches/parts.js';
import { asWord, readRows, requireInput, writeRow } from './speeches/rows.js';
import { spokenText } from './speeches/spoken-text.js';
import { WordCleaner } from './speeches/words.js';

export const cleanParts = defineStep({
  name: 'clean-parts',
  description: 'Reduces parts, or rows of fragments, to rows of code, name and plain words',
  internal: true,
  inputs: { source: { contentTypes: 'xml text', sequence: true } },
  outputs: { result: 'text' },
  options: readingOptions.extend({
    ascii: z.boolean().default(true).describe('Respell letters in ASCII'),
    replacements: option
      .path()
      .optional()
      .describe('A JSON or YAML map of further spellings for non-ASCII characters'),
  }),
  async run({ source }, { ascii, replacements, profile, view }, context) {
    requireInput(source);
    const reading = await Reading.of({ profile, view }, context);
    const table = replacements ? await readYaml(context, replacements, z.record(z.string(), z.string())) : {};
    const spellings = new Map(Object.entries(table).map(([from, to]) => [from.normalize(), to]));
    // Names that differ only in blanks and hyphens now become one, and so do their rows.
    const rows = new Map<string, string[]>();
    for (const document of source) {
      const cleaner = new WordCleaner(ascii, spellings);
      for (const part of partsIn(document)) {
        const head = `${asWord(part.code)} ${asWord(part.name)}`;
        const fields = rows.get(head) ?? [head];
        for (const fragment of preparedSpeeches(part, reading).flatMap(fragmentsOf))
          fields.push(cleaner.clean(spokenText(fragment)));
        rows.set(head, fields);
      }
      if (cleaner.unknown.size === 0) continue;
      context.warn({
        code: 'no-ascii-form',
        message: `these characters have no ASCII form and became @: ${[...cleaner.unknown].slice(0, 20).join(' ')}`,
        location: { uri: document.baseUri },
        help: 'keep them with -p ascii=false, or spell them in a file given as replacements',
      });
    }
    return { result: Document.text([...rows.values()].map((fields) => writeRow(fields, ' ')).join('')) };
  },
});

/** Rows are parsed one at a time, so that the trees of a whole corpus are never held together. */
function* partsIn(document: Document): Iterable<Part> {
  if (document.kind !== 'text') yield* readParts(document.tree);
  else for (const row of readRows([document])) yield parseRow(row);
}
