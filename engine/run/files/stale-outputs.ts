import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../../diagnostics/problem.js';
import { foldName } from '../../model/uri.js';
import { causeOf, isInside } from './access.js';
import { digestWithoutCrlf, type Output, type OutputRecord } from './output-record.js';
import { isOneFile, removeWithEmptyFolders, respell } from './removal.js';
import type { Workspace } from './workspace.js';

/** Tells the outputs of earlier runs from the current ones, and removes those that are still as pecia wrote them. */
export class StaleOutputs {
  /** URIs; under `--check`, of the files that would be removed. */
  readonly removed: string[] = [];
  readonly warnings: Diagnostic[] = [];
  /** The paths of the current outputs, by their folded form. */
  readonly #current: ReadonlyMap<string, string>;
  /** The digests on record, by path. A killed run may have left either of two versions. */
  readonly #versions = new Map<string, string[]>();
  /** Several records may list one file. */
  readonly #outcomes = new Map<string, boolean>();
  readonly #mayWrite: boolean;

  constructor(
    private readonly workspace: Workspace,
    current: OutputRecord,
    earlier: readonly OutputRecord[],
  ) {
    this.#current = new Map(current.outputs.map(({ path }) => [foldName(path), path]));
    for (const { path, digest } of earlier.flatMap(({ outputs }) => outputs)) {
      this.#versions.set(path, [...(this.#versions.get(path) ?? []), digest]);
    }
    this.#mayWrite = workspace.settings.overlay === undefined;
  }

  /** The digests that pecia is known to have given a file. */
  versionsOf(path: string): readonly string[] {
    return this.#versions.get(path) ?? [];
  }

  /** Whether the current run makes this file too. If it does under another spelling, the file gets that. */
  takeOver({ path }: Output): boolean {
    const current = this.#current.get(foldName(path));
    if (current === undefined || !isOneFile(path, current)) return false;
    try {
      if (this.#mayWrite) respell(path, current);
    } catch (error) {
      const { cause, help } = causeOf(error);
      this.#warn(current, `this output cannot be given the new spelling of its name: ${cause}`, help);
    }
    return true;
  }

  /** Gives false if the file has to stay on record, so that the next run tries again. */
  remove({ path }: Output): boolean {
    const outcome = this.#outcomes.get(path) ?? this.#tryToRemove(path);
    this.#outcomes.set(path, outcome);
    return outcome;
  }

  #tryToRemove(path: string): boolean {
    const { files, sources, settings } = this.workspace;
    const file = { path, uri: pathToFileURL(path).href };
    if (settings.roots && !isInside(path, settings.roots)) return false;
    const state = files.state(file);
    if (!state || sources.hasUnderAnyName(file)) return true;
    const versions = this.versionsOf(path);
    if (!versions.includes(state.digest) && !versions.includes(digestWithoutCrlf(path) ?? '')) {
      const message = 'this file is no longer made, but it has been edited, so it stays';
      this.#warn(path, message, 'delete it unless it is meant to be published');
      return true;
    }
    try {
      if (this.#mayWrite) removeWithEmptyFolders(path);
      this.removed.push(file.uri);
      return true;
    } catch (error) {
      const { cause, help } = causeOf(error);
      this.#warn(path, `this file is no longer made, but it cannot be removed: ${cause}`, help);
      return false;
    }
  }

  #warn(path: string, message: string, help: string | undefined): void {
    const location = { uri: pathToFileURL(path).href };
    this.warnings.push({ severity: 'warning', code: 'stale-output', message, location, help });
  }
}
