import { execFile } from 'node:child_process';
import { constants } from 'node:os';
import { limits, systemCode } from '../../engine/index.js';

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

/** Runs a program without a shell. It fails with a system error if the program cannot be started. */
export function execute(command: string, { args, cwd, env, input }: Invocation): Promise<Execution> {
  const options = {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'buffer',
    maxBuffer: limits.fileSize,
  } as const;
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, options, (error, stdout, stderr) => {
      if (error instanceof Error && systemCode(error) !== undefined) reject(error);
      else
        resolve({
          status: child.exitCode ?? 128 + constants.signals[child.signalCode ?? 'SIGKILL'],
          stdout,
          stderr,
        });
    });
    // A program may end without reading its input.
    child.stdin?.on('error', () => undefined).end(input);
  });
}
