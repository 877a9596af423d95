import { messageOf, PeciaError, systemCode } from '../../engine/index.js';
import { execute, type Invocation } from './execute.js';

export interface ExternalProgram {
  /** Its name on PATH. */
  readonly command: string;
  /** What to tell a user who lacks it. */
  readonly install: string;
}

export interface Outcome {
  readonly status: number;
  /** Standard output, then standard error. */
  readonly output: string;
}

/** Runs a program that the user has to install. */
export async function runProgram(program: ExternalProgram, invocation: Invocation): Promise<Outcome> {
  const { status, stdout, stderr } = await execute(program.command, invocation).catch((error: unknown) => {
    throw cannotStart(program, error);
  });
  return { status, output: Buffer.concat([stdout, stderr]).toString() };
}

function cannotStart({ command, install }: ExternalProgram, error: unknown): PeciaError {
  const reason = systemCode(error) === 'ENOENT' ? 'is not on PATH' : `cannot be started: ${messageOf(error)}`;
  return new PeciaError({
    code: 'missing-program',
    message: `the program "${command}" ${reason}`,
    help: install,
  });
}
