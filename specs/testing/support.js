import { expect } from 'chai';
import { attributeOf, childElements, descendants, parseXml, textOf } from 'pecia';
import { stringify } from 'yaml';
import { createProject } from '../support/project.js';

/** Runs `pecia test` in a project, and reads each scenario's results from the JUnit report. */
export async function test(project, ...args) {
  const run = await project.pecia('test', '--junit', 'junit.xml', ...args);
  const suites = descendants(parseXml(project.read('junit.xml')), 'testsuite').map((suite) => {
    const [tests, failed, errors, pending] = ['tests', 'failures', 'errors', 'skipped'].map((name) =>
      Number(attributeOf(suite, name)),
    );
    return {
      label: attributeOf(suite, 'name'),
      status: errors ? 'error' : failed ? 'failed' : pending ? 'pending' : 'passed',
      counts: { passed: tests - failed - errors - pending, failed, pending, errors },
      cases: childElements(suite, 'testcase').map((each) => attributeOf(each, 'name')),
      details: [...descendants(suite, 'failure'), ...descendants(suite, 'error')].map(textOf).join('\n'),
    };
  });
  return { ...run, suites, scenario: (label) => suites.find((suite) => suite.label === label) };
}

/**
 * One mocha test for each case, all from one run of the command. A case is a YAML scenario; it must pass unless
 * `fails` or `errs` gives a part of the report.
 */
export function scenarios(head, cases, files = {}) {
  let run;
  before(async () => {
    const list = Object.entries(cases).map(([label, written]) => ({
      ...written,
      label,
      fails: undefined,
      errs: undefined,
    }));
    const spec = stringify({ ...head, scenarios: list }, { lineWidth: 0 });
    run = await test(createProject({ ...files, 'cases.spec.yaml': spec }), 'cases.spec.yaml');
  });
  for (const [label, { fails, errs }] of Object.entries(cases)) {
    it(label, () => {
      const { status, details } = run.scenario(label) ?? { details: run.stdout };
      expect(status, details).to.equal(errs ? 'error' : fails ? 'failed' : 'passed');
      expect(details).to.include(errs ?? fails ?? '');
    });
  }
}

const NAMESPACES = `xmlns:x="http://www.daisy.org/ns/xprocspec" xmlns:p="http://www.w3.org/ns/xproc"
  xmlns:c="http://www.w3.org/ns/xproc-step" xmlns:ex="urn:example"`;

export function description(attributes, content) {
  return `<x:description ${NAMESPACES} ${attributes}>${content}</x:description>`;
}

export function declareStep(attributes, content) {
  return `<p:declare-step ${NAMESPACES} exclude-inline-prefixes="#all" ${attributes}>${content}</p:declare-step>`;
}
