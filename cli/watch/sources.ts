import { realpathSync, statSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { foldName, systemCode } from '../../engine/reporting.js';

/** The entries of a folder that matter: those with these folded names, or all. */
type Names = Set<string> | 'all';

/**
 * Watches what a run read. It watches each file through its folder, which also shows a file that an editor
 * replaces by renaming, and one that does not exist yet.
 */
export class SourceWatcher {
  #watchers: FSWatcher[] = [];
  readonly #reported = new Set<string | undefined>();

  constructor(
    private readonly onEvent: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Call it after every event: a folder that was deleted and put back is a new one, which nobody watches. */
  follow(uris: readonly string[]): void {
    const former = this.#watchers;
    const folders = foldersOf(uris.map((uri) => fileURLToPath(uri)));
    this.#watchers = [...folders].flatMap(([folder, names]) => this.#watch(folder, names) ?? []);
    for (const watcher of former) watcher.close();
  }

  close(): void {
    this.follow([]);
  }

  #watch(folder: string, names: Names): FSWatcher | undefined {
    const matters = (name: string | null): boolean =>
      names === 'all' || name === null || names.has(foldName(name)) || name === basename(folder);
    try {
      const watcher = watch(folder, (_, name) => {
        if (matters(name)) this.onEvent();
      });
      // Windows gives an error when the folder is deleted.
      return watcher.on('error', this.onEvent);
    } catch (error) {
      // If the folder is missing, the one above it tells when it comes.
      const code = systemCode(error);
      if (code !== 'ENOENT' && code !== 'ENOTDIR' && !this.#reported.has(code)) this.onError(error);
      this.#reported.add(code);
      return undefined;
    }
  }
}

/** The folders to watch, outer ones first, so that none can appear unnoticed while the others are being set up. */
function foldersOf(paths: readonly string[]): Map<string, Names> {
  const folders = new Map<string, Names>();
  const project = process.cwd() + sep;
  const add = (path: string): void => {
    const folder = dirname(path);
    const names = folders.get(folder) ?? new Set<string>();
    if (names !== 'all') names.add(foldName(basename(path)));
    if (folders.has(folder)) return;
    folders.set(folder, names);
    // Any folder on the way may be replaced as a whole, except those that hold the project itself.
    if (folder !== path && !project.startsWith(folder.endsWith(sep) ? folder : folder + sep)) add(folder);
  };
  const targets = paths.flatMap((path) => [...new Set([path, followLinks(path)])]);
  targets.forEach(add);
  for (const folder of targets.filter(isFolder)) folders.set(folder, 'all');
  return new Map([...folders].sort(([a], [b]) => a.length - b.length));
}

function followLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
