import { Journal } from '../cache/journal.js';
import { StaleError } from '../cache/store.js';
import type { PackedPorts } from '../cache/packer.js';
import { PeciaError, type Problem } from '../diagnostics/problem.js';
import type { StepLibrary } from '../model/step-catalog.js';
import type { Frame } from './evaluate/frame.js';
import { iterate } from './loop-run.js';
import { Session, type Prepared } from './session.js';
import { Tally, type RunEvent } from './settings.js';
import { unpackEnvironment, type Commission, type Task, type TaskResult } from './task.js';
import { portably } from './units.js';

/** Makes the function that a worker thread runs for each task. */
export function createWorker(library: StepLibrary): (task: Task) => Promise<TaskResult> {
  let run: { readonly id: string; readonly prepared: Prepared } | undefined;
  let loop: { readonly batch: number; readonly frame: Frame } | undefined;

  const prepare = async ({ settings, uri }: Commission): Promise<Prepared> => {
    const session = new Session(library, settings);
    return session.assemble(await session.find({ name: uri, uri }), undefined, 1);
  };

  return async (task) => {
    if (run?.id !== task.commission.id)
      run = { id: task.commission.id, prepared: await prepare(task.commission) };
    const { runtime } = run.prepared;
    if (loop?.batch !== task.batch) {
      runtime.workspace.files.forget();
      loop = { batch: task.batch, frame: unpackEnvironment(task.environment, runtime) };
    }
    return perform(task, run.prepared, loop.frame);
  };
}

async function perform(task: Task, { runtime, units }: Prepared, frame: Frame): Promise<TaskResult> {
  const { workspace, program } = runtime;
  const { packer, store } = workspace;
  const node = program.nodes.get(task.node);
  if (node?.kind !== 'for-each') throw new Error('the pipeline changed during the run');

  const journal = (workspace.journal = new Journal());
  const tally = (workspace.tally = new Tally());
  const explanations: RunEvent[] = [];
  workspace.listener = (event) => event.type === 'explanation' && explanations.push(event);
  const addedBefore = store?.added ?? 0;
  let outputs: PackedPorts | undefined;
  let problems: readonly Problem[] = [];
  try {
    const current = task.current.map((document) => packer.unpackDocument(document));
    const { ports, packed } = await units.execute(task.unit, () =>
      iterate(node, current, task.position, task.size, frame),
    );
    outputs = packed ?? portably(() => packer.packPorts(ports, 'transport'));
  } catch (error) {
    if (error instanceof PeciaError) problems = error.problems;
    // With neither results nor problems the main thread runs the iteration itself, and meets the same staleness.
    else if (!(error instanceof StaleError)) throw error;
  }
  const stamps = workspace.files.digests.takeFresh();
  return {
    outputs,
    problems,
    effects: journal.effects,
    tally,
    explanations,
    stamps,
    added: (store?.added ?? 0) - addedBefore,
  };
}
