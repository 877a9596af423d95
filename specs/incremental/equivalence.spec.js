import { cpSync } from 'node:fs';
import { posix } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { pretendCores } from '../support/cores.js';
import { KILLING_DISK, onDisk } from '../support/disks.js';
import { createLetters, letter, longLetters } from '../support/letters.js';
import { createProject } from '../support/project.js';
import { complaintsOf } from '../support/results.js';

const word = fc.constantFrom(
  'one',
  'two',
  'illegible',
  '<place/>',
  '<xi:include href="../parts/closer.xml"/>',
);
const name = fc.constantFrom('1', '2', '3', '4', '5');
const plain = fc.constantFrom('x', 'y', 'z');

/** Each change is a path with its new content or none, or a parameter with its value. */
const change = fc.oneof(
  fc.tuple(name, word).map(([n, text]) => ({ path: `letters/${n}.xml`, content: letter(text) })),
  name.map((n) => ({ path: `letters/${n}.xml` })),
  name.map((n) => ({ path: `site/${n}.xml.html` })),
  plain.map((text) => ({ path: 'parts/closer.xml', content: `<closer>${text}</closer>` })),
  plain.map((text) => ({ path: 'places.xml', content: `<places>${text}</places>` })),
  plain.map((text) => ({ path: 'parts/names.ent', content: `<!ENTITY friend "${text}">` })),
  plain.map((content) => ({ path: 'signature.txt', content })),
  plain.map((value) => ({ parameter: 'title', value })),
  fc.boolean().map((value) => ({ parameter: 'index', value })),
);

/** What else happens to a project: the cache is lost, a run is killed, the outputs are sent elsewhere. */
const upheaval = fc.oneof(
  fc.constant({ path: '.pecia' }),
  fc
    .record({ KILL_AT: fc.constantFrom('1', '2', '3'), KILL_AFTER: fc.constantFrom('', 'yes') })
    .map((kill) => ({ kill })),
  fc.constantFrom(undefined, 'site', './site/', 'draft').map((value) => ({ parameter: 'builddir', value })),
  fc.constantFrom(undefined, 'text', 'index').map((value) => ({ parameter: 'subfolder', value })),
);

/** A quick step. It notes its thread behind the cache's back, so only a real run leaves a note. */
const NOTE_THREAD = `
  import { appendFileSync } from 'node:fs';
  import { threadId } from 'node:worker_threads';
  import { defineStep, rootElement, withAttribute, z } from 'pecia';
  export const noteThread = defineStep({
    name: 'note-thread', inputs: { source: 'xml' }, outputs: { result: 'xml' }, options: z.object({ title: z.string() }),
    run({ source }, { title }) {
      appendFileSync(new URL('threads.log', import.meta.url), threadId + ' ');
      return { result: withAttribute(rootElement(source), 'title', title) };
    },
  });`;

/** The parameters of a run, and the folder that it builds. */
function callWith({ subfolder, ...others }) {
  const folder = posix.join(others.builddir ?? 'site', '.');
  return { folder, parameters: { ...others, pages: subfolder && `${folder}/${subfolder}` } };
}

/** Gives whether the run had enough to write to be killed. */
async function killRun(project, { folder, parameters }, kill, jobs) {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined);
  const flags = given.flatMap(([name, value]) => ['-p', `${name}=${value}`]);
  project.write('disk.cjs', KILLING_DISK);
  const disk = onDisk({ ...kill, KILL_IN: folder });
  return (await project.pecia('run', 'letters.yaml', ...flags, '--jobs', `${jobs}`, disk)).status !== 0;
}

/**
 * Changes the project at random, and compares each build with a clean one. `afterBuild` is called between them.
 * Gives the number of runs that were killed.
 */
async function expectCleanResults(project, { jobs, seed, rounds, afterBuild, events = change }) {
  const settings = {};
  let kills = 0;
  for (const changes of fc.sample(fc.array(events, { minLength: 1, maxLength: 4 }), {
    seed,
    numRuns: rounds,
  })) {
    for (const { path, content, parameter, value, kill } of changes) {
      if (kill) kills += Number(await killRun(project, callWith(settings), kill, jobs));
      else if (parameter) settings[parameter] = value;
      else if (content) project.write(path, content);
      else if (project.exists(path)) project.remove(path);
    }
    const { folder, parameters } = callWith(settings);
    const incremental = await project.run('letters.yaml', { parameters, jobs });
    afterBuild?.();

    const clean = createProject();
    const filter = (path) => !/[\\/](site|draft|\.pecia|\.pecia-outputs)$/.test(path);
    cpSync(project.dir, clean.dir, { recursive: true, filter });
    const expected = await clean.run('letters.yaml', { parameters, jobs: 1, cache: false });
    expect(expected.ok, complaintsOf(expected).join()).to.equal(true);
    expect(project.snapshot(folder), JSON.stringify(changes)).to.deep.equal(clean.snapshot(folder));
    expect(complaintsOf(incremental)).to.deep.equal(complaintsOf(expected));
  }
  return kills;
}

describe('an incremental build gives the bytes and warnings of a clean one after random changes', () => {
  const kept = { 'letters/kept.xml': letter('kept') };

  it('in one thread', () => expectCleanResults(createLetters(kept), { jobs: 1, seed: 1, rounds: 25 }));

  it('with workers', () =>
    expectCleanResults(createLetters({ ...kept, ...longLetters(800_000) }), { jobs: 3, seed: 3, rounds: 4 }));

  describe('with lost caches, killed runs and changing folders', () => {
    const events = fc.oneof(change, upheaval);

    it('in one thread', async () => {
      const kills = await expectCleanResults(createLetters(kept), { jobs: 1, seed: 4, rounds: 25, events });
      expect(kills).to.be.above(1);
    });

    it('with workers', async () => {
      const project = createLetters({ ...kept, ...longLetters(800_000) });
      expect(await expectCleanResults(project, { jobs: 3, seed: 4, rounds: 4, events })).to.be.above(0);
    });
  });

  describe('on two cores', () => {
    pretendCores(2);

    it('where the main thread shares a loop of quick steps with a worker', async () => {
      const project = createLetters({ ...kept, ...longLetters(3_100_000), 'note.js': NOTE_THREAD });
      const quick = project
        .read('letters.yaml')
        .replace('./steps.ts', '[./steps.ts, ./note.js]')
        .replace('options:', 'options:\n        title: { default: Letters }')
        .replace('xslt: { stylesheet: page.xsl }', "note-thread: { title: '{$title}' }");
      project.write('letters.yaml', quick);
      const threads = [];
      const afterBuild = () => {
        threads.push(new Set(project.read('threads.log').match(/\w+/g)).size);
        project.write('threads.log', '');
      };
      await expectCleanResults(project, { seed: 2, rounds: 4, afterBuild });
      expect(threads[0], 'threads in the first build').to.equal(2);
      expect(threads.slice(1), 'threads in the later ones').to.include(2);
    });
  });
});
