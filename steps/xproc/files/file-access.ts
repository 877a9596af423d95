import { statSync, type Stats } from 'node:fs';
import { Document, fileName, NS, PeciaError, z, type StepContext } from '../../../engine/index.js';
import { checkScheme, failingAs, stepError } from '../errors.js';
import { stepElement } from '../vocabulary.js';

/** The error codes of one file step: for a scheme other than `file`, and for a place that the run may not reach. */
interface AccessCodes {
  readonly scheme: string;
  readonly access: string;
}

export const failOnErrorOption = z
  .boolean()
  .default(true)
  .describe('Whether a fault stops the run; if not, the result is a c:error');

/** The path for a URI, without a final slash. */
export async function pathOf(
  context: StepContext,
  uri: string,
  access: 'read' | 'write',
  codes: AccessCodes,
): Promise<string> {
  checkScheme(uri, codes.scheme);
  const bare = uri.replace(/(?<=[^/:])\/+$/, '');
  return failingAs(codes.access, `"${fileName(uri)}" is out of reach`, () => context.localPath(bare, access));
}

/** What is at a path, if anything can be seen there. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function existingStats(path: string, uri: string): Stats {
  const stats = statsOf(path);
  if (stats) return stats;
  throw stepError('XD0011', 'this file or folder does not exist', {
    location: { uri },
    help: 'check the path; it is relative to where it was written',
  });
}

/** The result of `work`; or, if it fails and the step is not to, a `c:error`. */
export async function attempt(
  failOnError: boolean,
  work: () => Promise<Document>,
): Promise<{ result: Document }> {
  try {
    return { result: await work() };
  } catch (error) {
    if (failOnError || !(error instanceof PeciaError)) throw error;
    const { code, message, location } = error.problem;
    const attributes = { code: code.replace(/^err:/, `{${NS.err}}`), href: location?.uri };
    return { result: Document.xml(stepElement('error', attributes, message)) };
  }
}
