import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeAtomically } from '../../cache/atomic-write.js';
import { digestOf, digestOfFile } from '../../cache/digest.js';
import { FileDigests, statOf, type FileState } from '../../cache/file-digests.js';
import { onceUnlocked } from '../../cache/locks.js';
import { StaleError, type Store } from '../../cache/store.js';
import type { FolderEntry } from '../../model/context.js';
import { fileError, isInside, type LocalFile } from './access.js';
import { RECORDS } from './output-record.js';

export interface FileContent {
  readonly bytes: Buffer;
  readonly digest: string;
}

/** What is written: bytes, or a file that is copied piece by piece. */
export type OutputData = Uint8Array | LocalFile;

type Listing = readonly Pick<FolderEntry, 'name' | 'kind'>[];

/** Files up to this size, such as stylesheets and profiles, are read once a run. */
const SMALL = 128 * 1024;
/** The most bytes that are remembered; the files used longest ago make room. */
const MEMORY = 6 * 1024 * 1024;

/** These are written to, never replaced. */
export function isStream(path: string): boolean {
  return /^\/dev\/(null|stdout|stderr|fd\/\d+)$/.test(path);
}

/** The file system as one run sees it: each file is looked at once, and `--check` writes into an overlay. */
export class Files {
  readonly digests: FileDigests;
  readonly #states = new Map<string, FileState | undefined>();
  readonly #contents = new Map<string, FileContent>();
  readonly #kinds = new Map<string, FolderEntry['kind'] | undefined>();
  readonly #listings = new Map<string, Listing>();
  #remembered = 0;
  #steady = true;

  constructor(
    store: Store | undefined,
    private readonly overlay: string | undefined,
  ) {
    this.digests = new FileDigests(store);
  }

  /** Another thread may have written. */
  forget(): void {
    this.#states.clear();
    this.#kinds.clear();
    this.#listings.clear();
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

  /** With `keep`, the file is remembered whatever its size. */
  read(file: LocalFile, keep = false): FileContent {
    const known = this.#drop(file.path);
    const content = known ?? this.#load(file);
    if (this.#steady && (keep || known || content.bytes.length <= SMALL)) {
      for (const path of this.#contents.keys()) {
        if (this.#remembered + content.bytes.length <= MEMORY) break;
        this.#drop(path);
      }
      this.#remembered += content.bytes.length;
      this.#contents.set(file.path, content);
    }
    return content;
  }

  #load(file: LocalFile): FileContent {
    try {
      const path = this.#visible(file.path);
      // A device such as /dev/zero has no end.
      const stats = statOf(path);
      if (stats?.isCharacterDevice() || stats?.isBlockDevice()) throw new Error('it is a device');
      const bytes = onceUnlocked(() => readFileSync(path));
      return { bytes, digest: digestOf(bytes) };
    } catch (error) {
      throw fileError('read', file, error);
    }
  }

  #drop(path: string): FileContent | undefined {
    const content = this.#contents.get(path);
    this.#contents.delete(path);
    this.#remembered -= content?.bytes.length ?? 0;
    return content;
  }

  size({ path }: LocalFile): number {
    return this.#contents.get(path)?.bytes.length ?? statOf(this.#visible(path))?.size ?? 0;
  }

  kind({ path }: LocalFile): FolderEntry['kind'] | undefined {
    if (this.#kinds.has(path)) return this.#kinds.get(path);
    const kind = kindAt(this.#visible(path));
    if (this.#steady) this.#kinds.set(path, kind);
    return kind;
  }

  /** Links count as their targets; one that leads nowhere, or back to a folder above it, is left out. */
  list(folder: LocalFile): Listing {
    const listing = this.#listings.get(folder.path) ?? this.#readFolder(folder);
    if (this.#steady) this.#listings.set(folder.path, listing);
    return listing;
  }

  #readFolder(folder: LocalFile): Listing {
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

  /** The draft is made in the folder `scratch`, if there is one. */
  write(file: LocalFile, digest: string, data: OutputData, scratch: string | undefined): void {
    try {
      const path = this.#inOverlay(file.path) ?? file.path;
      const fill = (draft: string): void =>
        data instanceof Uint8Array
          ? writeFileSync(draft, data)
          : copy(this.#visible(data.path), draft, digest);
      if (isStream(path)) appendFileSync(path, data instanceof Uint8Array ? data : this.read(data).bytes);
      else writeAtomically(path, fill, scratch);
    } catch (error) {
      if (error instanceof StaleError) throw error;
      throw fileError('write', file, error);
    }
    this.#states.delete(file.path);
    this.#drop(file.path);
    this.#listings.clear();
    for (let path = file.path; path !== dirname(path); path = dirname(path)) this.#kinds.delete(path);
    if (this.overlay === undefined) this.digests.wrote(file.path, digest);
  }

  #inOverlay(path: string): string | undefined {
    return this.overlay && join(this.overlay, path.replace(/^([a-z]):/i, '$1'));
  }

  #visible(path: string): string {
    const draft = this.#inOverlay(path);
    return draft !== undefined && existsSync(draft) ? draft : path;
  }
}

function copy(source: string, target: string, digest: string): void {
  writeFileSync(target, '');
  const isUnchanged =
    existsSync(source) && digestOfFile(source, (bytes) => appendFileSync(target, bytes)) === digest;
  if (!isUnchanged) throw new StaleError(`${source} changed during the run`);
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
    return kind && entry.name !== '.pecia' && entry.name !== RECORDS ? [[entry.name, kind]] : [];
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
