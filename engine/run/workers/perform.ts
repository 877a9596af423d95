import { Journal } from '../../cache/journal.js';
import type { PackedPorts } from '../../cache/packer.js';
import { StaleError } from '../../cache/store.js';
import { PeciaError, type Problem } from '../../diagnostics/problem.js';
import { Tally, type RunEvent } from '../settings.js';
import type { TaskResult } from './task.js';
import { portably, type Outcome } from '../units/units.js';
import type { Workspace } from '../files/workspace.js';

/** Does work out of its turn. Nothing of it is shown or counted until its result is taken up. */
export async function perform(workspace: Workspace, work: () => Promise<Outcome>): Promise<TaskResult> {
  const { store, files, journal, tally, listener, muted } = workspace;
  const own = { journal: new Journal(), tally: new Tally() };
  const explanations: RunEvent[] = [];
  const hold = (event: RunEvent): unknown =>
    event.type === 'explanation' ? explanations.push(event) : listener(event);
  const addedBefore = store?.added ?? 0;
  let outputs: PackedPorts | undefined;
  let problems: readonly Problem[] = [];
  Object.assign(workspace, own, { listener: hold, muted: true });
  try {
    const { ports, packed } = await work();
    outputs = packed ?? portably(() => workspace.packer.packPorts(ports, 'transport'));
  } catch (error) {
    if (error instanceof PeciaError) problems = error.problems;
    // With neither results nor problems, the iteration runs again in its turn and meets the same staleness.
    else if (!(error instanceof StaleError)) throw error;
  } finally {
    Object.assign(workspace, { journal, tally, listener, muted });
  }
  const added = (store?.added ?? 0) - addedBefore;
  if (store) store.added = addedBefore;
  const stamps = files.digests.takeFresh();
  return { outputs, problems, effects: own.journal.effects, tally: own.tally, explanations, stamps, added };
}
