import type { Problem } from '../../diagnostics/problem.js';
import { Document } from '../../model/document.js';
import { serializeToString } from '../../model/serialize-document.js';
import { relativePath } from '../../model/uri.js';
import { createElement as h } from '../../xml/build.js';
import type { XmlContent, XmlElement } from '../../xml/tree.js';
import {
  statusOf,
  tally,
  type Failure,
  type ScenarioResult,
  type SpecResult,
  type Status,
  type TestResult,
} from '../results.js';
import { STYLE } from './html-style.js';
import { DIFF_SIGNS, placeOf, problemText, summaryOf, titleOf } from './wording.js';

/** One page that needs no other file and no script. Scenarios that need attention start unfolded. */
export function htmlReport(specs: readonly SpecResult[], folder: string): string {
  const scenarios = specs.flatMap((spec) => spec.scenarios);
  const summary = summaryOf(tally(scenarios));
  const page = h(
    'html',
    { lang: 'en' },
    h(
      'head',
      [],
      h('meta', { charset: 'utf-8' }),
      h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
      h('title', [], `Test report: ${summary}`),
      h('style', [], STYLE),
    ),
    h(
      'body',
      [],
      h(
        'main',
        [],
        h('h1', [], 'Test report'),
        h('p', { class: `summary ${statusOf(...scenarios)}` }, summary),
        contents(specs, folder),
        specs.map((spec, index) =>
          h(
            'section',
            { id: `spec-${index + 1}` },
            h('h2', [], relativePath(folder, spec.uri)),
            spec.scenarios.map((scenario) => scenarioBlock(scenario, folder)),
          ),
        ),
      ),
    ),
  );
  return `${serializeToString(Document.xml(page, { contentType: 'text/html' }))}\n`;
}

function contents(specs: readonly SpecResult[], folder: string): XmlElement {
  const row = (heading: XmlContent, scenarios: readonly ScenarioResult[], steps?: string): XmlElement => {
    const { passed, pending, failed, errors, total } = tally(scenarios);
    const cells = Object.entries({ passed, pending, failed, error: errors, total }).map(([status, count]) =>
      h('td', { class: `count ${count > 0 ? status : 'none'}` }, String(count)),
    );
    return h('tr', [], h('th', { scope: 'row' }, heading), h('td', [], steps), cells);
  };
  const rows = specs.map(({ uri, scenarios }, index) => {
    const steps = new Set(scenarios.flatMap(({ subject }) => subject?.label ?? []));
    return row(
      h('a', { href: `#spec-${index + 1}` }, relativePath(folder, uri)),
      scenarios,
      [...steps].join(', '),
    );
  });
  const headings = ['Spec', 'Steps', 'Passed', 'Pending', 'Failed', 'Errors', 'Total'].map((heading, index) =>
    h('th', { scope: 'col', class: index > 1 ? 'count' : undefined }, heading),
  );
  const table = h(
    'table',
    [],
    h('thead', [], h('tr', [], headings)),
    h('tbody', [], rows),
    specs.length > 1 &&
      h(
        'tfoot',
        [],
        row(
          'All',
          specs.flatMap((spec) => spec.scenarios),
        ),
      ),
  );
  return h('div', { class: 'contents' }, table);
}

function scenarioBlock(result: ScenarioResult, folder: string): XmlElement {
  const status = statusOf(result);
  const contexts = [...new Set(result.tests.map(({ context }) => context))];
  return h(
    'details',
    { class: 'scenario', open: status === 'failed' || status === 'error' ? 'open' : undefined },
    h('summary', [], line(status, titleOf(result, folder), result.pending, placeOf(result.location, folder))),
    problemBlock(result.error, folder),
    contexts.map((context) => [
      h('h3', [], context.label || 'context'),
      h(
        'ul',
        [],
        result.tests.filter((test) => test.context === context).map((test) => testItem(test, folder)),
      ),
    ]),
    result.diagnostics.length > 0 && [h('h3', [], 'messages'), problemBlock(result.diagnostics, folder)],
  );
}

function line(status: Status, label: string, reason: string | undefined, place: string): XmlContent {
  return [
    h('span', { class: `status ${status}` }, status),
    ` ${label} `,
    reason !== undefined && [h('em', [], `(${reason})`), ' '],
    h('small', [], place),
  ];
}

function testItem(test: TestResult, folder: string): XmlElement {
  const reason = test.status === 'pending' ? test.reason : undefined;
  return h(
    'li',
    [],
    line(test.status, test.label, reason, placeOf(test.expectation.location, folder)),
    test.status === 'failed' && failureBlock(test.failure, folder),
  );
}

function failureBlock(
  { message, diff = [], problems, expected, actual }: Failure,
  folder: string,
): XmlElement {
  const side = (caption: string, text: string | undefined): XmlContent =>
    text !== undefined && h('figure', [], h('figcaption', [], caption), h('pre', { tabindex: 0 }, text));
  const lines = diff.map(({ side, text }) => h('span', { class: side }, `${DIFF_SIGNS[side]} ${text}\n`));
  return h(
    'div',
    { class: 'failure' },
    h('p', [], message),
    lines.length > 0 &&
      h('figure', [], h('figcaption', [], '− expected, + actual'), h('pre', { class: 'diff' }, lines)),
    problemBlock(problems, folder),
    actual !== undefined && h('div', { class: 'sides' }, side('Expected', expected), side('Actual', actual)),
  );
}

function problemBlock(problems: readonly Problem[] | undefined, folder: string): XmlContent {
  return problems && h('pre', [], problems.map((problem) => problemText(problem, folder)).join('\n'));
}
