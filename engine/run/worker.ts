import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Journal } from '../cache/journal.js';
import type { PackedPorts } from '../cache/packer.js';
import { StaleError } from '../cache/store.js';
import { PeciaError, type Problem } from '../diagnostics/problem.js';
import type { StepLibrary } from '../model/step-catalog.js';
import type { Frame } from './evaluate/frame.js';
import { iterate } from './loop-run.js';
import { Session, type Prepared } from './session.js';
import { Tally, type RunEvent } from './settings.js';
import {
  unpackEnvironment,
  type BranchTask,
  type Commission,
  type IterationTask,
  type Task,
  type TaskResult,
} from './task.js';
import { portably } from './units.js';
import type { Workspace } from './workspace.js';

/** Makes the function that a worker thread runs for each task. */
export function createWorker(library: StepLibrary): (task: Task) => Promise<TaskResult> {
  let run: { readonly id: string; readonly prepared: Prepared } | undefined;
  let loop: { readonly batch: number; readonly frame: Frame } | undefined;

  return async (task) => {
    if (task.kind === 'branch') return rehearse(task, library);
    if (run?.id !== task.commission.id)
      run = { id: task.commission.id, prepared: await prepare(task.commission, library) };
    const { runtime } = run.prepared;
    if (loop?.batch !== task.batch) {
      runtime.workspace.files.forget();
      loop = { batch: task.batch, frame: unpackEnvironment(task.environment, runtime) };
    }
    return runIteration(task, run.prepared, loop.frame);
  };
}

async function prepare({ settings, uri }: Commission, library: StepLibrary): Promise<Prepared> {
  const session = new Session(library, settings);
  return session.assemble(await session.find({ name: uri, uri }), undefined, 1);
}

function runIteration(task: IterationTask, { runtime, units }: Prepared, frame: Frame): Promise<TaskResult> {
  const { packer } = runtime.workspace;
  const node = runtime.program.nodes.get(task.node);
  if (node?.kind !== 'for-each') throw new Error('the pipeline changed during the run');
  return perform(runtime.workspace, async () => {
    const current = task.current.map((document) => packer.unpackDocument(document));
    const { ports, packed } = await units.execute(task.unit, () =>
      iterate(node, current, task.position, task.size, frame),
    );
    return packed ?? portably(() => packer.packPorts(ports, 'transport'));
  });
}

async function rehearse(
  { commission, nodes: ids, environment }: BranchTask,
  library: StepLibrary,
): Promise<TaskResult> {
  const overlay = mkdtempSync(join(tmpdir(), 'pecia-'));
  try {
    const { runtime } = await prepare(
      { ...commission, settings: { ...commission.settings, overlay, rehearsal: true } },
      library,
    );
    const nodes = ids.flatMap((id) => runtime.program.nodes.get(id) ?? []);
    const block = { id: 0, nodes, outputs: [], free: [], needs: new Map() };
    const result = await perform(runtime.workspace, async () => {
      await runtime.runBlock(block, unpackEnvironment(environment, runtime));
      return [];
    });
    // What it wrote, and what went wrong, the main thread will do and meet for itself.
    return { ...result, stamps: [], tally: { ...result.tally, written: [], stale: undefined } };
  } finally {
    rmSync(overlay, { recursive: true, force: true });
  }
}

async function perform(
  workspace: Workspace,
  work: () => Promise<PackedPorts | undefined>,
): Promise<TaskResult> {
  const journal = (workspace.journal = new Journal());
  const tally = (workspace.tally = new Tally());
  const explanations: RunEvent[] = [];
  workspace.listener = (event) => event.type === 'explanation' && explanations.push(event);
  const addedBefore = workspace.store?.added ?? 0;
  let outputs: PackedPorts | undefined;
  let problems: readonly Problem[] = [];
  try {
    outputs = await work();
  } catch (error) {
    if (error instanceof PeciaError) problems = error.problems;
    // With neither results nor problems, the main thread runs the iteration itself and meets the same staleness.
    else if (!(error instanceof StaleError)) throw error;
  }
  const stamps = workspace.files.digests.takeFresh();
  const added = (workspace.store?.added ?? 0) - addedBefore;
  return { outputs, problems, effects: journal.effects, tally, explanations, stamps, added };
}
