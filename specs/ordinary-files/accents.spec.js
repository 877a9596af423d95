import { expect } from 'chai';
import { attempt, edition, entriesOf, paragraphsOf } from '../latex/support.js';
import { createProject } from '../support/project.js';
import { complaintsOf, resultOf } from '../support/results.js';

const decomposed = (text) => text.normalize('NFD');
const DOUBLE_END_POINT = { encoding: '<variantEncoding method="double-end-point" location="internal"/>' };

describe('decomposed accents', () => {
  const repeated = edition(
    `<p>Die Tür<app><lem>${decomposed('Tür')}</lem><rdg wit="#A">Tor</rdg></app> fällt zu.</p>`,
    DOUBLE_END_POINT,
  );

  it('in a lemma still repeat the words of the text', async () => {
    const result = await createProject({ 'a.xml': repeated }).run('apply-edits', { inputs: ['a.xml'] });
    expect(complaintsOf(result)).to.deep.equal([]);
    expect(resultOf(result)[0]).to.include('<p>Die Tür fällt zu.</p>');
    const { latex, codes } = await attempt(repeated);
    expect([codes, paragraphsOf(latex), entriesOf(latex)]).to.deep.equal([
      [],
      ['Die Tür fällt zu.'],
      ['tür] Tor A'],
    ]);
  });

  it('in a reading make no variant', async () => {
    const { latex } = await attempt(`<p><app><lem>Tür</lem><rdg wit="#A">${decomposed('Tür')}</rdg>
      <rdg wit="#B" type="correction-addition"><add place="margin">${decomposed('Tür')}</add></rdg></app></p>`);
    expect(entriesOf(latex)).to.deep.equal(['tür] in marg. B']);
  });
});
