import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { attributeOf, childElements, descendants, parseXml, rootElement, textOf } from 'pecia';
import { createProject, plainEnvironment, repository } from '../support/project.js';
import { test } from './support.js';

const passing = 'run: identity\nlabel: passes\ninput: <p/>\nexpect: <p/>\n';

const mixed = `run: identity
input: <p>a &lt;script&gt;</p>
scenarios:
  - label: passes
    expect: { count: 1 }
  - label: <b>fails</b>
    expect: <p>b</p>
  - label: errs
    expect: { port: other, count: 1 }
  - { label: waits, pending: until Easter }
  - label: holds a control character
    input: { text: "a\\x01" }
    expect: { equals: { text: b } }
`;

describe('pecia test', () => {
  it('finds the specs of the project, but none in hidden folders or node_modules', async () => {
    const project = createProject({
      'a.spec.yaml': passing,
      'deep/er/b.spec.yml': passing,
      'pipeline.yaml': 'steps: []',
      '.hidden/c.spec.yaml': mixed,
      'node_modules/d/d.spec.yaml': mixed,
      'e.xprocspec.skip-ci': 'broken',
    });
    const { status, stdout } = await project.pecia('test');
    expect(stdout).to.equal('a.spec.yaml\n  ✓ passes\ndeep/er/b.spec.yml\n  ✓ passes\n\n4 passed\n');
    expect(status).to.equal(0);
  });

  it('fails if it finds no test, and refuses a path that is not there', async () => {
    const project = createProject({ 'empty.spec.yaml': '' });
    const [none, missing] = await Promise.all([project.pecia('test'), project.pecia('test', 'specs')]);
    expect(none).to.include({ status: 1 });
    expect(none.stderr).to.include('no test was found');
    expect(missing).to.include({ status: 2 });
    expect(missing.stderr).to.include('there is no file or folder "specs"');
  });

  it('inherits the call, imports other specs, and runs what --grep or focus picks', async () => {
    const project = createProject({
      'a.spec.yaml': `
        run: identity
        scenarios:
          - label: outer
            input: <a/>
            scenarios:
              - { label: inherits, expect: <a/> }
              - { label: overrides, input: <b/>, expect: <b/> }
              - { label: is not picked, expect: <c/> }
          - import: parts/b.yaml`,
      'parts/b.yaml': `
        scenarios:
          - import: ../a.spec.yaml
          - { label: imported, input: b.xml, expect: <b xmlns=""/> }`,
      'parts/b.xml': '<b/>',
      'c.spec.yaml': `
        run: identity
        input: <a/>
        scenarios:
          - { label: in focus, focus: true, expect: <a/> }
          - { label: out of focus, expect: <b/> }`,
    });
    const { suites, status } = await test(project, '--grep', 'inherits|overrides|imported|focus');
    expect(suites.map(({ label }) => label)).to.eql([
      'outer inherits',
      'outer overrides',
      'imported',
      'in focus',
    ]);
    expect(status).to.equal(0);
  });

  it('gives one error, with its line, for a spec that cannot be read or whose subject is missing', async () => {
    const { suites, status } = await test(
      createProject({
        'a.spec.yaml': 'run: identity\nexpect: { contain: x }',
        'b.spec.yaml': 'run: identity\n\nexpect: <p><hi></p>',
        'c.spec.yaml': 'run: identty\nscenarios: [{ label: one }, { label: two }]',
        'd.spec.yaml': 'run: identity\nexpect: { port: result }',
        'e.spec.yaml': 'expect: <p/>\nscenarios: [{ label: one }]',
      }),
    );
    expect(suites.map(({ counts }) => counts)).to.eql(
      Array(5).fill({ passed: 0, failed: 0, pending: 0, errors: 1 }),
    );
    const [a, b, c, d, e] = suites.map(({ details }) => details);
    expect(a).to.include('a.spec.yaml:2').and.include('did you mean "contains"?');
    expect(b).to.include('b.spec.yaml:3').and.include('</p> does not match');
    expect(c).to.include('c.spec.yaml:1').and.include('did you mean "identity"?');
    expect(d).to.include('claims nothing');
    expect(e).to.include('can expect nothing');
    expect(status).to.equal(1);
  });

  it('writes expected files with --update, and only those that differ', async () => {
    const fitting = '<p xmlns="http://www.tei-c.org/ns/1.0">...</p>';
    const project = createProject({
      'a.spec.yaml': `
        run: identity
        input: <p>new</p>
        scenarios:
          - { label: stale, expect: stale.xml }
          - { label: fitting, expect: fitting.xml }
          - { label: known fault, expect: fault.xml, xfail: true }
          - { label: missing, input: { html: '<p>a<br>b' }, expect: new/page.html }
          - { label: text, input: { text: Vale }, expect: new/out.unknown }`,
      'stale.xml': '<old/>',
      'fitting.xml': fitting,
      'fault.xml': '<right/>',
    });
    const before = await test(project);
    expect(before.suites.map(({ status }) => status)).to.eql([
      'failed',
      'passed',
      'passed',
      'error',
      'error',
    ]);
    expect(project.read('stale.xml')).to.equal('<old/>');

    expect((await test(project, '--update')).stdout).to.include('updated stale.xml');
    expect(project.read('stale.xml')).to.include('>new</p>');
    expect(project.read('new/out.unknown')).to.equal('Vale');
    expect([project.read('fitting.xml'), project.read('fault.xml')]).to.eql([fitting, '<right/>']);
    expect((await test(project)).status).to.equal(0);
  });

  describe('after a run with every kind of result', () => {
    let project, run;
    before(async () => {
      project = createProject({ 'mixed.spec.yaml': mixed, 'tmp/.keep': '' });
      const reports = ['--junit', 'out/junit.xml', '--html', 'out/report.html', '--xml', 'out/report.xml'];
      run = await project.pecia('test', ...reports, {
        env: { FORCE_COLOR: '1', TMPDIR: project.path('tmp') },
      });
    });

    it('ends with status 1, and leaves no temporary folder', () => {
      expect(run.status).to.equal(1);
      expect(readdirSync(project.path('tmp'))).to.eql(['.keep']);
    });

    it('shows the line of the spec, the path and a coloured diff', () => {
      expect(run.stdout).to.include('mixed.spec.yaml:7');
      expect(run.stdout).to.include('at /p: expected "b", found "a <script>"');
      expect(run.stdout).to.include('\x1B[32m- <p>b</p>').and.include('\x1B[31m+ <p>a &lt;script&gt;</p>');
      expect(run.stdout).to.include('4 passed, 2 failed, 1 pending, 1 error');
    });

    it('lets no document steer the terminal', () => {
      expect(run.stdout).not.to.include('\x01');
    });

    it('writes JUnit in which every result is a timed test case', () => {
      const root = rootElement(parseXml(project.read('out/junit.xml')));
      const read = (element, ...names) => names.map((name) => attributeOf(element, name));
      expect(read(root, 'name', 'tests', 'failures', 'errors')).to.eql(['mixed', '8', '2', '1']);
      const cases = descendants(root, 'testcase');
      expect(cases).to.have.length(8);
      for (const each of cases) expect(attributeOf(each, 'time')).to.match(/^\d+\.\d{3}$/);
      const within = (local) => cases.flatMap((each) => childElements(each, local));
      expect(within('error')).to.have.length(1);
      expect(read(within('skipped')[0], 'message')).to.eql(['until Easter']);
      expect(textOf(within('system-err')[0])).to.match(/^Expected: <p .*>b<\/p>\nWas: <p /);
    });

    it('writes a page that stands alone and shows documents as text', () => {
      const page = project.read('out/report.html');
      expect(page)
        .to.include('&lt;b&gt;fails&lt;/b&gt;')
        .and.include('4 passed, 2 failed, 1 pending, 1 error');
      expect(page).not.to.match(/<script|<link|<b>| src=/);
    });

    it('writes the XML report of xprocspec', () => {
      const root = rootElement(parseXml(project.read('out/report.xml')));
      const children = childElements(root);
      expect(children.map(({ name }) => name.local)).to.eql([
        'description',
        'description',
        'errors',
        'description',
        'description',
      ]);
      const results = childElements(children[1], 'test-result');
      expect(results.map((result) => attributeOf(result, 'result'))).to.eql(['passed', 'failed']);
      expect(childElements(results[1]).map(({ name }) => name.local)).to.eql(['expected', 'was']);
      expect(textOf(childElements(children[1], 'output')[0]).trim()).to.equal('a <script>');
    });
  });
});

describe('pecia/mocha', () => {
  it('makes a mocha test of each scenario', async () => {
    const project = createProject({
      'specs/mixed.spec.yaml': mixed,
      'all.mjs': `import { describeSpecs } from '${import.meta.resolve('pecia/mocha')}';\nawait describeSpecs(['specs']);`,
    });
    const mocha = [join(repository, 'node_modules/mocha/bin/mocha.js'), '--reporter', 'json', 'all.mjs'];
    const { passes, failures, pending } = await new Promise((resolve) => {
      execFile(process.execPath, mocha, { cwd: project.dir, env: plainEnvironment }, (_, stdout) =>
        resolve(JSON.parse(stdout)),
      );
    });
    const titles = (tests) => tests.map(({ title }) => title);
    expect(passes.map(({ fullTitle }) => fullTitle)).to.eql(['specs/mixed.spec.yaml passes']);
    expect(titles(failures)).to.eql(['<b>fails</b>', 'errs', 'holds a control character']);
    expect(titles(pending)).to.eql(['waits']);
    expect(failures[0].err.message).to.include('specs/mixed.spec.yaml:7').and.include('expected "b"');
  });
});
