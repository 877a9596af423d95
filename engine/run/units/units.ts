import { digestOf } from '../../cache/digest.js';
import { Journal, subjectOf, type UnitRecord } from '../../cache/journal.js';
import { UnportableError, type PackedPorts } from '../../cache/packer.js';
import type { Ports } from '../../model/pipeline.js';
import { relativePath } from '../../model/uri.js';
import type { Workspace } from '../files/workspace.js';

/** Work that can be skipped: a whole run, an iteration, or a costly step. */
export interface Unit {
  readonly name: string;
  /** The digest of `parts`. */
  readonly key: string;
  /** Digests of all that is known to matter before it runs: its code, input documents and options. */
  readonly parts: Readonly<Record<string, string>>;
}

export interface Outcome {
  readonly ports: Ports;
  /** The same documents as references; absent if they could not be packed or nobody needs them packed. */
  readonly packed?: PackedPorts;
}

/** Keys, looks up and records the units of one run. */
export class Units {
  #previous: Map<string, string> | undefined;

  /** `code` is the digest of pecia, the pipeline and the settings; `target` tells this pipeline's runs from others'. */
  constructor(
    private readonly workspace: Workspace,
    private readonly code: string,
    private readonly target: string,
  ) {}

  digest(json: unknown): string {
    return digestOf(this.workspace.relocation.pack(JSON.stringify(json)));
  }

  /** Gives undefined if there is no cache, or if `describe` meets a value that has no fingerprint. */
  define(name: string, id: number, describe: () => Record<string, unknown>): Unit | undefined {
    const described = this.workspace.store && portably(describe);
    if (!described) return undefined;
    const parts: Record<string, string> = { 'the pipeline': `${this.code} ${id}` };
    for (const [part, json] of Object.entries(described)) parts[part] = this.digest(json);
    return { name, parts, key: digestOf(Object.values(parts).join()) };
  }

  /** The unit's record, if it still holds. */
  find(unit: Unit | undefined): UnitRecord | undefined {
    const record = unit && !this.workspace.settings.refresh ? this.#read(unit.key) : undefined;
    return record && this.#objection(record) === undefined ? record : undefined;
  }

  /** Repeats a unit from its record. Gives undefined if it has to run after all. */
  replay(unit: Unit, record: UnitRecord): Ports | undefined {
    const { workspace } = this;
    if (this.#objection(record) !== undefined) return undefined;
    if (!workspace.restore(record)) return undefined;
    workspace.replay(record);
    workspace.journal.units.push([unit.name, unit.key]);
    workspace.tally.cached++;
    return workspace.packer.unpackPorts(record.outputs);
  }

  /** Takes a unit from the cache, or else runs it. */
  async run(unit: Unit | undefined, work: () => Promise<Ports>): Promise<Ports> {
    const record = this.find(unit);
    return (unit && record && this.replay(unit, record)) ?? (await this.execute(unit, work)).ports;
  }

  /** Runs a unit with a journal of its own, and records it. */
  async execute(unit: Unit | undefined, work: () => Promise<Ports>): Promise<Outcome> {
    const { workspace } = this;
    workspace.tally.ran++;
    if (!unit) return { ports: await work() };
    if (workspace.settings.explain)
      workspace.listener({ type: 'explanation', unit: unit.name, reason: this.#explain(unit) });
    const outer = workspace.journal;
    const journal = (workspace.journal = new Journal());
    try {
      const ports = await work();
      const packed = portably(() => workspace.packer.packPorts(ports, 'transport'));
      if (packed) this.#record(unit, journal, packed);
      return { ports, packed };
    } finally {
      workspace.journal = outer;
      workspace.absorb(journal.effects);
      outer.units.push([unit.name, unit.key]);
    }
  }

  /** Records a unit that has no effects and no results, only a verdict. */
  mark(unit: Unit): void {
    this.#record(unit, new Journal(), []);
  }

  /** Whether the cache knows of an earlier run of this pipeline. */
  get ranBefore(): boolean {
    return this.workspace.store?.has('runs', this.target) ?? false;
  }

  /** Notes which units made up this run, for the next `--explain`. */
  remember(): void {
    const { store, journal, tally } = this.workspace;
    if (tally.ran > 0) store?.put('runs', this.target, JSON.stringify(journal.units));
  }

  #record({ key, parts }: Unit, journal: Journal, outputs: PackedPorts): void {
    const { store, relocation, tally } = this.workspace;
    journal.pinned ||= outputs.some(([, documents]) => documents.some(({ content }) => content.pinned));
    if (tally.stale) return;
    const place = journal.pinned ? digestOf(relocation.place) : undefined;
    // Of a volatile unit only the parts are kept, which explain why it runs again.
    const record: UnitRecord = journal.volatile
      ? { ...new Journal().effects, volatile: true, parts, outputs: [] }
      : { ...journal.effects, parts, outputs, place };
    store?.put('units', key, relocation.pack(JSON.stringify(record)));
  }

  #read(key: string): UnitRecord | undefined {
    const text = this.workspace.store?.get('units', key);
    return text === undefined
      ? undefined
      : (JSON.parse(this.workspace.relocation.unpack(text)) as UnitRecord);
  }

  /** Why a record no longer holds, if it does not. */
  #objection({ volatile, place, reads }: UnitRecord): string | undefined {
    const { relocation, settings } = this.workspace;
    if (volatile) return 'it uses the clock, the network or another program, or a part of it failed';
    if (place !== undefined && place !== digestOf(relocation.place))
      return 'its result names the folder of the project, which has moved';
    const [changed] =
      reads.find(([observation, digest]) => !this.workspace.stillGives(observation, digest)) ?? [];
    if (changed === undefined) return undefined;
    if (changed.startsWith('parameter')) return `the parameter "${subjectOf(changed)}" changed`;
    const path = relativePath(settings.projectUri, subjectOf(changed));
    return changed.startsWith('list')
      ? `a file was added to or removed from ${path || '.'}`
      : `${path} changed`;
  }

  #explain({ name, key, parts }: Unit): string {
    if (this.workspace.settings.refresh) return 'the cache was damaged';
    const record = this.#read(key);
    if (record) return this.#objection(record) ?? 'one of its outputs is lost';
    this.#previous ??= new Map(
      JSON.parse(this.workspace.store?.get('runs', this.target) ?? '[]') as [string, string][],
    );
    const before = this.#read(this.#previous.get(name) ?? key)?.parts;
    if (!before) return 'it is not in the cache';
    return `${Object.keys(parts)
      .filter((part) => parts[part] !== before[part])
      .join(' and ')} changed`;
  }
}

/** Undefined if `pack` meets a value that cannot leave this thread. */
export function portably<Packed>(pack: () => Packed): Packed | undefined {
  try {
    return pack();
  } catch (error) {
    if (error instanceof UnportableError) return undefined;
    throw error;
  }
}
