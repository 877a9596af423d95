import type { Block, CallNode, ForEachNode, Node } from '../../compile/graph.js';
import { primaryOf } from '../../compile/signature.js';
import type { Document } from '../../model/document.js';
import type { Argument, Ports } from '../../model/pipeline.js';
import { fileName } from '../../model/uri.js';
import { Lookahead } from '../workers/lookahead.js';
import type { Frame, Scheduler } from '../evaluate/frame.js';
import { LoopRun, nameOf } from './loop-run.js';
import type { Workers } from '../workers/task.js';
import type { Units } from './units.js';
import type { Workspace } from '../files/workspace.js';

/** Takes units from the cache where it can, and gives loops to the workers where that pays. */
export class CachingScheduler implements Scheduler {
  readonly #lookaheads = new WeakMap<Frame, Lookahead>();

  /** `depth` counts the loops around the work; a worker starts inside one. */
  constructor(
    private readonly workspace: Workspace,
    private readonly units: Units,
    private readonly workers: Workers | undefined,
    private depth = 0,
  ) {}

  call(
    node: CallNode,
    inputs: Ports,
    options: ReadonlyMap<string, Argument>,
    run: () => Promise<Ports>,
  ): Promise<Ports> {
    const { packer } = this.workspace;
    const { declaration, location } = node.step;
    const [first] = inputs.get(primaryOf(declaration.inputs)?.port ?? '') ?? [];
    const step = `${declaration.label} (${fileName(location?.uri ?? '')}:${location?.line ?? 1})`;
    const unit = this.units.define(
      first ? `${step} on ${nameOf(first, this.workspace)}` : step,
      node.id,
      () => ({
        ...Object.fromEntries(
          packer.packPorts(inputs, 'fingerprint').map(([port, all]) => [`its input "${port}"`, all]),
        ),
        'an option': [...options].map(([name, { value }]) => [name, packer.packValue(value, 'fingerprint')]),
      }),
    );
    return this.units.run(unit, run);
  }

  reach(block: Block, node: Node, frame: Frame): Promise<void> | undefined {
    if (!this.workers || !this.workspace.store || this.depth > 0) return undefined;
    const lookahead = this.#lookaheads.get(frame) ?? new Lookahead(block, frame, this.workers);
    this.#lookaheads.set(frame, lookahead);
    return lookahead.reach(node);
  }

  async iterate(
    node: ForEachNode,
    iterations: readonly (readonly Document[])[],
    frame: Frame,
  ): Promise<Ports[]> {
    const outermost = this.depth++ === 0;
    try {
      return await new LoopRun(node, iterations, frame, this.units, this.workers, outermost).run();
    } finally {
      this.depth--;
    }
  }
}
