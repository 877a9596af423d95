import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { systemCode } from '../diagnostics/problem.js';

const WRITER = Math.random().toString(36).slice(2);

/**
 * Replaces a file in one step, making its folders. The draft is made in `scratch` where that is on the same
 * disk, so that not even a killed process leaves a stray file beside the outputs.
 */
export function writeAtomically(path: string, data: string | Uint8Array, scratch?: string): void {
  const draft = join(scratch ?? dirname(path), `.pecia-${WRITER}.tmp`);
  try {
    withFolder(draft, () => writeFileSync(draft, data));
    withFolder(path, () => renameSync(draft, path));
  } catch (error) {
    try {
      rmSync(draft, { force: true });
    } catch {
      // The first failure is the one to report.
    }
    if (scratch === undefined) throw error;
    writeAtomically(path, data);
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
