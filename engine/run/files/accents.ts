import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { LocalFile } from './access.js';

// A keyboard writes "ü" as one character, but a file that comes from a Mac may have "u" and an accent in its name.
// macOS takes the two for the same name; Windows and Linux do not.

export function mayHaveAccents({ path }: LocalFile): boolean {
  return /\P{ASCII}/u.test(path);
}

/** The file whose name differs from that of a missing one only in how its accents are composed, if there is one. */
export function withAccentsOnDisk(missing: LocalFile): LocalFile {
  const path = findPath(missing.path);
  return path === undefined ? missing : { path, uri: pathToFileURL(path).href };
}

function findPath(path: string): string | undefined {
  if (existsSync(path)) return path;
  const folder = dirname(path) === path ? undefined : findPath(dirname(path));
  if (folder === undefined) return undefined;
  const name = basename(path).normalize();
  const spellings = name === name.normalize('NFD') ? [name] : namesIn(folder);
  return spellings
    .filter((each) => each.normalize() === name)
    .map((each) => join(folder, each))
    .find((each) => existsSync(each));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
