import { expect } from 'chai';
import { BETAMASAHEFT, description, driver, record, runCatalogue, settings, typeset } from './support.js';

const person = (names) => record('', `<listPerson><person>${names}</person></listPerson>`);
const cite = (tag, ranges = '') => `<bibl> <ptr target="${tag}"/> ${ranges} </bibl>`;
const book = (id, family, year, title) => ({
  id,
  type: 'book',
  title,
  author: [{ family, given: 'A.' }],
  issued: { 'date-parts': [[year]] },
});

describe('the names in a catalogue', () => {
  it("include that of a driver's person who has only a name", async () => {
    const local = '<listPerson><person xml:id="n"><name>Nemo</name></person></listPerson>';
    const header = `<profileDesc><particDesc>${local}</particDesc></profileDesc>`;
    const { part } = await typeset({
      'driver.xml': driver([], { header, body: '<p><persName ref="#n"/></p>' }),
    });
    expect([part('Introduction'), part('Indexes').at(-1)]).to.deep.equal([['Nemo'], 'Nemo: @']);
  });

  it('come from records, then from lists; an unknown id is printed and reported once', async () => {
    const refs = ['PRS1', 'PRS2', 'PRS3', 'PRS4', 'PRS4'].map((id) => `<persName ref="${id}"/>`);
    const { part, diagnostics } = await typeset(
      {
        'driver.xml': driver([], {
          body: `<p>${refs.join('; ')}; <placeName ref="LOC1"/>; <term key="Psalms"/></p>`,
        }),
        'authority/persons/PRS1.xml': person(`<persName xml:id="n1" xml:lang="gez">ዳዊት፡</persName>
        <persName corresp="#n1" xml:lang="en">David</persName><persName corresp="#n1" xml:lang="gez">Dāwit</persName>`),
        'authority/persons/PRS2.xml': person(`<persName type="main">Ludolfus</persName>
        <persName><roleName>Dr</roleName><forename>Hiob</forename><surname>Ludolf</surname></persName>`),
        'authority/LOC1.xml': record(
          '',
          '<listPlace><place><placeName>Aksum</placeName></place></listPlace>',
        ),
        'authority/Psalms.xml': record('<title>Book of Psalms</title>'),
        'authority/labels.tsv': 'PRS1\tOutdated\r\nPRS3\tYāred\r\n',
      },
      BETAMASAHEFT,
    );
    expect(part('Introduction')).to.deep.equal([
      'Dāwit; Hiob Ludolf; Yāred; PRS4; PRS4; Aksum; Book of Psalms',
    ]);
    expect(diagnostics.map(({ code, message }) => [code, message])).to.deep.equal([
      ['unknown-name', 'the authority files have no name for "PRS4"'],
    ]);
  });

  it('credit the contributors, but not general editors', async () => {
    const titleStmt = '<editor key="HL"/><editor key="GE" role="generalEditor"/>';
    const header = '<revisionDesc><change who="AD"/><change who="#HL"/></revisionDesc>';
    const { part } = await typeset(
      {
        'driver.xml': driver(description('A', '', { titleStmt, header })),
        'authority/editors.tsv': 'HL\tHiob Ludolf\nAD\tAugust Dillmann\nGE\tThe general editor\n',
      },
      { ...BETAMASAHEFT, 'project-credit': '' },
    );
    expect(part('Acknowledgements')).to.deep.equal([
      'Contributors to the descriptions: August Dillmann, Hiob Ludolf.',
    ]);
  });

  it('are indexed where they are printed, filed without their diacritics', async () => {
    const name = (id) => `<persName ref="${id}"/>`;
    const content = `<history><origin>${name('P1')} ${name('P2')}</origin><provenance>${name('P3')}</provenance></history>
      <physDesc><bindingDesc><binding>${name('P3')}</binding></bindingDesc></physDesc>`;
    const header = `<profileDesc><textClass><keywords><term key="K1"/><term key="K2"/></keywords></textClass>
      <langUsage><language ident="la">Latin</language></langUsage></profileDesc>`;
    const local = `<profileDesc><particDesc><listPerson><person xml:id="me">
      <persName><forename>August</forename> <surname>Dillmann</surname></persName></person></listPerson></particDesc></profileDesc>`;
    const { part } = await typeset(
      {
        'driver.xml': driver(description('A', content, { header }), {
          header: local,
          body: `<p>${name('#me')}<note>${name('P1')}</note></p>`,
        }),
        'settings.xml': settings({
          catalogueEntries: ['history'],
          indexes: ['languages', 'persons', 'places', 'subjects', 'keywords'],
          keywordsExceptions: 'K2',
        }),
        'authority/P1.xml': person('<persName>ʾƎnbāqom</persName><occupation>abbot</occupation>'),
        'authority/labels.tsv': 'P2\tFāsiladas\nP3\tYāred\nK1\tPsalms\n',
      },
      { ...BETAMASAHEFT, 'index-credit': '' },
    );
    expect(part('Indexes')).to.deep.equal([
      ...['Index of Languages', 'Latin: A', 'Index of Persons', 'Dillmann, August: @'],
      ...['ʾƎnbāqom (abbot)', 'P1: @ n, @', 'Fāsiladas', 'P2: @'],
      ...['Index of Subjects', 'Psalms: A', 'Index of Keywords', 'K1: A'],
    ]);
  });
});

