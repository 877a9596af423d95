// The record of the files that pecia has written. It is text, one line for each file, so that it can be committed
// with the outputs and merged. A line that cannot be read, such as the mark of a conflict, is passed over.
//
//   folder "."
//   3fa9c1d2e07b44a19c5d8e6f20b1c7aa "www/index.html"
import { readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { readIfPossible } from '../../cache/checked-file.js';
import { digestOf } from '../../cache/digest.js';
import { statOf } from '../../cache/file-digests.js';

/** The name of a folder of records. */
export const RECORDS = '.pecia-outputs';

export interface Output {
  readonly path: string;
  readonly digest: string;
}

/** A file that was not pecia's, and that an output has replaced. */
export interface Replaced extends Output {
  /** Where its content is now. */
  readonly copy: string;
  /** pecia once wrote a file of this name, so somebody has changed it. */
  readonly wasOutput: boolean;
}

export interface OutputRecord {
  /** The folders that the run was told to write into. */
  readonly folders: readonly string[];
  readonly outputs: readonly Output[];
}

/** A finished run leaves a `.txt` file. A `.log` is written ahead of the outputs, and outlives a killed run. */
const RECORD_NAME = /^[0-9a-f]+\..+\.(txt|log)$/;
const LINE = /^(folder|[0-9a-f]{32}) (".*")\r?$/s;

/** The files in a folder of records; given `owner`, only those of its runs. */
export function recordFiles(records: string, owner = ''): string[] {
  const names = entriesOf(records).filter((name) => name.startsWith(owner) && RECORD_NAME.test(name));
  return names.sort().map((name) => join(records, name));
}

export function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function readRecord(file: string): OutputRecord {
  const base = dirname(dirname(file));
  const folders: string[] = [];
  const outputs: Output[] = [];
  for (const line of (readIfPossible(file)?.toString() ?? '').split('\n')) {
    const [, key, quoted = ''] = LINE.exec(line) ?? [];
    const way = key && unquote(quoted);
    if (!way) continue;
    const path = resolve(base, way);
    if (key === 'folder') folders.push(path);
    else outputs.push({ path, digest: key });
  }
  return { folders, outputs };
}

function unquote(quoted: string): string | undefined {
  try {
    return JSON.parse(quoted) as string;
  } catch {
    return undefined;
  }
}

/** The same record always gives the same text. Its paths start from the folder that holds `records`. */
export function recordText({ folders, outputs }: OutputRecord, records: string): string {
  const base = dirname(records);
  const quote = (path: string): string => {
    const way = path.startsWith(base + sep) ? path.slice(base.length + 1) : relative(base, path);
    return JSON.stringify(way.replaceAll(sep, '/') || '.');
  };
  const files = outputs.map(({ path, digest }) => ({ name: quote(path), digest }));
  files.sort((a, b) => (a.name < b.name || (a.name === b.name && a.digest < b.digest) ? -1 : 1));
  const lines = [
    ...folders.map((path) => `folder ${quote(path)}\n`).sort(),
    ...files.map(({ name, digest }) => `${digest} ${name}\n`),
  ];
  return [...new Set(lines)].join('');
}

/** Git may check a text file out with CRLF. It is still the file that pecia wrote. */
export function digestWithoutCrlf(path: string): string | undefined {
  const LARGEST_TEXT = 128 * 2 ** 20;
  const bytes = (statOf(path)?.size ?? 0) < LARGEST_TEXT ? readIfPossible(path) : undefined;
  if (!bytes?.includes('\r\n')) return undefined;
  return digestOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'));
}
