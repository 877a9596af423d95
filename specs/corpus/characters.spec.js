import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import { corpus } from '../support/corpus.js';
import { createProject } from '../support/project.js';
import { resultOf } from '../support/results.js';

const read = (...path) => readFileSync(corpus(...path), 'utf8');

async function run(pipeline, input, parameters) {
  return resultOf(await createProject().run(pipeline, { inputs: [input], parameters, cache: false }))[0];
}

describe('characters, on published tables', () => {
  it('gives the table of Data Ignota byte for byte', async () => {
    const table = await run('characters', corpus('characters/characters.xml'));
    expect(table).to.equal(read('characters/expected.csv'));
  });

  it('counts the speeches and words of the DraCor plays', async () => {
    const plays = readdirSync(corpus('dracor')).filter((name) => name.endsWith('.xml'));
    expect(plays).not.to.be.empty;
    for (const name of plays) {
      const expected = read('dracor', name.replace(/xml$/, 'counts.csv'));
      expect(await run('characters', corpus('dracor', name), { list: 'particDesc' })).to.equal(expected);

      const counts = await run('speech-counts', corpus('dracor', name), { format: 'json' });
      const figures = new Map(counts.map(({ character, speeches, words }) => [character, [speeches, words]]));
      for (const { id, speeches, words } of parse(expected, { columns: true, cast: true })) {
        expect(figures.get(id) ?? [0, 0], id).to.deep.equal([speeches, words]);
      }
    }
  });
});
