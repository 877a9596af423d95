import { PeciaError, type Diagnostic, type Problem } from '../diagnostics/problem.js';
import type { Declaration, Ports } from '../model/pipeline.js';
import type { Sequence } from '../model/values.js';
import type { Given } from '../run/evaluate/call.js';
import type { Session } from '../run/session.js';
import type { Setting } from './scenario.js';

/** What became of a call. A step that failed has `errors`, and `outputs` only if it went on to its end. */
export interface Outcome {
  readonly declaration: Declaration;
  readonly inputs: Ports;
  readonly settings: ReadonlyMap<Setting, Sequence>;
  readonly outputs?: Ports;
  readonly errors: readonly Problem[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Runs a step, and keeps its failure instead of throwing it. `earlier` diagnostics count as the step's. */
export async function attempt(
  session: Session,
  declaration: Declaration,
  inputs: Ports,
  options: ReadonlyMap<string, Given> = new Map(),
  earlier: readonly Diagnostic[] = [],
): Promise<Pick<Outcome, 'outputs' | 'errors' | 'diagnostics'>> {
  const prepared = await session.prepare(declaration);
  let outputs: Ports | undefined;
  let thrown: readonly Problem[] = [];
  try {
    const ports = await session.run(prepared, { inputs, options });
    // A document may be read only on first use, and a fault in it is still the step's.
    for (const document of [...ports.values()].flat()) document.body.read();
    outputs = ports;
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    thrown = error.problems;
  }
  const reported = [...earlier, ...session.diagnostics];
  return {
    outputs,
    errors: [...reported.filter(({ severity }) => severity === 'error'), ...thrown],
    diagnostics: reported.filter(({ severity }) => severity !== 'error'),
  };
}
