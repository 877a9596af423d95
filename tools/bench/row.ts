import type { Comparison } from './measure.js';

/** One line of the benchmark's table. */
export interface Row {
  readonly work: string;
  /** What was measured, with its unit. */
  readonly measured: string;
  /** The figure that is judged, and the most that it may be. */
  readonly figure?: { readonly value: number; readonly unit: string; readonly limit?: number };
}

export interface Bench {
  /** The folder of the corpus. */
  readonly corpus: string;
  readonly scratch: string;
  readonly runs: number;
  readonly report: (row: Row) => void;
}

export function timeRow(work: string, { seconds, yardstick, ratio, unit }: Comparison, limit?: number): Row {
  const measured = `${seconds.toPrecision(3)} s against ${yardstick.seconds.toPrecision(3)} s`;
  return { work, measured, figure: { value: ratio, unit, limit } };
}
