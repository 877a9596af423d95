import { randomUUID } from 'node:crypto';
import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { stepError } from '../errors.js';

/** Copies a file or a folder with its content. Links are copied and replaced as links, so a copy never leaves the two trees. */
export function copyTree(from: string, to: string, overwrite: boolean): void {
  const source = lstatSync(from);
  const target = lstatSync(to, { throwIfNoEntry: false });
  const merges = source.isDirectory() && target?.isDirectory();
  if (target && !merges && !overwrite) return;
  if (source.isDirectory()) {
    if (target && !merges) rmSync(to);
    mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from).sort()) copyTree(join(from, name), join(to, name), overwrite);
    return;
  }
  // Renaming replaces the target atomically.
  const draft = `${to}.${randomUUID().slice(0, 8)}.tmp`;
  try {
    if (source.isSymbolicLink()) symlinkSync(readlinkSync(from), draft);
    else if (source.isFile()) copyFileSync(from, draft);
    else throw stepError('XD0011', `${from} is neither a file nor a folder`);
    renameSync(draft, to);
  } finally {
    rmSync(draft, { force: true });
  }
}
