import type { Location } from '../../../engine/index.js';

/** The place in a text that comes after `before`. */
export function placeAfter(before: string, uri: string | undefined): Location {
  const lines = before.split('\n');
  return { uri, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
