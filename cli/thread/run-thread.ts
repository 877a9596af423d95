// The thread that does a command's runs.
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { Runner, serializePort, type RunReport, type RunRequest, type Tuner } from '../../engine/host.js';
import { PeciaError } from '../../engine/index.js';
import { builtInSteps } from '../../steps/index.js';
import type { Answer, Question, Report } from './messages.js';

// Unlike the library, a command has the process to itself, so it may tune V8.
const TUNER: Tuner = {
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
};

let runner: Runner | undefined;
let changedSinceLastRun: RunReport['changed'] = () => [];

function send(answer: Answer): void {
  parentPort?.postMessage(answer);
}

async function run(name: string, request: RunRequest): Promise<Report> {
  runner ??= new Runner(builtInSteps, request.jobs, TUNER);
  const listener: RunRequest['listener'] = (event) => send({ kind: 'event', event });
  const {
    outputs,
    primaryPort = '',
    tally,
    changed,
    ...report
  } = await runner.run(name, { ...request, listener });
  changedSinceLastRun = changed;
  const files = Object.keys(request.outputs ?? {});
  const isWanted = !request.check && !files.includes('') && !files.includes(primaryPort);
  return {
    ...report,
    times: tally.times,
    result: serializePort(isWanted ? (outputs[primaryPort] ?? []) : []),
  };
}

async function answer(question: Question): Promise<void> {
  try {
    if (question.kind === 'run') send({ kind: 'report', report: await run(question.name, question.request) });
    else if (question.kind === 'changed') send({ kind: 'changed', uris: changedSinceLastRun() });
    else {
      await runner?.close();
      // This ends only the thread, and first hands over what its steps have printed.
      process.exit();
    }
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    send({ kind: 'problems', problems: error.problems });
  }
}

parentPort?.on('message', (question: Question) => {
  // A step that waits for nothing then ends the thread, where it would otherwise hang the command.
  parentPort?.unref();
  void answer(question).then(() => parentPort?.ref());
});
