import type { Diagnostic } from '../diagnostics/problem.js';
import type { Compilation } from '../model/context.js';
import type { Sequence } from '../model/values.js';
import type { Replaced } from './files/output-record.js';

/** How one run is to go. It is plain data, so that a worker can be given the same. */
export interface Settings {
  /** The configuration's folder, or else the working folder. */
  readonly projectUri: string;
  /** By expanded name. */
  readonly parameters?: ReadonlyMap<string, Sequence>;
  /** A path. Without it nothing is cached. */
  readonly cacheFolder?: string;
  /** A path for compiled stylesheets, where nothing else is cached. */
  readonly stylesheetFolder?: string;
  /** Fill the cache, but take nothing from it. */
  readonly refresh?: boolean;
  readonly network?: boolean;
  /** Paths of the folders to which all reading and writing is confined. */
  readonly roots?: readonly string[];
  /** A path. Outputs go into this folder instead of their places, for `--check`. */
  readonly overlay?: string;
  /** The run may be thrown away, so it stops at any step that acts on the world by itself. */
  readonly rehearsal?: boolean;
  readonly xprocStrict?: boolean;
  /** URIs of XML catalogs. */
  readonly catalogs?: readonly string[];
  readonly explain?: boolean;
}

export type RunEvent =
  | { readonly type: 'diagnostic'; readonly diagnostic: Diagnostic }
  /** Of an outermost loop. */
  | { readonly type: 'progress'; readonly step: string; readonly done: number; readonly total: number }
  | ({ readonly type: 'compilation' } & Compilation)
  /** The document to name if memory runs out now. */
  | { readonly type: 'in-hand'; readonly uri: string | undefined }
  /** Why a unit had to run; only under `explain`. */
  | { readonly type: 'explanation'; readonly unit: string; readonly reason: string };

export type Listener = (event: RunEvent) => void;

/** What happened this time, as opposed to what a unit did when it last ran. */
export class Tally {
  /** URIs of the files that were created or replaced. */
  readonly written: string[] = [];
  /** The files that were not pecia's, and have been replaced. */
  readonly replaced: Replaced[] = [];
  ran = 0;
  cached = 0;
  /** Calls and milliseconds, by step. */
  readonly times = new Map<string, { calls: number; time: number }>();
  /** Set if a cache entry proved damaged, or a source changed under the run. */
  stale: 'cache' | 'source' | undefined;

  time(step: string, time: number, calls = 1): void {
    const before = this.times.get(step);
    this.times.set(step, { calls: (before?.calls ?? 0) + calls, time: (before?.time ?? 0) + time });
  }

  add(other: Omit<Tally, 'time' | 'add'>): void {
    for (const uri of other.written) this.written.push(uri);
    for (const file of other.replaced) this.replaced.push(file);
    for (const [step, { calls, time }] of other.times) this.time(step, time, calls);
    this.ran += other.ran;
    this.cached += other.cached;
    if (this.stale !== 'cache') this.stale = other.stale ?? this.stale;
  }
}
