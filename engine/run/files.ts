import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeAtomically } from '../cache/atomic-write.js';
import { digestOf } from '../cache/digest.js';
import { FileDigests, statOf, type FileState } from '../cache/file-digests.js';
import type { Store } from '../cache/store.js';
import type { FolderEntry } from '../model/context.js';
import { fileError, isInside, type LocalFile } from './access.js';

export interface FileContent {
  readonly bytes: Buffer;
  readonly digest: string;
}

/** Files up to this size, such as stylesheets and profiles, are read once a run, up to `MEMORY` bytes in all. */
const SMALL = 128 * 1024;
const MEMORY = 4 * 1024 * 1024;

/** The file system as one run sees it: each file is looked at once, and `--check` writes into an overlay. */
export class Files {
  readonly digests: FileDigests;
  readonly #states = new Map<string, FileState | undefined>();
  readonly #contents = new Map<string, FileContent>();
  #remembered = 0;
  #steady = true;

  constructor(
    private readonly store: Store | undefined,
    private readonly overlay: string | undefined,
  ) {
    this.digests = new FileDigests(store);
  }

  /** Another thread may have written. */
  forget(): void {
    this.#states.clear();
    this.#forgetContents();
  }

  #forgetContents(): void {
    this.#contents.clear();
    this.#remembered = 0;
  }

  /** A step works on files by itself, so from now on any may change at any time. */
  distrust(): void {
    this.#steady = false;
    this.forget();
  }

  state({ path }: LocalFile): FileState | undefined {
    if (this.#states.has(path)) return this.#states.get(path);
    const state = this.digests.of(this.#visible(path));
    if (this.#steady) this.#states.set(path, state);
    return state;
  }

  read(file: LocalFile): FileContent {
    const known = this.#contents.get(file.path);
    if (known) return known;
    let bytes: Buffer;
    try {
      bytes = readFileSync(this.#visible(file.path));
    } catch (error) {
      throw fileError('read', file, error);
    }
    const content = { bytes, digest: digestOf(bytes) };
    if (this.#steady && bytes.length <= SMALL) {
      if (this.#remembered > MEMORY) this.#forgetContents();
      this.#remembered += bytes.length;
      this.#contents.set(file.path, content);
    }
    return content;
  }

  size({ path }: LocalFile): number {
    return this.#contents.get(path)?.bytes.length ?? statOf(this.#visible(path))?.size ?? 0;
  }

  kind({ path }: LocalFile): FolderEntry['kind'] | undefined {
    return kindAt(this.#visible(path));
  }

  /** Links count as their targets; one that leads nowhere, or back to a folder above it, is left out. */
  list(folder: LocalFile): Pick<FolderEntry, 'name' | 'kind'>[] {
    const drafts = this.#inOverlay(folder.path);
    const places =
      drafts !== undefined && existsSync(drafts) ? [folder.path, drafts].filter(existsSync) : [folder.path];
    try {
      const entries = new Map(places.flatMap(entriesOf));
      return [...entries].map(([name, kind]) => ({ name, kind })).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      throw fileError('read', folder, error);
    }
  }

  /** Gives false if the file already had this content, in which case it is not touched. */
  write(file: LocalFile, digest: string, bytes: Uint8Array): boolean {
    if (this.state(file)?.digest === digest) return false;
    try {
      writeAtomically(this.#inOverlay(file.path) ?? file.path, bytes, this.store?.scratch);
    } catch (error) {
      throw fileError('write', file, error);
    }
    this.#states.delete(file.path);
    this.#contents.delete(file.path);
    if (this.overlay === undefined) this.digests.wrote(file.path, digest);
    return true;
  }

  #inOverlay(path: string): string | undefined {
    return this.overlay && join(this.overlay, path.replace(/^([a-z]):/i, '$1'));
  }

  #visible(path: string): string {
    const draft = this.#inOverlay(path);
    return draft !== undefined && existsSync(draft) ? draft : path;
  }
}

function kindAt(path: string): FolderEntry['kind'] | undefined {
  const stats = statOf(path);
  return stats && (stats.isDirectory() ? 'folder' : 'file');
}

function entriesOf(folder: string): [string, FolderEntry['kind']][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const kind = entry.isFile()
      ? 'file'
      : entry.isDirectory()
        ? 'folder'
        : kindOfLink(join(folder, entry.name));
    return kind && entry.name !== '.pecia' ? [[entry.name, kind]] : [];
  });
}

function kindOfLink(path: string): FolderEntry['kind'] | undefined {
  const kind = kindAt(path);
  if (kind !== 'folder') return kind;
  for (let above = path; above !== dirname(above);) {
    above = dirname(above);
    if (isInside(above, [path])) return undefined;
  }
  return kind;
}
