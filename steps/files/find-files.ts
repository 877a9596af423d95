import picomatch from 'picomatch';
import { fileName, isStray, PeciaError, type StepContext } from '../../engine/index.js';

export interface FoundFile {
  readonly uri: string;
  /** Its path below the folder that was searched. */
  readonly path: string;
}

/**
 * The files below `from` whose paths match the globs, in a fixed order; or `from` itself, if it is a file.
 * Neither letter case nor the composition of accents counts.
 * Hidden files, editors' lock files and `node_modules` are passed over.
 */
export function findFiles(
  context: StepContext,
  from: string,
  include: readonly string[],
  exclude: readonly string[] = [],
): FoundFile[] {
  const kind = context.kindOf(from);
  if (kind === 'file') return [{ uri: from, path: fileName(from) }];
  if (kind === undefined) {
    throw new PeciaError({
      code: 'err:XD0011',
      message: 'this folder does not exist',
      location: { uri: from },
      help: 'check the path; it is relative to where it was written',
    });
  }
  const [wanted, unwanted] = [matcherOf(include), matcherOf(exclude)];
  const search = (folder: string, prefix: string): FoundFile[] =>
    context.list(folder).flatMap(({ name, uri, kind }) => {
      const path = prefix + name;
      if (isStray(name) || unwanted(path)) return [];
      if (kind === 'folder') return search(uri, `${path}/`);
      return wanted(path) ? [{ uri, path }] : [];
    });
  return search(from, '');
}

function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const matches = picomatch(
    globs.map((glob) => glob.normalize()),
    { nocase: true },
  );
  return (path) => matches(path.normalize());
}
