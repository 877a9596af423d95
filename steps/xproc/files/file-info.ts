import { asFolder, defineStep, Document, fileName, NS, option, z } from '../../../engine/index.js';
import { contentTypeOverridesOption, createContentTyper } from '../patterns.js';
import { XML } from '../ports.js';
import { stepElement } from '../vocabulary.js';
import { attempt, existingStats, failOnErrorOption, pathOf } from './file-access.js';
import { detailsOf } from './file-details.js';

export const fileInfo = defineStep({
  name: 'file-info',
  namespace: NS.p,
  description: 'Describes a file or folder in a c:file or c:directory',
  outputs: { result: XML },
  options: z.object({
    href: option.path().describe('The file or folder'),
    'fail-on-error': failOnErrorOption,
    'override-content-types': contentTypeOverridesOption,
  }),
  run: (_, { href, ...options }, context) =>
    attempt(options['fail-on-error'], async () => {
      const contentTypesOf = await createContentTyper(context, options['override-content-types']);
      const path = await pathOf(context, href, 'read', { scheme: 'XC0134', access: 'XC0135' });
      const stats = existingStats(path, href);
      const [contentType] = stats.isFile() ? await contentTypesOf([href]) : [];
      const local = stats.isDirectory() ? 'directory' : stats.isFile() ? 'file' : 'other';
      const base = stats.isDirectory() ? asFolder(href) : href;
      return Document.xml(
        stepElement(local, {
          'xml:base': base,
          name: fileName(href),
          'content-type': contentType,
          ...detailsOf(path, stats),
        }),
      );
    }),
});
