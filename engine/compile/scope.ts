import type { Location, Problem } from '../diagnostics/problem.js';
import type { Port } from '../model/pipeline.js';
import type { Slot, UncheckedExpression } from './graph.js';

/** A step or container as the steps in a scope see it. */
export interface Readable {
  readonly id: number;
  readonly ports: readonly Port[];
  readonly location?: Location;
  /** Set on a container, seen from inside. */
  readonly encloses?: boolean;
}

/** What the whole compilation gathers. */
export interface Findings {
  readonly problems: Problem[];
  readonly read: Set<Slot>;
  readonly expressions: UncheckedExpression[];
}

/** The environment of a step (XProc 3.1, "Environment"), and a record of what the step takes from it. */
export interface Scope {
  readonly steps: ReadonlyMap<string, Readable>;
  readonly variables: ReadonlyMap<string, Slot>;
  /** The names among the variables that are static options. */
  readonly statics: ReadonlySet<string>;
  /** The default readable port, and the step that offers it. */
  readonly defaultPort?: Slot;
  readonly defaultStep?: Readable;
  readonly iteration?: Slot;
  readonly uses: Set<Slot>;
  readonly findings: Findings;
  /** The step that is being compiled. */
  readonly step?: Problem['step'];
  readonly stepId?: number;
}

export function use(scope: Scope, slot: Slot): Slot {
  scope.uses.add(slot);
  scope.findings.read.add(slot);
  return slot;
}

/** Notes a static error. Compiling goes on, so that one check reports them all. */
export function report(scope: Scope, problem: Problem): void {
  const { step } = scope;
  scope.findings.problems.push({ step, ...problem, location: problem.location ?? step?.location });
}
