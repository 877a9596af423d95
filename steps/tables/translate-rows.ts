import { defineStep, Document, option, PeciaError, z } from '../../engine/public.js';
import { readDictionary } from './speeches/dictionary.js';
import { asWord, isMarkup, readRows, ROWS, writeRow } from './speeches/rows.js';

export const translateRows = defineStep({
  name: 'translate-rows',
  description: 'Respells the words of cleaned rows by dictionaries in the VEP format',
  inputs: { source: ROWS },
  outputs: { result: 'text' },
  options: z.object({
    dictionary: z.array(option.path()).default([]).describe('The dictionaries, applied one after another'),
    'dictionary-separator': z
      .string()
      .min(1)
      .default(':')
      .describe('What stands between the fields of an entry'),
    preserve: z.boolean().default(false).describe('Keep old verb endings, as in "altereth"'),
  }),
  run({ source }, { dictionary: uris, 'dictionary-separator': separator, preserve }, context) {
    const dictionaries = uris.map((uri) => readDictionary({ uri, separator, preserve }, context));
    const rows = readRows(source).map(({ code, name, content, location }) => {
      if (isMarkup(content)) {
        const help = 'run speech-clean first';
        throw new PeciaError({
          code: 'invalid-row',
          message: 'this row holds markup, not words',
          location,
          help,
        });
      }
      const text = dictionaries.reduce((old, each) => each.translate(old), content.normalize());
      return writeRow([asWord(code), asWord(name), text].filter(Boolean), ' ');
    });
    return { result: Document.text(rows.join('')) };
  },
});
