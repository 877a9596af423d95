import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { watch, type FSWatcher } from 'chokidar';

/**
 * Watches what a run read. It watches each file through its folder, which also shows a file that an editor
 * replaces by renaming, and one that does not exist yet.
 */
export class SourceWatcher {
  #watcher: FSWatcher | undefined;
  #watched = '';

  constructor(
    private readonly onEvent: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Gives true if it had to start anew, in which case an event may have been missed. */
  async follow(uris: readonly string[]): Promise<boolean> {
    const paths = new Set(uris.map((uri) => fileURLToPath(uri)));
    const folders = new Set([...paths].map(nearestFolder));
    const watched = [...paths, ...folders].sort().join('\n');
    if (watched === this.#watched) return false;

    const ignored = (path: string): boolean => !paths.has(path) && !folders.has(path);
    // Closing comes first, since watchers of the same folder share their handle.
    await this.close();
    const watcher = watch([...folders], { depth: 0, ignoreInitial: true, atomic: false, ignored });
    // Raw events tell of entries that come and go in a listed folder, and are not throttled.
    watcher.on('all', this.onEvent).on('raw', this.onEvent).on('error', this.onError);
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
    [this.#watcher, this.#watched] = [watcher, watched];
    return true;
  }

  async close(): Promise<void> {
    await this.#watcher?.close();
  }
}

function nearestFolder(path: string): string {
  const isFolder = existsSync(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory();
  return isFolder || dirname(path) === path ? path : nearestFolder(dirname(path));
}
