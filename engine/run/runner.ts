import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { StepLibrary } from '../model/step-catalog.js';
import type { Tuner } from './workers/cost.js';
import { Pool } from './workers/pool.js';
import type { RunReport, RunRequest } from './request.js';
import { Run } from './run.js';

/** Each worker holds a SaxonJS of its own, so more than this many cost more memory than they save time. */
const MOST_WORKERS = 8;
const MOST_ATTEMPTS = 4;

/** Runs pipelines by name. It keeps its workers until it is closed. */
export class Runner {
  readonly #pool: Pool | undefined;
  #attempts = 0;

  constructor(
    private readonly library: StepLibrary,
    jobs?: number,
    private readonly tuner?: Tuner,
  ) {
    const size = jobs ?? Math.min(availableParallelism(), MOST_WORKERS);
    // Whoever names a number of jobs wants them used.
    this.#pool = size > 1 ? new Pool(size, jobs === undefined && size <= 2, tuner) : undefined;
  }

  /** A user's mistake is never thrown, but is among the diagnostics. */
  async run(name: string, request: RunRequest = {}): Promise<RunReport> {
    const overlay = request.check ? mkdtempSync(join(tmpdir(), 'pecia-')) : undefined;
    const run = new Run(this.library, name, request, this.#pool, this.tuner);
    try {
      let refresh = false;
      for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        const stale = await run.attempt({ overlay, refresh }, String(++this.#attempts));
        if (!stale) return run.report();
        refresh ||= stale === 'cache';
      }
      run.note({
        severity: 'error',
        code: 'unsteady-sources',
        message: 'the sources kept changing during the run',
      });
      return run.report();
    } finally {
      if (overlay !== undefined) rmSync(overlay, { recursive: true, force: true });
    }
  }

  async close(): Promise<void> {
    await this.#pool?.close();
  }
}
