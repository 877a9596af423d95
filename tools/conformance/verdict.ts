export interface Verdict {
  readonly outcome: 'pass' | 'fail' | 'skip';
  readonly group: string;
  /** Why it failed or was skipped, or how a pass falls short. */
  readonly reason?: string;
}
