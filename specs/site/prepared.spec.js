import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect } from 'chai';
import { attribute, find, findAll, inspectSite, textOf, textsOf } from '../support/html.js';
import { buildSite, witness } from '../support/site.js';

const TEI = 'xmlns="http://www.tei-c.org/ns/1.0"';

const withHeader = (header, body) =>
  `<TEI ${TEI}><teiHeader>${header}</teiHeader><text><body>${body}</body></text></TEI>`;

const valuesIn = (node, name) => findAll(node, () => true).flatMap((each) => attribute(each, name) ?? []);

describe('what the site shows of prepared TEI', () => {
  let site;
  const text = (name, folder = 'print') => find(site.page(`${folder}/${name}.html`), '#text');
  const words = (name, folder) => textOf(text(name, folder), 'generated-text', 'note', 'app-entry');

  before(async () => {
    const member = (name) => witness(`<p>${name} le<g ref="#t"/>er</p>`, { title: name });
    site = await buildSite(
      {
        cited: `<div n="4"><p n="2"><seg n="1">Rain.</seg> <seg n="2">Snow.</seg></p></div>
          <div n="5"><head>Chapter V</head><p><milestone unit="section" n="1"/>Hail.</p></div>`,
        items: '<list rend="numbered"><item>oats</item><item n="7">rye</item></list>',
        notes: `<p>Tide<note n="9">At noon.</note> and wind<anchor xml:id="wind"/>.</p>
          <div><note n="b" target="#wind">From the west.</note></div>`,
        entries: `<app><lem><l n="1">grey gulls</l><l n="2">fly low</l></lem><rdg wit="#B">crows</rdg></app>
          <p>So<note>One <app><lem>reed</lem><rdg wit="#B">weed</rdg></app></note></p>`,
        ruby: '<p><ruby><rb>川</rb><rt>かわ</rt></ruby>の</p>',
        formula: '<p>Half is <formula notation="TeX">\\frac{a}{2}</formula></p>',
        explained:
          '<p><choice><sic>bote</sic><corr>boat</corr></choice> <gap reason="torn"/><space unit="lines" quantity="2"/></p>',
        data: '<p>Eels<index><term>Fish</term></index> swim</p>',
        divided: '<p>a fer-<lb/>ry <subst><del>sinks</del><add>sails</add></subst></p>',
        stone: `<div type="edition"><ab><lb n="1"/>hic <supplied reason="lost">si</supplied><lb n="2" break="no"/>tus
          </ab></div>`,
      },
      { collate: false },
      {
        'texts/looks.xml': withHeader(
          '<encodingDesc><tagsDecl><rendition xml:id="t" scheme="css">color: teal; position: fixed</rendition></tagsDecl></encodingDesc>',
          '<stage rend="centred">Exit</stage><p><hi rend="fett">a</hi> <hi rendition="#t">b</hi></p>',
        ),
        'texts/glyphs.xml': withHeader(
          `<fileDesc><titleStmt><title>The <g ref="#y"/>ew<note>sic</note><lb/>Tree</title></titleStmt></fileDesc>
          <encodingDesc><charDecl><char xml:id="y"><mapping>ȝ</mapping></char></charDecl></encodingDesc>`,
          '<p><g ref="#y"/>ere</p>',
        ),
        'texts/box.xml': `<TEI ${TEI}>
          <teiHeader><encodingDesc><charDecl><char xml:id="t"><mapping>tt</mapping></char></charDecl></encodingDesc></teiHeader>
          ${member('First')}${member('Second')}</TEI>`,
      },
    );
  });

  it('has no warning, dead link or repeated id', () => {
    expect(site.problems).to.deep.equal([]);
    expect(inspectSite(site.www).faults).to.deep.equal([]);
  });

  it("shows the source's numbers, and has an anchor for each citation in both views", () => {
    expect(textsOf(text('cited'), '.unit-number')).to.deep.equal(['4', '2', '1', '2', '1']);
    for (const folder of ['print', 'app']) {
      const ids = valuesIn(text('cited', folder), 'id');
      expect(ids).to.include.members(['div1', 'l2']);
      expect(ids.filter((id) => id.startsWith('at')).join(' ')).to.equal(
        'at4 at4.2 at4.2.1 at4.2.2 at5 at5.1',
      );
    }
  });

  it('gives the items of a list their own numbers', () => {
    expect(textsOf(find(text('items'), 'ol'), 'li')).to.deep.equal(['1 oats', '7 rye']);
  });

  it('marks a note in the line, and links to one in a list', () => {
    expect(textOf(find(text('notes'), 'p'), 'note')).to.equal('Tide9 and windb.');
    const link = find(text('notes'), 'a');
    expect(textOf(find(text('notes'), attribute(link, 'href')))).to.equal('b From the west.');
  });

  it('has an entry after a lemma of several verses, and one within a note', () => {
    expect(textsOf(text('entries'), '.lemma')).to.deep.equal(['grey gulls', 'fly low', 'reed']);
    expect(textsOf(find(text('entries'), '#l2'), '.app-entry')).to.deep.equal([
      'grey gulls fly low] crows B',
    ]);
    expect(textsOf(find(text('entries'), '.note'), '.app-entry')).to.deep.equal(['reed] weed B']);
  });

  it('has ruby and MathML as HTML has them', () => {
    expect(textsOf(find(text('ruby'), 'ruby'), 'rt')).to.deep.equal(['かわ']);
    const fraction = find(text('formula'), 'mfrac');
    expect(fraction.namespaceURI).to.equal('http://www.w3.org/1998/Math/MathML');
    expect(fraction.childNodes.map((node) => textOf(node))).to.deep.equal(['a', '2']);
  });

  it('explains a choice and a gap in tooltips, and leaves blank lines blank', () => {
    expect(valuesIn(text('explained'), 'title')).to.deep.equal(['read “boat”', 'torn', '2 lines']);
    expect(valuesIn(text('explained'), 'style')).to.deep.equal(['--lines:2']);
  });

  it('has looks as classes beside those of the attributes, and only safe CSS', () => {
    expect(valuesIn(text('looks'), 'class')).to.include.members([
      'stage rend-centred look-center look-italic',
      'hi rend-fett look-bold',
    ]);
    expect(valuesIn(text('looks'), 'style')).to.deep.equal(['--tei-color:teal']);
  });

  it('has the same words in both views', () => {
    for (const folder of ['print', 'app']) {
      expect(words('data', folder)).to.equal('Eels swim');
      expect(words('glyphs', folder)).to.equal('ȝere');
      expect(words('divided', folder)).to.match(/^a ferry s/);
    }
  });

  it('reads a title as it reads the text', () => {
    expect(textsOf(site.page('print/glyphs.html'), 'h1')).to.deep.equal(['The ȝew Tree']);
  });

  it('keeps the lines of an inscription, whose profile it detects', () => {
    expect(textOf(text('stone'), 'unit-number')).to.equal('hic [si]-tus');
    expect(findAll(text('stone'), 'br')).to.have.length(1);
    expect(textsOf(text('stone'), '.lb')).to.deep.equal(['1', '2']);
  });

  it('takes a TEI that holds others for a corpus, whose header holds for each', () => {
    expect([words('box-1'), words('box-2')]).to.deep.equal(['First letter', 'Second letter']);
    expect(site.project.exists('target/www/print/box.html')).to.equal(false);
  });
});

