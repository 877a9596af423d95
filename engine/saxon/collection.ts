import picomatch from 'picomatch';
import { PeciaError } from '../diagnostics/problem.js';
import type { Reader } from '../model/context.js';
import type { Document } from '../model/document.js';
import { asFolder, resolveUri } from '../model/uri.js';
import { xpathCode } from './errors.js';

export function collectionAt(reference: string, base: string | undefined, reader: Reader): Document[] {
  return collectionUris(reference, base, reader).map((uri) => reader.readDocument(uri));
}

/** The files of a folder, named as stylesheets written for Saxon do: `letters?select=*.xml;recurse=yes`. */
export function collectionUris(reference: string, base: string | undefined, reader: Reader): string[] {
  const [path = '', query = ''] = reference.split(/\?(.*)/s);
  const folder = asFolder(resolveUri(path || '.', base));
  if (reader.kindOf(folder) !== 'folder') {
    throw new PeciaError({ ...xpathCode('FODC0002'), message: `the collection "${path}" is not a folder` });
  }
  const keywords = new URLSearchParams(query.replaceAll(';', '&'));
  const isSelected = picomatch(keywords.get('select') ?? '*');
  const gather = (uri: string): string[] =>
    reader.list(uri).flatMap((entry) => {
      if (entry.kind === 'folder') return keywords.get('recurse') === 'yes' ? gather(entry.uri) : [];
      return isSelected(entry.name) ? [entry.uri] : [];
    });
  return gather(folder);
}
