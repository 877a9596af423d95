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

/** The median time and the median memory of several runs. */
export async function median(
  runs: number,
  run: (index: number) => Promise<Measurement>,
): Promise<Measurement> {
  const all: Measurement[] = [];
  for (let index = 0; index < runs; index++) all.push(await run(index));
  const middle = (key: keyof Measurement): number =>
    all.map((each) => each[key]).sort((a, b) => a - b)[runs >> 1] ?? NaN;
  return { seconds: middle('seconds'), megabytes: middle('megabytes') };
}
