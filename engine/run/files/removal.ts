import { renameSync, rmdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { onceUnlocked } from '../../cache/locks.js';
import { foldName } from '../../model/uri.js';
import { entriesOf } from './output-record.js';

export function removeWithEmptyFolders(path: string): void {
  onceUnlocked(() => rmSync(path, { force: true }));
  try {
    for (let folder = dirname(path); ; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // The first folder that is not empty ends it.
  }
}

/**
 * Whether two paths that differ only in case or in how accents are encoded are one file, as they are on Windows
 * and macOS. They are unless some folder on the way lists both spellings.
 */
export function isOneFile(a: string, b: string): boolean {
  if (a === b || dirname(a) === a) return true;
  if (basename(a) !== basename(b) && spellingsOf(b).length > 1) return false;
  return isOneFile(dirname(a), dirname(b));
}

/** Such a disk keeps the first spelling of a name. Links on a web server need the one that is meant now. */
export function respell(former: string, path: string): void {
  if (former === path || dirname(path) === path) return;
  respell(dirname(former), dirname(path));
  const [listed] = spellingsOf(path);
  if (listed !== undefined && listed !== basename(path)) {
    onceUnlocked(() => renameSync(join(dirname(path), listed), path));
  }
}

function spellingsOf(path: string): string[] {
  const folded = foldName(basename(path));
  return entriesOf(dirname(path)).filter((name) => foldName(name) === folded);
}
