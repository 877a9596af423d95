import type { Block, CallNode, ForEachNode, Node, Program, Slot } from '../../compile/graph.js';
import type { Document } from '../../model/document.js';
import type { Argument, Ports } from '../../model/pipeline.js';
import type { Sequence } from '../../model/values.js';
import type { Workspace } from '../files/workspace.js';

/** Decides whether and where units run. Evaluation only says what they are. */
export interface Scheduler {
  /** `run` does the work of a costly step. */
  call(
    node: CallNode,
    inputs: Ports,
    options: ReadonlyMap<string, Argument>,
    run: () => Promise<Ports>,
  ): Promise<Ports>;
  /** The results of a loop's iterations, in order. Each iteration is given as the documents of its `current` port. */
  iterate(node: ForEachNode, iterations: readonly (readonly Document[])[], frame: Frame): Promise<Ports[]>;
  /** Called before each node of a block, so that later, independent ones can be started elsewhere. */
  reach?(block: Block, node: Node, frame: Frame): Promise<void> | undefined;
}

export interface Runtime {
  readonly program: Program;
  readonly workspace: Workspace;
  readonly scheduler: Scheduler;
  readonly runBlock: (block: Block, frame: Frame) => Promise<Ports>;
  /** Aborted when the time of a step around this work is up. */
  readonly signal?: AbortSignal;
  /** How many calls of pipelines this work lies in. */
  readonly depth?: number;
}

/** The slots that one run of a block fills, in front of those of the blocks around it. */
export class Frame {
  readonly ports = new Map<Slot, readonly Document[]>();
  readonly values = new Map<Slot, Sequence>();

  constructor(
    readonly runtime: Runtime,
    private readonly outer?: Frame,
  ) {}

  inner(): Frame {
    return new Frame(this.runtime, this);
  }

  documents(slot: Slot): readonly Document[] | undefined {
    return this.ports.get(slot) ?? this.outer?.documents(slot);
  }

  value(slot: Slot): Sequence | undefined {
    return this.values.get(slot) ?? this.outer?.value(slot);
  }
}
