// Whether work is worth handing to worker threads.
import type { Block, Node, Program } from '../../compile/graph.js';

/** An amount of waiting work: its input in bytes, or its time in milliseconds. */
export interface Amount {
  readonly bytes: number;
  readonly time: number;
}

/** Is told what kind of work is coming, so that the owner of the process can set V8 for it. */
export interface Tuner {
  /** The pipeline has no costly step. */
  beforeQuickRun(): void;
  beforeWorkers(count: number): void;
}

/** Starting workers takes about half a second, so they need this much. */
export const WORTH_WORKERS: Amount = { bytes: 3_000_000, time: 1000 };

/**
 * Each thread compiles the code that it runs, which during a loop of quick steps keeps a second core half busy.
 * So where there is no core to spare, such a loop must be this long before a worker helps.
 */
export const LONG_LOOP: Amount = { bytes: 12_000_000, time: 3000 };

/** Gathering this many documents takes so long that a worker can get ready meanwhile. */
const MANY_SOURCES = 100;

/** Gives a function to be told the size of each source. It calls `act` once they promise a loop that is worth workers. */
export function whenSourcesAbound(act: () => void): (size: number) => void {
  let count = 0;
  let bytes = 0;
  return (size) => {
    bytes += size;
    if (++count >= MANY_SOURCES && bytes > WORTH_WORKERS.bytes) act();
  };
}

/** The steps with all that they hold or call. */
export function stepsWithin(nodes: readonly Node[], program: Program): Node[] {
  const all = new Set(nodes);
  for (const node of all)
    for (const block of blocksOf(node, program)) for (const inner of block.nodes) all.add(inner);
  return [...all];
}

export function isCostly(node: Node): boolean {
  return node.kind === 'call' && node.step.declaration.costly === true;
}

function blocksOf(node: Node, program: Program): Block[] {
  if (node.kind === 'call') return [program.graphs.get(node.step.declaration)?.block ?? []].flat();
  if (node.kind === 'choose') return node.branches.map(({ block }) => block);
  if (node.kind === 'try')
    return [node.block, ...node.catches.map(({ block }) => block), node.finally ?? []].flat();
  return 'block' in node ? [node.block] : [];
}
