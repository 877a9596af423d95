import type { QName } from '../../xml/names.js';

export const WHITESPACE_MODES = ['indentation', 'exact', 'ignore'] as const;

/** What a comparison overlooks. */
export interface Rules {
  readonly whitespace: (typeof WHITESPACE_MODES)[number];
  readonly ignoreOrder: boolean;
  readonly ignoreAttributes: readonly QName[];
  readonly wildcards: boolean;
}

/** The first place where two documents part. */
export interface Difference {
  readonly path: string;
  readonly message: string;
  /** The two sides around that place, in a form whose lines can be compared. */
  readonly excerpts: () => readonly [expected: string, actual: string];
}

export function isWildcard(text: string, { wildcards }: Rules): boolean {
  return wildcards && text.trim() === '...';
}

const QUOTED_LENGTH = 60;

/** Says how two strings differ, quoting each around the first character that does. */
export function contrast(expected: string, actual: string): string {
  const at = firstDifference(expected, actual);
  const quote = (text: string): string => JSON.stringify(clip(text, at, QUOTED_LENGTH));
  return `expected ${quote(expected)}, found ${quote(actual)}`;
}

export function firstDifference(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}

/** At most `length` characters of a text, among them the one at `index`. */
export function clip(text: string, index: number, length: number): string {
  const start = Math.max(0, Math.min(index - Math.floor(length / 2), text.length - length));
  const end = start + length;
  return `${start > 0 ? '…' : ''}${text.slice(start, end).toWellFormed()}${end < text.length ? '…' : ''}`;
}
