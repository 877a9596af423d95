import {
  asFolder,
  defineStep,
  Document,
  fileName,
  NS,
  option,
  z,
  type FolderEntry,
  type XmlElement,
} from '../../../engine/index.js';
import { parseDepth } from '../depth.js';
import { checkScheme, failingAs, stepError } from '../errors.js';
import { contentTypeOverridesOption, createContentTyper, createFilter } from '../patterns.js';
import { XML } from '../ports.js';
import { stepElement } from '../vocabulary.js';
import { existingStats, pathOf } from './file-access.js';
import { detailsOf } from './file-details.js';

const CODES = { scheme: 'XC0090', access: 'XC0012' };

export const directoryList = defineStep({
  name: 'directory-list',
  namespace: NS.p,
  description: 'Lists a folder in a c:directory, sorted by name',
  outputs: { result: XML },
  options: z.object({
    path: option.path().describe('The folder'),
    detailed: z
      .boolean()
      .default(false)
      .describe('Whether to add sizes, times, permissions and content types'),
    'max-depth': z
      .string()
      .optional()
      .describe('How many levels to list: a number (by default 1) or "unbounded"'),
    'include-filter': z
      .array(z.string())
      .default([])
      .describe('Regular expressions for the paths to list; by default all'),
    'exclude-filter': z
      .array(z.string())
      .default([])
      .describe('Regular expressions for the paths to leave out'),
    'override-content-types': contentTypeOverridesOption,
  }),
  async run(_, options, context) {
    const depth = parseDepth(options['max-depth'] ?? '1', 'XD0028');
    const uri = asFolder(options.path);
    checkScheme(uri, CODES.scheme);
    const reach = <Result>(work: () => Result): Promise<Result> =>
      failingAs(CODES.access, 'a folder cannot be listed', work);
    if ((await reach(() => context.kindOf(uri))) !== 'folder') {
      throw stepError('XC0017', 'this is not a folder', {
        location: { uri },
        help: 'check the path; it is relative to where it was written',
      });
    }
    const filter = await createFilter(context, options['include-filter'], options['exclude-filter']);
    const contentTypesOf = await createContentTyper(context, options['override-content-types']);

    // Only the details go past the context, so a plain listing is cached.
    const describe = async (
      entry: FolderEntry,
      path: string,
      base: string,
      content: XmlElement[],
    ): Promise<XmlElement> => {
      const local = entry.kind === 'folder' ? 'directory' : 'file';
      const plain = { 'xml:base': base, name: entry.name };
      if (!options.detailed) return stepElement(local, plain, content);
      const file = await pathOf(context, entry.uri, 'read', CODES);
      const [contentType] = entry.kind === 'file' ? await contentTypesOf([path]) : [];
      return stepElement(
        local,
        { ...plain, 'content-type': contentType, ...detailsOf(file, existingStats(file, entry.uri)) },
        content,
      );
    };

    const list = async (folder: string, prefix: string, levels: number): Promise<XmlElement[]> => {
      const entries = levels > 0 ? await reach(() => context.list(folder)) : [];
      const verdicts = await filter(entries.map((entry) => prefix + segmentOf(entry)));
      const elements = [];
      for (const [index, entry] of entries.entries()) {
        if (verdicts[index] === 'excluded') continue;
        const path = prefix + segmentOf(entry);
        const content = entry.kind === 'folder' ? await list(entry.uri, path, levels - 1) : [];
        if (verdicts[index] === 'included' || content.length > 0)
          elements.push(await describe(entry, path, referenceTo(entry), content));
      }
      return elements;
    };

    const root = await describe(
      { name: fileName(uri), uri, kind: 'folder' },
      '',
      uri,
      await list(uri, '', depth),
    );
    return { result: Document.xml(root, { baseUri: uri }) };
  },
});

function segmentOf({ name, kind }: FolderEntry): string {
  return kind === 'folder' ? `${name}/` : name;
}

/** The last segment of its URI. A colon is escaped, or the name would read as a scheme. */
function referenceTo({ uri }: FolderEntry): string {
  return uri.replace(/^.*\/(?=.)/, '').replaceAll(':', '%3A');
}
