import { hash } from 'node:crypto';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { CASE_BLIND_DISK, KILLING_DISK, LOCKING_DISK, onDisk } from '../support/disks.js';
import { createProject } from '../support/project.js';
import { complaintsOf } from '../support/results.js';

const witness = (text) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><p>${text}</p></body></text></TEI>`;
const codesOf = (result) => complaintsOf(result).map((complaint) => /^[\w-]+/.exec(complaint)[0]);
const namesIn = (project, folder) => Object.keys(project.snapshot(folder));
const copiesIn = (project) => Object.values(project.snapshot('.pecia-outputs/replaced'));

function copying(files) {
  const project = createProject({
    'p.yaml': `
      options: { to: { type: path, default: out } }
      steps:
        - load-all: { from: in, include: '**/*.txt' }
        - for-each: { steps: [{ store-all: { to: '{$to}' } }] }`,
    'in/a.txt': 'a\n',
    'in/b.txt': 'b\n',
    'in/c.txt': 'c\n',
    ...files,
  });
  return { ...project, build: (options) => project.run('p.yaml', options) };
}

describe('a run never writes over a file that it read:', () => {
  const including = '<a xmlns:xi="http://www.w3.org/2001/XInclude"><xi:include href="part.xml"/></a>';
  const expectRefusal = (result, project, path, content) =>
    expect([codesOf(result), project.read(path)]).to.deep.equal([['source-overwritten'], content]);

  it('an included file, even when the result comes from the cache', async () => {
    const project = createProject({ 'a.xml': including, 'part.xml': '<part/>' });
    await project.run('xinclude', { inputs: ['a.xml'] });
    const result = await project.run('xinclude', { inputs: ['a.xml'], outputs: { result: 'part.xml' } });
    expectRefusal(result, project, 'part.xml', '<part/>');
  });

  it('a file that a step reads', async () => {
    const project = createProject({ 't.txt': 'the mill turns', 'v.txt': '1 (mill) wheel [B]' });
    const options = { inputs: ['t.txt'], parameters: { variants: 'v.txt' }, outputs: { result: 'v.txt' } };
    expectRefusal(await project.run('import-text', options), project, 'v.txt', '1 (mill) wheel [B]');
  });

  it('the pipeline and the configuration', async () => {
    const files = {
      'p.yaml': 'steps: [{ identity: { source: { text: new } } }]',
      'config.xml': '<param-set xmlns="http://www.w3.org/ns/xproc-step"/>',
    };
    const project = createProject(files);
    for (const [path, content] of Object.entries(files)) {
      expectRefusal(await project.run('p.yaml', { outputs: { result: path } }), project, path, content);
    }
  });

  it('a source under another name', async () => {
    const project = createProject({ 'texts/a.xml': including, 'texts/part.xml': '<part/>' });
    symlinkSync(project.path('texts'), project.path('link'), 'junction');
    const result = await project.run('xinclude', {
      inputs: ['texts/a.xml'],
      outputs: { result: 'link/a.xml' },
    });
    expectRefusal(result, project, 'texts/a.xml', including);
  });

  it('a file that the main thread read and a worker would write', async () => {
    const project = createProject({
      'p.yaml': `
        steps:
          - load: { href: notes/b.txt }
          - load-all: { from: in, include: '*.txt' }
          - for-each: { steps: [{ store-all: { to: notes } }] }`,
      'notes/b.txt': 'mine',
      'in/a.txt': 'a'.repeat(2_000_000),
      'in/b.txt': 'b'.repeat(2_000_000),
    });
    expectRefusal(await project.run('p.yaml', { jobs: 2 }), project, 'notes/b.txt', 'mine');
  });

  it('and does not take a source that it wrote back unchanged for its own', async () => {
    const project = copying();
    await project.build({ parameters: { to: 'in' } });
    project.write('p.yaml', project.read('p.yaml').replace('**/*.txt', 'a.txt'));
    await project.build({ parameters: { to: 'in' } });
    expect(namesIn(project, 'in')).to.deep.equal(['a.txt', 'b.txt', 'c.txt']);
  });
});

describe("a file that is not pecia's", () => {
  it('is kept, with one warning, when an output takes its place', async () => {
    const project = copying({ 'out/a.txt': 'by hand' });
    const [warning, ...others] = complaintsOf(await project.build());
    expect(others).to.deep.equal([]);
    expect(project.read(/is now kept as (\S+)/.exec(warning)[1])).to.equal('by hand');
    expect(complaintsOf(await project.build())).to.deep.equal([]);
  });

  it('is spoken of even under --quiet', async () => {
    const { stderr } = await copying({ 'out/a.txt': 'by hand' }).pecia('run', 'p.yaml', '--quiet');
    expect(stderr).to.match(/^warning\[file-replaced\]/);
  });

  it('is kept if it is an output that somebody has edited', async () => {
    const project = copying();
    await project.build();
    project.write('out/a.txt', 'corrected by hand');
    project.write('out/b.txt', 'also by hand');
    project.remove('in/b.txt');
    expect(codesOf(await project.build())).to.deep.equal(['file-replaced', 'stale-output']);
    expect([copiesIn(project), project.read('out/b.txt')]).to.deep.equal([
      ['corrected by hand'],
      'also by hand',
    ]);
  });

  it('is kept without a word if the command names it as the output', async () => {
    const project = createProject({ 'a.xml': '<a/>', 'b.xml': 'by hand' });
    const { diagnostics } = await project.run('xinclude', {
      inputs: ['a.xml'],
      outputs: { result: 'b.xml' },
    });
    expect([diagnostics, copiesIn(project)]).to.deep.equal([[], ['by hand']]);
  });

  it('is no cause for complaint among outputs that were checked out afresh', async () => {
    const project = copying({ 'out/a.txt': 'older a', 'out/b.txt': 'b\n' });
    expect(complaintsOf(await project.build())).to.deep.equal([]);
    project.remove('in/b.txt');
    expect((await project.build()).removed).to.deep.equal(['out/b.txt']);
    expect(copiesIn(project)).to.deep.equal(['older a']);
  });
});

describe('a stale output is removed', () => {
  async function expectRemoval(project, options) {
    project.remove('in/a.txt');
    const result = await project.build(options);
    expect([complaintsOf(result), result.removed]).to.deep.equal([[], ['out/a.txt']]);
    expect(readdirSync(project.path('out'))).to.deep.equal(['b.txt', 'c.txt']);
  }

  it('after pecia clean', async () => {
    const project = copying();
    await project.build();
    await project.pecia('clean');
    await expectRemoval(project);
  });

  it('without a cache', async () => {
    const project = copying();
    await project.build({ cache: false });
    await expectRemoval(project, { cache: false });
  });

  it('whether a parameter or the default names its folder', async () => {
    for (const [first, second] of [
      [{}, { to: 'out' }],
      [{ to: './out/' }, {}],
    ]) {
      const project = copying();
      await project.build({ parameters: first });
      await expectRemoval(project, { parameters: second });
    }
  });

  it('after builds into other folders, which it leaves alone', async () => {
    const project = copying();
    for (const to of [undefined, 'draft', 'draft/inner']) await project.build({ parameters: { to } });
    await expectRemoval(project);
    expect(namesIn(project, 'draft')).to.have.lengthOf(6);
  });

  it('after the run that wrote it was killed', async () => {
    const project = copying({ 'disk.cjs': KILLING_DISK });
    await project.pecia('run', 'p.yaml', onDisk({ KILL_IN: 'out', KILL_AT: '2' }));
    expect(namesIn(project, 'out')).to.deep.equal(['a.txt']);
    await expectRemoval(project);
    expect(namesIn(project, '.pecia-outputs').filter((name) => /log|tmp/.test(name))).to.deep.equal([]);
  });

  it('after Git has given it and the record CRLF, and a merge has left its marks', async () => {
    const project = copying();
    await project.build();
    for (const folder of ['out', '.pecia-outputs']) {
      for (const [name, text] of Object.entries(project.snapshot(folder))) {
        const merged = folder === 'out' ? text : `<<<<<<< ours\n${text}=======\n${text}>>>>>>> theirs\n`;
        project.write(`${folder}/${name}`, merged.replaceAll('\n', '\r\n'));
      }
    }
    await expectRemoval(project);
    expect(copiesIn(project)).to.deep.equal([]);
  });

  it('if only the cache of release 0.1.0 lists it', async () => {
    const digest = (text) => hash('sha256', text).slice(0, 32);
    const call = { pipeline: '\uFFFFproject/p.yaml', namedAs: false, inputs: [], folders: [] };
    const list = JSON.stringify([['\uFFFFproject/out/a.txt', digest('a\n')]]);
    const listed = { [`.pecia/v1/outputs/${digest(JSON.stringify(call))}`]: `${digest(list)}\n${list}` };
    await expectRemoval(copying({ 'out/a.txt': 'a\n', ...listed }));
  });

  it('but not by a run that finds no source at all', async () => {
    const project = copying();
    await project.build();
    for (const name of namesIn(project, 'in')) project.remove(`in/${name}`);
    expect(codesOf(await project.build())).to.deep.equal(['no-files']);
    expect(namesIn(project, 'out')).to.have.lengthOf(3);
  });
});

describe('the site of an edition', () => {
  const build = (project, parameters) =>
    project.run('generate-all', { jobs: 1, parameters: { source: 'edition', search: false, ...parameters } });
  const sources = { 'edition/public.xml': witness('open'), 'edition/private.xml': witness('withheld') };
  let built;
  before(async () => {
    built = createProject(sources);
    expect(complaintsOf(await build(built))).to.deep.equal([]);
  });
  function checkOut() {
    const project = createProject(sources);
    cpSync(built.path('target'), project.path('target'), { recursive: true });
    return project;
  }

  it('takes its record along, outside the published folder, and so loses a withdrawn witness', async () => {
    expect(namesIn(built, 'target/www').filter((name) => name.includes('.pecia'))).to.deep.equal([]);
    const project = checkOut();
    project.remove('edition/private.xml');
    const parameters = { builddir: 'target', html: 'target/www/text' };
    expect(complaintsOf(await build(project, parameters))).to.deep.equal([]);
    const clean = createProject({ 'edition/public.xml': witness('open') });
    await build(clean, parameters);
    expect(project.snapshot('target')).to.deep.equal(clean.snapshot('target'));
  });

  it('is left alone by a run that finds no witness', async () => {
    const project = checkOut();
    project.write('notes/a.txt', 'no TEI');
    const { diagnostics } = await build(project, { source: 'notes' });
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['no-witnesses']);
    expect(project.snapshot('target')).to.deep.equal(built.snapshot('target'));
  });

  it('warns of a start page that was written by hand, and keeps it', async () => {
    const project = createProject({ ...sources, 'target/www/index.html': '<h1>Welcome</h1>' });
    expect([codesOf(await build(project)), copiesIn(project)]).to.deep.equal([
      ['file-replaced'],
      ['<h1>Welcome</h1>'],
    ]);
  });

  it('may be built into the folder of its sources, again and again', async () => {
    const project = createProject(sources);
    await build(project, { builddir: 'edition' });
    const again = await build(project, { builddir: 'edition' });
    expect([complaintsOf(again), again.written, again.removed]).to.deep.equal([[], [], []]);
  });
});

describe('a rename by case or by the encoding of an accent alone', () => {
  for (const [disk, module] of [
    ['ignores that', CASE_BLIND_DISK],
    ['tells the names apart', ''],
  ]) {
    it(`leaves the outputs under their new names where the disk ${disk}`, async () => {
      const project = copying({ 'disk.cjs': module, 'in/folio/r\u00e9.txt': 'recto' });
      await project.pecia('run', 'p.yaml', onDisk());
      project.remove('in');
      const renamed = { 'A.txt': 'a\n', 'B.txt': 'changed', 'Folio/re\u0301.txt': 'recto' };
      for (const [name, text] of Object.entries(renamed)) project.write(`in/${name}`, text);
      const { stderr } = await project.pecia('run', 'p.yaml', '--quiet', '--strict', onDisk());
      expect([stderr, project.snapshot('out')]).to.deep.equal(['', renamed]);
    });
  }
});

describe('an output that another program holds', () => {
  async function afterEdit(edit, attempts) {
    const project = copying({ 'disk.cjs': LOCKING_DISK });
    await project.build();
    edit(project);
    return {
      project,
      ...(await project.pecia('run', 'p.yaml', onDisk({ LOCKED: 'a.txt', LOCKED_FOR: attempts }))),
    };
  }

  it('is replaced once a virus scanner lets go', async () => {
    const { project, status } = await afterEdit(({ write }) => write('in/a.txt', 'new'), '3');
    expect([status, project.read('out/a.txt')]).to.deep.equal([0, 'new']);
  });

  it('is named, with the remedy, if a viewer does not', async () => {
    const { project, status, stderr } = await afterEdit(({ write }) => write('in/a.txt', 'new'), 'Infinity');
    expect(stderr).to.match(/cannot write "a.txt": another program has it open.*close it there/s);
    expect([status, project.read('out/a.txt')]).to.deep.equal([1, 'a\n']);
    expect(complaintsOf(await project.build())).to.deep.equal([]);
  });

  it('is removed by the next run if it is stale', async () => {
    const { project, stderr } = await afterEdit(({ remove }) => remove('in/a.txt'), 'Infinity');
    expect(stderr).to.include('cannot be removed: another program has it open');
    expect((await project.build()).removed).to.deep.equal(['out/a.txt']);
  });
});
