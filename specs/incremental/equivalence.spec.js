import { cpSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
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

describe('an incremental build', () => {
  for (const [how, jobs, files, rounds] of [
    ['in one thread', 1, {}, 25],
    ['with workers', 3, longLetters, 4],
  ]) {
    it(`gives the bytes and warnings of a clean build after random changes, ${how}`, async () => {
      const project = createLetters({ 'letters/kept.xml': letter('kept'), ...files });
      const parameters = {};
      for (const changes of fc.sample(fc.array(change, { minLength: 1, maxLength: 4 }), {
        seed: jobs,
        numRuns: rounds,
      })) {
        for (const { path, content, parameter, value } of changes) {
          if (parameter) parameters[parameter] = value;
          else if (content) project.write(path, content);
          else if (project.exists(path)) project.remove(path);
        }
        const incremental = await project.run('letters.yaml', { parameters, jobs });

        const clean = createProject();
        cpSync(project.dir, clean.dir, {
          recursive: true,
          filter: (path) => !/\/(site|\.pecia)$/.test(path),
        });
        const expected = await clean.run('letters.yaml', { parameters, jobs: 1, cache: false });
        expect(expected.ok, complaintsOf(expected).join()).to.equal(true);
        expect(project.snapshot('site'), JSON.stringify(changes)).to.deep.equal(clean.snapshot('site'));
        expect(complaintsOf(incremental)).to.deep.equal(complaintsOf(expected));
      }
    });
  }
});
