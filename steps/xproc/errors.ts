import { messageOf, PeciaError, systemCode, type Problem } from '../../engine/index.js';

/** An error that the XProc specifications name, such as `XC0023`. */
export function stepError(
  code: string,
  message: string,
  more: Pick<Problem, 'help' | 'location'> = {},
): PeciaError {
  return new PeciaError({ code: `err:${code}`, message, ...more });
}

/** Does `work`, and reports its failure under the code that the step's specification asks for. */
export async function failingAs<Result>(
  code: string,
  what: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof PeciaError) && systemCode(error) === undefined) throw error;
    const { help, location }: Partial<Problem> = error instanceof PeciaError ? error.problem : {};
    throw stepError(code, `${what}: ${messageOf(error)}`, { help, location });
  }
}

export function checkScheme(uri: string, code: string): void {
  if (!uri.startsWith('file:'))
    throw stepError(code, `${uri} is not on the file system`, { help: 'give a path or a file: URI' });
}
