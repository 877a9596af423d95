// A cache entry begins with the digest of its content, so that a damaged one counts as missing.
import { readFileSync } from 'node:fs';
import { digestOf } from './digest.js';

export function withChecksum(text: string): string {
  return `${digestOf(text)}\n${text}`;
}

export function readChecked(path: string): string | undefined {
  const data = readIfPossible(path);
  const end = data?.indexOf('\n') ?? -1;
  const body = data?.subarray(end + 1);
  return body && data?.toString('latin1', 0, end) === digestOf(body) ? body.toString() : undefined;
}

export function readIfPossible(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
