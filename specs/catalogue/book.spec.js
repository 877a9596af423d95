import { expect } from 'chai';
import { BETAMASAHEFT, description, driver, runCatalogue, settings, typeset } from './support.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const introduction = async (body, files) =>
  (await typeset({ 'driver.xml': driver([], { body }), ...files })).part('Introduction');

describe('a catalogue', () => {
  it('reports a missing description by name, and passes over a remote include with a fallback', async () => {
    const include = (href) =>
      `<xi:include href="${href}"><xi:fallback><p>gone</p></xi:fallback></xi:include>`;
    const header = `<encodingDesc>${include('https://example.org/prefixes.xml')}</encodingDesc>`;
    const { diagnostics, lines } = await typeset({
      'driver.xml': driver([include('mss/a.xml'), include('mss/b.xml')]),
      'mss/a.xml': description('A', '', { header }),
    });
    expect(codes(diagnostics)).to.deep.equal(['missing-description']);
    expect(diagnostics[0].message).to.include('mss/b.xml');
    expect(diagnostics[0].location.line).to.equal(4);
    expect(lines).to.include('Title of A').and.not.include('gone');
  });

  it('sorts shelfmarks naturally, within repositories if asked', async () => {
    const entries = [
      ['Eth. 148', 'Rome'],
      ['Eth. 9b', 'Rome'],
      ['Or. 1', 'Ḥarar'],
      ['10', 'Rome'],
      ['Eth. 9', 'Rome'],
    ].map(([shelfmark, place], index) =>
      description(`M${index}`, '', { shelfmark, identifier: `<repository>${place}</repository>` }),
    );
    const contents = async (cataloguesSettings) => {
      const { pages } = await typeset({
        'driver.xml': driver(entries),
        'settings.xml': settings({
          localPrefix: 'Eth. ',
          cataloguesSettings,
          orderOfParts: ['tableofcontents', 'catalogue'],
        }),
      });
      const printed = pages.slice(1).map((page) => page[page.findIndex((line) => /^Title/.test(line)) - 1]);
      const listed = pages[0].slice(3);
      expect(listed.filter((line) => line.endsWith('@'))).to.deep.equal(printed.map((mark) => `${mark} @`));
      return listed.map((line) => line.replace(' @', ''));
    };
    expect(await contents([])).to.deep.equal(['Eth. 9', 'Eth. 9b', '10', 'Eth. 148', 'Or. 1']);
    expect(await contents(['groupByRepository'])).to.deep.equal([
      'Ḥarar',
      'Or. 1',
      'Rome',
      'Eth. 9',
      'Eth. 9b',
      '10',
      'Eth. 148',
    ]);
  });

  it('prints parts in the order of the settings, numbering front matter in roman only in a book', async () => {
    const shape = async (format) => {
      const { pages, all } = await typeset({
        'driver.xml': driver([description('A'), description('B')], {
          front: '<p>Thanks</p>',
          body: '<p>Text</p>',
        }),
        'settings.xml': settings({
          format,
          orderOfParts: ['introduction', 'catalogue', 'images', 'aknowledgments'],
        }),
      });
      expect(all('bookmark')).to.have.length(0);
      return all('page-sequence').map(
        (sequence, index) =>
          `${pages[index][0]} ${sequence.getAttribute('format')} ${sequence.getAttribute('initial-page-number')}`,
      );
    };
    expect(await shape('book')).to.deep.equal([
      'Introduction i auto-odd',
      'Catalogue 1 auto-odd',
      'B 1 auto-odd',
      'Acknowledgements 1 auto-odd',
    ]);
    expect(await shape('article')).to.deep.equal([
      'Introduction 1 auto',
      'Catalogue 1 auto',
      'Acknowledgements 1 auto',
    ]);
  });

  it('keeps repeated ids apart, so that each reference stays in its own description', async () => {
    const content = `<history><origin>By <ref target="#h1"/>.</origin></history>
      <physDesc><handDesc><handNote xml:id="h1">Fine</handNote></handDesc></physDesc>`;
    const { all, lines } = await typeset(
      {
        'driver.xml': driver([description('A', content), description('A', content)]),
        'settings.xml': settings({ orderOfParts: ['catalogue'] }),
      },
      BETAMASAHEFT,
    );
    expect(lines.filter((line) => line === 'By hand 1.')).to.have.length(2);
    const links = all('basic-link').filter((link) => link.hasAttribute('internal-destination'));
    const flowOf = (node) => all('flow').findIndex((flow) => flow.contains(node));
    const targetOf = (link) =>
      all('block').find((block) => block.getAttribute('id') === link.getAttribute('internal-destination'));
    expect(links.map(targetOf).map(flowOf)).to.deep.equal([0, 1]);
  });

  it('numbers only the footnotes that it prints, also in lists and tables', async () => {
    const body = `<p>One <note>First</note></p><list><item>Two<note>Second</note></item></list>
      <table><row><cell>Three<note>Third <note>inner</note></note></cell></row></table>`;
    const { part } = await typeset({
      'driver.xml': driver([], { front: '<p>x<note>Unprinted</note></p>', body }),
      'settings.xml': settings({ orderOfParts: ['introduction'] }),
    });
    expect(part('Introduction')).to.deep.equal([
      'One1{1 First}',
      '1) Two2{2 Second}',
      'Three3{3 Third (inner)}',
    ]);
  });

  it('makes room for cells that span rows, and ends a span with its header or body', async () => {
    const body = `<table><row role="label"><cell rows="2">Quire</cell></row>
      <row><cell rows="9" cols="2">I</cell></row><row role="label"><cell>a</cell><cell>b</cell></row></table>`;
    const { all } = await typeset({ 'driver.xml': driver([], { body }) });
    const table = all('table').findLast((each) => each.textContent.includes('Quire'));
    const within = (name) => table.getElementsByTagNameNS('*', name);
    const spans = within('table-cell').map((cell) => cell.getAttribute('number-rows-spanned'));
    expect([within('table-column').length, spans]).to.deep.equal([4, ['1', '2', null, null]]);
  });

  it("tells an edition's own template for tables how many columns each row takes", async () => {
    const body = '<table><row><cell rows="2" cols="2">a</cell></row><row><cell>b</cell></row></table>';
    const layout = `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
        xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:cat="urn:pecia:catalogue">
      <xsl:import href="pecia:stylesheets/fo/catalogue.xsl"/>
      <xsl:template match="tei:table"><block xmlns="http://www.w3.org/1999/XSL/Format"><xsl:value-of select="'Columns', tei:row ! cat:columns-in(.)"/></block></xsl:template>
    </xsl:stylesheet>`;
    const files = { 'driver.xml': driver([], { body }), 'my.xsl': layout };
    expect((await typeset(files, { layout: 'my.xsl' })).lines).to.include('Columns 2 3');
  });

  it('numbers sections and items among their own kind, also in a copy that a template has made', async () => {
    const section = (title, content = '') => `<div type="section"><head>${title}</head>${content}</div>`;
    const list = '<list><head>List</head><item>a</item><item>b<list><item>c</item></list></item></list>';
    const body = section('One') + '<p>Between</p>' + section('Two', section('Three') + section('Four', list));
    const lines = ['1 One', 'Between', '2 Two', '2.1 Three', '2.2 Four', 'List', '1) a', '2) b', '1) c'];
    const files = {
      'driver.xml': driver([], { body }),
      'my.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:tei="http://www.tei-c.org/ns/1.0">
        <xsl:import href="pecia:stylesheets/fo/catalogue.xsl"/>
        <xsl:template match="tei:div/tei:list"><xsl:apply-templates select="copy-of(.)"/></xsl:template>
      </xsl:stylesheet>`,
    };
    expect((await typeset(files)).part('Introduction')).to.deep.equal(lines);
    expect((await typeset(files, { layout: 'my.xsl' })).part('Introduction')).to.deep.equal(lines);
  });

  it('letters and numbers lists of any length', async () => {
    const list = (type) => `<list type="ordered:${type}">${'<item>x</item>'.repeat(12)}</list>`;
    const labels = (await introduction(list('loweralpha') + list('upperroman'))).map(
      (line) => line.split(')')[0],
    );
    expect(labels.join(' ')).to.equal('a b c d e f g h i j k l I II III IV V VI VII VIII IX X XI XII');
  });

  it('numbers sections, and sets off a quotation from fifty words', async () => {
    const long = 'word '.repeat(50).trim();
    const lines = await introduction(`<div><head>Introduction</head><div type="chapter"><head>Chapter</head>
      <div type="section"><head>Section</head>
      <p>Short <cit><quote>saying</quote></cit>, long <cit><quote>${long}</quote></cit>. End.</p></div></div></div>`);
    expect(lines).to.deep.equal(['Chapter', '1.1.1 Section', 'Short “saying”, long', `${long}.`, 'End.']);
  });

  it('resolves references to figures, pages and manuscripts, and reports one to nothing', async () => {
    const body = `<p xml:id="start"><ref type="figure" target="#f"/>; <ref type="internal" target="#start"/>;
      <ref type="manuscript" target="#A"/>; <ref target="https://example.org/a?b=1&amp;c"/>; <ref type="internal" target="#strat"/></p>`;
    const back = `<figure><graphic url="a b.svg"/></figure>
      <figure xml:id="f"><graphic url="gone.jpg"><desc>Lost<note>Note</note></desc></graphic></figure>`;
    const { part, diagnostics, all } = await typeset({
      'driver.xml': driver(description('A', '', { shelfmark: 'Eth. 1' }), { body, back }),
      'a b.svg': SVG,
    });
    expect(part('Introduction')).to.deep.equal([
      'Fig. 2; p. @; Ms. Eth. 1, p. @; <https://example.org/a?b=1&c>; strat',
    ]);
    expect(part('List of Figures')).to.deep.equal(['Fig. 1 @', 'Fig. 2 Lost @']);
    expect(all('external-graphic').map((image) => image.getAttribute('src'))).to.deep.equal([
      `url('data:image/svg+xml;name=a_b.svg;base64,${btoa(SVG)}')`,
    ]);
    expect(codes(diagnostics)).to.have.members(['missing-image', 'unknown-target']);
    expect(diagnostics.find(({ code }) => code === 'unknown-target').help).to.include('start');
  });

  it('cites and links a passage on a DTS server, and says that it cannot quote it', async () => {
    const header =
      '<encodingDesc><listPrefixDef><prefixDef ident="dts" replacementPattern="https://example.org/$1"/></listPrefixDef></encodingDesc>';
    const front = '<list xml:id="abbreviations"><item xml:id="Ps" corresp="dts:psalms">Psalms</item></list>';
    const body = '<p><ref cRef="Ps" corresp="1.1" rend="quote"/></p>';
    const { part, xml, diagnostics } = await typeset({ 'driver.xml': driver([], { header, front, body }) });
    expect(part('Introduction')).to.deep.equal(['Ps 1.1']);
    expect(xml).to.include("url('https://example.org/psalms')");
    expect(codes(diagnostics)).to.deep.equal(['remote-passage']);
  });

  it('sets each script in its font, but not a transliteration', async () => {
    const body =
      '<p><foreign xml:lang="gez">maṣḥaf</foreign> መጽሐፍ፡ <foreign xml:lang="ar">كتاب</foreign></p>';
    const { all } = await typeset(
      { 'driver.xml': driver([], { body }) },
      { 'ethiopic-font': 'Abyssinica SIL' },
    );
    const runs = all('inline').filter((inline) => inline.hasAttribute('font-family'));
    expect(runs.map((run) => [run.textContent, run.getAttribute('font-family').split(',')[0]])).to.deep.equal(
      [
        ['መጽሐፍ፡', 'Abyssinica SIL'],
        ['كتاب', 'Noto Naskh Arabic'],
      ],
    );
    expect(all('bidi-override').map((override) => override.textContent)).to.deep.equal(['كتاب']);
  });

  it('gives the same FO for another encoding and spelling of a description', async () => {
    const xml = description('A', '<history><origin>Māryām of\n Śǝllāse</origin></history>');
    const files = (content) => ({ 'driver.xml': driver('<xi:include href="a.xml"/>'), 'a.xml': content });
    const odd = Buffer.from(`\uFEFF${xml.normalize('NFD').replaceAll('\n', '\r\n')}`, 'utf16le');
    expect((await typeset(files(odd))).xml).to.equal((await typeset(files(xml))).xml);
  });

  it('points out a misspelt setting, and refuses a level that is no number', async () => {
    const { diagnostics } = await typeset({
      'driver.xml': driver(),
      'settings.xml': settings({ orderOfParts: ['titlePage', 'acknowledgments'] }),
    });
    expect(diagnostics.map(({ help }) => help)).to.deep.equal(['did you mean "aknowledgments"?']);
    const refused = await runCatalogue({
      'driver.xml': driver(),
      'settings.xml': settings({ levelsOfContents: 'two' }),
    });
    expect(refused.ok).to.equal(false);
    expect(refused.diagnostics[0]).to.include({ code: 'invalid-settings' });
  });

  it('says so if a misspelt format makes an article', async () => {
    const { diagnostics } = await runCatalogue({
      'driver.xml': driver([], { body: '<p>a</p>' }),
      'settings.xml': settings({ format: 'Book' }),
    });
    expect(diagnostics.map(({ message }) => message)).to.deep.equal([
      '<format> is "Book", which counts as "article"',
    ]);
  });

  it('says so if the settings leave nothing to print', async () => {
    const { diagnostics } = await runCatalogue({
      'driver.xml': driver(),
      'settings.xml': settings({ orderOfParts: ['catalogue'] }),
    });
    expect(codes(diagnostics)).to.deep.equal(['empty-catalogue']);
  });
});
