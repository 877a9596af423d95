import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../diagnostics/problem.js';
import { writeAtomically } from './atomic-write.js';
import { readChecked, readIfPossible, withChecksum } from './checked-file.js';
import { digestOf } from './digest.js';

/** The layout of the cache. Entries are also keyed by the build of pecia that made them. */
const FORMAT = 'v1';

/** What was taken from the cache or from a file no longer holds. The run starts again. */
export class StaleError extends Error {}

/** `blobs` are named by their content; the others hold JSON. */
export type Shelf = 'blobs' | 'units' | 'runs' | 'notes';

/** The files of the cache. Each carries a checksum, so a damaged one is a missing one; a failed write is no fault. */
export class Store {
  readonly folder: string;
  readonly scratch: string;
  /** Bytes that this thread has added. */
  added = 0;
  /** Why the cache could not be written, if it could not. */
  failure: string | undefined;
  #prepared = false;

  /** With `refresh`, a blob that is there already is not trusted, but written again. */
  constructor(
    readonly root: string,
    private readonly refresh = false,
  ) {
    this.folder = join(root, FORMAT);
    this.scratch = join(this.folder, 'tmp');
  }

  #pathOf(shelf: Shelf, name: string): string {
    return join(this.folder, shelf, name);
  }

  /** Gives false if the blob could not be kept. */
  putBlob(digest: string, data: Uint8Array | string): boolean {
    return (!this.refresh && this.has('blobs', digest)) || this.#write(this.#pathOf('blobs', digest), data);
  }

  getBlob(digest: string): Buffer | undefined {
    const path = this.#pathOf('blobs', digest);
    const data = readIfPossible(path);
    if (!data || digestOf(data) === digest) return data;
    rmSync(path, { force: true });
    return undefined;
  }

  put(shelf: Shelf, name: string, text: string): void {
    this.#write(this.#pathOf(shelf, name), withChecksum(text));
  }

  /** Without reading the entry, which may therefore be damaged. */
  has(shelf: Shelf, name: string): boolean {
    return existsSync(this.#pathOf(shelf, name));
  }

  get(shelf: Shelf, name: string): string | undefined {
    return readChecked(this.#pathOf(shelf, name));
  }

  #write(path: string, data: Uint8Array | string): boolean {
    if (this.failure !== undefined) return false;
    try {
      const ignore = join(this.root, '.gitignore');
      if (!this.#prepared && !existsSync(ignore)) writeAtomically(ignore, '*\n', this.scratch);
      this.#prepared = true;
      writeAtomically(path, data, this.scratch);
      this.added += data.length;
      return true;
    } catch (error) {
      this.failure = messageOf(error);
      return false;
    }
  }
}
