import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { resolveUri } from '../../engine/index.js';

export const PECIA = fileURLToPath(resolveUri('pecia:dist/pecia.js'));

export interface Measurement {
  readonly seconds: number;
  /** The peak resident size of the process, workers included. */
  readonly megabytes: number;
}

const MEMORY_PROBE = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

/** The wall time of a command, which must succeed. */
export async function measure(command: string, args: readonly string[], cwd: string): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  const [errors, exit] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  const seconds = (performance.now() - start) / 1000;
  if (exit[0] !== 0) throw new Error(`${[command, ...args].join(' ')} failed:\n${errors.slice(-2000)}`);
  return { seconds, megabytes: Number(/^peak (\d+)$/m.exec(errors)?.[1] ?? NaN) / 1024 };
}

export function pecia(cwd: string, ...args: string[]): Promise<Measurement> {
  return measure(process.execPath, [PECIA, ...args], cwd);
}

/** Like `pecia`, with a probe that reports its memory. */
export function probedPecia(cwd: string, ...args: string[]): Promise<Measurement> {
  return measure(process.execPath, ['--import', MEMORY_PROBE, PECIA, ...args], cwd);
}

/** The work that a time is given as a multiple of. */
export interface Yardstick {
  readonly unit: string;
  readonly measure: () => Promise<Measurement>;
}

/** Medians over several runs. */
export interface Comparison extends Measurement {
  readonly yardstick: Measurement;
  readonly ratio: number;
  readonly unit: string;
}

/** A shared machine changes its speed from minute to minute, so the yardstick is taken anew before each run. */
export async function compare(
  yardstick: Yardstick,
  runs: number,
  run: () => Promise<Measurement>,
): Promise<Comparison> {
  const pairs: (readonly [Measurement, Measurement])[] = [];
  while (pairs.length < runs) pairs.push([await yardstick.measure(), await run()]);
  return {
    ...medians(pairs.map(([, own]) => own)),
    yardstick: medians(pairs.map(([other]) => other)),
    ratio: median(pairs.map(([other, own]) => own.seconds / other.seconds)),
    unit: yardstick.unit,
  };
}

function medians(all: readonly Measurement[]): Measurement {
  return {
    seconds: median(all.map(({ seconds }) => seconds)),
    megabytes: median(all.map(({ megabytes }) => megabytes)),
  };
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
