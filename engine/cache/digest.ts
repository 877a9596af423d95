import { createHash, hash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { onceUnlocked } from './locks.js';

const CHUNK_SIZE = 256 * 1024;
let chunk: Buffer | undefined;

/** 128 bits of SHA-256, in hex, so that it can name a file on any file system. */
export function digestOf(data: string | Uint8Array): string {
  return hash('sha256', data).slice(0, 32);
}

/** The same for a file, which is never in memory as a whole. `onChunk` must not keep what it is given. */
export function digestOfFile(path: string, onChunk?: (bytes: Uint8Array) => void): string {
  const sum = createHash('sha256');
  const file = onceUnlocked(() => openSync(path, 'r'));
  try {
    chunk ??= Buffer.allocUnsafe(CHUNK_SIZE);
    for (let length = readSync(file, chunk); length > 0; length = readSync(file, chunk)) {
      sum.update(chunk.subarray(0, length));
      onChunk?.(chunk.subarray(0, length));
    }
  } finally {
    closeSync(file);
  }
  return sum.digest('hex').slice(0, 32);
}
