import type { Stamp } from '../../cache/file-digests.js';
import type { Effects } from '../../cache/journal.js';
import type { PackedDocument, PackedPorts, PackedSequence, Packer, Purpose } from '../../cache/packer.js';
import type { Slot } from '../../compile/graph.js';
import type { Problem } from '../../diagnostics/problem.js';
import type { Document } from '../../model/document.js';
import { Frame, type Runtime } from '../evaluate/frame.js';
import type { Build } from '../files/build.js';
import type { RunEvent, Settings, Tally } from '../settings.js';
import type { Unit } from '../units/units.js';
import type { Workspace } from '../files/workspace.js';

// What passes between the main thread and a worker: references and digests, never trees.

/** What a worker needs in order to compile the same program as the main thread. */
export interface RunSetup {
  readonly id: string;
  readonly settings: Settings;
  readonly build: Build;
  /** The pipeline's file. */
  readonly uri: string;
}

/** The slots outside a block that it reads. */
export interface PackedEnvironment {
  readonly ports: readonly (readonly [Slot, readonly PackedDocument[]])[];
  readonly values: readonly (readonly [Slot, PackedSequence])[];
}

/** The workers, and what to tell them. */
export interface Workers {
  readonly pool: {
    readonly size: number;
    readonly crowded: boolean;
    readonly started: boolean;
    warmUp(setup: RunSetup): void;
    run(task: Task): Promise<TaskResult>;
  };
  readonly setup: RunSetup;
}

export type Task = IterationTask | BranchTask | { readonly kind: 'warm-up'; readonly setup: RunSetup };

export interface IterationTask {
  readonly kind: 'iteration';
  readonly setup: RunSetup;
  /** Tells this run of the loop from the last, between which files may have been written. */
  readonly batch: number;
  /** The files that the run has read so far, which the worker must not write. */
  readonly sources: SharedArrayBuffer;
  readonly node: number;
  readonly environment: PackedEnvironment;
  readonly current: readonly PackedDocument[];
  readonly position: number;
  readonly size: number;
  readonly unit: Unit | undefined;
}

/** A run of sibling steps, to be rehearsed so that the costly ones are in the cache when their turn comes. */
export interface BranchTask {
  readonly kind: 'branch';
  readonly setup: RunSetup;
  readonly nodes: readonly number[];
  readonly environment: PackedEnvironment;
}

export interface TaskResult {
  /** Absent if the iteration failed, or if its results cannot leave the worker. */
  readonly outputs?: PackedPorts;
  readonly problems: readonly Problem[];
  readonly effects: Effects;
  readonly tally: Omit<Tally, 'time' | 'add'>;
  readonly explanations: readonly RunEvent[];
  readonly stamps: readonly Stamp[];
  /** Bytes put into the cache. */
  readonly added: number;
}

export function packEnvironment(slots: readonly Slot[], frame: Frame, purpose: Purpose): PackedEnvironment {
  const { packer } = frame.runtime.workspace;
  return {
    ports: slots.flatMap((slot) => {
      const documents = frame.documents(slot);
      return documents ? [[slot, packAll(documents, packer, purpose)] as const] : [];
    }),
    values: slots.flatMap((slot) => {
      const value = frame.value(slot);
      return value ? [[slot, packer.packValue(value, purpose)] as const] : [];
    }),
  };
}

export function unpackEnvironment({ ports, values }: PackedEnvironment, runtime: Runtime): Frame {
  const { packer } = runtime.workspace;
  const frame = new Frame(runtime);
  const shared = new Map<string, Document>();
  for (const [slot, documents] of ports)
    frame.ports.set(
      slot,
      documents.map((each) => packer.unpackDocument(each)),
    );
  for (const [slot, value] of values) frame.values.set(slot, packer.unpackValue(value, shared));
  return frame;
}

export function packAll(documents: readonly Document[], packer: Packer, purpose: Purpose): PackedDocument[] {
  return documents.map((document) => packer.packDocument(document, purpose));
}

/** Adds what a worker did this time, as opposed to the effects of its unit, to the main thread's account. */
export function account({ explanations, tally, stamps, added }: TaskResult, workspace: Workspace): void {
  for (const event of explanations) workspace.listener(event);
  workspace.tally.add(tally);
  workspace.files.digests.learn(stamps);
  if (workspace.store) workspace.store.added += added;
}
