import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PeciaError } from '../diagnostics/problem.js';
import type { Document } from '../model/document.js';
import { asFolder, fileIn } from '../model/uri.js';
import type { Workspace } from '../run/files/workspace.js';
import { perform } from './call.js';
import { resolveSources } from './documents.js';
import { judge } from './expectations/judge.js';
import { failed, PASSED, type Evidence } from './expectations/verdict.js';
import type { Outcome } from './outcome.js';
import { withErrorCheck } from './plan.js';
import type { ScenarioResult, TestResult, Verdict } from './results.js';
import type { Context, Fixture, Scenario } from './scenario.js';
import { placing, type Subject } from './subject.js';
import { openSession, type Suite } from './suite.js';

type Findings = Pick<ScenarioResult, 'tests' | 'error' | 'diagnostics' | 'transcript'>;

/** Calls the subject in a temporary folder of its own, and judges each expectation. */
export async function runScenario(
  scenario: Scenario,
  subject: Subject,
  suite: Suite,
): Promise<ScenarioResult> {
  const started = new Date();
  const start = performance.now();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'pecia-test-')));
  try {
    const findings = await examine(scenario, subject, asFolder(pathToFileURL(folder).href), suite);
    const { label, location } = scenario;
    return {
      label,
      location,
      scenario,
      subject: subject.declaration,
      started,
      seconds: secondsSince(start),
      ...findings,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function reasonOf(pending: string): string {
  return pending || 'Not implemented';
}

async function examine(
  scenario: Scenario,
  subject: Subject,
  temporaryFolder: string,
  suite: Suite,
): Promise<Findings> {
  let outcome: Outcome | undefined;
  try {
    const before = { session: openSession(suite), temporaryFolder };
    for (const fixture of scenario.call.files) {
      await placing(fixture.location, () => writeFixture(fixture, temporaryFolder, before.session.workspace));
    }
    outcome = await perform(scenario.call, subject, before, scenario.location, suite);

    const { tests, contexts } = await judgeAll(
      scenario,
      { session: openSession(suite), temporaryFolder, outcome },
      suite,
    );
    const { inputs, outputs = new Map(), settings, errors, diagnostics } = outcome;
    const documents = suite.options.keepDocuments ? { inputs, outputs, contexts } : undefined;
    const sources = new Map(
      [...inputs].map(([port, list]) => [port, list.map(({ baseUri = '' }) => baseUri)]),
    );
    const transcript = { temporaryFolder, sources, settings, errors, documents };
    return { tests: scenario.xfail ? invertScenario(tests) : tests, diagnostics, transcript };
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    // A result that is missing after the step failed is only a consequence.
    const isConsequence = outcome?.errors.length && ['no-result', 'err:XD0011'].includes(error.problem.code);
    return {
      tests: [],
      error: isConsequence ? outcome?.errors : error.problems,
      diagnostics: outcome?.diagnostics ?? [],
    };
  }
}

function writeFixture({ path, content }: Fixture, folder: string, workspace: Workspace): void {
  workspace.write(
    fileIn(folder, path),
    'uri' in content ? workspace.readBytes(content.uri) : Buffer.from(content.text),
  );
}

async function judgeAll(
  scenario: Scenario,
  scene: Evidence['scene'],
  suite: Suite,
): Promise<{ tests: TestResult[]; contexts: Map<Context, readonly Document[]> }> {
  const tests: TestResult[] = [];
  const contexts = new Map<Context, readonly Document[]>();
  for (const context of withErrorCheck(scenario)) {
    for (const expectation of context.expectations) {
      const { label, location, pending, xfail } = expectation;
      const start = performance.now();
      let verdict: Verdict;
      if (pending === undefined) {
        const documents = contexts.get(context) ?? (await resolveSources(context.documents, scene));
        contexts.set(context, documents);
        // What is expected to fail must not be made to pass.
        const options = { ...suite.options, update: suite.options.update && !xfail && !scenario.xfail };
        const evidence = { context, documents, scene, location, suite: { ...suite, options } };
        verdict = await placing(location, () => judge(expectation, evidence));
      } else verdict = { status: 'pending', reason: reasonOf(pending) };
      const test = { ...verdict, label, expectation, context, seconds: secondsSince(start) };
      tests.push(xfail ? invert(test) : test);
    }
  }
  return { tests, contexts };
}

function invert(test: TestResult): TestResult {
  if (test.status === 'pending') return test;
  const { label, expectation, context, seconds } = test;
  const [verdict, note] =
    test.status === 'failed'
      ? [PASSED, 'failed, as expected']
      : [failed({ message: 'this passes, but is marked xfail' }), 'expected to fail'];
  return { ...verdict, label: `${label} [${note}]`, expectation, context, seconds };
}

/** A scenario that is expected to fail passes if anything in it fails. Otherwise all of it fails. */
function invertScenario(tests: readonly TestResult[]): TestResult[] {
  const inverted = tests.some(({ status }) => status === 'failed') ? 'failed' : 'passed';
  return tests.map((test) => (test.status === inverted ? invert(test) : test));
}

function secondsSince(start: number): number {
  return (performance.now() - start) / 1000;
}
