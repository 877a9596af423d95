import { normalizeLineEnds } from '../../../engine/index.js';

/** The lines of a text. A final line end starts no further line. */
export function linesOf(text: string): string[] {
  return text === '' ? [] : normalizeLineEnds(text).replace(/\n$/, '').split('\n');
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