describe('the citations in a catalogue', () => {
  const items = JSON.stringify([
    book('bm:B', 'Dillmann', 1865, 'Lexicon <i>linguae</i> & more'),
    book('A', 'Dillmann', 1865, 'Grammar'),
    book('bm:C', 'Ludolf', 1681, 'Historia'),
    book('bm:Uncited', 'Ludolf', 1681, 'Other'),
  ]);

  it('get year suffixes for this book, their ranges, and a bibliography with pages', async () => {
    const ranges = '<citedRange unit="page">3-5</citedRange><citedRange unit="footnote">2</citedRange>';
    const { part, diagnostics } = await typeset({
      'driver.xml': driver([], {
        front: `<p>${cite('bm:C')}</p>`,
        body: `<p>(${cite('bm:B', ranges)}), ${cite('bm:A')}, ${cite('bm:Lost')}.</p>`,
      }),
      'settings.xml': settings({ orderOfParts: ['introduction', 'bibliography'] }),
      'bibliography.json': items,
    });
    expect(part('Introduction')).to.deep.equal(['(Dillmann 1865b, 3–5 n. 2), Dillmann 1865a, bm:Lost.']);
    expect(part('Bibliography')).to.deep.equal([
      'Dillmann, A. 1865a. Grammar. [@]',
      'Dillmann, A. 1865b. Lexicon linguae & more. [@]',
      'Ludolf, A. 1681. Historia.',
      'bm:Lost [@]',
    ]);
    expect(diagnostics.map(({ message }) => message)).to.deep.equal([
      'the bibliography has no item "bm:Lost"',
    ]);
  });

  it('follow the library and the style that the settings name', async () => {
    const layout = '<layout><text variable="title" text-case="uppercase"/></layout>';
    const { part } = await typeset({
      'driver.xml': driver([], {
        body: `<p>${cite('bm:C')}</p><listBibl type="text">${cite('bm:C')}</listBibl>`,
      }),
      'settings.xml': settings({ zotero: 'library/items.json', zstyle: 'loud' }),
      'library/items.json': items,
      'library/loud.csl': `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
        <citation>${layout}</citation><bibliography>${layout.replace('<layout', '<layout suffix="!"')}</bibliography></style>`,
    });
    expect(part('Introduction')).to.deep.equal(['HISTORIA', 'Text Bibliography', 'HISTORIA!']);
  });

  it("are short in a description's own lists of literature", async () => {
    const additional = `<additional><listBibl type="catalogue">${cite('bm:C', '<citedRange>7</citedRange>')}${cite('bm:A')}</listBibl></additional>`;
    const { lines } = await typeset({
      'driver.xml': driver(description('A', additional)),
      'bibliography.json': items,
    });
    expect(lines[lines.indexOf('Literature') + 1]).to.equal('Catalogue: Ludolf 1681, 7; Dillmann 1865.');
  });

  it('refuse a bibliography that is not CSL-JSON', async () => {
    const { ok, diagnostics } = await runCatalogue({
      'driver.xml': driver([], { body: `<p>${cite('bm:C')}</p>` }),
      'bibliography.json': '{ "title": "no list" }',
    });
    expect(ok).to.equal(false);
    expect(diagnostics[0].code).to.equal('invalid-bibliography');
    expect(diagnostics[0].location.uri).to.match(/bibliography\.json$/);
  });
});
