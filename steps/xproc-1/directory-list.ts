import {
  asFolder,
  createDocument,
  defineStep,
  Document,
  fileName,
  LEGACY_NS,
  option,
  z,
} from '../../engine/index.js';
import { stepError } from '../xproc/errors.js';
import { createFilter } from '../xproc/patterns.js';
import { XML } from '../xproc/ports.js';
import { stepElement } from '../xproc/vocabulary.js';

export const directoryList = defineStep({
  name: 'directory-list',
  namespace: LEGACY_NS.p1,
  description: 'Lists one level of a folder',
  outputs: { result: XML },
  options: z.object({
    path: option.path().describe('The folder'),
    'include-filter': z.string().optional().describe('A regular expression for the whole names to list'),
    'exclude-filter': z.string().optional().describe('A regular expression for the whole names to leave out'),
  }),
  async run(_, { path, 'include-filter': include, 'exclude-filter': exclude }, context) {
    const folder = asFolder(path);
    if (context.kindOf(folder) !== 'folder') {
      throw stepError('XC0017', `"${fileName(folder)}" is not a folder`, { location: { uri: folder } });
    }
    const whole = (pattern: string | undefined): string[] =>
      pattern === undefined ? [] : [`^(?:${pattern})$`];
    const filter = await createFilter(context, whole(include), whole(exclude));
    const entries = context.list(folder);
    const verdicts = await filter(entries.map(({ name }) => name));
    const children = entries
      .filter((_entry, index) => verdicts[index] === 'included')
      .map(({ name, kind }) => stepElement(kind === 'folder' ? 'directory' : 'file', { name }));
    const root = stepElement('directory', { name: fileName(folder), 'xml:base': folder }, children);
    return { result: Document.xml(createDocument(root, folder)) };
  },
});
