import { defineStep, Document, option, z, type Problem } from '../../engine/public.js';
import { fileName, findFiles, throwProblems } from '../toolkit.js';
import { stemOf, unescapeName } from './speeches/file-names.js';
import { asWord, isMarkup, requireInput, writeRow } from './speeches/rows.js';

export const mergeRows = defineStep({
  name: 'merge-rows',
  description: 'Makes a row of each file, with the code and name that its file name gives',
  inputs: { source: { contentTypes: 'text', sequence: true } },
  outputs: { result: 'text' },
  options: z.object({
    parts: option.path().optional().describe('A folder of .txt files, besides the input'),
    separator: z
      .string()
      .min(1)
      .optional()
      .describe('What follows code and name; by default a tab or a blank, as in the files'),
    'word-separator': z
      .string()
      .min(1)
      .optional()
      .describe('What stands between words or fragments; by default as in the files'),
    'name-separator': z.string().min(1).default('_').describe('What divides a file name into pieces'),
    left: z.number().int().min(0).default(0).describe('How many pieces to discard at its start'),
    right: z.number().int().min(0).default(0).describe('How many pieces to discard at its end'),
  }),
  run({ source }, options, context) {
    const { parts, left, right, 'name-separator': divider, 'word-separator': between } = options;
    const found = parts ? findFiles(context, parts, ['**/*.txt']) : [];
    const documents = [...source, ...found.map(({ uri }) => context.readDocument(uri))];
    requireInput(documents, 'name the files after the pipeline, or their folder with -p parts=FOLDER');
    const problems: Problem[] = [];
    const files = documents.map(({ text, baseUri }) => {
      const pieces = stemOf(fileName(baseUri ?? '').normalize()).split(divider);
      const names = pieces.slice(left, Math.max(0, pieces.length - right)).map(unescapeName);
      if (names.length !== 2 || names.some((name) => !/^[^\t\r\n]+$/.test(name))) {
        problems.push({
          code: 'invalid-file-name',
          message: `the name of this file is not of the form code${divider}name`,
          location: { uri: baseUri },
          help: 'discard further pieces with left and right, or give another name-separator',
        });
      }
      return { names, content: text.trim().replace(/[\r\n]+/g, ' ') };
    });
    throwProblems(problems);
    const tabbed = files.some(({ content }) => content.includes('\t') || isMarkup(content));
    const separator = options.separator ?? (tabbed ? '\t' : ' ');
    const rows = files.map(({ names, content }) => {
      const rest = between === undefined ? content : content.split(tabbed ? '\t' : /\s+/).join(between);
      return writeRow([...(separator === ' ' ? names.map(asWord) : names), rest].filter(Boolean), separator);
    });
    return { result: Document.text(rows.join('')) };
  },
});
