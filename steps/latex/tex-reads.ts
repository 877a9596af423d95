// TeX's own guard against reading foreign files, openin_any, is reported to do nothing from TeX Live 2026 on.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';

/** Runs kpsewhich, which finds files in TeX's installation, and gives what it prints. */
type Search = (...args: string[]) => Promise<string>;

/** Follows the runs of TeX in one folder, by the list that the flag `-recorder` makes it keep. */
export class TexReads {
  readonly #installed = new Set<string>();

  constructor(
    private readonly list: string,
    private readonly search: Search,
  ) {}

  /** A file of the last run that lies neither in its folder nor in TeX's installation. */
  async foreignFile(): Promise<string | undefined> {
    const folder = realpathSync.native(dirname(this.list));
    const lines = existsSync(this.list) ? readFileSync(this.list, 'utf8').matchAll(/^INPUT (.+)$/gm) : [];
    const written = new Set(Array.from(lines, ([, path = '']) => resolve(folder, path)));
    const isForeign = (path: string): boolean =>
      dirname(path) !== folder && !SETUP.test(basename(path)) && !this.#installed.has(path);
    const unknown = [...written].filter(isForeign);
    if (unknown.length === 0) return undefined;

    const names = unknown.map((path) => basename(path));
    const found = await this.search('-all', '-engine=xetex', '-progname=xelatex', '--', ...names);
    for (const path of found.split(/\r?\n/)) this.#installed.add(resolve(folder, path));
    return unknown.find(isForeign);
  }
}

/** What TeX reads before the document, and finds by other rules. */
const SETUP = /^texmf\.cnf$|\.fmt$/;
