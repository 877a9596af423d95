import type { Diagnostic } from '../diagnostics/problem.js';
import type { PackedPorts } from './packer.js';

/** Something that a unit looked at: a file's bytes, a folder's entries, what is at a URI, or a parameter. */
export type Observation = `${'file' | 'list' | 'kind' | 'parameter'} ${string}`;

/** All that a unit did besides giving results. */
export interface Effects {
  /** What it observed, with a digest of what it saw. */
  readonly reads: readonly (readonly [Observation, string])[];
  /** The URIs that it wrote, with the digests of their content. */
  readonly writes: readonly (readonly [string, string])[];
  readonly diagnostics: readonly Diagnostic[];
  /** The units inside it, by name and key. */
  readonly units: readonly (readonly [string, string])[];
  /** It depends on more than its key and reads, so it cannot be repeated from the cache. */
  readonly volatile: boolean;
  /** What it made spells out the project's place. */
  readonly pinned: boolean;
}

/** A unit's entry in the cache. It holds while the key is the same and every read still gives the same. */
export interface UnitRecord extends Effects {
  /** The digests that the key was made from, by what they cover, for `--explain`. */
  readonly parts: Readonly<Record<string, string>>;
  readonly outputs: PackedPorts;
  /** Where the project was, if the unit is pinned. */
  readonly place?: string;
}

/** Gathers the effects of the unit that is running. */
export class Journal {
  readonly reads = new Map<Observation, string>();
  readonly writes = new Map<string, string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly units: (readonly [string, string])[] = [];
  volatile = false;
  pinned = false;
  /** The written URIs, by how a file system that ignores case and accents' encoding would see them. */
  readonly #folded = new Map<string, string>();

  read(observation: Observation, digest: string): void {
    // Reading back what the unit wrote itself depends on nothing outside it.
    if (this.writes.has(subjectOf(observation))) return;
    if (!this.reads.has(observation)) this.reads.set(observation, digest);
  }

  /** Gives a diagnostic if this write clashes with an earlier one of the same unit. */
  write(uri: string, digest: string): Diagnostic | undefined {
    const folded = decodeURIComponent(uri).normalize().toLowerCase();
    const other = this.#folded.get(folded);
    const replaced = this.writes.get(uri) ?? digest;
    this.#folded.set(folded, uri);
    this.writes.set(uri, digest);
    if (other !== undefined && other !== uri) return nameClash(uri, other);
    return replaced === digest ? undefined : overwriting(uri);
  }

  /** Takes on the effects of a unit inside this one. Gives the clashes between its writes and earlier ones. */
  absorb(inner: Effects): Diagnostic[] {
    for (const [observation, digest] of inner.reads) this.read(observation, digest);
    for (const diagnostic of inner.diagnostics) this.diagnostics.push(diagnostic);
    for (const unit of inner.units) this.units.push(unit);
    this.volatile ||= inner.volatile;
    this.pinned ||= inner.pinned;
    return inner.writes.flatMap(([uri, digest]) => this.write(uri, digest) ?? []);
  }

  get effects(): Effects {
    const { diagnostics, units, volatile, pinned } = this;
    return { reads: [...this.reads], writes: [...this.writes], diagnostics, units, volatile, pinned };
  }
}

/** The URI or name that was observed. */
export function subjectOf(observation: Observation): string {
  return observation.slice(observation.indexOf(' ') + 1);
}

function nameClash(uri: string, other: string): Diagnostic {
  return {
    severity: 'error',
    code: 'output-collision',
    message: 'the names of two outputs differ only in case, so on Windows and macOS one replaces the other',
    location: { uri },
    related: [{ message: 'is the other', location: { uri: other } }],
    help: 'give the sources names that differ in more than that',
  };
}

function overwriting(uri: string): Diagnostic {
  return {
    severity: 'warning',
    code: 'output-overwritten',
    message: 'this file is written twice with different content, and only the last is kept',
    location: { uri },
    help: 'give each document a name of its own',
  };
}
