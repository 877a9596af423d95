import { createRequire } from 'node:module';
import type * as Library from 'piscina';
import { isOutOfMemory, outOfMemory } from '../../diagnostics/memory.js';
import { messageOf, PeciaError } from '../../diagnostics/problem.js';
import { PACKAGE_URI } from '../../model/uri.js';
import type { Listener, RunEvent } from '../settings.js';
import type { Tuner } from './cost.js';
import type { RunSetup, Task, TaskResult } from './task.js';

/** Worker threads, started on first use. `pecia watch` keeps one pool for all its runs. */
export class Pool {
  /** Hears what the workers tell in the middle of a task. */
  listener: Listener | undefined;
  #threads: Library.Piscina<Task, TaskResult> | undefined;
  #warming: Promise<unknown> | undefined;

  /** It is `crowded` if its threads would leave no core for V8's own. */
  constructor(
    readonly size: number,
    readonly crowded: boolean,
    private readonly tuner?: Tuner,
  ) {}

  get started(): boolean {
    return this.#threads !== undefined;
  }

  /** Has one worker load the pipeline. It begins at once, even while this thread is in the middle of a step. */
  warmUp(setup: RunSetup): void {
    if (this.#threads) return;
    this.#threads = this.#start();
    // A fault will show again in the first real task.
    this.#warming = this.#threads.run({ kind: 'warm-up', setup }).catch(() => undefined);
  }

  /** A worker that dies is replaced, and its task is tried once more, unless it died for lack of memory. */
  async run(task: Task): Promise<TaskResult> {
    const threads = (this.#threads ??= this.#start());
    await this.#warming;
    try {
      return await threads.run(task).catch((error: unknown) => {
        if (isOutOfMemory(error)) throw error;
        return threads.run(task);
      });
    } catch (error) {
      const uri = task.kind === 'iteration' ? task.current[0]?.baseUri : undefined;
      if (isOutOfMemory(error)) throw new PeciaError(outOfMemory(uri));
      throw new PeciaError({
        code: 'worker-crashed',
        message: `a worker thread stopped twice on the same document: ${messageOf(error)}`,
        location: { uri },
        help: 'run with --jobs 1 to see the fault itself',
      });
    }
  }

  async close(): Promise<void> {
    const threads = this.#threads;
    this.#threads = undefined;
    await threads?.destroy();
  }

  #start(): Library.Piscina<Task, TaskResult> {
    this.tuner?.beforeWorkers(this.size);
    const { Piscina } = createRequire(import.meta.url)('piscina') as typeof Library;
    const threads = new Piscina<Task, TaskResult>({
      filename: `${PACKAGE_URI}dist/worker.js`,
      // A quick loop may want only one.
      minThreads: 1,
      maxThreads: this.size,
      idleTimeout: Infinity,
      // Tree passes make much short-lived garbage, which a larger young generation collects cheaply.
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
    });
    // A worker that dies between tasks is simply replaced.
    threads.on('error', () => undefined);
    threads.on('message', (event: RunEvent) => this.listener?.(event));
    return threads;
  }
}
