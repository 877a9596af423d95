import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { corpus } from '../support/corpus.js';
import { createProject } from '../support/project.js';
import { test } from '../testing/support.js';

const rows = readFileSync(corpus('xprocspec/expected.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'))
  .map(([file, passed, failed, pending, errors, kind]) => ({
    file,
    kind,
    counts: {
      passed: Number(passed),
      failed: Number(failed),
      pending: Number(pending),
      errors: Number(errors),
    },
  }));

const total = (list) =>
  Object.fromEntries(
    ['passed', 'failed', 'pending', 'errors'].map((key) => [
      key,
      list.reduce((sum, { counts }) => sum + counts[key], 0),
    ]),
  );

// The files of kind "self" test the original tool's own pipeline, which is not here.
describe("xprocspec's own test files", () => {
  it('are 29 plain ones, with 179 tests that pass and 4 that are pending', () => {
    const plain = rows.filter(({ kind }) => kind === 'plain');
    expect(plain).to.have.length(29);
    expect(total(plain)).to.eql({ passed: 179, failed: 0, pending: 4, errors: 0 });
  });

  for (const { file, kind, counts } of rows.filter((row) => row.kind !== 'self')) {
    it(`${file} gives the counts of the original`, async () => {
      const { suites, status, stdout, stderr } = await test(createProject(), corpus('xprocspec', file));
      expect(total(suites), stdout).to.eql(counts);
      expect(status).to.equal(kind === 'broken' ? 1 : 0);
      expect(stderr).to.equal('');
    });
  }
});

describe('the first example of the xprocspec manual', () => {
  it('passes unchanged, and gives all three reports', async () => {
    const manual = readFileSync(corpus('../descriptions/xprocspec.txt'), 'utf8');
    const [script, spec] = manual.match(/<\?xml version[^]*?<\/(p:declare-step|x:description)>/g);
    const project = createProject({
      'src/main/resources/xml/script.xpl': script,
      'src/test/xprocspec/test.xprocspec': spec,
    });
    expect((await project.pecia('run', 'src/main/resources/xml/script.xpl')).stdout).to.match(
      /^<doc.*>Hello world!<\/doc>/,
    );

    const { suites, status } = await test(project, '--html', 'result.html', '--xml', 'result.xml');
    expect(total(suites)).to.eql({ passed: 2, failed: 0, pending: 0, errors: 0 });
    expect(status).to.equal(0);
    expect(project.read('result.html')).to.include('2 passed').and.include('Hello world!');
    expect(project.read('result.xml').match(/result="passed"/g)).to.have.length(2);
  });
});
