import { availableParallelism } from 'node:os';
import { Runner } from '../engine/host.js';
import { builtInSteps } from '../steps/index.js';

/** The runner of a command. Unlike the library it has the process to itself, so it may tune V8. */
export function createRunner(jobs: number | undefined): Runner {
  return new Runner(builtInSteps, jobs, async (workers) => {
    if (workers < availableParallelism()) return;
    // V8 compiles and collects on threads of its own. With a worker on every core, that costs more than it saves.
    const { setFlagsFromString } = await import('node:v8');
    setFlagsFromString('--no-parallel-scavenge --no-turbo-inlining');
  });
}
