import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { corpus } from '../support/corpus.js';
import { repository } from '../support/project.js';

const KNOWN = join(repository, 'tools/conformance/known-failures.tsv');

describe('the XProc test suite', () => {
  it('fails in just the tests that are listed as known failures', () => {
    const args = [join(repository, 'dist/tool-conformance.js'), corpus('xproc-suite'), '--known', KNOWN];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    expect(status, stderr).to.equal(0);
    const [, tests, passed] = /^core +(\d+) +(\d+)/m.exec(stdout);
    expect(passed / tests).to.be.at.least(0.98);
  });

  it('has a reason for each known failure', () => {
    for (const row of readFileSync(KNOWN, 'utf8').trimEnd().split('\n'))
      expect(row).to.match(/^\S+\.xml\t\S.+$/);
  });
});
