import { cpSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { createLetters, heading, letter } from '../support/letters.js';
import { createProject, snapshotOf } from '../support/project.js';
import { complaintsOf } from '../support/results.js';

const PAGES = ['site/1.xml.html', 'site/2.xml.html', 'site/3.xml.html'];
const INDEX = 'site/index/all.xml';

describe('a second run', () => {
  let built;
  before(async () => {
    built = createLetters();
    expect((await built.run('letters.yaml')).written).to.deep.equal([...PAGES, INDEX]);
  });

  /** A copy of the built project. That it is a copy shows, each time, that the cache survives a move. */
  function copy() {
    const project = createProject();
    cpSync(built.dir, project.dir, { recursive: true });
    const again = async (options) => {
      const result = await project.run('letters.yaml', { explain: true, ...options });
      const iterations = result.explanations.filter(({ unit }) => unit.startsWith('pages on '));
      return {
        ...result,
        reran: Object.fromEntries(
          iterations.map(({ unit, reason }) => [unit.slice('pages on '.length), reason]),
        ),
      };
    };
    return { ...project, again };
  }

  it('runs nothing and touches nothing if nothing changed, even in another folder', async () => {
    const project = copy();
    const before = statSync(project.path(INDEX)).mtimeMs;
    const { ok, written, explanations } = await project.again();
    expect([ok, written, explanations]).to.deep.equal([true, [], []]);
    expect(statSync(project.path(INDEX)).mtimeMs).to.equal(before);
  });

  for (const [what, path, content, reran, shown] of [
    ['source', 'letters/2.xml', letter('new'), { '2.xml': 'its input changed' }, 'new'],
    [
      'included file',
      'parts/closer.xml',
      '<closer>Valete</closer>',
      { '1.xml': 'parts/closer.xml changed' },
      'Valete',
    ],
    ['doc() target', 'places.xml', '<places>Jena</places>', { '2.xml': 'places.xml changed' }, 'Jena'],
    [
      'entity file',
      'parts/names.ent',
      '<!ENTITY friend "Zelter">',
      { '3.xml': 'parts/names.ent changed' },
      'Zelter',
    ],
    ['new file', 'letters/0.xml', letter('first'), { '0.xml': 'it is not in the cache' }, 'first'],
  ]) {
    it(`rebuilds only the letter that a changed ${what} belongs to`, async () => {
      const project = copy();
      project.write(path, content);
      const result = await project.again();
      expect(result.reran).to.deep.equal(reran);
      expect(result.written).to.deep.equal([`site/${Object.keys(reran)[0]}.html`, INDEX]);
      expect(project.read(INDEX)).to.include(shown);
    });
  }

  for (const [what, path, content, shown] of [
    ['stylesheet module', 'heading.xsl', heading('Epistle'), 'Epistle'],
    ["module that a step's module imports", 'mark.ts', "export const mark = ' ~ ';", ' ~ '],
    ['file that a step reads', 'signature.txt', 'JWG', 'JWG'],
  ]) {
    it(`rebuilds all letters after a change to a ${what}`, async () => {
      const project = copy();
      project.write(path, content);
      expect((await project.again()).written).to.deep.equal([...PAGES, INDEX]);
      expect(project.read(PAGES[2])).to.include(shown);
    });
  }

  it('follows a parameter that a stylesheet declares, and no other', async () => {
    const project = copy();
    expect((await project.again({ parameters: { unrelated: 'x' } })).explanations).to.deep.equal([]);
    const { reran } = await project.again({ parameters: { title: 'Briefe' } });
    expect(reran['1.xml']).to.equal('the parameter "title" changed');
    expect(project.read(PAGES[0])).to.include('Briefe');
  });

  it('writes a deleted or altered output again, without running anything', async () => {
    const project = copy();
    project.remove(PAGES[0]);
    project.write(PAGES[1], 'scribbled');
    const { written, explanations } = await project.again();
    expect([written, explanations]).to.deep.equal([PAGES.slice(0, 2), []]);
    expect(project.snapshot('site')).to.deep.equal(built.snapshot('site'));
  });

  it('removes stale outputs, but only those that are as pecia wrote them', async () => {
    const project = copy();
    project.write('site/CNAME', 'mine');
    project.write(PAGES[1], 'now mine too');
    project.remove('letters/1.xml');
    project.remove('letters/2.xml');
    expect((await project.again({ parameters: { index: false } })).removed).to.deep.equal([PAGES[0], INDEX]);
    expect(readdirSync(project.path('site'))).to.have.members(['2.xml.html', '3.xml.html', 'CNAME']);
  });

  it('leaves the outputs in another build folder alone', async () => {
    const project = copy();
    expect((await project.again({ parameters: { builddir: 'elsewhere' } })).removed).to.deep.equal([]);
    expect(project.snapshot('elsewhere')).to.deep.equal(project.snapshot('site'));
  });

  it('leaves the outputs made from other input files, or from standard input, alone', async () => {
    const project = createProject({
      'p.yaml': "steps: [{ store: { href: 'out/{name(*)}.xml' } }]",
      'a.xml': '<a/>',
      'b.xml': '<b/>',
    });
    for (const input of ['a.xml', 'b.xml']) await project.run('p.yaml', { inputs: [input] });
    for (const input of ['<c/>', '<d/>']) await project.pecia('run', 'p.yaml', '-', { input });
    expect(readdirSync(project.path('out'))).to.have.members(['a.xml', 'b.xml', 'c.xml', 'd.xml']);
  });

  it('keeps the old outputs while a source is broken', async () => {
    const project = copy();
    project.write('letters/1.xml', '<letter>');
    expect((await project.again()).ok).to.equal(false);
    expect(project.snapshot('site')).to.deep.equal(built.snapshot('site'));
  });

  it('shows the warnings of skipped work again', async () => {
    const project = copy();
    project.write('letters/2.xml', `\n${letter('illegible')}`);
    await project.again();
    const result = await project.again();
    expect([result.explanations, complaintsOf(result)]).to.deep.equal([
      [],
      ['illegible 2: cannot read this'],
    ]);
  });

  it('under check, lists what differs, writes nothing, and fails', async () => {
    const project = copy();
    expect((await project.again({ check: true })).ok).to.equal(true);
    project.write('letters/2.xml', letter('new'));
    project.remove('letters/3.xml');
    const { ok, written, removed } = await project.again({ check: true });
    expect([ok, written, removed]).to.deep.equal([false, [PAGES[1], INDEX], [PAGES[2]]]);
    expect(project.snapshot('site')).to.deep.equal(built.snapshot('site'));
    expect((await project.again()).written).to.deep.equal(written);
  });

  it('never repeats a step that reads the clock, or one whose result names a folder that has moved', async () => {
    const say = (template) =>
      createProject({ 'p.yaml': `steps: [{ identity: { source: { text: '${template}' } } }]` });
    const clock = say('{current-dateTime()}');
    await clock.run('p.yaml');
    expect((await clock.run('p.yaml', { explain: true })).explanations[0].reason).to.include('the clock');

    const [place, moved] = [say('{static-base-uri()}'), createProject()];
    await place.run('p.yaml');
    cpSync(place.dir, moved.dir, { recursive: true });
    expect((await moved.run('p.yaml')).outputs.result[0].text).to.include(moved.dir);
  });

  it('keeps the cache within its limit, and the newest work in it', async () => {
    const project = createProject({
      'p.yaml': 'steps:\n- load-all: { from: in }\n- for-each: { steps: [{ store-all: { to: out } }] }',
    });
    process.env.PECIA_CACHE_MB = '1';
    try {
      for (let version = 0; version < 12; version++) {
        project.write('in/a.xml', `<a>${String(version % 10).repeat(200_000 + version)}</a>`);
        await project.run('p.yaml');
      }
    } finally {
      delete process.env.PECIA_CACHE_MB;
    }
    expect(Object.values(snapshotOf(join(project.dir, '.pecia'))).join('').length).to.be.below(2 ** 20);
    project.remove('out');
    expect((await project.run('p.yaml', { explain: true })).explanations).to.deep.equal([]);
  });
});
