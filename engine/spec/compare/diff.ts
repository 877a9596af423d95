import { diffArrays } from 'diff';
import type { DiffLine } from '../results.js';
import { clip, firstDifference } from './rules.js';

const CONTEXT_LINES = 2;
const CHANGED_LINES = 5;
const WIDTH = 100;
/** Only so many lines after the first difference are aligned, which bounds the time that takes. */
const WINDOW = 200;

/** The first change between two texts, with a little context, and cut to the width of a terminal. */
export function shortDiff(expected: string, actual: string): DiffLine[] {
  if (expected === actual) return [];
  const [wanted = [], found = []] = [expected, actual].map((text) => (text === '' ? [] : text.split('\n')));
  let first = 0;
  while (first < wanted.length && wanted[first] === found[first]) first++;
  const column = firstDifference(wanted[first] ?? '', found[first] ?? '');

  const shown = (side: DiffLine['side'], lines: readonly string[], limit: number): DiffLine[] => [
    ...lines
      .slice(0, limit)
      .map((text) => ({ side, text: visible(clip(text, side === 'both' ? 0 : column, WIDTH)) })),
    ...(side !== 'both' && lines.length > limit ? [{ side, text: '…' }] : []),
  ];
  const lines = shown('both', wanted.slice(Math.max(0, first - CONTEXT_LINES), first), CONTEXT_LINES);
  for (const change of diffArrays(wanted.slice(first, first + WINDOW), found.slice(first, first + WINDOW))) {
    if (!change.added && !change.removed) return [...lines, ...shown('both', change.value, CONTEXT_LINES)];
    lines.push(...shown(change.removed ? 'expected' : 'actual', change.value, CHANGED_LINES));
  }
  return lines;
}

/** A control character would be a difference that nobody sees, or would steer the terminal. */
function visible(text: string): string {
  return text.replace(
    /[^\P{Cc}\t]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
