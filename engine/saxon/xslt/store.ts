// Outlines and compiled stylesheets as files, each named by the hash of what it was made from.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeAtomically } from '../../cache/atomic-write.js';
import { readChecked, withChecksum } from '../../cache/checked-file.js';
import { digestOf } from '../../cache/digest.js';
import { PACKAGE_URI } from '../../model/uri.js';

/** Where the build of the package leaves the bundled stylesheets. */
export const BUNDLED_FOLDER = fileURLToPath(new URL('dist/stylesheets', PACKAGE_URI));

/** Change the number with the way modules are prepared or entries are laid out. */
const FORMAT = 'saxon-js 2.7.0, format 5';

export class Store {
  /** The names of the entries that were read or written. */
  readonly used = new Set<string>();

  /** Entries are written to `folder`, if there is one. The bundled ones are always read. */
  constructor(private readonly folder: string | undefined) {}

  static nameFor(kind: 'outline' | 'sef', ...parts: unknown[]): string {
    return `${digestOf(JSON.stringify([FORMAT, ...parts]))}.${kind}`;
  }

  read(name: string): string | undefined {
    const content =
      readChecked(join(BUNDLED_FOLDER, name)) ??
      (this.folder === undefined ? undefined : readChecked(join(this.folder, name)));
    if (content !== undefined) this.used.add(name);
    return content;
  }

  write(name: string, content: string): void {
    if (this.folder === undefined) return;
    this.used.add(name);
    try {
      writeAtomically(join(this.folder, name), withChecksum(content));
    } catch {
      // A cache that cannot be written costs time, and nothing else.
    }
  }
}
