import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Runner } from '../engine/host.js';
import { builtInSteps } from '../steps/index.js';

/** The runner of a command. Unlike the library it has the process to itself, so it may tune V8. */
export function createRunner(jobs: number | undefined): Runner {
  return new Runner(builtInSteps, jobs, {
    // After one large document V8 takes all trees for long-lived, and keeps those of the next hundred small ones.
    beforeQuickRun: () => setFlagsFromString('--no-allocation-site-pretenuring'),
    beforeWorkers(count) {
      // V8 compiles and collects on threads of its own. With every core at work, that costs more than it saves.
      if (count >= availableParallelism()) setFlagsFromString('--no-parallel-scavenge --no-turbo-inlining');
    },
  });
}
