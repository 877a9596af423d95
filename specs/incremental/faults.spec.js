import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { pretendCores } from '../support/cores.js';
import { command, createProject, plainEnvironment, snapshotOf } from '../support/project.js';
import { complaintsOf, resultOf } from '../support/results.js';

const SIZE = 500_000;
const NAMES = [...'abcdefgh'];

/** Turns each text into capitals. `trouble` is code that runs first, and sees `source`. */
function shouting(trouble = '', size = SIZE) {
  const project = createProject({
    'p.yaml': `
      import: steps.js
      steps:
        - load-all: { from: in, include: '*.txt' }
        - for-each: { steps: [shout, { store-all: { to: out } }] }
        - text-join
        - store: { href: out/all.txt }`,
    'steps.js': `
      import { existsSync, writeFileSync } from 'node:fs';
      import { isMainThread } from 'node:worker_threads';
      import { defineStep } from 'pecia';
      const firstTime = () => !existsSync(new URL('seen', import.meta.url)) && (writeFileSync(new URL('seen', import.meta.url), ''), true);
      export const shout = defineStep({ name: 'shout', inputs: { source: 'text' }, outputs: { result: 'text' },
        async run({ source }, _, context) { ${trouble}; return { result: source.toUpperCase() }; } });`,
    ...Object.fromEntries(NAMES.map((name) => [`in/${name}.txt`, name.repeat(size)])),
  });
  const texts = NAMES.map((name) => name.toUpperCase().repeat(size));
  const right = {
    ...Object.fromEntries(NAMES.map((name, index) => [`${name}.txt`, texts[index]])),
    'all.txt': texts.join(''),
  };
  const expectWhole = () => {
    for (const [name, text] of Object.entries(project.snapshot('out')))
      expect(text === right[name], name).to.equal(true);
  };
  const expectRight = () => {
    expectWhole();
    expect(Object.keys(project.snapshot('out'))).to.have.members(Object.keys(right));
  };
  return { ...project, expectWhole, expectRight };
}

describe('workers', () => {
  const threads = (result) => new Set(result.diagnostics.map(({ message }) => message.split(' ')[1]));
  const tell = "context.info(`${source[0]} ${isMainThread ? 'main' : 'worker'}`)";

  it('take a large job, and its results and messages stay in order', async () => {
    const project = shouting(
      `if (source[0] === 'a') await new Promise((go) => setTimeout(go, 200)); ${tell}`,
    );
    const result = await project.run('p.yaml', { jobs: 2 });
    expect(result.diagnostics.map(({ message }) => message)).to.deep.equal(
      NAMES.map((name) => `${name} worker`),
    );
    project.expectRight();
  });

  it('work without a cache too', async () => {
    const project = shouting(tell);
    expect([...threads(await project.run('p.yaml', { jobs: 2, cache: false }))]).to.deep.equal(['worker']);
    project.expectRight();
    expect(project.exists('.pecia')).to.equal(false);
  });

  it('are not started for a small job', async () => {
    expect([...threads(await shouting(tell, 10).run('p.yaml', { jobs: 2 }))]).to.deep.equal(['main']);
  });

  it('report the first failure in the order of the documents', async () => {
    const project = shouting("if (source[0] > 'b') throw new Error(`no ${source[0]}`)");
    expect(complaintsOf(await project.run('p.yaml', { jobs: 2 }))).to.deep.equal(['step-failed 7: no c']);
  });

  describe('on two cores', () => {
    pretendCores(2);

    it('share a long loop of quick steps with the main thread, and all is told once and in order', async () => {
      const project = shouting(`${tell}; context.warn({ code: 'same', message: 'same here' })`, 2_000_000);
      const result = await project.run('p.yaml', { explain: true });
      const messages = result.diagnostics.map(({ message }) => message);
      expect(messages.map((message) => message.split(' ')[0])).to.deep.equal([
        'a',
        'same',
        ...NAMES.slice(1),
      ]);
      expect([messages[0], messages.at(-1)]).to.deep.equal(['a worker', 'h main']);
      expect(result.explanations.slice(1).map(({ unit }) => unit.split(' ').at(-1))).to.deep.equal(
        NAMES.map((name) => `${name}.txt`),
      );
      expect(result.written).to.have.lengthOf(NAMES.length + 1);
      project.expectRight();
      const again = await project.run('p.yaml', { explain: true });
      expect([again.explanations, again.diagnostics.map(({ message }) => message)]).to.deep.equal([
        [],
        messages,
      ]);
    });

    it('get ready while many documents are gathered, but not once the cache knows the pipeline', async () => {
      const project = shouting(tell, 10);
      for (let n = 0; n < 120; n++) project.write(`in/${n}.txt`, 'x'.repeat(30_000));
      expect([...threads(await project.run('p.yaml'))]).to.include('worker');
      project.write('in/0.txt', 'y');
      project.write('in/1.txt', 'y');
      const { diagnostics } = await project.run('p.yaml');
      expect(diagnostics.slice(0, 2).map(({ message }) => message)).to.deep.equal(['y main', 'y main']);
    });

    it('report the first failure, although the main thread meets a later one sooner', async () => {
      const project = shouting('throw new Error(`no ${source[0]}`)', 2_000_000);
      expect(complaintsOf(await project.run('p.yaml'))).to.deep.equal(['step-failed 7: no a']);
    });
  });

  it('start on a branch that does not depend on the one that is running', async () => {
    const project = createProject({
      'p.yaml': `
        import: steps.js
        steps:
          - { where: { source: a.txt }, name: one }
          - store: { href: one.txt }
          - { where: { source: b.txt }, name: two }
          - store: { href: two.txt }
          - { identity: , in: [one, two] }`,
      'steps.js': `
        import { isMainThread } from 'node:worker_threads';
        import { defineStep } from 'pecia';
        export const where = defineStep({ name: 'where', costly: true, inputs: { source: 'text' }, outputs: { result: 'text' },
          run: () => ({ result: isMainThread ? 'main' : 'worker' }) });`,
      'a.txt': 'a'.repeat(2_000_000),
      'b.txt': 'b'.repeat(2_000_000),
    });
    const result = await project.run('p.yaml', { jobs: 2 });
    expect([resultOf(result), result.written]).to.deep.equal([
      ['main', 'worker'],
      ['one.txt', 'two.txt'],
    ]);
  });
});