describe('the parameter view', () => {
  const A = '<p>a fer-<lb/>ry <choice><abbr>St</abbr><expan>Saint</expan></choice> <del>Anne</del></p>';
  const textIn = async (view) => find((await buildSite({ A }, { view })).page('print/A.html'), '#text');

  it('gives the text as it is written', async () => {
    const text = await textIn('diplomatic');
    expect(textOf(text)).to.equal('a fer-ry St ⟦Anne⟧');
    expect(findAll(text, 'br')).to.have.length(1);
  });

  it('gives the text as it is read', async () => {
    expect(textOf(await textIn('normalised'))).to.equal('a ferry Saint');
  });
});

describe('the search', () => {
  it('gets the plain text and the notes, by the block that holds them', async () => {
    const A = `<p n="1">A fer-<lb/>ry<index><term>Boats</term></index> <q>sails</q><note>At dawn.</note> to
      <ruby><rb>川</rb><rt>かわ</rt></ruby></p><l><app><lem>home</lem><rdg wit="#B">Rome</rdg></app></l>`;
    const { www } = await buildSite({ A }, { search: true });
    const folder = join(www, 'pagefind/fragment');
    const [fragment] = readdirSync(folder).map((name) => gunzipSync(readFileSync(join(folder, name))));
    const { content, anchors } = JSON.parse(fragment.subarray(fragment.indexOf('{')));
    expect(content.replace(/[.\u200B]/g, '')).to.equal('A ferry sails to 川 At dawn home');
    expect(anchors.map(({ id }) => id)).to.deep.equal(['l1', 'l1-2']);
  });
});
