import { rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { digestOf } from '../../cache/digest.js';
import { localUriOf } from './access.js';
import type { Workspace } from './workspace.js';

/**
 * Removes the files that the last run with the same `destination` wrote and this one did not, and notes this
 * run's. A file that somebody has changed since is no longer pecia's, and stays. Gives the stale files' URIs.
 */
export function removeStaleOutputs(workspace: Workspace, destination: unknown, complete: boolean): string[] {
  const { store, relocation, journal, settings } = workspace;
  if (!store) return [];
  const name = digestOf(relocation.pack(JSON.stringify(destination)));
  const listed = store.get('outputs', name) ?? '[]';
  const before = JSON.parse(relocation.unpack(listed)) as [string, string][];
  const leftOver = before.filter(
    ([uri, digest]) =>
      !journal.writes.has(uri) &&
      !journal.reads.has(`file ${uri}`) &&
      workspace.stillGives(`file ${uri}`, digest),
  );
  // After a failure it is not known which outputs are stale, so they stay on the list for the next run.
  const stale = complete ? leftOver.map(([uri]) => uri) : [];
  if (settings.overlay !== undefined) return stale;
  for (const uri of stale) removeWithEmptyFolders(workspace.locate(uri, 'write').path);
  const list = relocation.pack(JSON.stringify([...journal.writes, ...(complete ? [] : leftOver)]));
  if (list !== listed) store.put('outputs', name, list);
  return stale;
}

/** The parameters that name a folder or file which the run has written to, as URIs. */
export function outputFolders({ journal, settings }: Workspace): string[] {
  const made = [...journal.writes.keys()];
  const named = [...(settings.parameters?.values() ?? [])].flat().flatMap((item) => localUriOf(item) ?? []);
  return named.filter((uri) => made.some((each) => each === uri || each.startsWith(`${uri}/`))).sort();
}

function removeWithEmptyFolders(path: string): void {
  rmSync(path, { force: true });
  try {
    for (let folder = dirname(path); ; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // The first folder that is not empty ends it.
  }
}
