import { expect } from 'chai';
import fc from 'fast-check';
import { firstDifference, readOutputs, wordsIn } from '../support/outputs.js';
import { createProject } from '../support/project.js';
import { randomBody, randomHeader } from '../support/random-tei.js';
import { teiFile } from './support.js';

describe('every output, for random TEI', () => {
  const bodies = fc.sample(randomBody, { seed: 31, numRuns: 25 });
  const xml = teiFile(`<div>${bodies.map((body) => body.xml).join('')}</div>`, { header: randomHeader });
  const sigla = bodies.flatMap((body) => body.sigla);

  for (const view of ['normalised', 'diplomatic']) {
    it(`has the same words and sigla in the ${view} view`, async () => {
      const outputs = await readOutputs(createProject({ 'texts/text.xml': xml }), { profile: 'tei', view });
      const words = wordsIn(bodies.map((body) => body[view]).join(' '));
      expect([words.length, sigla.length]).to.satisfy((counts) => counts.every((count) => count > 50));
      for (const [name, output] of Object.entries(outputs)) {
        expect(firstDifference(output.words, words), name).to.equal(undefined);
        if (output.apparatus !== undefined)
          expect(output.apparatus.match(/\b[AB]\b/g), name).to.deep.equal(sigla);
      }
    });
  }
});
