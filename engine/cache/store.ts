import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../diagnostics/problem.js';
import { writeAtomically } from './atomic-write.js';
import { digestOf } from './digest.js';

/** The layout of the cache. Entries are also keyed by the build of pecia that made them. */
const FORMAT = 'v1';

/** What was taken from the cache or from a file no longer holds. The run starts again. */
export class StaleError extends Error {}

/** `blobs` are named by their content; the others hold JSON. */
export type Shelf = 'blobs' | 'units' | 'runs' | 'outputs' | 'notes';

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
    const path = this.#pathOf('blobs', digest);
    return (!this.refresh && existsSync(path)) || this.#write(path, data);
  }

  getBlob(digest: string): Buffer | undefined {
    const path = this.#pathOf('blobs', digest);
    const data = read(path);
    if (!data || digestOf(data) === digest) return data;
    rmSync(path, { force: true });
    return undefined;
  }

  put(shelf: Shelf, name: string, text: string): void {
    this.#write(this.#pathOf(shelf, name), `${digestOf(text)}\n${text}`);
  }

  get(shelf: Shelf, name: string): string | undefined {
    const data = read(this.#pathOf(shelf, name));
    const end = data?.indexOf('\n') ?? -1;
    const body = data?.subarray(end + 1);
    return body && data?.toString('latin1', 0, end) === digestOf(body) ? body.toString() : undefined;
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

function read(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
