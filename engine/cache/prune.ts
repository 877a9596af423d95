import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { statOf } from './file-digests.js';
import type { UnitRecord } from './journal.js';
import type { Store } from './store.js';

interface Entry {
  readonly name: string;
  readonly path: string;
  readonly size: number;
  readonly time: number;
}

const HOUR = 3_600_000;

/** Keeps the cache within `limit` bytes. It is only measured once the running total says that it may be over. */
export function keepWithin(store: Store, limit: number, inUse: ReadonlySet<string>): void {
  if (store.added === 0) return;
  const estimate = Number(store.get('notes', 'size') ?? 0) + store.added;
  store.put('notes', 'size', String(estimate > limit ? prune(store, limit, inUse) : estimate));
}

/** Keeps the units in use, then the newest others while there is room to spare, and the blobs that they need. */
function prune(store: Store, limit: number, inUse: ReadonlySet<string>): number {
  const shelf = (name: string): Entry[] => entriesOf(join(store.folder, name));
  const remove = ({ path }: Entry): void => rmSync(path, { force: true, recursive: true });
  const unneeded = new Map(shelf('blobs').map((blob) => [blob.name, blob]));
  const rank = ({ name }: Entry): number => Number(inUse.has(name));
  let total = 0;
  for (const entry of [...shelf('units'), ...shelf('stylesheets')].sort(
    (a, b) => rank(b) - rank(a) || b.time - a.time,
  )) {
    const record = store.get('units', entry.name);
    const blobs = record === undefined ? [] : blobsOf(record).flatMap((digest) => unneeded.get(digest) ?? []);
    const size = blobs.reduce((sum, blob) => sum + blob.size, entry.size);
    if (total + size > (inUse.has(entry.name) ? limit : limit / 2)) remove(entry);
    else {
      total += size;
      for (const { name } of blobs) unneeded.delete(name);
    }
  }
  unneeded.forEach(remove);
  shelf('tmp')
    .filter(({ time }) => Date.now() - time > HOUR)
    .forEach(remove);
  entriesOf(store.root)
    .filter(({ name }) => /^v\d+$/.test(name) && name !== basename(store.folder))
    .forEach(remove);
  return total;
}

function blobsOf(record: string): string[] {
  const { writes, outputs } = JSON.parse(record) as UnitRecord;
  const documents = JSON.stringify(outputs).match(/(?<="digest":")\w+/g) ?? [];
  return [...new Set([...writes.map(([, digest]) => digest), ...documents])];
}

function entriesOf(folder: string): Entry[] {
  return (statOf(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const path = join(folder, name);
    const stats = statOf(path);
    return stats ? [{ name, path, size: stats.size, time: stats.mtimeMs }] : [];
  });
}
