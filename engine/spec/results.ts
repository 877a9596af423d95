import type { Diagnostic, Problem } from '../diagnostics/problem.js';
import type { Document } from '../model/document.js';
import type { Declaration, Ports } from '../model/pipeline.js';
import type { Sequence } from '../model/values.js';
import type { Context, Expectation, Place, Scenario, Setting } from './scenario.js';

export interface DiffLine {
  readonly side: 'expected' | 'actual' | 'both';
  readonly text: string;
}

/** Why an expectation is not met. */
export interface Failure {
  readonly message: string;
  readonly expected?: string;
  readonly actual?: string;
  /** The lines around the first difference. */
  readonly diff?: readonly DiffLine[];
  /** What a step reported. */
  readonly problems?: readonly Problem[];
}

export type Verdict =
  | { readonly status: 'passed'; readonly updated?: string }
  | { readonly status: 'failed'; readonly failure: Failure }
  | { readonly status: 'pending'; readonly reason: string };

export type TestResult = Verdict & {
  readonly label: string;
  readonly expectation: Expectation;
  readonly context: Context;
  readonly seconds: number;
};

/** What went into a call and came out of it. */
export interface Transcript {
  readonly temporaryFolder: string;
  /** The base URIs of the documents on each input port. */
  readonly sources: ReadonlyMap<string, readonly string[]>;
  readonly settings: ReadonlyMap<Setting, Sequence>;
  readonly errors: readonly Problem[];
  /** Kept only on request. */
  readonly documents?: {
    readonly inputs: Ports;
    readonly outputs: Ports;
    readonly contexts: ReadonlyMap<Context, readonly Document[]>;
  };
}

export interface ScenarioResult {
  readonly label: string;
  readonly location: Place;
  readonly started: Date;
  readonly seconds: number;
  /** Absent on the one result of a spec that cannot be loaded. */
  readonly scenario?: Scenario;
  readonly subject?: Declaration;
  /** The reason, if the scenario as a whole is pending. */
  readonly pending?: string;
  /** What kept the scenario from being judged. There are no tests then. */
  readonly error?: readonly Problem[];
  readonly tests: readonly TestResult[];
  /** The warnings and messages of the call. */
  readonly diagnostics: readonly Diagnostic[];
  readonly transcript?: Transcript;
}

export interface SpecResult {
  readonly uri: string;
  readonly scenarios: readonly ScenarioResult[];
}

export interface Tally {
  readonly passed: number;
  readonly failed: number;
  readonly pending: number;
  readonly errors: number;
  readonly total: number;
}

/** Counts tests. A scenario that is pending, or that ended in an error, counts as one. */
export function tally(scenarios: readonly ScenarioResult[]): Tally {
  const tests = scenarios.flatMap((scenario) => scenario.tests);
  const having = (status: TestResult['status']): number =>
    tests.filter((test) => test.status === status).length;
  const pending = scenarios.filter((scenario) => scenario.pending !== undefined).length;
  const errors = scenarios.filter((scenario) => scenario.error).length;
  return {
    passed: having('passed'),
    failed: having('failed'),
    pending: having('pending') + pending,
    errors,
    total: tests.length + pending + errors,
  };
}

export type Status = TestResult['status'] | 'error';

/** The worst that happened in some scenarios. */
export function statusOf(...scenarios: readonly ScenarioResult[]): Status {
  const { errors, failed, pending } = tally(scenarios);
  return errors ? 'error' : failed ? 'failed' : pending ? 'pending' : 'passed';
}
