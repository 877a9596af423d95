import { systemCode } from '../diagnostics/problem.js';

/** Milliseconds between attempts, about two seconds in all. A virus scanner lets go of a new file sooner. */
const PAUSES = [10, 20, 50, 100, 200, 400, 600, 600];

/** Whether another program may be holding the file. Windows often reports that as a lack of permission. */
export function isLocked(error: unknown): boolean {
  const codes = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'];
  return codes.includes(systemCode(error) ?? '');
}

/** Acts on a file, and tries again for a while if it is locked. */
export function onceUnlocked<Result>(act: () => Result): Result {
  for (const pause of PAUSES) {
    try {
      return act();
    } catch (error) {
      if (!isLocked(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return act();
}
