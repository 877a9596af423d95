import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isLocked } from '../../cache/locks.js';
import { messageOf, PeciaError, systemCode } from '../../diagnostics/problem.js';
import { PACKAGE_URI, resolvePath, resolveUri } from '../../model/uri.js';
import type { Item } from '../../model/values.js';
import type { Settings } from '../settings.js';

// Which files a run may touch, and what to say when it cannot.

export interface LocalFile {
  /** In one spelling for each file, without a final slash. */
  readonly uri: string;
  readonly path: string;
}

export function isRemote(uri: string): boolean {
  return /^https?:/i.test(uri);
}

export function networkRefusal(uri: string): PeciaError {
  return new PeciaError({
    code: 'err:XD0011',
    message: `"${uri}" is on the network, which this step may not reach`,
    help: 'keep a copy in the project, map the address to it with an XML catalog, or run with --network',
  });
}

export function localFile(reference: string): LocalFile {
  const uri = resolveUri(reference);
  if (isRemote(uri)) throw networkRefusal(uri);
  try {
    // A percent sign that starts no escape is part of the name.
    const path = resolve(fileURLToPath(uri.replace(/%(?![0-9a-f]{2})/gi, '%25')));
    return { uri: pathToFileURL(path).href, path };
  } catch {
    throw new PeciaError({
      code: /^file:/i.test(uri) ? 'err:XD0011' : 'err:XD0012',
      message: `"${reference}" does not name a file on this computer`,
    });
  }
}

/** The file that a parameter would name if it were read as a path. */
export function localUriOf(item: Item): string | undefined {
  try {
    return item.kind === 'atomic' && item.baseUri && item.value
      ? localFile(resolvePath(item.value, item.baseUri)).uri
      : undefined;
  } catch {
    return undefined;
  }
}

/** Enforces `--root`. pecia's own files may always be read. */
export function confine({ uri, path }: LocalFile, access: 'read' | 'write', { roots }: Settings): void {
  if (!roots || isInside(path, access === 'read' ? [...roots, fileURLToPath(PACKAGE_URI)] : roots)) return;
  throw new PeciaError({
    code: 'err:XD0021',
    message: `this file lies outside the folder given by --root, so pecia does not ${access} it`,
    location: { uri },
    help: 'move it inside, or widen --root; links count as their targets',
  });
}

/** Whether a path, with its links followed, is in one of the folders. */
export function isInside(path: string, folders: readonly string[]): boolean {
  const real = followLinks(path);
  return folders.some((folder) => {
    const way = relative(followLinks(folder), real);
    return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
  });
}

export function followLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(followLinks(dirname(path)), basename(path));
  }
}

const CAUSES: Readonly<Record<string, readonly [cause: string, help?: string]>> = {
  ENOENT: ['it does not exist', 'check the path; it is relative to where it was written'],
  ENOTDIR: ['a part of its path is not a folder'],
  EEXIST: ['a part of its path is not a folder'],
  EISDIR: ['it is a folder'],
  EACCES: ['permission is denied'],
  EPERM: ['permission is denied'],
  EROFS: ['the disk is read-only'],
  ENOSPC: ['the disk is full', 'free some space and run again; the earlier version is untouched'],
  EDQUOT: ['the disk quota is used up', 'free some space and run again; the earlier version is untouched'],
  EFBIG: ['it would be larger than the system allows', 'the earlier version is untouched'],
  ENAMETOOLONG: ['its name is too long'],
};

/** Why the system refused to act on a file, in an editor's words. */
export function causeOf(error: unknown): { readonly cause: string; readonly help?: string } {
  if (isLocked(error)) {
    const cause = 'another program has it open, or it is protected';
    return { cause, help: 'close it there, as in a PDF viewer or a spreadsheet, and run again' };
  }
  const [cause, help] = CAUSES[systemCode(error) ?? ''] ?? [messageOf(error)];
  return { cause, help };
}

export function fileError(access: 'read' | 'write', { uri, path }: LocalFile, error: unknown): PeciaError {
  const { cause, help } = causeOf(error);
  const code = access === 'read' ? 'err:XD0011' : 'err:XC0050';
  return new PeciaError({
    code,
    message: `cannot ${access} "${basename(path)}": ${cause}`,
    location: { uri },
    help,
  });
}
