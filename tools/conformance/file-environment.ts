import { chmodSync, existsSync, mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { attributeOf, textOf, type XmlElement } from '../../engine/index.js';

/** Whether some file is to be unreadable or unwritable, which means nothing to the superuser. */
export function restrictsAccess(entries: readonly XmlElement[]): boolean {
  return entries.some((entry) => denies(entry, 'readable') || denies(entry, 'writable'));
}

/** Makes the files and folders of a `t:file-environment`. */
export function createEnvironment(folder: string, entries: readonly XmlElement[]): void {
  mkdirSync(folder);
  const made = entries.map((entry) => {
    const plain = join(folder, attributeOf(entry, 'path') ?? '');
    const path =
      attributeOf(entry, 'hidden') === 'true' ? join(dirname(plain), `.${basename(plain)}`) : plain;
    const isFile = entry.name.local === 'file';
    mkdirSync(isFile ? dirname(path) : path, { recursive: true });
    if (isFile) writeFileSync(path, textOf(entry));
    return { entry, path, mode: isFile ? 0o644 : 0o755 };
  });

  // From the inside out, since a closed folder cannot be entered any more.
  for (const { entry, path, mode } of made.sort((a, b) => b.path.length - a.path.length)) {
    const modified = attributeOf(entry, 'last-modified');
    if (modified !== undefined) utimesSync(path, new Date(modified), new Date(modified));
    chmodSync(
      path,
      mode & ~(denies(entry, 'readable') ? 0o444 : 0) & ~(denies(entry, 'writable') ? 0o222 : 0),
    );
  }
}

export function removeEnvironment(folder: string): void {
  if (existsSync(folder)) reopen(folder);
  rmSync(folder, { recursive: true, force: true });
}

/** Lets the owner write in a folder and all below it. */
export function reopen(folder: string): void {
  chmodSync(folder, 0o755);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) reopen(join(folder, entry.name));
  }
}

function denies(entry: XmlElement, right: string): boolean {
  return attributeOf(entry, right) === 'false';
}
