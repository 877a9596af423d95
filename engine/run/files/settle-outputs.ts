import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isAbandoned, writeAtomically } from '../../cache/atomic-write.js';
import { readIfPossible } from '../../cache/checked-file.js';
import { digestOf } from '../../cache/digest.js';
import { messageOf, type Diagnostic } from '../../diagnostics/problem.js';
import type { Tally } from '../settings.js';
import type { Build } from './build.js';
import { cachedListOf, readCachedList } from './cached-lists.js';
import { isStream } from './files.js';
import { prepareRecords } from './output-log.js';
import { entriesOf, readRecord, recordFiles, recordText, type OutputRecord } from './output-record.js';
import { reportReplaced } from './replaced-files.js';
import { sameBuildTest, withUsedFolders } from './same-build.js';
import { StaleOutputs } from './stale-outputs.js';
import type { Workspace } from './workspace.js';

/** How a run has ended. */
export interface Ending {
  /** It made all that it should. Otherwise it is not known which outputs are stale, and all stay on record. */
  readonly complete: boolean;
  /** Of all its attempts. */
  readonly tally: Tally;
  /** The paths that the user named as outputs, and so expects to be replaced. */
  readonly named: readonly string[];
  /** The pipeline and how it was called. */
  readonly identity: object;
}

/** Removes what earlier runs of the same build wrote and this one did not, and records what is left. */
export function settleOutputs(
  workspace: Workspace,
  build: Build,
  { complete, tally, named, identity }: Ending,
): { removed: string[]; diagnostics: Diagnostic[] } {
  const { journal, settings, relocation } = workspace;
  const current = currentRecord(workspace, build);
  const files = recordFiles(build.records, build.owner);
  const earlier = files.map(readRecord);
  const cachedList = cachedListOf(identity, [...journal.writes.keys()], settings, relocation);
  if (cachedList) earlier.push({ folders: build.folders, outputs: readCachedList(cachedList, relocation) });
  // A folder of sources is no destination, even if it has a folder of outputs inside it.
  const destinations = build.folders.filter(
    (folder) => current.folders.includes(folder) || !journal.reads.has(`list ${pathToFileURL(folder).href}`),
  );

  const stale = new StaleOutputs(workspace, current, earlier);
  const remaining = earlier.map((record) => {
    const isSameBuild = sameBuildTest(record, current, destinations);
    const outputs = record.outputs.filter(
      (output) => !stale.takeOver(output) && !(complete && isSameBuild(output) && stale.remove(output)),
    );
    return withUsedFolders({ folders: record.folders, outputs });
  });

  // What another thread or run wrote a moment ago was pecia's after all.
  const replaced = tally.replaced.filter(
    ({ path, digest }) => !named.includes(path) && !stale.versionsOf(path).includes(digest),
  );
  const adopted = current.outputs.filter(({ path }) => stale.versionsOf(path).length === 0).length;
  const counts = { outputs: current.outputs.length, adopted };
  const diagnostics = [...reportReplaced(replaced, counts, settings.projectUri), ...stale.warnings];
  try {
    if (settings.overlay === undefined) {
      removeDrafts(build, files, earlier);
      saveRecords([current, ...remaining], build, cachedList ? [...files, cachedList] : files);
    }
  } catch (error) {
    const message = `the record of outputs could not be written (${messageOf(error)}), so stale ones may stay`;
    diagnostics.push({ severity: 'info', code: 'record-unwritable', message });
  }
  return { removed: stale.removed, diagnostics };
}

function currentRecord(workspace: Workspace, { folders }: Build): OutputRecord {
  const outputs = [...workspace.journal.writes]
    .filter(([uri]) => !workspace.sources.has(uri))
    .map(([uri, digest]) => ({ path: workspace.locate(uri, 'write').path, digest }))
    .filter(({ path }) => !isStream(path));
  return withUsedFolders({ folders, outputs });
}

/** Writes one file for each set of folders, and only then removes the files that these replace. */
function saveRecords(records: readonly OutputRecord[], build: Build, former: readonly string[]): void {
  const byFile = new Map<string, OutputRecord>();
  for (const { folders, outputs } of records.filter((record) => record.outputs.length > 0)) {
    const name = digestOf(recordText({ folders, outputs: [] }, build.records)).slice(0, 8);
    const file = join(build.records, `${build.owner}.${name}.txt`);
    byFile.set(file, { folders, outputs: [...(byFile.get(file)?.outputs ?? []), ...outputs] });
  }
  for (const [file, record] of byFile) {
    const text = recordText(record, build.records);
    if (readIfPossible(file)?.toString().replaceAll('\r\n', '\n') === text) continue;
    prepareRecords(build.records, build);
    writeAtomically(file, text);
  }
  for (const file of former) if (!byFile.has(file)) rmSync(file, { force: true });
}

/** A killed run may leave a draft among the records; or beside its last output, if that is on another disk. */
function removeDrafts(build: Build, files: readonly string[], records: readonly OutputRecord[]): void {
  const lastOutputs = files.flatMap(
    (file, index) => (isAbandoned(file) && records[index]?.outputs.at(-1)) || [],
  );
  for (const folder of [build.records, ...lastOutputs.map(({ path }) => dirname(path))]) {
    const drafts = entriesOf(folder).filter((name) => /^\.pecia\..+\.tmp$/.test(name) && isAbandoned(name));
    for (const name of drafts) rmSync(join(folder, name), { force: true });
  }
}
