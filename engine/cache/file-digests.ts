import { statSync, type Stats } from 'node:fs';
import { digestOfFile } from './digest.js';
import type { Store } from './store.js';

export interface FileState {
  readonly digest: string;
  readonly size: number;
}

/** A path, its size, times and inode, and the digest that it had then. */
export type Stamp = readonly [path: string, stat: string, digest: string];

/** A file changed this recently could change again within one tick of a coarse file system clock. */
const SETTLING_TIME = 2000;

/** The digests of files. One whose size, times and inode are as they were is not read again. */
export class FileDigests {
  /** What has been learnt since the last `takeFresh`. */
  #fresh: Stamp[] = [];
  #stamps: Map<string, Stamp> | undefined;
  readonly #used = new Set<string>();

  constructor(private readonly store: Store | undefined) {}

  /** Undefined if there is no readable file at the path. */
  of(path: string): FileState | undefined {
    const stats = statOf(path);
    if (!stats?.isFile()) return undefined;
    const [, stat, known] = this.#all.get(path) ?? [];
    this.#used.add(path);
    if (known !== undefined && stat === describe(stats)) return { digest: known, size: stats.size };
    try {
      const digest = digestOfFile(path);
      if (Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) > SETTLING_TIME)
        this.learn([[path, describe(stats), digest]]);
      return { digest, size: stats.size };
    } catch {
      return undefined;
    }
  }

  /** Notes a file that pecia has just written. */
  wrote(path: string, digest: string): void {
    const stats = this.store && statOf(path);
    if (stats) this.learn([[path, describe(stats), digest]]);
  }

  learn(stamps: readonly Stamp[]): void {
    for (const stamp of stamps) {
      this.#all.set(stamp[0], stamp);
      this.#used.add(stamp[0]);
      this.#fresh.push(stamp);
    }
  }

  takeFresh(): Stamp[] {
    return this.#fresh.splice(0);
  }

  /** Keeps the stamps for the next run, dropping old ones once they outnumber those in use. */
  save(): void {
    if (this.takeFresh().length === 0) return;
    const crowded = this.#all.size > 1000 + 3 * this.#used.size;
    const stamps = [...this.#all.values()].filter(([path]) => !crowded || this.#used.has(path));
    this.store?.put('notes', 'stamps', JSON.stringify(stamps));
  }

  get #all(): Map<string, Stamp> {
    this.#stamps ??= new Map(
      (JSON.parse(this.store?.get('notes', 'stamps') ?? '[]') as Stamp[]).map((stamp) => [stamp[0], stamp]),
    );
    return this.#stamps;
  }
}

/** Undefined if nothing can be reached at the path. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function describe({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}
