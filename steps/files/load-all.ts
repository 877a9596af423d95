import { defineStep, option, z } from '../../engine/index.js';
import { findFiles } from './find-files.js';

export const loadAll = defineStep({
  name: 'load-all',
  description: 'Loads the files below a folder; each has its path below the folder as the property "path"',
  outputs: { result: { contentTypes: 'any', sequence: true } },
  options: z.object({
    from: option.path().describe('The folder, or a single file'),
    include: z.array(z.string()).default(['**/*.{xml,tei}']).describe('Globs for the files to load'),
    exclude: z.array(z.string()).default([]).describe('Globs for files and folders to pass over'),
    'content-type': z.string().optional().describe('How to read the files, if not as their names suggest'),
  }),
  run(_, { from, include, exclude, 'content-type': contentType }, context) {
    const files = findFiles(context, from, include, exclude);
    if (files.length === 0) {
      context.warn({
        code: 'no-files',
        message: `no file matches ${include.join(', ')}`,
        location: { uri: from },
      });
    }
    const result = files.map(({ uri, path }) =>
      context.readDocument(uri, { contentType, lazy: true }).withProperties({ path }),
    );
    return { result };
  },
});
