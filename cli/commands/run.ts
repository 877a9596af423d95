import { buffer } from 'node:stream/consumers';
import type { MainInputs } from '../../engine/host.js';
import { groupPairs, optionsOf, type RunFlags } from '../flags.js';
import { ThreadRunner } from '../runner.js';
import { Reporter } from '../terminal/reporter.js';

export async function runCommand(name: string, files: readonly string[], flags: RunFlags): Promise<number> {
  const sources = await sourcesOf(files, flags);
  const reporter = new Reporter(flags);
  const runner = new ThreadRunner();
  try {
    const report = await runner.run(name, { ...optionsOf(flags), sources }, reporter.listener);
    process.stdout.write(report.result);
    reporter.summary(name, report);
    return report.ok ? 0 : report.invalid ? 2 : 1;
  } finally {
    await runner.close();
  }
}

/** The files named after the pipeline and with `-i`, by port. `-` is standard input. */
export async function sourcesOf(files: readonly string[], flags: RunFlags): Promise<MainInputs> {
  const named = groupPairs([...files.map((file) => ['', file] as const), ...(flags.input ?? [])]);
  const piped = [...named.values()].flat().includes('-') ? await buffer(process.stdin) : '';
  return new Map(
    [...named].map(([port, paths]) => [port, paths.map((path) => (path === '-' ? piped : path))]),
  );
}
