import type { Location } from '../diagnostics/problem.js';
import { ownerOf, type Node, type Slot } from './graph.js';
import { report, type Scope } from './scope.js';
import { identityOf } from './signature.js';

/** Puts sibling steps in running order: as written, except that each comes after those it reads. */
export function runningOrder(siblings: ReadonlyMap<Node, ReadonlySet<Slot>>, scope: Scope): Node[] {
  const byId = new Map([...siblings.keys()].map((node) => [node.id, node]));
  const ordered = new Set<Node>();
  const trail: Node[] = [];
  const visit = (node: Node): void => {
    if (ordered.has(node)) return;
    if (trail.includes(node)) {
      reportCycle(node, trail.slice(trail.indexOf(node) + 1), scope);
      return;
    }
    trail.push(node);
    const needed = new Set([...(siblings.get(node) ?? [])].map(ownerOf));
    for (const id of [...needed].sort((a, b) => a - b)) {
      const sibling = byId.get(id);
      if (sibling) visit(sibling);
    }
    trail.pop();
    ordered.add(node);
  };
  for (const node of siblings.keys()) visit(node);
  return [...ordered];
}

function reportCycle(first: Node, others: readonly Node[], scope: Scope): void {
  const cycle = [first, ...others];
  report(scope, {
    code: cycle.some((node) => node.kind === 'variable') ? 'err:XS0076' : 'err:XS0001',
    message: `these steps wait for each other: ${[...cycle, first].map(nameOf).join(' needs ')}`,
    location: placeOf(first),
    related: others.map((node) => ({ message: `is ${nameOf(node)}`, location: placeOf(node) })),
    help: 'change one of the connections; a step with none reads the step before it',
  });
}

function nameOf(node: Node): string {
  if (node.kind === 'variable') return `$${node.assignment.name.local}`;
  const { name, type } = identityOf(node.step);
  return name ?? type;
}

function placeOf(node: Node): Location | undefined {
  return node.kind === 'variable' ? node.assignment.context.location : node.step.location;
}

/** For each of the nodes, in running order, the slots that neither a later one nor the block's `results` read. */
export function lastReadsOf(
  nodes: readonly Node[],
  needs: ReadonlyMap<Node, ReadonlySet<Slot>>,
  results: ReadonlySet<Slot>,
): Map<Node, Slot[]> {
  const readLater = new Set(results);
  const lastReads = new Map<Node, Slot[]>();
  for (const node of nodes.toReversed()) {
    const slots = [...(needs.get(node) ?? [])].filter((slot) => !readLater.has(slot));
    for (const slot of slots) readLater.add(slot);
    lastReads.set(node, slots);
  }
  return lastReads;
}
