import { ownerOf, type Block, type Node, type Program, type Slot } from '../../compile/graph.js';
import { tryResolveUri } from '../../model/uri.js';
import { isCostly, stepsWithin, WORTH_WORKERS } from './cost.js';
import type { Frame } from '../evaluate/frame.js';
import { account, packEnvironment, type Workers, type PackedEnvironment, type TaskResult } from './task.js';
import { portably } from '../units/units.js';

/** Steps that follow each other in a block, each reading from those before it. */
interface Branch {
  readonly nodes: Node[];
  /** The slots outside the branch that it reads. */
  readonly needs: Set<Slot>;
  rehearsal?: Promise<TaskResult | undefined>;
}

/**
 * Runs the independent branches of a block on workers while the main thread is still busy with earlier ones.
 *
 * A worker only rehearses a branch: it writes no output, but leaves the costly steps in the cache. The main thread
 * then runs every step in its turn and finds them there. So a branch that reads a file which an earlier one
 * writes is still right, and results, messages and errors keep their order.
 */
export class Lookahead {
  readonly #branches: Branch[];
  readonly #pending: Set<number>;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    block: Block,
    private readonly frame: Frame,
    private readonly workers: Workers,
  ) {
    const costly = branchesOf(block).filter(({ nodes }) => isRehearsable(nodes, frame.runtime.program));
    this.#branches = costly.length > 1 ? costly : [];
    this.#pending = new Set(block.nodes.map(({ id }) => id));
  }

  /** Called before each step. If the step has been rehearsed, it waits until that is over. */
  async reach(node: Node): Promise<void> {
    clearTimeout(this.#timer);
    const own = this.#branches[0]?.nodes[0] === node ? this.#branches.shift() : undefined;
    const waiting = new Set(this.#pending);
    this.#pending.delete(node.id);
    const ready = this.#branches.filter(
      ({ needs, rehearsal }) => !rehearsal && ![...needs].some((slot) => waiting.has(ownerOf(slot))),
    );
    // A cheap step that is reached first is over sooner than a worker could help.
    if (own && ready.length > 0) {
      if (this.#isWorthIt(ready)) this.#send(ready);
      // An external program leaves this thread idle, and may take long on little input.
      else this.#timer = setTimeout(() => this.#send(ready), WORTH_WORKERS.time).unref();
    }
    const result = await own?.rehearsal;
    if (result) account(result, this.frame.runtime.workspace);
  }

  #isWorthIt(branches: readonly Branch[]): boolean {
    if (this.workers.pool.started) return true;
    const { workspace } = this.frame.runtime;
    const inputs = branches.flatMap(
      (branch) => this.#environment(branch, 'fingerprint')?.ports.flatMap(([, all]) => all) ?? [],
    );
    const files = branches.flatMap(({ nodes }) => nodes.flatMap(filesOf));
    const sizes = [
      ...inputs.map(({ content }) => content.size),
      ...files.map((uri) => workspace.sizeOf(uri)),
    ];
    return sizes.reduce((sum, size) => sum + size, 0) > WORTH_WORKERS.bytes / 3;
  }

  #send(branches: readonly Branch[]): void {
    const { pool, setup } = this.workers;
    for (const branch of branches) {
      const environment = this.#environment(branch, 'transport');
      const nodes = branch.nodes.map(({ id }) => id);
      // A failed rehearsal is no loss: the main thread meets the same fault, and reports it.
      branch.rehearsal =
        environment && pool.run({ kind: 'branch', setup, nodes, environment }).catch(() => undefined);
    }
  }

  #environment({ needs }: Branch, purpose: 'fingerprint' | 'transport'): PackedEnvironment | undefined {
    return portably(() => packEnvironment([...needs], this.frame, purpose));
  }
}

function branchesOf({ nodes, needs }: Block): Branch[] {
  const branches: Branch[] = [];
  for (const node of nodes) {
    const slots = [...(needs.get(node) ?? [])];
    const last = branches.at(-1);
    const inside = (slot: Slot): boolean => last?.nodes.some(({ id }) => id === ownerOf(slot)) ?? false;
    // A step that several branches may start from, or that joins them, does not belong to one of them.
    const follows = last && slots.some(inside) && slots.every((slot) => !inside(slot) || readers(slot) === 1);
    if (!follows) branches.push({ nodes: [node], needs: new Set(slots) });
    else {
      for (const slot of slots) if (!inside(slot)) last.needs.add(slot);
      last.nodes.push(node);
    }
  }
  return branches;

  function readers(slot: Slot): number {
    return [...needs.values()].filter((slots) => slots.has(slot)).length;
  }
}

/** Whether steps include a costly one, and no loop: a loop spreads over the workers by itself. */
function isRehearsable(nodes: readonly Node[], program: Program): boolean {
  const steps = stepsWithin(nodes, program);
  return steps.some(isCostly) && steps.every(({ kind }) => kind !== 'for-each');
}

/** The files that a step's ports name outright. */
function filesOf(node: Node): string[] {
  const sources =
    node.kind === 'call' ? [...node.inputs.values()].flatMap(({ sources = [] }) => sources) : [];
  return sources.flatMap((source) => {
    if (source.kind !== 'document' || !('template' in source.reference.href)) return [];
    const [href, ...rest] = source.reference.href.template;
    return typeof href === 'string' && rest.length === 0
      ? [tryResolveUri(href, source.reference.context.baseUri) ?? []].flat()
      : [];
  });
}
