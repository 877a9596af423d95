import { writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { resolvePath } from '../../engine/public.js';
import type { Reader } from '../toolkit.js';

const FILE_COMMAND = /(\\(includegraphics|input|include)\s*(?:\[[^\]]*\])?\s*\{)([^{}\\#%]+)\}/g;

/**
 * Copies the images and TeX files that a LaTeX text names into `folder`, and gives the text with their new names.
 * They are read through `reader`, so that an edit of one makes a new PDF. TeX's own files are left to TeX.
 */
export function gatherFiles(
  latex: string,
  baseUri: string | undefined,
  folder: string,
  reader: Pick<Reader, 'kindOf' | 'readBytes' | 'readText'>,
): string {
  if (baseUri === undefined) return latex;
  const names = new Map<string, string>();

  const copy = (uri: string, isImage: boolean): string => {
    const known = names.get(uri);
    if (known !== undefined) return known;
    const name = `file-${names.size + 1}${isImage ? extname(uri).toLowerCase() : ''}`;
    names.set(uri, name);
    if (isImage) writeFileSync(join(folder, name), reader.readBytes(uri));
    else writeFileSync(join(folder, `${name}.tex`), gather(reader.readText(uri)));
    return name;
  };

  const gather = (text: string): string =>
    text.replace(FILE_COMMAND, (command, opening: string, name: string, path: string) => {
      const isImage = name === 'includegraphics';
      const uri = (isImage ? ['', '.pdf', '.png', '.jpg'] : ['.tex', ''])
        .map((extension) => resolvePath(path + extension, baseUri))
        .find((candidate) => candidate.startsWith('file:') && reader.kindOf(candidate) === 'file');
      return uri === undefined ? command : `${opening}${copy(uri, isImage)}}`;
    });

  return gather(latex);
}
