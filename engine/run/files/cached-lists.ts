// Release 0.1.0 kept its lists of outputs in the cache. They are read as records until a run has replaced them.
import { join } from 'node:path';
import { readChecked } from '../../cache/checked-file.js';
import { digestOf } from '../../cache/digest.js';
import type { Relocation } from '../../cache/relocation.js';
import type { Settings } from '../settings.js';
import { localFile } from './access.js';
import { namedUris } from './build.js';
import { entriesOf, type Output } from './output-record.js';

export function cachedLists(settings: Settings): string[] {
  const folder = localFile(`${settings.projectUri}.pecia/v1/outputs`).path;
  return entriesOf(folder).map((name) => join(folder, name));
}

/** The list that 0.1.0 would have made of a run that `made` these URIs, if there is one. */
export function cachedListOf(
  identity: object,
  made: readonly string[],
  settings: Settings,
  relocation: Relocation,
): string | undefined {
  const lists = cachedLists(settings);
  if (lists.length === 0) return undefined;
  const folders = namedUris(settings)
    .filter((uri) => made.some((each) => each === uri || each.startsWith(`${uri}/`)))
    .sort();
  const name = digestOf(relocation.pack(JSON.stringify({ ...identity, folders })));
  return lists.find((path) => path.endsWith(name));
}

export function readCachedList(path: string, relocation: Relocation): Output[] {
  const list = JSON.parse(relocation.unpack(readChecked(path) ?? '[]')) as [uri: string, digest: string][];
  return list.map(([uri, digest]) => ({ path: localFile(uri).path, digest }));
}
