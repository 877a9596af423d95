import { expect } from 'chai';
import { buildSite, witness } from '../support/site.js';

const description = (pages) =>
  `<archivalDocument xmlns="http://www.faustedition.net/ns" xml:base="faust://xml/transcript/">
    <idno type="faustedition">H</idno><textTranscript uri="h.xml"/>
    ${pages.map((uri) => `<page>${uri && `<docTranscript uri="${uri}"/>`}</page>`).join('')}
  </archivalDocument>`;

describe('page numbers from a description', () => {
  it('match the whole name, and never lend a number that is taken', async () => {
    const breaks = ['1', '004', '03', '45', '7'].map((n) => `<pb n="${n}"/>text`).join('');
    const { project, problems } = await buildSite(
      {},
      { profile: 'faust' },
      {
        'texts/document/h.xml': description([
          '0010.xml',
          '',
          '0003.xml',
          '0045a.xml',
          '0001.xml',
          '0004.xml',
        ]),
        'texts/transcript/h.xml': witness(`<p>${breaks}<pb/><pb n="8"/></p>`),
      },
    );
    expect(project.read('target/www/print/pages.json')).to.include('{"5":"H","6":"H","3":"H","7":"H"}');
    expect(problems.map(({ message }) => message.replace(/.*no page /, ''))).to.deep.equal([
      '"45", so it is not in the page index',
      '"7", so it is not in the page index',
      '"8", so it counts as page 7',
    ]);
    expect(problems[0].help).to.equal('did you mean "45a"?');
  });

  it('lend the number of a described page that has no pb', async () => {
    const { project } = await buildSite(
      {},
      { profile: 'faust' },
      {
        'texts/document/h.xml': description(['0001.xml', '0002.xml']),
        'texts/transcript/h.xml': witness('<p><pb n="1"/>text<pb n="slip"/>text</p>'),
      },
    );
    expect(project.read('target/www/print/pages.json')).to.include('{"1":"H","2":"H"}');
  });
});
