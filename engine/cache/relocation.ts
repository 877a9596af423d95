import { fileURLToPath } from 'node:url';
import { PACKAGE_URI } from '../model/uri.js';

/** Keeps the places of the project and of pecia out of the cache, so that it stays valid when either moves. */
export class Relocation {
  readonly #roots: readonly (readonly [uri: string, mark: string])[];
  readonly #spellings: readonly string[];

  constructor(projectUri: string) {
    // U+FFFF occurs in no URI and no XML. The longer root goes first, since one may lie inside the other.
    const roots = [[projectUri, '\uFFFFproject/'] as const, [PACKAGE_URI, '\uFFFFpecia/'] as const];
    this.#roots = roots.sort(([a], [b]) => b.length - a.length);
    const paths = roots.flatMap(([uri]) => [new URL(uri).pathname, fileURLToPath(uri)]);
    this.#spellings = [...new Set(paths.map((path) => path.slice(0, -1)))];
  }

  /** Identifies both places, for a result that is only valid while they stay put. */
  get place(): string {
    return this.#spellings.join('\n');
  }

  pack(text: string): string {
    return this.#roots.reduce((packed, [uri, mark]) => packed.replaceAll(uri, mark), text);
  }

  unpack(text: string): string {
    return this.#roots.reduce((unpacked, [uri, mark]) => unpacked.replaceAll(mark, () => uri), text);
  }

  /** Whether content spells out one of the places, which ties it to them. */
  isMentionedIn(content: string | Uint8Array): boolean {
    const haystack =
      typeof content === 'string' ? content : Buffer.from(content.buffer, content.byteOffset, content.length);
    return this.#spellings.some((path) => haystack.includes(path));
  }
}
