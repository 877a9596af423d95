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

/** The status of Windows' command processor for an unknown command, such as the `java` in `fop.bat`. */
const UNKNOWN_COMMAND = 9009;

/** Runs a program that the user has to install. */
export async function runProgram(program: ExternalProgram, invocation: Invocation): Promise<Outcome> {
  const { status, stdout, stderr } = await execute(program.command, invocation).catch((error: unknown) => {
    const isMissing = systemCode(error) === 'ENOENT';
    throw cannotStart(program, isMissing ? 'is not on PATH' : `cannot be started: ${messageOf(error)}`);
  });
  if (status === UNKNOWN_COMMAND) throw cannotStart(program, 'is not on PATH, or calls one that is not');
  return { status, output: Buffer.concat([stdout, stderr]).toString() };
}

function cannotStart({ command, install }: ExternalProgram, reason: string): PeciaError {
  return new PeciaError({
    code: 'missing-program',
    message: `the program "${command}" ${reason}`,
    help: install,
  });
}
