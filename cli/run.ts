import { Runner } from '../engine/host.js';
import type { RunOptions, RunResult } from '../engine/index.js';
import { builtInSteps } from '../steps/index.js';

/**
 * Runs a pipeline as `pecia run` does: one named in the configuration, a bundled one, a file, or a single step.
 * A mistake in the call, the pipeline or a source is never thrown: `ok` is false, and `diagnostics` say why.
 */
export async function run(pipeline: string, options: RunOptions = {}): Promise<RunResult> {
  const runner = new Runner(builtInSteps, options.jobs);
  try {
    const { ok, outputs, diagnostics, written, removed, explanations } = await runner.run(pipeline, options);
    return { ok, outputs, diagnostics, written, removed, explanations };
  } finally {
    await runner.close();
  }
}
