// What passes between a command and the thread that does its runs.
import type { RunEvent, RunReport, RunRequest } from '../../engine/host.js';
import type { Problem } from '../../engine/index.js';

/** The report of a run, as plain data. */
export interface Report extends Omit<RunReport, 'outputs' | 'primaryPort' | 'tally' | 'changed'> {
  /** The documents of the primary output port, unless they have gone to a file. */
  readonly result: Uint8Array;
  readonly times: RunReport['tally']['times'];
}

export type Question =
  | { readonly kind: 'run'; readonly name: string; readonly request: RunRequest }
  /** Which of the files that the last run read have changed. */
  | { readonly kind: 'changed' }
  | { readonly kind: 'close' };

export type Answer =
  | { readonly kind: 'event'; readonly event: RunEvent }
  | { readonly kind: 'report'; readonly report: Report }
  | { readonly kind: 'changed'; readonly uris: readonly string[] }
  | { readonly kind: 'problems'; readonly problems: readonly Problem[] };
