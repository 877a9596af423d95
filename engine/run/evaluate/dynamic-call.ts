import { checkExpressions } from '../../compile/check-expressions.js';
import { compile } from '../../compile/compile.js';
import type { Program } from '../../compile/graph.js';
import { primaryOf } from '../../compile/signature.js';
import { PeciaError, type Problem } from '../../diagnostics/problem.js';
import type { Argument, Declaration, Ports } from '../../model/pipeline.js';
import type { Runtime, Scheduler } from './frame.js';
import { runIteration, survive } from './loops.js';

// p:run (XProc 3.1: dynamic pipeline execution).

/** A pipeline that arrives as a document has no units of its own: the cache and the workers do not know its steps. */
const IN_PLACE: Scheduler = {
  call: (_node, _inputs, _options, run) => run(),
  async iterate(node, iterations, frame) {
    const results: Ports[] = [];
    for (const [index, current] of iterations.entries()) {
      const iteration = runIteration(node.block, current, index + 1, iterations.length, frame);
      results.push(
        await iteration.catch((error: unknown) => survive(error, node, current, frame.runtime.workspace)),
      );
    }
    return results;
  },
};

/** Reads and checks the pipeline that a `p:run` was given, and gives the runtime in which it is the main one. */
export async function dynamicRuntime(
  step: Declaration,
  inputs: Ports,
  options: ReadonlyMap<string, Argument>,
  outer: Runtime,
): Promise<Runtime> {
  let program: Program;
  try {
    const main = await step.load?.(inputs, options);
    if (!main) throw new PeciaError({ code: 'err:XS0059', message: 'a library cannot be run' });
    program = compile(main, new Set(outer.workspace.settings.parameters?.keys()));
    for (const warning of await checkExpressions(program)) outer.workspace.report(warning);
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    throw new PeciaError(asInvalid(error.problem), error.others.map(asInvalid));
  }
  checkPrimary('input', 'err:XC0206', step, program.main);
  checkPrimary('output', 'err:XC0207', step, program.main);
  return { ...outer, program, scheduler: IN_PLACE };
}

function asInvalid({ code, message, location, help }: Problem): Problem {
  return {
    code: 'err:XC0200',
    message: `the pipeline to run is not valid: ${message} (${code})`,
    location,
    help,
  };
}

function checkPrimary(
  side: 'input' | 'output',
  code: string,
  step: Declaration,
  pipeline: Declaration,
): void {
  const [expected, actual] = [step, pipeline].map((each) => primaryOf(each[`${side}s`])?.port);
  if (expected === actual) return;
  const show = (port: string | undefined): string => (port === undefined ? 'none' : `"${port}"`);
  const message = `the primary ${side} of ${step.label} is ${show(expected)}, but that of its pipeline is ${show(actual)}`;
  throw new PeciaError({ code, message });
}
