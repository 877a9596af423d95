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
