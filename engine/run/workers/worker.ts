import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';
import type { StepLibrary } from '../../model/step-catalog.js';
import type { Frame } from '../evaluate/frame.js';
import { iterate } from '../units/loop-run.js';
import { perform } from './perform.js';
import { Session, type Prepared } from '../session.js';
import {
  unpackEnvironment,
  type BranchTask,
  type RunSetup,
  type IterationTask,
  type Task,
  type TaskResult,
} from './task.js';

/** Makes the function that a worker thread runs for each task. */
export function createWorker(library: StepLibrary): (task: Task) => Promise<TaskResult> {
  let run: { readonly id: string; readonly prepared: Prepared } | undefined;
  let loop: { readonly batch: number; readonly frame: Frame } | undefined;

  return async (task) => {
    if (task.kind === 'branch') return rehearse(task, library);
    if (run?.id !== task.setup.id) run = { id: task.setup.id, prepared: await prepare(task.setup, library) };
    const { runtime } = run.prepared;
    if (task.kind === 'warm-up')
      return perform(runtime.workspace, () => Promise.resolve({ ports: new Map() }));
    if (loop?.batch !== task.batch) {
      runtime.workspace.files.forget();
      runtime.workspace.sources.adopt(task.sources);
      loop = { batch: task.batch, frame: unpackEnvironment(task.environment, runtime) };
    }
    return runIteration(task, run.prepared, loop.frame);
  };
}

async function prepare({ settings, build, uri }: RunSetup, library: StepLibrary): Promise<Prepared> {
  const session = new Session(library, settings, (event) => {
    // All else waits for the result of its task.
    if (event.type === 'compilation') parentPort?.postMessage(event);
  });
  session.workspace.recordOutputs(build);
  return session.assemble(await session.find({ name: uri, uri }), undefined, 1);
}

function runIteration(task: IterationTask, { runtime, units }: Prepared, frame: Frame): Promise<TaskResult> {
  const { packer } = runtime.workspace;
  const node = runtime.program.nodes.get(task.node);
  if (node?.kind !== 'for-each') throw new Error('the pipeline changed during the run');
  return perform(runtime.workspace, () => {
    const current = task.current.map((document) => packer.unpackDocument(document));
    return units.execute(task.unit, () => iterate(node, current, task.position, task.size, frame));
  });
}

async function rehearse(
  { setup, nodes: ids, environment }: BranchTask,
  library: StepLibrary,
): Promise<TaskResult> {
  const overlay = mkdtempSync(join(tmpdir(), 'pecia-'));
  try {
    const { runtime } = await prepare(
      { ...setup, settings: { ...setup.settings, overlay, rehearsal: true } },
      library,
    );
    const nodes = ids.flatMap((id) => runtime.program.nodes.get(id) ?? []);
    const block = { id: 0, nodes, outputs: [], free: [], needs: new Map(), lastReads: new Map() };
    const result = await perform(runtime.workspace, async () => {
      await runtime.runBlock(block, unpackEnvironment(environment, runtime));
      return { ports: new Map() };
    });
    // What it wrote, and what went wrong, the main thread will do and meet for itself.
    return { ...result, stamps: [], tally: { ...result.tally, written: [], stale: undefined } };
  } finally {
    rmSync(overlay, { recursive: true, force: true });
  }
}
