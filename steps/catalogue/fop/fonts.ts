import { closeSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { attributeOf, descendants, type StepContext, type XmlDocument } from '../../../engine/public.js';
import { didYouMean, findFiles, systemCode } from '../../toolkit.js';
import { readFaceName, type FaceName } from './opentype.js';

export interface Face extends FaceName {
  readonly read: () => Uint8Array;
}

/** Each family that a document names, with the faces that were found for it. */
export type Families = ReadonlyMap<string, readonly Face[]>;

/** The generic families, and the fonts that every PDF reader has. */
const BUILT_IN = /^(serif|sans-?serif|monospace|any|inherit|Times.*|Helvetica|Courier|Symbol|ZapfDingbats)$/i;
const FONT_FILE = /\.(ttf|otf)$/i;

/** Like FOP itself, the system's fonts belong to the installation, so they are not read through the context. */
const SYSTEM_FOLDERS = [
  ...['.local/share/fonts', '.fonts', 'Library/Fonts', 'AppData/Local/Microsoft/Windows/Fonts'].map(
    (folder) => join(homedir(), folder),
  ),
  ...['/usr/local/share/fonts', '/usr/share/fonts', '/Library/Fonts', '/System/Library/Fonts'],
  ...(process.env.WINDIR ? [join(process.env.WINDIR, 'Fonts')] : []),
];

export function findFonts(document: XmlDocument, folder: string | undefined, context: StepContext): Families {
  const own = folder === undefined ? [] : projectFaces(folder, context);
  const installed = SYSTEM_FOLDERS.flatMap(systemFaces);
  const lists = new Set(descendants(document).map((element) => attributeOf(element, 'font-family') ?? ''));
  const families = new Map(
    [...lists]
      .flatMap(familiesIn)
      .map((name) => [name, facesOf(name, own) ?? facesOf(name, installed) ?? []]),
  );
  // FOP would pass to the next family of a list without a word, and a misspelt name would go unnoticed.
  for (const name of new Set([...lists].map((list) => familiesIn(list)[0] ?? ''))) {
    if (families.get(name)?.length !== 0 || BUILT_IN.test(name)) continue;
    context.warn({
      code: 'missing-font',
      message: `the font "${name}" is not installed, so another stands in for it`,
      help:
        didYouMean(
          name,
          [...own, ...installed].map(({ family }) => family),
        ) ?? 'install it, or name its folder with -p fonts=FOLDER',
    });
  }
  return families;
}

function facesOf(name: string, faces: readonly Face[]): Face[] | undefined {
  return (['family', 'typographicFamily'] as const)
    .map((key) => faces.filter((face) => face[key]?.toLowerCase() === name.toLowerCase()))
    .find((found) => found.length > 0);
}

export function familiesIn(list: string): string[] {
  return list
    .split(',')
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter(Boolean);
}

function projectFaces(folder: string, context: StepContext): Face[] {
  return findFiles(context, folder, ['**/*.{ttf,otf}']).flatMap(({ uri }) => {
    const bytes = Buffer.from(context.readBytes(uri));
    const name = readFaceName((offset, length) => bytes.subarray(offset, offset + length));
    if (name) return { ...name, read: () => bytes };
    context.warn({
      code: 'invalid-font',
      message: 'this is not an OpenType or TrueType font',
      location: { uri },
    });
    return [];
  });
}

function systemFaces(folder: string): Face[] {
  const names = unlessUnreadable(() => readdirSync(folder, { recursive: true, encoding: 'utf8' })) ?? [];
  return names
    .filter((name) => FONT_FILE.test(name))
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      const face = unlessUnreadable(() => nameOfFile(path));
      return face ? { ...face, read: () => readFileSync(path) } : [];
    });
}

function nameOfFile(path: string): FaceName | undefined {
  const file = openSync(path, 'r');
  try {
    return readFaceName((offset, length) => {
      const buffer = Buffer.alloc(length);
      return buffer.subarray(0, readSync(file, buffer, 0, length, offset));
    });
  } finally {
    closeSync(file);
  }
}

/** Most of the system's folders belong to other systems, and a font that cannot be read is not there. */
function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    return undefined;
  }
}
