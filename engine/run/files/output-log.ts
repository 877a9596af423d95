import { appendFileSync, copyFileSync, existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse, relative, sep } from 'node:path';
import { writeAtomically, WRITER } from '../../cache/atomic-write.js';
import type { FileState } from '../../cache/file-digests.js';
import { onceUnlocked } from '../../cache/locks.js';
import { foldName } from '../../model/uri.js';
import { fileError, type LocalFile } from './access.js';
import type { Build } from './build.js';
import {
  digestWithoutCrlf,
  readRecord,
  recordFiles,
  recordText,
  type Output,
  type Replaced,
} from './output-record.js';

/** One thread's notes of what it is about to write. It also saves any file that is in the way and not pecia's. */
export class OutputLog {
  /** The digests that pecia's outputs may have, by folded path. */
  #known: Map<string, Set<string>> | undefined;
  readonly #path: string;

  /** `otherOutputs` gives those that no record lists. */
  constructor(
    readonly build: Build,
    private readonly otherOutputs: () => Output[],
  ) {
    this.#path = join(build.records, `${build.owner}.${WRITER}.log`);
  }

  /** Copies the file that lies at an output's place, unless pecia wrote it or it is empty. */
  rescue(file: LocalFile, { digest, size }: FileState): Replaced | undefined {
    const { path } = file;
    const digests = (this.#known ??= this.#readRecords()).get(foldName(path));
    if (size === 0 || digests?.has(digest) || digests?.has(digestWithoutCrlf(path) ?? '')) return undefined;
    try {
      return { path, digest, copy: this.#copy(path, digest), wasOutput: digests !== undefined };
    } catch (error) {
      throw fileError('write', file, error);
    }
  }

  /** Called before the file is written, so that the note is there even if the run is killed. */
  announce(output: Output): void {
    const { records, folders } = this.build;
    if (this.#known) add(output, this.#known);
    try {
      const isFirst = !existsSync(this.#path);
      if (isFirst) prepareRecords(records, this.build);
      appendFileSync(this.#path, recordText({ folders: isFirst ? folders : [], outputs: [output] }, records));
    } catch {
      // A project that is read-only can still be built. The end of the run says that it has no record.
    }
  }

  #readRecords(): Map<string, Set<string>> {
    const known = new Map<string, Set<string>>();
    const files = this.build.allRecords.flatMap((records) => recordFiles(records));
    for (const file of files) for (const output of readRecord(file).outputs) add(output, known);
    for (const output of this.otherOutputs()) add(output, known);
    return known;
  }

  /** `site/index.html` becomes `replaced/site/index.3fa9c1d2.html`, so that no copy replaces another. */
  #copy(path: string, digest: string): string {
    const { projectRecords } = this.build;
    const { dir, name, ext } = parse(path);
    const folders = relative(dirname(projectRecords), dir).split(sep);
    const way = join(
      ...folders.filter((folder) => folder !== '..' && !folder.includes(':')),
      `${name}.${digest.slice(0, 8)}${ext}`,
    );
    const copyInto = (folder: string): string => {
      const copy = join(folder, way);
      if (!existsSync(copy)) writeAtomically(copy, (draft) => onceUnlocked(() => copyFileSync(path, draft)));
      return copy;
    };
    try {
      prepareRecords(projectRecords, this.build);
      return copyInto(join(projectRecords, 'replaced'));
    } catch {
      return copyInto(mkdtempSync(join(tmpdir(), 'pecia-replaced-')));
    }
  }
}

/** Makes a folder of records. That of a build folder is committed if the outputs are; the project's never is. */
export function prepareRecords(records: string, { projectRecords }: Build): void {
  const ignore = join(records, '.gitignore');
  if (existsSync(ignore)) return;
  writeAtomically(ignore, records === projectRecords ? '*\n' : '*.log\n*.tmp\n');
}

function add({ path, digest }: Output, known: Map<string, Set<string>>): void {
  const key = foldName(path);
  known.set(key, (known.get(key) ?? new Set<string>()).add(digest));
}
