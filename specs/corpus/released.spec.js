import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { followPage } from '../support/docs.js';
import { createProject, repository } from '../support/project.js';

const RELEASE = 'ec38946';

/** The pages whose examples override a stylesheet, extend a profile or define a step. */
const PAGES = ['overriding', 'latex', 'catalogue-layout', 'profiles', 'edits', 'writing-steps'];

describe('what users have from release 0.1.0', () => {
  const project = createProject();

  before(() => {
    const folders = ['pipelines', 'examples', 'docs', 'specs/scenarios'];
    const archive = execFileSync('git', ['archive', RELEASE, ...folders], {
      cwd: repository,
      maxBuffer: 2 ** 28,
    });
    execFileSync('tar', ['-x'], { cwd: project.dir, input: archive });
  });

  it('includes its pipelines, which pass their own scenarios', async () => {
    const specs = readdirSync(project.path('specs/scenarios')).map((name) => `specs/scenarios/${name}`);
    const ownCopy = (line, name) =>
      project.exists(`pipelines/${name}.yaml`) ? `run: ../../pipelines/${name}.yaml` : line;
    for (const spec of specs) project.write(spec, project.read(spec).replace(/^run: (\S+)$/m, ownCopy));
    expect(project.read('specs/scenarios/generate-all.spec.yaml')).to.include('pipelines/generate-all.yaml');

    const { status, stdout, stderr } = await project.pecia('test', 'specs/scenarios');
    expect(status, stdout + stderr).to.equal(0);
  });

  it('includes its profiles', async () => {
    project.write('verse.xml', '<TEI><text><body><l>ſun<space/>ſet</l></body></text></TEI>');
    const parameters = { profile: 'pipelines/profiles/faust.yaml' };
    const { outputs } = await project.run('plain-text', { inputs: ['verse.xml'], parameters });
    expect(outputs.result[0].text).to.equal('sun set\n');
  });

  for (const page of PAGES) {
    it(`includes the examples of its ${page}.md`, () => followPage(project.path(`docs/${page}.md`), ['run']));
  }
});
