import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Runner } from '../engine/host.js';
import { builtInSteps } from '../steps/index.js';

/** The runner of a command. Unlike the library it has the process to itself, so it may tune V8. */
export function createRunner(jobs: number | undefined): Runner {
  return new Runner(builtInSteps, jobs, {
    beforeQuickRun() {
      // After one large document V8 would take all trees for long-lived, and be slow to free them.
      setFlagsFromString('--no-allocation-site-pretenuring');
      // With so few cores, a quick run is over before code with inlined calls has been compiled.
      if (availableParallelism() <= 2) setFlagsFromString('--no-turbo-inlining');
    },
    beforeWorkers(count) {
      // V8 compiles and collects on threads of its own. With every core at work, that costs more than it saves.
      if (count >= availableParallelism()) setFlagsFromString('--no-parallel-scavenge --no-turbo-inlining');
    },
  });
}
