import { Document, fileIn, option } from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { contentTypeOverridesOption } from '../patterns.js';
import type { ZipEntry } from './zip.js';

/** The options of the steps that read an archive. */
export const readingOptions = {
  format: option.qname().optional().describe('Only zip is supported'),
  'relative-to': option
    .path()
    .optional()
    .describe('The folder that the entries are taken to be in; by default the archive itself'),
  'override-content-types': contentTypeOverridesOption,
  parameters: option.parameters().describe('Not used for ZIP'),
};

/** The URI of the folder that the entries of an archive are taken to be in. */
export function entriesBase(archive: Document, relativeTo: string | undefined): string {
  const base = relativeTo ?? archive.baseUri;
  if (base !== undefined) return base;
  throw stepError('XC0120', 'the archive has no base URI to derive those of its entries from', {
    help: 'set the option relative-to',
  });
}

/** A name with `..` is refused, so that storing an entry under its URI cannot write outside the folder. */
export function entryUri(base: string, { name }: ZipEntry): string {
  return fileIn(base, name.replace(/^\/+/, ''));
}
