import { setImmediate as pause } from 'node:timers/promises';
import type { UnitRecord } from '../../cache/journal.js';
import { iterationSlot, portSlot, type ForEachNode } from '../../compile/graph.js';
import { identityOf } from '../../compile/signature.js';
import { PeciaError, throwProblems } from '../../diagnostics/problem.js';
import type { Document } from '../../model/document.js';
import type { Ports } from '../../model/pipeline.js';
import { fileName, relativePath } from '../../model/uri.js';
import { Backlog } from '../workers/backlog.js';
import { isCostly, LONG_LOOP, stepsWithin, WORTH_WORKERS } from '../workers/cost.js';
import type { Frame } from '../evaluate/frame.js';
import { runIteration, survive } from '../evaluate/loops.js';
import { perform } from '../workers/perform.js';
import { account, packAll, packEnvironment, type Workers, type TaskResult } from '../workers/task.js';
import { portably, type Outcome, type Unit, type Units } from './units.js';
import type { Workspace } from '../files/workspace.js';

interface Iteration {
  readonly position: number;
  readonly current: readonly Document[];
  readonly unit: Unit | undefined;
  readonly record: UnitRecord | undefined;
}

let batches = 0;

/** One run of a `for-each`: each iteration is repeated from the cache, run here, or sent to a worker. */
export class LoopRun {
  readonly #workspace: Workspace;
  readonly #iterations: readonly Iteration[];
  readonly #label: string;
  /** Whether this thread works in place of one worker. */
  readonly #worksToo: boolean;
  #backlog: Backlog<Iteration, TaskResult | PeciaError | undefined> | undefined;
  #waiting: number;
  #done = 0;
  #spent = { time: 0, count: 0 };

