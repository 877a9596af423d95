import { holds } from './build.js';
import type { Output, OutputRecord } from './output-record.js';

/**
 * Makes the test of whether an output of an `earlier` run belongs to the build that the `current` run replaces.
 * A run into one folder leaves the build in another alone. But it is the same folder whether a parameter names it
 * or the pipeline's default does. `destinations` are the folders that the current run could have written into.
 */
export function sameBuildTest(
  earlier: OutputRecord,
  current: OutputRecord,
  destinations: readonly string[],
): (output: Output) => boolean {
  const unplaced = current.outputs.filter(({ path }) => folderOf(path, current) === undefined);
  const stillUsed = earlier.folders.filter(
    (folder) => destinations.includes(folder) || holdsAny(folder, unplaced),
  );
  const hasNoNewFolder = current.folders.every((folder) => holdsAny(folder, earlier.outputs));
  return ({ path }) => {
    const folder = folderOf(path, earlier);
    if (folder !== undefined) return stillUsed.includes(folder);
    return hasNoNewFolder || folderOf(path, current) !== undefined;
  };
}

/** The record with only those of its folders that its outputs were written into. */
export function withUsedFolders(record: OutputRecord): OutputRecord {
  const used = new Set(record.outputs.map(({ path }) => folderOf(path, record)));
  return { folders: record.folders.filter((folder) => used.has(folder)), outputs: record.outputs };
}

/** The innermost of the record's folders that holds the path. */
function folderOf(path: string, { folders }: OutputRecord): string | undefined {
  return folders.filter((folder) => holds(folder, path)).sort((a, b) => b.length - a.length)[0];
}

function holdsAny(folder: string, outputs: readonly Output[]): boolean {
  return outputs.some(({ path }) => holds(folder, path));
}
