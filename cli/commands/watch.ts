import { setTimeout as sleep } from 'node:timers/promises';
import type { RunReport } from '../../engine/host.js';
import { messageOf } from '../../engine/index.js';
import { optionsOf, type RunFlags } from '../flags.js';
import { createRunner } from '../runner.js';
import { Reporter } from '../terminal/reporter.js';
import { Preview } from '../watch/preview.js';
import { SourceWatcher } from '../watch/sources.js';
import { printResult, sourcesOf } from './run.js';

export interface WatchFlags extends RunFlags {
  readonly serve?: boolean;
  readonly port?: number;
}

/** Editors save in several steps; this many milliseconds lets them finish. */
const SETTLING_TIME = 25;

/** Runs until it is interrupted, unless the pipeline does not exist. */
export async function watchCommand(
  name: string,
  files: readonly string[],
  flags: WatchFlags,
): Promise<number> {
  const sources = await sourcesOf(files, flags);
  const runner = createRunner(flags.jobs);
  const preview = flags.serve ? new Preview() : undefined;
  const address = await preview?.listen(flags.port);
  const bell = new Bell();
  const watcher = new SourceWatcher(bell.ring, (error) => {
    new Reporter().diagnostic({ severity: 'warning', code: 'watch-failed', message: messageOf(error) });
  });

  const build = async (): Promise<RunReport> => {
    const reporter = new Reporter(flags);
    const report = await runner.run(name, { ...optionsOf(flags), sources, listener: reporter.listener });
    preview?.update(report);
    printResult(report, flags);
    reporter.summary(name, report);
    return report;
  };

  try {
    let report = await build();
    if (report.diagnostics.some(({ code }) => code === 'unknown-pipeline')) return 2;
    let watched = report.read;
    await watcher.follow(watched);
    console.error(`watching for changes${address ? `; the preview is at ${address}` : ''} (Ctrl-C stops)`);
    if (!report.isCurrent()) bell.ring();
    for (;;) {
      await bell.heard();
      await sleep(SETTLING_TIME);
      bell.silence();
      if (!report.invalid && report.isCurrent()) continue;
      report = await build();
      // A run that failed stopped short of some of its sources.
      watched = report.ok ? report.read : [...new Set([...watched, ...report.read])];
      if ((await watcher.follow(watched)) && !report.invalid) bell.ring();
    }
  } finally {
    preview?.close();
    await Promise.all([watcher.close(), runner.close()]);
  }
}

/** Remembers that it was rung until somebody has listened. */
class Bell {
  #rung = false;
  #wake: (() => void) | undefined;

  readonly ring = (): void => {
    this.#rung = true;
    this.#wake?.();
  };

  async heard(): Promise<void> {
    if (!this.#rung) await new Promise<void>((resolve) => (this.#wake = resolve));
  }

  silence(): void {
    this.#rung = false;
  }
}