describe('after a fault, no output is half written and the next run is right', () => {
  for (const signal of ['SIGINT', 'SIGKILL']) {
    it(signal, async () => {
      const project = shouting(
        "if (source[0] === 'e' && firstTime()) await new Promise(() => setInterval(() => process.stderr.write('now'), 5))",
      );
      const child = spawn(process.execPath, [command, 'run', 'p.yaml', '--jobs', '2', '--quiet'], {
        cwd: project.dir,
      });
      expect(String(await once(child.stderr, 'data'))).to.match(/^now/);
      child.kill(signal);
      expect((await once(child, 'exit'))[1]).to.equal(signal);
      project.expectWhole();
      expect(project.exists('out/e.txt')).to.equal(false);
      expect((await project.run('p.yaml')).ok).to.equal(true);
      project.expectRight();
    });
  }

  it('a disk that takes no more', async function () {
    if (process.platform === 'win32') this.skip();
    const project = shouting('', 100_000);
    project.write('out/all.txt', 'the last edition');
    // A limit on file size makes writes fail part way, as a full disk does, and needs no rights to set up.
    const script = 'trap "" XFSZ; ulimit -f 400; exec "$@"';
    const stderr = await new Promise((resolve) => {
      const options = { cwd: project.dir, env: plainEnvironment };
      execFile(
        'sh',
        ['-c', script, 'sh', process.execPath, command, 'run', 'p.yaml'],
        options,
        (_, __, text) => resolve(text),
      );
    });
    expect(stderr).to.include('cannot write "all.txt"');
    expect(project.read('out/all.txt')).to.equal('the last edition');
    expect((await project.run('p.yaml')).ok).to.equal(true);
    project.expectRight();
  });

  for (const [part, pattern] of [
    ['every entry', /./],
    ['the stored results', /blobs/],
  ]) {
    it(`a cache with ${part} damaged`, async () => {
      const project = shouting('', 5000);
      project.write('in/a.txt', 'older');
      await project.run('p.yaml');
      const entries = Object.entries(snapshotOf(project.path('.pecia'))).filter(([path]) =>
        pattern.test(path),
      );
      expect(entries).not.to.be.empty;
      for (const [path, text] of entries)
        writeFileSync(join(project.dir, '.pecia', path), `${text.slice(0, -9)}XXXXXXXXX`);
      project.write('in/a.txt', 'a'.repeat(5000));
      expect(complaintsOf(await project.run('p.yaml'))).to.deep.equal([]);
      project.expectRight();
    });
  }

  it('a worker that crashes once', async () => {
    const project = shouting("if (source[0] === 'c' && !isMainThread && firstTime()) process.exit(9)");
    expect((await project.run('p.yaml', { jobs: 2 })).ok).to.equal(true);
    expect(project.exists('seen')).to.equal(true);
    project.expectRight();
  });

  it('a worker that crashes every time', async () => {
    const project = shouting("if (source[0] === 'c' && !isMainThread) process.exit(9)");
    const [{ code, location }] = (await project.run('p.yaml', { jobs: 2 })).diagnostics;
    expect([code, location.uri.split('/').at(-1)]).to.deep.equal(['worker-crashed', 'c.txt']);
    project.expectWhole();
    expect((await project.run('p.yaml', { jobs: 1 })).ok).to.equal(true);
    project.expectRight();
  });

  it('a source that is saved during the run', async () => {
    const project = shouting(
      `if (firstTime()) writeFileSync(new URL('in/h.txt', import.meta.url), 'h'.repeat(10))`,
      10,
    );
    project.write('in/h.txt', 'older');
    expect((await project.run('p.yaml')).ok).to.equal(true);
    project.expectRight();
  });

  it('two runs at once', async () => {
    const project = shouting('await new Promise((go) => setTimeout(go, 30))', 100_000);
    const runs = await Promise.all([project.pecia('run', 'p.yaml'), project.pecia('run', 'p.yaml')]);
    expect(runs.map(({ status }) => status)).to.deep.equal([0, 0]);
    project.expectRight();
    expect((await project.run('p.yaml', { explain: true })).explanations).to.deep.equal([]);
  });
});
