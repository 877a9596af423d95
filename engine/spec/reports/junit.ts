import { hostname } from 'node:os';
import { fileName, relativePath } from '../../model/uri.js';
import { createElement as element } from '../../xml/build.js';
import { lexicalName } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import { tally, type Failure, type ScenarioResult, type SpecResult, type TestResult } from '../results.js';
import { onLines, xmlFile } from './markup.js';
import { DIFF_SIGNS, placeOf, problemText, titleOf, valueText } from './wording.js';

/** xprocspec's JUnit report: a suite for each scenario, and a case for each test. */
export function junitReport(specs: readonly SpecResult[], folder: string): string {
  const scenarios = specs.flatMap((spec) => spec.scenarios);
  const { total, failed, errors } = tally(scenarios);
  const [only, second] = specs;
  const name = only && !second ? fileName(only.uri).replace(/(\.spec)?\.[^.]*$/, '') : 'pecia';
  const time = scenarios.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  const suites = scenarios.map((scenario, id) => suite(scenario, id, folder));
  return xmlFile(
    element('testsuites', { name, tests: total, failures: failed, errors, time }, onLines(suites)),
  );
}

function suite(result: ScenarioResult, id: number, folder: string): XmlElement {
  const { total, failed, errors, pending } = tally([result]);
  const attributes = {
    name: result.scenario ? titleOf(result, folder) : 'compilationError',
    package: result.subject?.type?.namespace ?? '',
    tests: total,
    failures: failed,
    errors,
    skipped: pending,
    time: result.seconds.toFixed(3),
    timestamp: result.started.toISOString().slice(0, 19),
    hostname: hostname(),
    id,
  };
  return element('testsuite', attributes, onLines([properties(result), ...cases(result, folder)]));
}

function properties({ scenario, transcript }: ScenarioResult): XmlElement {
  const property = (name: string, value: string): XmlElement => element('property', { name, value });
  const inputs = [...(transcript?.sources ?? [])].map(([port, uris]) =>
    property(`input: ${port}`, uris.join(' ')),
  );
  const settings = [...(transcript?.settings ?? [])].map(([setting, value]) => {
    const kind = scenario?.call.options.includes(setting) ? 'option' : 'parameter';
    return property(`${kind}: ${lexicalName(setting.name)}`, valueText(value));
  });
  return element('properties', [], onLines([...inputs, ...settings]));
}

function cases(result: ScenarioResult, folder: string): XmlElement[] {
  const { error, pending, subject, location } = result;
  const file = relativePath(folder, location.uri);
  const classname = subject?.type?.local ?? subject?.label ?? file;
  const whole = { name: titleOf(result, folder), classname, time: result.seconds.toFixed(3), file };
  if (pending !== undefined) {
    const attributes = { ...whole, name: `pendingScenario-${whole.name}`, classname: 'pendingScenario' };
    return [element('testcase', attributes, onLines([skipped(pending)]))];
  }
  if (error) {
    const text = error.map((problem) => problemText(problem, folder)).join('\n');
    return [
      element(
        'testcase',
        whole,
        onLines([element('error', { message: error[0]?.message, type: 'static' }, text)]),
      ),
    ];
  }
  return result.tests.map((test) => testCase(test, classname, folder));
}

function testCase(test: TestResult, classname: string, folder: string): XmlElement {
  const { label, expectation } = test;
  const status = { passed: 'SUCCESS', failed: 'FAILED', pending: undefined }[test.status];
  const failure = test.status === 'failed' ? test.failure : undefined;
  const file = relativePath(folder, expectation.location.uri);
  return element(
    'testcase',
    { name: label, classname, assertions: 1, time: test.seconds.toFixed(3), status, file },
    onLines([
      test.status === 'pending' && skipped(test.reason),
      failure &&
        element('failure', { message: label, type: expectation.type }, [
          `${placeOf(expectation.location, folder)}\n`,
          failureText(failure, folder),
        ]),
      element('system-out', [], `${label}: ${status ?? 'SKIPPED'}`),
      failure?.actual !== undefined &&
        element('system-err', [], `Expected: ${failure.expected ?? ''}\nWas: ${failure.actual}`),
    ]),
  );
}

function skipped(message: string): XmlElement {
  return element('skipped', { type: 'xprocspec.skip', message });
}

function failureText({ message, diff = [], problems = [] }: Failure, folder: string): string {
  return [
    message,
    ...diff.map(({ side, text }) => `${DIFF_SIGNS[side]} ${text}`),
    ...problems.map((problem) => problemText(problem, folder)),
  ].join('\n');
}
