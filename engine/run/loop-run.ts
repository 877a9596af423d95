import { setImmediate as pause } from 'node:timers/promises';
import type { UnitRecord } from '../cache/journal.js';
import { iterationSlot, portSlot, type ForEachNode } from '../compile/graph.js';
import { identityOf } from '../compile/signature.js';
import { PeciaError, throwProblems } from '../diagnostics/problem.js';
import { Document } from '../model/document.js';
import type { Ports } from '../model/pipeline.js';
import { fileName, relativePath } from '../model/uri.js';
import { isCostly, LONG_LOOP, stepsWithin, WORTH_WORKERS, type Amount } from './cost.js';
import type { Frame } from './evaluate/frame.js';
import { runIteration, survive } from './evaluate/loops.js';
import { SourceBody } from './source-body.js';
import { account, packAll, packEnvironment, type Crew, type Task, type TaskResult } from './task.js';
import { portably, type Unit, type Units } from './units.js';
import type { Workspace } from './workspace.js';

interface Iteration {
  readonly position: number;
  readonly current: readonly Document[];
  readonly unit: Unit | undefined;
  readonly record: UnitRecord | undefined;
  /** Set once it has been handed to a worker. */
  sent?: Promise<TaskResult | PeciaError | undefined>;
}

let batches = 0;

/** One run of a `for-each`: each iteration is repeated from the cache, run here, or sent to a worker. */
export class LoopRun {
  readonly #workspace: Workspace;
  readonly #iterations: readonly Iteration[];
  readonly #label: string;
  readonly #worth: Amount;
  #waiting: number;
  #done = 0;
  #spent = { time: 0, count: 0 };
  #stopped = false;

  /** `crew` is absent where there are no workers. */
  constructor(
    private readonly node: ForEachNode,
    iterations: readonly (readonly Document[])[],
    private readonly frame: Frame,
    private readonly units: Units,
    private crew: Crew | undefined,
    private readonly showsProgress: boolean,
  ) {
    const { workspace, program } = frame.runtime;
    const { name, location } = identityOf(node.step);
    this.#workspace = workspace;
    this.#label = name ?? `for-each (${fileName(location?.uri ?? '')}:${location?.line ?? 1})`;
    const isQuick = crew?.pool.crowded && !stepsWithin([node], program).some(isCostly);
    this.#worth = isQuick ? LONG_LOOP : WORTH_WORKERS;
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
      this.#stopped = true;
      const sent = this.#iterations.flatMap((iteration) => iteration.sent ?? []);
      await Promise.allSettled(sent);
      if (sent.length > 0) this.#workspace.files.forget();
    }
    return results;
  }

  async #complete(iteration: Iteration): Promise<Ports> {
    try {
      const { unit, record, sent } = iteration;
      const ports =
        (unit && record && this.units.replay(unit, record)) ?? (sent && this.#receive(await sent));
      return ports ?? (await this.#runHere(iteration));
    } catch (error) {
      return survive(error, this.node, iteration.current, this.#workspace);
    } finally {
      if (!iteration.sent) this.#advance();
    }
  }

  async #runHere({ position, current, unit }: Iteration): Promise<Ports> {
    const { packer } = this.#workspace;
    const start = performance.now();
    this.#waiting--;
    // A copy of a file's document is parsed and dropped, where the original would keep its tree until the run ends.
    const copies = current.map((document) =>
      document.body instanceof SourceBody ? new Document(document.body.unread(), document) : document,
    );
    const work = (): Promise<Ports> =>
      iterate(this.node, copies, position, this.#iterations.length, this.frame);
    const { ports, packed } = await this.units.execute(unit, work);
    this.#spent = { time: this.#spent.time + performance.now() - start, count: this.#spent.count + 1 };
    if (this.showsProgress) await pause();
    return packed ? packer.unpackPorts(packed) : ports;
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
    if (!this.crew) return false;
    if (this.crew.pool.started) return true;
    if (this.#waiting < 2) return false;
    // The first iteration pays for loading and compiling, so it says little about the others.
    const { time, count } = this.#spent;
    const worth = this.#worth;
    if (count > 0) return time > worth.time / 2 && (time / (count + 1)) * this.#waiting > worth.time;
    return this.#from(position).reduce((sum, iteration) => sum + this.#sizeOf(iteration), 0) > worth.bytes;
  }

  /** Hands all remaining iterations to the workers, largest first, so that none is left to finish alone. */
  #send(first: Iteration): void {
    const { crew, node, frame } = this;
    this.crew = undefined;
    const environment = portably(() => packEnvironment(node.block.free, frame, 'transport'));
    if (!crew || !environment) return;
    const common = {
      commission: crew.commission,
      batch: ++batches,
      node: node.id,
      environment,
      size: this.#iterations.length,
    };
    const sizes = new Map(
      this.#from(first.position).map((iteration) => [iteration, this.#sizeOf(iteration)]),
    );
    const queue = [...sizes].sort(([, a], [, b]) => b - a).map(([iteration]) => iteration);
    const turns = new Turns(crew.pool.size * 2);
    for (const iteration of queue) {
      iteration.sent = turns.take(async () => {
        const current = portably(() => packAll(iteration.current, this.#workspace.packer, 'transport'));
        if (this.#stopped || !current) return undefined;
        const task: Task = {
          ...common,
          kind: 'iteration',
          current,
          position: iteration.position,
          unit: iteration.unit,
        };
        return crew.pool
          .run(task)
          .catch((error: unknown) => error as PeciaError)
          .finally(() => this.#advance());
      });
    }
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

/** Lets a fixed number of jobs run at once, in the order in which they were asked for. */
class Turns {
  readonly #waiting: (() => void)[] = [];
  #next = 0;

  constructor(private free: number) {}

  async take<Result>(job: () => Promise<Result>): Promise<Result> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await job();
    } finally {
      if (this.#next < this.#waiting.length) this.#waiting[this.#next++]?.();
      else this.free++;
    }
  }
}

/** Runs one iteration, keeping only the results that something reads. */
export async function iterate(
  node: ForEachNode,
  current: readonly Document[],
  position: number,
  size: number,
  frame: Frame,
): Promise<Ports> {
  const ports = await runIteration(node.block, current, position, size, frame);
  return new Map([...ports].filter(([port]) => frame.runtime.program.read.has(portSlot(node.id, port))));
}

/** What `--explain` calls a document. */
export function nameOf(document: Document | undefined, { settings }: Workspace, property?: string): string {
  const value = property === undefined ? undefined : document?.property(property);
  if (value !== undefined) return `${property ?? ''} ${JSON.stringify(value)}`;
  const path = document?.property('path');
  if (typeof path === 'string') return path;
  return document?.baseUri === undefined ? 'a document' : relativePath(settings.projectUri, document.baseUri);
}
