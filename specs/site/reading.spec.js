import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { attribute, find, findAll, inspectSite, textOf, textsOf } from '../support/html.js';
import { buildSite } from '../support/site.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';

const verses = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, index) => `<l n="${from + index}">verse</l>`).join('');

describe('the reading text', () => {
  let site;
  const text = (name) => find(site.page(`print/${name}.html`), '#text');
  const values = (name, attributeName) =>
    findAll(text(name), (element) => attribute(element, attributeName) !== undefined).map((element) =>
      attribute(element, attributeName),
    );

  before(async () => {
    site = await buildSite(
      {
        numbers: `<div>${verses(3, 12)}${verses(21, 23)}</div>`,
        counted: '<l>a</l><l part="I">b</l><l part="F">c</l><l>d</l><l>e</l><l>f</l><l>g</l>',
        shared: '<l n="1" part="I">Who is</l><l n="1" part="M">it</l><l n="1" part="F">now?</l>',
        blocks: `<div><head>Title</head><p>Before <list><item>one</item></list> after</p><p>Plain <stage>aside</stage></p>
          <list><item>a</item><pb n="2"/><item>b</item></list>
          <table><head>Sums</head><row role="label"><cell cols="2">Sum</cell></row><row><cell>1</cell><cell/></row></table></div>`,
        unknown: '<p>An <x:odd xmlns:x="urn:x">odd</x:odd> and a <corr>mended</corr> word</p>',
        breaks: '<p>to\n  <lb break="no"/>\n  gether<lb/>apart iud<lb ed="#A"/>icio</p>',
        folded: '<p>to\n  <pb n="2"/>\n  <cb/><lb break="no"/> <anchor/> gether <lb/> apart</p>',
        indented:
          '<p>A <hi>word</hi>\n  , one more\n  <anchor/>\n  . And <hi>so</hi>\n  . . . on <hi>it</hi> . goes</p>',
        leaves: `<listWit><witness xml:id="A"/></listWit>
          <p><locus target="#A">1r</locus> <locus target="#f2">2r</locus></p>`,
        cited: `<p>He says <cit> <quote>so</quote> <bibl>Book 1</bibl> </cit>.</p>
          <epigraph><cit><quote>Motto</quote><bibl>Book 2</bibl></cit></epigraph>`,
        signs: `<p><supplied>a</supplied> <unclear>b</unclear> <unclear cert="low">c</unclear>
          <gap unit="chars" quantity="3"/> <gap extent="2 words"/> <gap/> <gap> <desc>••</desc> </gap></p>`,
        pages: '<pb n="01"/><pb n="2"/><p>a<del>b<pb n="3"/></del>c</p><pb/><pb n="v" ed="#A"/><p>d</p>',
        hostile: `<p rend='"&gt;&lt;b'>&lt;script>alert(1)&lt;/script> <script>alert(2)</script>
          <ref target="javascript:alert(3)">a</ref> <ref target="https://example.org/">b</ref>
          <graphic url="https://example.org/a.png"/></p>`,
        ids: '<p xml:id="text">a</p><p xml:id="l1"><ref target="#l1">b</ref> <ref target="#none">c</ref></p><l n="1">d</l>',
        arabic: '<p>A1 قال أبقراط</p><p>in English, at much greater length</p>',
        figure:
          '<figure><graphic url="img/map.svg"/><figDesc>A map</figDesc></figure><graphic url="lost.png"/>',
        redrawn: '<p><del><graphic url="img/sketch.svg"/></del><add><graphic url="img/map.svg"/></add></p>',
      },
      { collate: false },
      { 'texts/img/map.svg': SVG, 'texts/img/sketch.svg': SVG },
    );
  });

  it('has no dead link and no repeated id', () => {
    expect(inspectSite(site.www).faults).to.deep.equal([]);
  });

  it('numbers every fifth verse, both ends of a div and the verse after a jump', () => {
    expect(values('numbers', 'data-number')).to.deep.equal(['3', '5', '10', '21', '23']);
  });

  it('counts verses that have no number, and a shared verse once', () => {
    expect(values('counted', 'id')).to.deep.equal(['l1', 'l2', 'l2-2', 'l3', 'l4', 'l5', 'l6']);
    expect(values('counted', 'data-n')).to.deep.equal([]);
  });

  it('indents the later parts of a shared verse by the length of the earlier ones', () => {
    expect(values('shared', 'style')).to.deep.equal(['--indent:4.4em', '--indent:5.9em']);
  });

  it('uses the elements of HTML where HTML allows them', () => {
    const tags = (name) => findAll(text('blocks'), `.${name}`).map(({ tagName }) => tagName);
    expect(tags('head')).to.deep.equal(['h2', 'caption']);
    expect(tags('p')).to.deep.equal(['div', 'p']);
    expect(tags('stage')).to.deep.equal(['span']);
    expect(tags('list')).to.deep.equal(['ul', 'div']);
    expect(tags('cell')).to.deep.equal(['th', 'td', 'td']);
    expect(values('blocks', 'colspan')).to.deep.equal(['2']);
  });

  it('keeps the text of an unknown element and of a lone corr', () => {
    expect(textOf(text('unknown'))).to.equal('An odd and a mended word');
  });

  it('joins a word across a line break', () => {
    expect(textOf(text('breaks'))).to.equal('together apart iudicio');
    expect(textOf(text('folded'))).to.equal('together apart');
  });

  it('closes up a comma or full stop that indenting has parted from its word', () => {
    expect(textOf(text('indented'))).to.equal('A word, one more. And so . . . on it . goes');
  });

  it('says whose leaf a locus is', () => {
    expect(textsOf(text('leaves'), '.locus')).to.deep.equal(['A 1r', '2r']);
  });

  it('makes a note of the source of a quotation in running text', () => {
    expect(textsOf(text('cited'), '.note')).to.deep.equal(['Book 1']);
    expect(textOf(find(text('cited'), 'p'), 'note')).to.equal('He says “so”.');
  });

  it("shows the editor's signs", () => {
    expect(textOf(text('signs'))).to.equal('[a] {b} {{c}} ××× ×···× ×···× […] ••');
  });

  it('keeps the anchor of a blank page and of a page break in deleted text', () => {
    const pages = findAll(text('pages'), '.pb').map((pb) => [
      attribute(pb, 'id'),
      attribute(pb, 'data-page'),
    ]);
    expect(pages.filter(([id]) => id)).to.deep.equal([
      ['dt1', undefined],
      ['dt2', '2'],
      ['dt3', '3'],
      ['dt5', 'A v'],
    ]);
  });

  it('lets no text become a script, and requests nothing from the web', () => {
    expect(findAll(text('hostile'), ({ tagName }) => /^(script|b|img)$/.test(tagName))).to.deep.equal([]);
    expect(textOf(text('hostile'))).to.include('<script>alert(1)</script> alert(2)');
    expect(values('hostile', 'href')).to.deep.equal(['https://example.org/', 'https://example.org/a.png']);
  });

  it('renames an xml:id that the page needs itself, and leads links to the new name', () => {
    expect(values('ids', 'id')).to.deep.equal(['text-2', 'l1-2', 'l1']);
    expect(values('ids', 'href')).to.deep.equal(['#l1-2']);
  });

  it('gives a block the direction of most of its letters', () => {
    expect(findAll(text('arabic'), 'p').map((p) => attribute(p, 'dir'))).to.deep.equal(['rtl', undefined]);
  });

  it('copies an image into the site', () => {
    expect(values('figure', 'src')).to.deep.equal(['images/figure/1-map.svg']);
    expect(values('figure', 'alt')).to.deep.equal(['A map']);
  });

  it('lends its images to the apparatus, which stores only those that it shows alone', () => {
    const images = findAll(find(site.page('app/redrawn.html'), '#text'), 'img');
    expect(images.map((image) => attribute(image, 'src'))).to.deep.equal([
      'images/redrawn/1-sketch.svg',
      '../print/images/redrawn/1-map.svg',
    ]);
  });

  it('reports a missing image, markup that is no TEI and a reference to nothing, each in its file', () => {
    const places = site.problems.map(({ code, location }) => `${code} ${location.uri.split('/').at(-1)}`);
    expect([...new Set(places)]).to.have.members([
      'missing-image figure.xml',
      'unknown-element hostile.xml',
      'unknown-element unknown.xml',
      'unresolved-reference ids.xml',
    ]);
  });

  it('builds a text without its include from the web, which it does not ask for, and says so', async () => {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.end('<p>from the web</p>');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const href = `http://127.0.0.1:${server.address().port}/works.xml`;
    const { ok, problems, page } = await buildSite({
      A: `<include xmlns="http://www.w3.org/2001/XInclude" href="${href}"/><p>text</p>`,
    }).finally(() => server.close());
    expect(requests).to.deep.equal([]);
    expect(ok).to.equal(true);
    expect(problems.map(({ severity, code }) => [severity, code])).to.deep.equal([['warning', 'err:XC0029']]);
    expect(textOf(find(page('print/A.html'), '#text'))).to.equal('text');
  });

  it('lists every witness on the home page, under their common title', () => {
    expect(textsOf(site.page('index.html'), 'h1')).to.deep.equal(['A play']);
    expect(findAll(find(site.page('index.html'), 'tbody'), 'tr')).to.have.length(17);
  });
});
