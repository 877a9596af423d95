type Work<Job, Result> = (job: Job) => Promise<Result>;

/** Jobs that workers take from the largest down, while this thread may take them from the smallest up. */
export class Backlog<Job, Result> {
  /** Those that nobody has begun, smallest first, from `#smallest` on. */
  readonly #waiting: Job[];
  #smallest = 0;
  readonly #unfinished: Set<Job>;
  readonly #results = new Map<Job, Promise<Result>>();
  readonly #lanes: Promise<void>[];
  #wake: (() => void) | undefined;

  /** `send` is given up to `lanes` jobs at once. */
  constructor(largestFirst: readonly Job[], lanes: number, send: Work<Job, Result>) {
    this.#waiting = largestFirst.toReversed();
    this.#unfinished = new Set(largestFirst);
    this.#lanes = Array.from({ length: lanes }, async () => {
      while (this.#hasWaiting) await this.#do(this.#waiting.pop() as Job, send);
    });
  }

  has(job: Job): boolean {
    return this.#unfinished.has(job) || this.#results.has(job);
  }

  /** Waits for a job. Given `meanwhile`, this thread does jobs with it instead of waiting idle. */
  async resultOf(job: Job, meanwhile?: Work<Job, Result>): Promise<Result | undefined> {
    while (this.#unfinished.has(job)) {
      if (meanwhile && this.#hasWaiting) await this.#do(this.#waiting[this.#smallest++] as Job, meanwhile);
      else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    return this.#results.get(job);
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
  async #do(job: Job, work: Work<Job, Result>): Promise<void> {
    const result = work(job);
    this.#results.set(job, result);
    await Promise.allSettled([result]);
    this.#unfinished.delete(job);
    this.#wake?.();
  }
}
