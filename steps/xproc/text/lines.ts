import { normalizeLineEnds } from '../../../engine/index.js';

/** The lines of a text. A final line end starts no further line. */
export function linesOf(text: string): string[] {
  return text === '' ? [] : normalizeLineEnds(text).replace(/\n$/, '').split('\n');
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** The first `count` lines; for a negative count, all others. Zero gives all. */
export function headOf(lines: readonly string[], count: number): string[] {
  return count > 0 ? lines.slice(0, count) : lines.slice(-count);
}

/** Like `headOf`, from the end. */
export function tailOf(lines: readonly string[], count: number): string[] {
  return count < 0 ? lines.slice(0, count) : lines.slice(-count);
}
