import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../../diagnostics/problem.js';
import { relativePath } from '../../model/uri.js';
import type { Replaced } from './output-record.js';

/** So many files in the places of outputs, or more than half of them, are an earlier build and no coincidence. */
const SIGNS_OF_A_BUILD = 5;
const MOST_NAMED = 5;

interface Counts {
  readonly outputs: number;
  /** The outputs that were there already, byte for byte, although no record lists them. */
  readonly adopted: number;
}

/**
 * Tells the user which of their files were replaced. A folder that pecia built but has no record of, as after an
 * upgrade or a fresh checkout, is worth no warning.
 */
export function reportReplaced(
  replaced: readonly Replaced[],
  counts: Counts,
  projectUri: string,
): Diagnostic[] {
  const edited = replaced.filter(({ wasOutput }) => wasOutput);
  const unknown = replaced.filter(({ wasOutput }) => !wasOutput);
  const found = unknown.length + counts.adopted;
  const isEarlierBuild = found >= SIGNS_OF_A_BUILD || found > counts.outputs / 2;
  const shown = (path: string): string => relativePath(projectUri, pathToFileURL(path).href);

  const warnings = (files: readonly Replaced[], what: string, help: string): Diagnostic[] =>
    files.slice(0, MOST_NAMED).map(({ path, copy }, index) => {
      const more = index === MOST_NAMED - 1 ? files.length - MOST_NAMED : 0;
      return {
        severity: 'warning',
        code: 'file-replaced',
        message: `${what}, and is now kept as ${shown(copy)}${more > 0 ? `; likewise ${more} more` : ''}`,
        location: { uri: pathToFileURL(path).href },
        help,
      };
    });
  const notice = (files: readonly Replaced[]): Diagnostic[] => {
    const [first] = files;
    if (!first) return [];
    const message = `files of a build that has no record were replaced; copies are kept, as in ${shown(dirname(first.copy))}`;
    return [{ severity: 'info', code: 'file-replaced', message }];
  };

  return [
    ...warnings(
      edited,
      'this output had been edited',
      'make the change in a source or a stylesheet, since each run writes its outputs anew',
    ),
    ...(isEarlierBuild
      ? notice(unknown)
      : warnings(
          unknown,
          'a file that pecia did not write was in the place of this output',
          'give your file another name, or build into another folder',
        )),
  ];
}
