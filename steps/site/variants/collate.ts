import { appendTo, batchOf } from './groups.js';
import type { LineText, Readings } from './readings.js';

/** One witness's text for the numbers of a block. */
export interface Attestation {
  readonly witness: Readings;
  readonly edited: readonly LineText[];
  readonly changed: readonly LineText[];
  /** Empty if the witness deleted the line. */
  readonly key: string;
}

export interface Block {
  readonly n: string;
  /** Neighbouring witnesses that agree form one reading, so that the order of the witnesses is kept. */
  readonly readings: readonly (readonly Attestation[])[];
  /** The number of witnesses in which the line still stands. */
  readonly witnesses: number;
  /** The number of its different wordings, less one. */
  readonly variants: number;
}

interface Indexed {
  readonly witness: Readings;
  readonly edited: ReadonlyMap<string, readonly LineText[]>;
  readonly changed: ReadonlyMap<string, readonly LineText[]>;
}

/**
 * Gives a block for each number of the batch. A line with several numbers also gets one of its own, in which
 * it is compared with all those lines of the other witnesses, provided that they are in this batch.
 */
export function collate(witnesses: readonly Readings[], batch: string): Block[] {
  const indexed = witnesses.map((witness) => ({
    witness,
    edited: byNumber(witness.edited),
    changed: byNumber(witness.changed),
  }));
  const written = new Set(
    witnesses.flatMap(({ edited, changed }) => [...edited, ...changed].map(({ n }) => n)),
  );
  const names = new Set([...written].flatMap((n) => [...n.split(' '), n]));
  return [...names]
    .filter((n) => n.split(' ').every((number) => batchOf(number) === batch))
    .map((n) => blockOf(n, indexed))
    .filter((block) => block.readings.length > 0);
}

function byNumber(lines: readonly LineText[]): Map<string, LineText[]> {
  const index = new Map<string, LineText[]>();
  for (const line of lines) for (const number of new Set(line.n.split(' '))) appendTo(index, number, line);
  return index;
}

function blockOf(n: string, witnesses: readonly Indexed[]): Block {
  const numbers = n.split(' ');
  const linesIn = (index: Indexed['edited']): readonly LineText[] =>
    numbers.length === 1
      ? (index.get(n) ?? [])
      : [...new Set(numbers.flatMap((each) => index.get(each) ?? []))];

  const readings: Attestation[][] = [];
  const keys: string[] = [];
  for (const { witness, ...index } of witnesses) {
    const edited = linesIn(index.edited).filter((line) => line.html !== '');
    const changed = linesIn(index.changed);
    if (edited.length + changed.length === 0) continue;
    const key = edited.map((line) => line.key ?? line.html).join(' ');
    const last = readings.at(-1);
    if (last?.[0]?.key === key) last.push({ witness, edited, changed, key });
    else readings.push([{ witness, edited, changed, key }]);
    if (key !== '') keys.push(key);
  }
  return { n, readings, witnesses: keys.length, variants: Math.max(new Set(keys).size - 1, 0) };
}
