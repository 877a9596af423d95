import { cpSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { pretendCores } from '../support/cores.js';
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

/** Changes the project at random, and compares each build with a clean one. `afterBuild` is called between them. */
async function expectCleanResults(project, { jobs, seed, rounds, afterBuild }) {
  const parameters = {};
  for (const changes of fc.sample(fc.array(change, { minLength: 1, maxLength: 4 }), {
    seed,
    numRuns: rounds,
  })) {
    for (const { path, content, parameter, value } of changes) {
      if (parameter) parameters[parameter] = value;
      else if (content) project.write(path, content);
      else if (project.exists(path)) project.remove(path);
    }
    const incremental = await project.run('letters.yaml', { parameters, jobs });
    afterBuild?.();

    const clean = createProject();
    cpSync(project.dir, clean.dir, { recursive: true, filter: (path) => !/\/(site|\.pecia)$/.test(path) });
    const expected = await clean.run('letters.yaml', { parameters, jobs: 1, cache: false });
    expect(expected.ok, complaintsOf(expected).join()).to.equal(true);
    expect(project.snapshot('site'), JSON.stringify(changes)).to.deep.equal(clean.snapshot('site'));
    expect(complaintsOf(incremental)).to.deep.equal(complaintsOf(expected));
  }
}

describe('an incremental build gives the bytes and warnings of a clean one after random changes', () => {
  const kept = { 'letters/kept.xml': letter('kept') };

  it('in one thread', () => expectCleanResults(createLetters(kept), { jobs: 1, seed: 1, rounds: 25 }));

  it('with workers', () =>
    expectCleanResults(createLetters({ ...kept, ...longLetters(800_000) }), { jobs: 3, seed: 3, rounds: 4 }));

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
