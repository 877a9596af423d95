import { fileURLToPath } from 'node:url';
import type { Problem } from '../../diagnostics/problem.js';
import { followLinks, type LocalFile } from './access.js';

/** The files that a run has read and did not write itself. None of them may be written. */
export class Sources {
  readonly #uris = new Set<string>();
  readonly #outputs = new Set<string>();
  readonly #realPaths = new Set<string>();
  /** The sources whose real paths have not been needed yet. */
  #unresolved: string[] = [];

  read(uri: string): void {
    if (this.#outputs.has(uri) || this.#uris.has(uri)) return;
    this.#uris.add(uri);
    this.#unresolved.push(uri);
  }

  /** A source that is written back as it is stays a source. */
  wrote(uri: string): void {
    if (!this.#uris.has(uri)) this.#outputs.add(uri);
  }

  /** Takes a file off the list, for a step whose very job is to change it. */
  release({ uri, path }: LocalFile): void {
    this.#uris.delete(uri);
    this.#unresolved = this.#unresolved.filter((each) => each !== uri);
    this.#realPaths.delete(followLinks(path));
  }

  has(uri: string): boolean {
    return this.#uris.has(uri);
  }

  /** Also finds a source under another name: through a link, or in another case where the disk ignores that. */
  hasUnderAnyName({ uri, path }: LocalFile): boolean {
    if (this.has(uri)) return true;
    for (const each of this.#unresolved.splice(0)) this.#realPaths.add(followLinks(fileURLToPath(each)));
    return this.#realPaths.has(followLinks(path));
  }

  /** The list for other threads. Shared memory is not copied for each task, as an array would be. */
  share(): SharedArrayBuffer {
    const bytes = Buffer.from([...this.#uris].join('\n'));
    const shared = new SharedArrayBuffer(bytes.length);
    new Uint8Array(shared).set(bytes);
    return shared;
  }

  adopt(shared: SharedArrayBuffer): void {
    for (const uri of Buffer.from(shared).toString().split('\n')) if (uri) this.read(uri);
  }
}

export function sourceOverwritten(uri: string): Problem {
  return {
    code: 'source-overwritten',
    message: 'this file is a source of the run, and pecia never changes a source',
    location: { uri },
    help: 'write the result under another name, or into another folder',
  };
}
