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

export function timeRow(
  work: string,
  seconds: number,
  per?: { seconds: number; unit: string },
  limit?: number,
): Row {
  return {
    work,
    measured: `${seconds.toFixed(seconds < 1 ? 3 : 2)} s`,
    figure: per && { value: seconds / per.seconds, unit: per.unit, limit },
  };
}
