import { chmodSync } from 'node:fs';
import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { witness } from '../support/site.js';

describe('the search index', () => {
  it("fails with a remedy, and does not hang, if Pagefind's program dies", async () => {
    const project = createProject({
      'texts/a.xml': witness('<l>word</l>'),
      'bin/pagefind': '#!/bin/sh\nhead -c 1 >/dev/null\nexit 53\n',
    });
    chmodSync(project.path('bin/pagefind'), 0o755);
    const env = { PAGEFIND_EXTENDED_BINARY_PATH: project.path('bin/pagefind') };
    const { status, stderr } = await project.pecia('run', 'generate-all', '-p', 'source=texts', { env });
    expect(status).to.equal(1);
    expect(stderr).to.include('ended with the status 53').and.include('-p search=false');
  });
});
