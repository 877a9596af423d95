import { defineStep, Document, NS, z } from '../../../engine/index.js';
import { createContentTyper } from '../patterns.js';
import { ANY, XML } from '../ports.js';
import { stepElement } from '../vocabulary.js';
import { entriesBase, entryUri, readingOptions } from './entry-uri.js';
import { checkArchiveFormat } from './parameters.js';
import { filesInZip } from './read-zip.js';
import { DEFLATED, STORED } from './zip.js';

const METHOD_NAMES = new Map([
  [STORED, 'none'],
  [DEFLATED, 'deflated'],
]);

export const archiveManifest = defineStep({
  name: 'archive-manifest',
  namespace: NS.p,
  description: 'Lists the files of a ZIP archive in a c:archive',
  inputs: { source: ANY },
  outputs: { result: XML },
  options: z.object(readingOptions),
  async run({ source }, options, context) {
    checkArchiveFormat(options.format);
    const entries = filesInZip(source);
    const base = entriesBase(source, options['relative-to']);
    const contentTypesOf = await createContentTyper(context, options['override-content-types']);
    const contentTypes = await contentTypesOf(entries.map(({ name }) => name));
    const elements = entries.map((entry, index) =>
      stepElement('entry', {
        name: entry.name,
        href: entryUri(base, entry),
        'content-type': contentTypes[index],
        comment: entry.comment || undefined,
        method: METHOD_NAMES.get(entry.method),
        size: entry.size,
        'compressed-size': entry.packed.length,
      }),
    );
    return { result: Document.xml(stepElement('archive', [], elements)) };
  },
});
