import { StaleError } from '../../cache/store.js';
import { PeciaError } from '../../diagnostics/problem.js';
import type { Tally } from '../settings.js';
import type { LocalFile } from './access.js';
import { isStream, type Files, type OutputData } from './files.js';
import type { OutputLog } from './output-log.js';
import { sourceOverwritten, type Sources } from './sources.js';

/** Puts outputs on the disk, so that no source is changed and no file of the user's is lost. */
export class OutputWriter {
  /** Absent where outputs are not kept, as under `--check` and in a scenario test. */
  log: OutputLog | undefined;

  constructor(
    private readonly files: Files,
    private readonly sources: Sources,
  ) {}

  /** A file that has this content already is not touched. */
  put(file: LocalFile, digest: string, data: OutputData, tally: Tally): void {
    const before = this.files.state(file);
    if (before && before.digest !== digest && this.sources.hasUnderAnyName(file)) {
      throw new PeciaError(sourceOverwritten(file.uri));
    }
    this.sources.wrote(file.uri);
    if (before?.digest === digest) return;
    const log = isStream(file.path) ? undefined : this.log;
    const replaced = before && log?.rescue(file, before);
    log?.announce({ path: file.path, digest });
    try {
      this.files.write(file, digest, data, log?.build.records);
    } catch (error) {
      if (error instanceof StaleError) tally.stale ??= 'source';
      throw error;
    }
    tally.written.push(file.uri);
    if (replaced) tally.replaced.push(replaced);
  }
}
