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
      ['Tür] Tor A'],
    ]);
  });

  for (const [onDisk, typed] of [
    ['NFD', 'NFC'],
    ['NFC', 'NFD'],
  ]) {
    it(`in a file's name do not hide it: ${onDisk} on the disk, ${typed} as typed`, async () => {
      const project = createProject({
        'p.yaml':
          'steps: [{ load-all: { from: Bücher, include: Tür*.xml } }, { for-each: { steps: [xinclude] } }]'.normalize(
            typed,
          ),
        ['Bücher/Tür 1.xml'.normalize(onDisk)]:
          '<a><include xmlns="http://www.w3.org/2001/XInclude" href="Schluß/é.txt" parse="text"/></a>'.normalize(
            typed,
          ),
      });
      expect(complaintsOf(await project.run('p.yaml'))).not.to.be.empty;
      for (const text of ['first', 'second']) {
        project.write('Bücher/Schluß/é.txt'.normalize(onDisk), text);
        expect(resultOf(await project.run('p.yaml'))).to.deep.equal([`<a>${text}</a>`]);
      }
    });
  }

  it('in a reading make no variant', async () => {
    const { latex } = await attempt(`<p><app><lem>Tür</lem><rdg wit="#A">${decomposed('Tür')}</rdg>
      <rdg wit="#B" type="correction-addition"><add place="margin">${decomposed('Tür')}</add></rdg></app></p>`);
    expect(entriesOf(latex)).to.deep.equal(['tür] in marg. B']);
  });
});
