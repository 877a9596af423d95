/** Keeps track of the document to blame if memory runs out: that of the current iteration, or else the largest. */
export class InHand {
  #largest: { readonly uri?: string; readonly size: number } = { size: -1 };
  #current: string | undefined;

  constructor(private readonly tell: (uri: string | undefined) => void) {}

  /** Called before a file is parsed. */
  parses(uri: string, size: number): void {
    if (size <= this.#largest.size) return;
    this.#largest = { uri, size };
    if (this.#current === undefined) this.tell(uri);
  }

  /** Runs an iteration on the document at `uri`. Inside another, the outer document stays the one in hand. */
  async during<Result>(uri: string | undefined, work: () => Promise<Result>): Promise<Result> {
    if (uri === undefined || this.#current !== undefined) return work();
    this.tell((this.#current = uri));
    try {
      return await work();
    } finally {
      this.#current = undefined;
      this.tell(this.#largest.uri);
    }
  }
}
