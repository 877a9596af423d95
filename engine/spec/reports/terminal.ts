import type { Diagnostic, Problem } from '../../diagnostics/problem.js';
import { relativePath } from '../../model/uri.js';
import { statusOf, type ScenarioResult, type Status, type TestResult } from '../results.js';
import { DIFF_SIGNS, placeOf, titleOf } from './wording.js';

type Colour = 'green' | 'red' | 'yellow' | 'dim';

/** How the command shows things. */
export interface Terminal {
  /** The URI to which file names are relative. */
  readonly folder: string;
  readonly paint: (colour: Colour, text: string) => string;
  readonly describe: (diagnostic: Diagnostic) => string;
}

const MARKS: Readonly<Record<Status, readonly [Colour, string]>> = {
  passed: ['green', '✓'],
  failed: ['red', '✗'],
  error: ['red', '!'],
  pending: ['yellow', '-'],
};

const SIDES = { expected: 'green', actual: 'red', both: 'dim' } as const;

/** One line for a scenario, then whatever about it needs attention. */
export function terminalReport(result: ScenarioResult, terminal: Terminal): string {
  const { paint, folder } = terminal;
  const reason = result.pending === undefined ? '' : paint('dim', ` (${result.pending})`);
  const heading = `${paint(...MARKS[statusOf(result)])} ${titleOf(result, folder)}${reason}`;
  return [heading, ...indent(detailsOf(result, terminal))].join('\n');
}

/** The errors, failures and pending tests of a scenario, as lines. */
export function detailsOf(result: ScenarioResult, terminal: Terminal): string[] {
  const { paint, folder, describe } = terminal;
  const unwell = ['failed', 'error'].includes(statusOf(result));
  return [
    ...(result.error && result.scenario ? [paint('dim', placeOf(result.location, folder))] : []),
    ...errorLines(result.error, terminal),
    ...result.tests.flatMap((test) => testLines(test, terminal)),
    ...(unwell ? result.diagnostics.map(describe) : []),
  ];
}

function testLines(test: TestResult, terminal: Terminal): string[] {
  const { paint, folder } = terminal;
  if (test.status === 'passed') {
    return test.updated === undefined
      ? []
      : [paint('yellow', `updated ${relativePath(folder, test.updated)}`)];
  }
  const heading = `${test.context.label}: ${test.label}`;
  if (test.status === 'pending') return [paint('dim', `${heading} (${test.reason})`)];

  const { message, diff = [], problems } = test.failure;
  const lines = diff.map(({ side, text }) => paint(SIDES[side], `${DIFF_SIGNS[side]} ${text}`));
  const legend = lines.length > 0 ? [`${paint('green', '- expected')} ${paint('red', '+ actual')}`] : [];
  return [
    `${heading} ${paint('dim', placeOf(test.expectation.location, folder))}`,
    ...indent([message, ...legend, ...lines, ...errorLines(problems, terminal)]),
  ];
}

function errorLines(problems: readonly Problem[] | undefined, { describe }: Terminal): string[] {
  return (problems ?? []).map((problem) => describe({ ...problem, severity: 'error' }));
}

function indent(blocks: readonly string[]): string[] {
  return blocks.flatMap((block) => block.trimEnd().split('\n')).map((line) => `  ${line}`);
}
