import { spawn } from 'node:child_process';
import { messageOf, PeciaError, systemCode } from '../../engine/index.js';

export interface ExternalProgram {
  /** Its name on PATH. */
  readonly command: string;
  /** What to tell a user who lacks it. */
  readonly install: string;
}

export interface Invocation {
  readonly args: readonly string[];
  /** The working folder, as a path. */
  readonly cwd: string;
  /** Variables to add to the environment. */
  readonly env?: Readonly<Record<string, string>>;
}

export interface Outcome {
  /** The exit status; -1 if a signal ended the program. */
  readonly status: number;
  /** Standard output, then standard error. */
  readonly output: string;
}

/** Runs a program without a shell and with no standard input, so that it can never wait for an answer. */
export function runProgram(program: ExternalProgram, { args, cwd, env }: Invocation): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = spawn(program.command, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
    child.on('error', (error) => {
      reject(cannotStart(program, error));
    });
    child.on('close', (status) => {
      resolve({ status: status ?? -1, output: Buffer.concat([...stdout, ...stderr]).toString() });
    });
  });
}

function cannotStart({ command, install }: ExternalProgram, error: unknown): PeciaError {
  const reason = systemCode(error) === 'ENOENT' ? 'is not on PATH' : `cannot be started: ${messageOf(error)}`;
  return new PeciaError({
    code: 'missing-program',
    message: `the program "${command}" ${reason}`,
    help: install,
  });
}
