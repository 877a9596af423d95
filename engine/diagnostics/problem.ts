/** A place in a file. Lines and columns count from 1. */
export interface Location {
  readonly uri?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Something wrong, told to an editor: what it is, where it is, and what to try. */
export interface Problem {
  /** `kebab-case` for pecia's own, `err:XD0011` for XProc's, `prefix:name` with `codeNamespace` for others. */
  readonly code: string;
  readonly codeNamespace?: string;
  readonly message: string;
  readonly location?: Location;
  readonly help?: string;
  readonly related?: readonly { readonly message: string; readonly location?: Location }[];
  /**
   * How often it was met. Counted problems with one code and message are told once, at the end of the run,
   * with their sum and their first place.
   */
  readonly count?: number;
  /** The step that met the problem. The runtime fills this in. */
  readonly step?: { readonly type: string; readonly name?: string; readonly location?: Location };
}

export type Severity = 'error' | 'warning' | 'info';

export interface Diagnostic extends Problem {
  readonly severity: Severity;
}

/** An expected failure. It is shown as a diagnostic, never as a stack trace, and `try` can catch it. */
export class PeciaError extends Error {
  override readonly name = 'PeciaError';
  readonly problem: Problem;
  /** Further problems found in the same pass, so that one run reports them all. */
  readonly others: readonly Problem[];

  constructor(problem: Problem, others: readonly Problem[] = []) {
    super(problem.message);
    this.problem = problem;
    this.others = others;
  }

  get problems(): readonly Problem[] {
    return [this.problem, ...this.others];
  }
}

/** Throws one error for all of `problems`, if there are any. */
export function throwProblems(problems: readonly Problem[]): void {
  const [first, ...others] = problems;
  if (first) throw new PeciaError(first, others);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
