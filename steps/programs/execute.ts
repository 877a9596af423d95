import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { limits } from '../../engine/index.js';

export interface Invocation {
  readonly args: readonly string[];
  /** The working folder, as a path. */
  readonly cwd: string;
  /** Variables to add to the environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Its standard input. Without one, it is closed, so that the program can never wait for an answer. */
  readonly input?: Uint8Array;
}

interface Execution {
  /** For a program that a signal ended, the status that a shell would report. */
  readonly status: number;
  readonly stdout: Buffer;
  readonly stderr: Buffer;
}

/**
 * Runs a program with its arguments as they are. It fails with a system error if the program cannot be started.
 * On Windows, Node by itself neither finds nor starts a batch file such as `fop.bat`; cross-spawn does.
 */
export async function execute(command: string, { args, cwd, env, input }: Invocation): Promise<Execution> {
  const { default: spawn } = await import('cross-spawn');
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, windowsHide: true });
  const ended = new Promise((resolve, reject) => child.once('close', resolve).once('error', reject));
  // A program may end without reading its input.
  child.stdin?.on('error', () => undefined).end(input);
  try {
    const [stdout, stderr] = await Promise.all([collect(child.stdout), collect(child.stderr), ended]);
    return {
      status: child.exitCode ?? 128 + constants.signals[child.signalCode ?? 'SIGKILL'],
      stdout,
      stderr,
    };
  } catch (error) {
    child.kill();
    throw error;
  }
}

async function collect(stream: Readable | null): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (stream ?? []) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limits.fileSize) throw new Error(`it prints more than ${limits.fileSize / 2 ** 20} MB`);
  }
  return Buffer.concat(chunks);
}
