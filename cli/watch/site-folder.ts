import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { RunReport } from '../../engine/host.js';

/** The part of the disk that the preview may show. */
export class SiteFolder {
  readonly #made: ReadonlySet<string>;
  readonly #root: string | undefined;
  /** Where sources lie among the outputs, nothing but the outputs is shown. */
  readonly #madeOnly: boolean;

  /** The folder of the topmost `index.html`; or else the one that holds all outputs. */
  constructor({ made, read }: Pick<RunReport, 'made' | 'read'> = { made: [], read: [] }) {
    const paths = made.map((uri) => fileURLToPath(uri));
    const [index] = paths
      .filter((path) => basename(path) === 'index.html')
      .sort((a, b) => a.length - b.length);
    const root = index === undefined ? commonFolder(paths) : dirname(index);
    this.#made = new Set(paths);
    this.#root = root;
    this.#madeOnly =
      root === undefined ||
      [process.cwd(), ...read.map((uri) => fileURLToPath(uri))].some((path) => isIn(path, root));
  }

  /** The outputs, as paths for links. */
  get pages(): string[] {
    const root = this.#root ?? '';
    return [...this.#made]
      .filter((path) => isIn(path, root))
      .map((path) => path.slice(root.length + 1).replaceAll(sep, '/'));
  }

  /** The file for the decoded path of a request, if it may be shown. */
  fileFor(request: string): string | undefined {
    if (this.#root === undefined || /[\\/]\./.test(request)) return undefined;
    const path = join(this.#root, request, request.endsWith('/') ? 'index.html' : '');
    try {
      const allowed =
        this.#made.has(path) || (!this.#madeOnly && isIn(realpathSync(path), realpathSync(this.#root)));
      return allowed && statSync(path).isFile() ? path : undefined;
    } catch {
      return undefined;
    }
  }
}

function isIn(path: string, folder: string): boolean {
  return `${path}${sep}`.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function commonFolder([first, ...others]: readonly string[]): string | undefined {
  let folder = first && dirname(first);
  for (const path of others) {
    while (folder !== undefined && !isIn(path, folder) && dirname(folder) !== folder)
      folder = dirname(folder);
  }
  return folder;
}
