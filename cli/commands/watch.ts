import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../engine/reporting.js';
import { optionsOf, type RunFlags } from '../flags.js';
import { ThreadRunner } from '../runner.js';
import { Reporter } from '../terminal/reporter.js';
import type { Report } from '../thread/messages.js';
import { Preview } from '../watch/preview.js';
import { SourceWatcher } from '../watch/sources.js';
import { sourcesOf } from './run.js';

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
  const runner = new ThreadRunner();
  const preview = flags.serve ? new Preview() : undefined;
  const address = await preview?.listen(flags.port);
  const events = new PendingEvent();
  const watcher = new SourceWatcher(events.set, (error) => {
    new Reporter().diagnostic({ severity: 'warning', code: 'watch-failed', message: messageOf(error) });
  });

  const build = async (): Promise<Report> => {
    const reporter = new Reporter(flags);
    const report = await runner.run(name, { ...optionsOf(flags), sources }, reporter.listener);
    preview?.update(report);
    process.stdout.write(report.result);
    reporter.summary(name, report);
    return report;
  };

  try {
    let report = await build();
    if (report.diagnostics.some(({ code }) => code === 'unknown-pipeline')) return 2;
    let watched = report.read;
    watcher.follow(watched);
    console.error(`watching for changes${address ? `; the preview is at ${address}` : ''} (Ctrl-C stops)`);
    let readsMore = true;
    for (;;) {
      // A file that was not watched yet may have changed during the run, and has then given no event.
      if (readsMore && (await runner.changed())?.length) events.set();
      readsMore = false;
      await events.wait();
      await sleep(SETTLING_TIME);
      events.clear();
      watcher.follow(watched);
      const changed = await runner.changed();
      if (changed?.length === 0 && !report.invalid) continue;
      // A thread never loads a package twice, so a new version needs a new thread.
      if (changed?.some((uri) => uri.includes('/node_modules/'))) await runner.close();
      report = await build();
      const known = new Set(watched);
      readsMore = report.read.some((uri) => !known.has(uri));
      // A run that failed stopped short of some of its sources.
      watched = report.ok ? report.read : [...new Set([...watched, ...report.read])];
      watcher.follow(watched);
    }
  } finally {
    preview?.close();
    watcher.close();
    await runner.close();
  }
}

/** Remembers that something has happened, until it is cleared. */
class PendingEvent {
  #isSet = false;
  #wake: (() => void) | undefined;

  readonly set = (): void => {
    this.#isSet = true;
    this.#wake?.();
  };

  async wait(): Promise<void> {
    if (!this.#isSet) await new Promise<void>((resolve) => (this.#wake = resolve));
  }

  clear(): void {
    this.#isSet = false;
  }
}