  /** `workers` is absent where there are no workers. */
  constructor(
    private readonly node: ForEachNode,
    iterations: readonly (readonly Document[])[],
    private readonly frame: Frame,
    private readonly units: Units,
    private workers: Workers | undefined,
    private readonly showsProgress: boolean,
  ) {
    const { workspace, program } = frame.runtime;
    const { name, location } = identityOf(node.step);
    this.#workspace = workspace;
    this.#label = name ?? `for-each (${fileName(location?.uri ?? '')}:${location?.line ?? 1})`;
    this.#worksToo = workers?.pool.crowded === true && !stepsWithin([node], program).some(isCostly);
    const shared =
      workspace.store && portably(() => units.digest(packEnvironment(node.block.free, frame, 'fingerprint')));
    const counts = program.read.has(iterationSlot(node.block.id));
    this.#iterations = iterations.map((current, index) => {
      const describe = (): Record<string, unknown> => ({
        'its input': packAll(current, workspace.packer, 'fingerprint'),
        'a variable, option or document that it uses': shared,
        'its position': counts && [index, iterations.length],
      });
      const title = `${this.#label} on ${nameOf(current[0], workspace, node.step.groupBy)}`;
      const unit = shared === undefined ? undefined : units.define(title, node.id, describe);
      return { position: index + 1, current, unit, record: units.find(unit) };
    });
    this.#waiting = this.#iterations.filter(({ record }) => !record).length;
  }

  async run(): Promise<Ports[]> {
    const results: Ports[] = [];
    try {
      for (const iteration of this.#iterations) {
        if (!iteration.record && this.#wantsWorkers(iteration)) this.#send(iteration);
        results.push(await this.#complete(iteration));
      }
    } finally {
      await this.#backlog?.close();
      if (this.#backlog) this.#workspace.files.forget();
    }
    return results;
  }

  async #complete(iteration: Iteration): Promise<Ports> {
    const { unit, record } = iteration;
    const backlog = this.#backlog?.has(iteration) ? this.#backlog : undefined;
    try {
      const meanwhile = this.#worksToo ? (other: Iteration) => this.#runAhead(other) : undefined;
      const ports = backlog
        ? this.#receive(await backlog.resultOf(iteration, meanwhile))
        : unit && record && this.units.replay(unit, record);
      return ports ?? (await this.#runHere(iteration));
    } catch (error) {
      return survive(error, this.node, iteration.current, this.#workspace);
    } finally {
      if (!backlog) this.#advance();
    }
  }

  async #runHere(iteration: Iteration): Promise<Ports> {
    const start = performance.now();
    this.#waiting--;
    const { ports, packed } = await this.#execute(iteration);
    this.#spent = { time: this.#spent.time + performance.now() - start, count: this.#spent.count + 1 };
    if (this.showsProgress) await pause();
    return packed ? this.#workspace.packer.unpackPorts(packed) : ports;
  }

  async #runAhead(iteration: Iteration): Promise<TaskResult> {
    const result = await perform(this.#workspace, () => this.#execute(iteration));
    this.#advance();
    // A worker gets its next task only when the event loop turns.
    await pause();
    return result;
  }

  #execute({ position, current, unit }: Iteration): Promise<Outcome> {
    // A copy is read and dropped, where the original would keep its content until the loop's last reader ends.
    // Only the iteration's frame holds the copies, so that they go after their last reader in it.
    const copies = (): Document[] => current.map((document) => this.#workspace.packer.unread(document));
    const work = (): Promise<Ports> =>
      iterate(this.node, copies(), position, this.#iterations.length, this.frame);
    return this.#workspace.inHand.during(current[0]?.baseUri, () => this.units.execute(unit, work));
  }

  #receive(result: TaskResult | PeciaError | undefined): Ports | undefined {
    if (result instanceof PeciaError) throw result;
    if (!result || (!result.outputs && result.problems.length === 0)) return undefined;
    const workspace = this.#workspace;
    account(result, workspace);
    workspace.replay(result.effects);
    throwProblems(result.problems);
    return result.outputs && workspace.packer.unpackPorts(result.outputs);
  }

  #wantsWorkers({ position }: Iteration): boolean {
    if (!this.workers) return false;
    if (this.workers.pool.started) return true;
    if (this.#waiting < 2) return false;
    // The first iteration pays for loading and compiling, so it says little about the others.
    const { time, count } = this.#spent;
    const worth = this.#worksToo ? LONG_LOOP : WORTH_WORKERS;
    if (count > 0) return time > worth.time / 2 && (time / (count + 1)) * this.#waiting > worth.time;
    return this.#from(position).reduce((sum, iteration) => sum + this.#sizeOf(iteration), 0) > worth.bytes;
  }

  /** Hands all remaining iterations to the workers, largest first, so that none is left to finish alone. */
  #send(first: Iteration): void {
    const { workers, node, frame } = this;
    this.workers = undefined;
    const environment = portably(() => packEnvironment(node.block.free, frame, 'transport'));
    if (!workers || !environment) return;
    const common = {
      setup: workers.setup,
      batch: ++batches,
      sources: this.#workspace.sources.share(),
      node: node.id,
      environment,
      size: this.#iterations.length,
    };
    const sizes = new Map(
      this.#from(first.position).map((iteration) => [iteration, this.#sizeOf(iteration)]),
    );
    const queue = [...sizes].sort(([, a], [, b]) => b - a).map(([iteration]) => iteration);
    const lanes = this.#worksToo ? workers.pool.size - 1 : workers.pool.size * 2;
    this.#backlog = new Backlog(queue, lanes, async ({ current: documents, position, unit }) => {
      const current = portably(() => packAll(documents, this.#workspace.packer, 'transport'));
      if (!current) return undefined;
      return workers.pool
        .run({ ...common, kind: 'iteration', current, position, unit })
        .catch((error: unknown) => error as PeciaError)
        .finally(() => this.#advance());
    });
  }

  #from(position: number): Iteration[] {
    return this.#iterations.slice(position - 1).filter(({ record }) => !record);
  }

  #sizeOf({ current }: Iteration): number {
    const { packer } = this.#workspace;
    return portably(() => current.reduce((sum, document) => sum + packer.sizeOf(document), 0)) ?? 0;
  }

  #advance(): void {
    const progress = { step: this.#label, done: ++this.#done, total: this.#iterations.length };
    if (this.showsProgress) this.#workspace.listener({ type: 'progress', ...progress });
  }
}

/** Runs one iteration, keeping only the results that something reads. */
export function iterate(
  node: ForEachNode,
  current: readonly Document[],
  position: number,
  size: number,
  frame: Frame,
): Promise<Ports> {
  const isRead = (port: string): boolean => frame.runtime.program.read.has(portSlot(node.id, port));
  // Waiting here would keep the documents in memory until the iteration ends.
  return runIteration(node.block, current, position, size, frame).then(
    (ports) => new Map([...ports].filter(([port]) => isRead(port))),
  );
}

/** What `--explain` calls a document. */
export function nameOf(document: Document | undefined, { settings }: Workspace, property?: string): string {
  const value = property === undefined ? undefined : document?.property(property);
  if (value !== undefined) return `${property ?? ''} ${JSON.stringify(value)}`;
  const path = document?.property('path');
  if (typeof path === 'string') return path;
  return document?.baseUri === undefined ? 'a document' : relativePath(settings.projectUri, document.baseUri);
}
