// Outlines and compiled stylesheets as files, each named by the hash of what it was made from.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACKAGE_URI } from '../../model/uri.js';
import { digestOf } from './modules.js';

/** Where the build of the package leaves the bundled stylesheets. */
export const BUNDLED_FOLDER = fileURLToPath(new URL('dist/stylesheets', PACKAGE_URI));

/** Change the number with the way modules are prepared or entries are laid out. */
const FORMAT = 'saxon-js 2.7.0, format 3';

export class Store {
  /** The names of the entries that were read or written. */
  readonly used = new Set<string>();

  /** Entries are written to `folder`, if there is one. The bundled ones are always read. */
  constructor(private readonly folder: string | undefined) {}

  static nameFor(kind: 'outline' | 'sef', ...parts: unknown[]): string {
    return `${digestOf(JSON.stringify([FORMAT, ...parts]))}.${kind}`;
  }

  /** An entry begins with the digest of its content, so a damaged one counts as missing. */
  read(name: string): string | undefined {
    for (const folder of this.folder === undefined ? [BUNDLED_FOLDER] : [BUNDLED_FOLDER, this.folder]) {
      try {
        const entry = readFileSync(join(folder, name), 'utf8');
        const content = entry.slice(entry.indexOf('\n') + 1);
        if (!entry.startsWith(`${digestOf(content)}\n`)) continue;
        this.used.add(name);
        return content;
      } catch {
        // The entry is made anew.
      }
    }
    return undefined;
  }

  write(name: string, content: string): void {
    if (this.folder === undefined) return;
    this.used.add(name);
    const draft = join(this.folder, `${randomUUID()}.tmp`);
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(draft, `${digestOf(content)}\n${content}`);
      renameSync(draft, join(this.folder, name));
    } catch {
      // A cache that cannot be written costs time, and nothing else.
    }
  }
}
