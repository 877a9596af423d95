import { expect } from 'chai';
import fc from 'fast-check';
import { descendants, Document, serializeXml, textOf } from 'pecia';
import { createProject } from '../support/project.js';
import { randomBody, randomHeader } from '../support/random-tei.js';
import { prepare } from './support.js';

const runs = { seed: 13, numRuns: 60 };

describe('prepared TEI, for any text', () => {
  for (const view of ['normalised', 'diplomatic']) {
    it(`has the right words and sigla in the ${view} view, and no stray blank`, async () => {
      const check = async (body) => {
        const { words, tree, shown, codes } = await prepare(body.xml, { header: randomHeader, view });
        expect([words, codes]).to.deep.equal([body[view], []]);
        expect(descendants(tree, 'siglum').map(textOf)).to.deep.equal(body.sigla);
        expect(shown).not.to.match(/ {2}|[“‘⟨⟦] | [”’⟩⟧]/);
      };
      await fc.assert(fc.asyncProperty(randomBody, check), runs);
    });
  }

  it('stays as it is when it is prepared again', async () => {
    const project = createProject();
    const check = async (body) => {
      const { tree } = await prepare(body.xml, { header: randomHeader });
      const { outputs } = await project.run('prepare-text', { inputs: [Document.xml(tree)], cache: false });
      expect(serializeXml(outputs.result[0].tree)).to.equal(serializeXml(tree));
    };
    await fc.assert(fc.asyncProperty(randomBody, check), { ...runs, numRuns: 10 });
  });
});
