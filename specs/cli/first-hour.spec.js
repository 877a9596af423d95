import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { attributeOf, rootElement } from 'pecia';
import { list } from 'tar';
import { createProject } from '../support/project.js';
import { complaintsOf } from '../support/results.js';
import { witness } from '../support/site.js';

const configOf = (content) =>
  `<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step" xmlns:pecia="urn:pecia">\n${content}</c:param-set>`;
const param = (name, value) => `<c:param name="${name}" value="${value}"/>\n`;
const TEXT = { 'tei/a.xml': witness('<div><l n="1">still <del>a</del></l></div>') };

describe('pecia init', () => {
  it('gives the project a copy of pecia to install, the same each time', async () => {
    const project = createProject();
    await Promise.all([project.pecia('init', 'a'), project.pecia('init', 'b')]);
    const [scheme, archive] = JSON.parse(project.read('a/package.json')).devDependencies.pecia.split(':');
    expect(scheme).to.equal('file');
    expect(project.read('a/README.md')).to.include(archive);

    const paths = [];
    await list({ file: project.path(`a/${archive}`), onReadEntry: ({ path }) => paths.push(path) });
    expect(paths).to.include.members(
      ['package.json', 'LICENSE', 'dist/pecia.js', 'pipelines/generate-all.yaml'].map(
        (each) => `package/${each}`,
      ),
    );
    expect(paths.filter((path) => /dist\/tool-|node_modules|^package\/specs/.test(path))).to.deep.equal([]);
    const [first, second] = ['a', 'b'].map((folder) => readFileSync(project.path(`${folder}/${archive}`)));
    expect(first.equals(second)).to.equal(true);
  });

  for (const [dependency, needsCopy] of [
    ['git+https://example.org/pecia.git', false],
    ['file:../pecia', true],
    [undefined, true],
  ]) {
    it(`keeps a package.json, and ${needsCopy ? 'offers its copy for' : 'trusts'} ${dependency ?? 'no pecia'}`, async () => {
      const manifest = JSON.stringify({ dependencies: { pecia: dependency } });
      const project = createProject({ 'package.json': manifest });
      const { stderr } = await project.pecia('init');
      expect(project.read('package.json')).to.equal(manifest);
      expect(project.exists('vendor')).to.equal(needsCopy);
      expect(stderr.includes('npm install --save-dev ./vendor/pecia-')).to.equal(needsCopy);
    });
  }
});

