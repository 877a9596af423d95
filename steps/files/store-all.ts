import {
  asFolder,
  defineStep,
  fileIn,
  fileName,
  option,
  PeciaError,
  relativePath,
  serializeDocument,
  z,
} from '../../engine/index.js';

export const storeAll = defineStep({
  name: 'store-all',
  description:
    'Writes each document into a folder, under its property "path" or else its file name, and passes it on',
  inputs: { source: { contentTypes: 'any', sequence: true } },
  outputs: { result: { contentTypes: 'any', sequence: true } },
  options: z.object({
    to: option.path().describe('The folder'),
    serialization: option.parameters().describe('Serialization parameters, such as indent'),
  }),
  run({ source }, { to, serialization }, context) {
    for (const document of source) {
      const path = document.property('path') ?? (document.baseUri && nameIn(asFolder(to), document.baseUri));
      if (typeof path !== 'string' || path === '') {
        throw new PeciaError({
          code: 'unnamed-document',
          message: 'a document has neither a "path" property nor a base URI to name its file',
          help: 'give it one with set-properties, or use store with an href',
        });
      }
      const content = document.kind === 'binary' ? document : serializeDocument(document, serialization);
      context.write(fileIn(to, path), content);
    }
    return { result: source };
  },
});

/** A document whose base URI lies in the folder, as that of an `xsl:result-document` may, keeps its subfolders. */
function nameIn(folder: string, uri: string): string {
  return uri.startsWith(folder) ? relativePath(folder, uri) : fileName(uri);
}
