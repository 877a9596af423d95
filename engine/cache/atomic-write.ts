import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { systemCode } from '../diagnostics/problem.js';
import { isLocked, onceUnlocked } from './locks.js';

/** Tells the files that this thread is working on from those of any other. */
export const WRITER = `${process.pid}-${Math.random().toString(36).slice(2)}`;

/** The content of a file, or a function that writes it to the given path. */
export type FileData = string | Uint8Array | ((path: string) => void);

/**
 * Replaces a file in one step, making its folders. The draft is made in `scratch` where that is on the same
 * disk, so that not even a killed process leaves a stray file beside the outputs.
 */
export function writeAtomically(path: string, data: FileData, scratch?: string): void {
  const draft = join(scratch ?? dirname(path), `.pecia.${WRITER}.tmp`);
  try {
    withFolder(draft, () => (typeof data === 'function' ? data(draft) : writeFileSync(draft, data)));
    withFolder(path, () => onceUnlocked(() => renameSync(draft, path)));
  } catch (error) {
    try {
      rmSync(draft, { force: true });
    } catch {
      // The first failure is the one to report.
    }
    if (scratch === undefined || isLocked(error)) throw error;
    writeAtomically(path, data);
  }
}

/** Whether a file has a `WRITER` in its name, between dots, whose process has ended. */
export function isAbandoned(name: string): boolean {
  const pid = /\.(\d+)-\w+\.\w+$/.exec(name)?.[1];
  try {
    // Signal 0 only asks whether the process exists.
    if (pid !== undefined) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return systemCode(error) === 'ESRCH';
  }
}

function withFolder(path: string, act: () => void): void {
  try {
    act();
  } catch (error) {
    if (systemCode(error) !== 'ENOENT') throw error;
    mkdirSync(dirname(path), { recursive: true });
    act();
  }
}
