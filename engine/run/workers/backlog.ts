type Work<RunSetup, Result> = (setup: RunSetup) => Promise<Result>;

/** Jobs that workers take from the largest down, while this thread may take them from the smallest up. */
export class Backlog<RunSetup, Result> {
  /** Those that nobody has begun, smallest first, from `#smallest` on. */
  readonly #waiting: RunSetup[];
  #smallest = 0;
  readonly #unfinished: Set<RunSetup>;
  readonly #results = new Map<RunSetup, Promise<Result>>();
  readonly #lanes: Promise<void>[];
  #wake: (() => void) | undefined;

  /** `send` is given up to `lanes` jobs at once. */
  constructor(largestFirst: readonly RunSetup[], lanes: number, send: Work<RunSetup, Result>) {
    this.#waiting = largestFirst.toReversed();
    this.#unfinished = new Set(largestFirst);
    this.#lanes = Array.from({ length: lanes }, async () => {
      while (this.#hasWaiting) await this.#do(this.#waiting.pop() as RunSetup, send);
    });
  }

  has(setup: RunSetup): boolean {
    return this.#unfinished.has(setup) || this.#results.has(setup);
  }

  /** Waits for a setup. Given `meanwhile`, this thread does jobs with it instead of waiting idle. */
  async resultOf(setup: RunSetup, meanwhile?: Work<RunSetup, Result>): Promise<Result | undefined> {
    while (this.#unfinished.has(setup)) {
      if (meanwhile && this.#hasWaiting)
        await this.#do(this.#waiting[this.#smallest++] as RunSetup, meanwhile);
      else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    return this.#results.get(setup);
  }

  /** Drops the jobs that nobody has begun, and waits for the others. */
  async close(): Promise<void> {
    this.#waiting.length = 0;
    await Promise.all(this.#lanes);
  }

  get #hasWaiting(): boolean {
    return this.#smallest < this.#waiting.length;
  }

  /** A failure is kept for whoever asks for the result. */
  async #do(setup: RunSetup, work: Work<RunSetup, Result>): Promise<void> {
    const result = work(setup);
    this.#results.set(setup, result);
    await Promise.allSettled([result]);
    this.#unfinished.delete(setup);
    this.#wake?.();
  }
}