describe("a beginner's slip gets its remedy", () => {
  const project = createProject({
    ...TEXT,
    'shell.yaml': 'options: { source: { type: path } }\nsteps:\n  - load-all: { from: "${source}" }',
    'flow.yaml': 'options: { source: { type: path } }\nsteps:\n  - load-all: { from: ${source} }',
    'bare.yaml': 'options: { source: { type: path } }\nsteps:\n  - load-all: { from: $source/letters }',
    'package.yaml': 'import: [step.js]\nsteps: [mine]',
    'step.js': "export { default } from '@edition/absent/steps.js';",
  });

  for (const [call, remedy] of Object.entries({
    'generate-all -q': 'pecia run generate-all -q',
    build: '"pecia run NAME"',
    'run generate-all --source tei': '-p source=tei',
    'run generate-all --source=tei': '-p source=tei',
    'watch generate-all --no-search': '-p search=false',
    'run generate-all tei': '-p source=tei',
    'run shell.yaml': '"{$source}"',
    'run flow.yaml': '"{$source}"',
    'run bare.yaml': '"{$source}"',
    'run package.yaml': '"npm install @edition/absent"',
  })) {
    it(`in: pecia ${call}`, async () => {
      const { status, stderr } = await project.pecia(...call.split(' '));
      expect(stderr.split('help: ')[1]).to.include(remedy);
      expect(status).to.equal(2);
    });
  }

  it('but a dollar sign may stand before an expression', async () => {
    const prices = createProject({
      'p.yaml': 'steps: [{ add-attribute: { attribute-name: n, attribute-value: "${price}" } }]',
      'a.xml': '<price>3</price>',
    });
    const { outputs } = await prices.run('p.yaml', { inputs: ['a.xml'] });
    expect(attributeOf(rootElement(outputs.result[0].tree), 'n')).to.equal('$3');
  });

  describe('in config.xml', () => {
    const emend = (config, files) =>
      createProject({ ...TEXT, 'config.xml': configOf(config), ...files }).run('emend');

    it('at the line of a misspelt parameter, even if the run fails for it', async () => {
      const { diagnostics } = await emend(param('builddir', 'out') + param('sorce', 'tei'));
      const { location, help } = diagnostics.find(({ code }) => code === 'unused-parameter');
      expect([location.line, help]).to.deep.equal([3, 'did you mean "source"?']);
    });

    it('but not for a parameter of another pipeline', async () => {
      const config = param('source', 'tei') + param('profiles', 'x');
      expect(complaintsOf(await emend(config))).to.match(/^unused-parameter 3/);
      const other = { 'o.yaml': 'options: { profiles: }\nsteps: [identity]' };
      const result = await emend(`${config}<pecia:pipeline name="other" href="o.yaml"/>`, other);
      expect(complaintsOf(result)).to.deep.equal([]);
    });

    it('for a profile that no parameter names', async () => {
      const profile = { 'profile.yaml': 'extends: tei' };
      const [{ code, help }] = (await emend(param('source', 'tei'), profile)).diagnostics;
      expect(code).to.equal('unused-file');
      expect(help).to.include(param('profile', 'profile.yaml').trim());
      for (const value of ['profile.yaml', 'tei']) {
        expect(complaintsOf(await emend(param('source', 'tei') + param('profile', value), profile))).to.be
          .empty;
      }
    });
  });

  for (const [step, remedies] of Object.entries({
    'delete: { match: del }': ['write tei:del'],
    'delete: { match: "tei:l/del[@n]" }': ['write tei:del'],
    'viewport: { match: l, steps: [identity] }': ['write tei:l'],
    'add-attribute: { attribute-name: n, attribute-value: "{count(//div)}" }': ['write tei:div'],
    'add-attribute: { attribute-name: n, attribute-value: "{4 div count(//tei:l/text())}" }': [],
    'delete: { match: "add | note" }': [],
    'delete: { match: "del[@n] | tei:del[@n]" }': [],
  })) {
    it(`${remedies.length > 0 ? 'for a name without its prefix' : 'but not'} in ${step}`, async () => {
      project.write('p.yaml', `steps:\n  - ${step}`);
      const { diagnostics } = await project.run('p.yaml', { inputs: ['tei/a.xml'] });
      expect(diagnostics.map(({ help }) => help)).to.deep.equal(remedies);
    });
  }

  it('for a spec that is never run', async () => {
    const spec = 'run: identity\ninput: <l/>\nexpect: <l/>\n';
    const { status, stderr } = await createProject({
      'a.spec.yaml': 'scenarios: [{ import: shared.yaml }]',
      'shared.yaml': spec,
      'specs/b.test.yaml': spec,
      'specs/c.spec.yaml.txt': spec,
      'specs/d.spec.yaml': 'run: identity\ninput: <l/>\n',
      'pipeline.yaml': 'steps: [identity]',
    }).pecia('test');
    expect(stderr.match(/(?<=help: ).*/g)).to.have.members([
      'call it b.spec.yaml',
      'call it c.spec.yaml',
      'give it an "expect", or "scenarios" that have one',
    ]);
    expect(status).to.equal(0);
  });
});

describe('text from a document', () => {
  const COMMANDS = '::notice::a&#10; ::notice::b&#13;::notice::c ##[error]d&#x2028;error: e';
  const project = createProject({
    '::notice::f.xml': `<TEI xmlns="http://www.tei-c.org/ns/1.0" n="${COMMANDS}"><text><body><p><graphic url="${COMMANDS}"/></p></body></text></TEI>`,
    'say.yaml': 'steps: [{ sink: {}, message: "{/*/@n}" }]',
    'a.spec.yaml': 'run: identity\ninput: "<l>a\\n::notice::g\\nb</l>"\nexpect: "<l>a\\n::notice::g\\nc</l>"',
  });

  for (const call of ['run latex ./::notice::f.xml', 'run say.yaml ./::notice::f.xml', 'test']) {
    it(`never starts a line of the log in: pecia ${call}`, async () => {
      const { stdout, stderr } = await project.pecia(...call.split(' '));
      const log = call === 'test' ? stdout : stderr;
      expect(log).to.include('::notice::');
      expect(log).not.to.match(/^\s*(::|error: e)|##\[/m);
    });
  }
});
