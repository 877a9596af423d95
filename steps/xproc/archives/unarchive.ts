import { DEFAULT_CONTENT_TYPES, defineStep, limits, NS, parseDocument, z } from '../../../engine/index.js';
import { createContentTyper, createFilter } from '../patterns.js';
import { ANY, ANY_SEQUENCE } from '../ports.js';
import { entriesBase, entryUri, readingOptions } from './entry-uri.js';
import { checkArchiveFormat } from './parameters.js';
import { filesInZip, unpackEntry } from './read-zip.js';
import { unpackLimitError } from './unpack.js';

export const unarchive = defineStep({
  name: 'unarchive',
  namespace: NS.p,
  description: 'Gives the files of a ZIP archive as documents, in its order',
  inputs: { source: ANY },
  outputs: { result: ANY_SEQUENCE },
  options: z.object({
    'include-filter': z
      .array(z.string())
      .default([])
      .describe('Regular expressions for the entries to give; by default all'),
    'exclude-filter': z
      .array(z.string())
      .default([])
      .describe('Regular expressions for the entries to leave out'),
    ...readingOptions,
  }),
  async run({ source }, options, context) {
    checkArchiveFormat(options.format);
    const files = filesInZip(source);
    const base = entriesBase(source, options['relative-to']);
    const filter = await createFilter(context, options['include-filter'], options['exclude-filter']);
    const verdicts = await filter(files.map(({ name }) => name));
    const entries = files.filter((_, index) => verdicts[index] === 'included');
    if (entries.reduce((sum, { size }) => sum + size, 0) > limits.unpackedSize) {
      throw unpackLimitError(source.baseUri, 'choose fewer entries with include-filter');
    }
    const contentTypesOf = await createContentTyper(context, options['override-content-types']);
    const contentTypes = await contentTypesOf(entries.map(({ name }) => name));
    const result = entries.map((entry, index) =>
      parseDocument(unpackEntry(entry, { uri: source.baseUri }), {
        contentType: contentTypes[index] ?? DEFAULT_CONTENT_TYPES.binary,
        baseUri: entryUri(base, entry),
        warn: (problem) => context.warn(problem),
      }),
    );
    return { result };
  },
});
