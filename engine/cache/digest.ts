import { hash } from 'node:crypto';

/** 128 bits of SHA-256, in hex, so that it can name a file on any file system. */
export function digestOf(data: string | Uint8Array): string {
  return hash('sha256', data).slice(0, 32);
}
