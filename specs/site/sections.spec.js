import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { attribute, find, findAll, inspectSite, textOf, textsOf } from '../support/html.js';
import { buildSite } from '../support/site.js';

const SPLIT = { splitdivs: 4, splitchars: 10 };

const play = `<div> <pb n="1"/> </div>
  <div><head>Act <del>two</del><add>one</add></head>
    <div><head>Morning</head><l n="1">first <ref target="#end">see</ref></l><l n="2">second</l></div>
    between <pb n="2"/>
    <div><stage>A long room with many doors, all of them shut. Enter a porter with keys.</stage><l n="3">third</l></div>
  </div>
  <div type="epilogue"><l n="4" xml:id="end">fourth</l></div>
  <trailer>Finis</trailer><pb n="3"/>`;

const files = (site, folder) => readdirSync(`${site.www}/${folder}`).filter((name) => name.endsWith('.html'));

describe('sections', () => {
  let site;
  const text = (file) => find(site.page(`print/${file}`), '#text');

  before(async () => {
    site = await buildSite({ X: play, short: '<div><p>one</p></div><div><p>two</p></div>' }, SPLIT);
  });

  it('give a file each, a table of contents and a whole text, in both views', () => {
    const expected = ['X.1.html', 'X.2.html', 'X.3.html', 'X.all.html', 'X.html', 'short.html'];
    expect(files(site, 'print')).to.have.members(expected);
    expect(files(site, 'app')).to.have.members(expected);
    expect(site.problems).to.deep.equal([]);
    expect(inspectSite(site.www).faults).to.deep.equal([]);
  });

  it('take in what stands before them; the last one also what follows', () => {
    expect(textOf(text('X.1.html'))).to.equal('Act one Morning first see second');
    expect(textOf(text('X.2.html'))).to.match(/^between ?A long room/);
    expect(textOf(text('X.3.html'))).to.equal('fourth Finis');
  });

  it('are listed by their edited heads, their first words or their types, with their verses', () => {
    for (const folder of ['print', 'app']) {
      expect(textsOf(find(site.page(`${folder}/X.html`), '.contents'), 'a')).to.deep.equal([
        'Act one 1–3',
        'Morning 1–2',
        'A long room with many doors, all of them shut. … 3',
        'Epilogue 4',
      ]);
    }
  });

  it('link to their neighbours, and to a target in another section', () => {
    const hrefs = (node) => findAll(node, 'a').map((a) => attribute(a, 'href'));
    expect(hrefs(find(site.page('print/X.2.html'), '.pager'))).to.deep.equal(['X.1.html', 'X.3.html']);
    expect(hrefs(text('X.1.html'))).to.deep.equal(['X.3.html#l4']);
  });

  it('are named in the page index', () => {
    expect(JSON.parse(site.project.read('target/www/print/pages.json'))).to.deep.equal({
      'X.xml': { 1: 'X.1', 2: 'X.2', 3: 'X.3' },
      'short.xml': {},
    });
  });

  it('follow the types that a profile names, and never hold one another', async () => {
    const typed = await buildSite(
      {
        X: '<div><div>a<div type="scene">b</div><div type="scene">c</div></div><div type="song">d</div></div>',
      },
      { splitdivs: 1, splitchars: 1, profile: 'own.yaml' },
      { 'own.yaml': 'extends: tei\nsite: { sections: { types: [scene] } }' },
    );
    const texts = [1, 2].map((n) =>
      textOf(find(typed.page(`print/X.${n}.html`), '#text')).replaceAll(' ', ''),
    );
    expect(texts).to.deep.equal(['ab', 'cd']);
  });

  it('are reported if their file is that of another witness', async () => {
    const clash = await buildSite({ X: play, 'X.1': '<p>other</p>' }, SPLIT);
    expect(clash.ok).to.equal(false);
    expect(clash.problems.map(({ message }) => message)).to.include(
      'two files of the site are called print/X.1.html',
    );
  });

  it('hold every word once and in order, whatever the structure', async () => {
    const { content } = fc.letrec((tie) => ({
      content: fc.array(tie('node'), { maxLength: 4 }).map((nodes) => nodes.join('')),
      node: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('WORD ', '<pb n="1"/>', '<l n="7">WORD</l>'),
        tie('content').map((inner) => `<div>${inner}</div>`),
        fc
          .tuple(
            fc.constantFrom('div', 'p', 'sp', 'hi', 'list', 'item', 'table', 'row', 'cell', 'head'),
            tie('content'),
          )
          .map(([name, inner]) => `<${name}>${inner}</${name}>`),
      ),
    }));
    let count = 0;
    const bodies = fc
      .sample(content, { seed: 2, numRuns: 25 })
      .map((body) => body.replace(/WORD/g, () => `w${count++};`));
    const random = await buildSite({ ...bodies }, { splitdivs: 2, splitchars: 0 });

    expect(inspectSite(random.www).faults).to.deep.equal([]);
    const names = files(random, 'print');
    expect(names.filter((name) => name.endsWith('.all.html'))).to.have.length.above(5);
    bodies.forEach((body, index) => {
      const words = (...pages) =>
        pages.flatMap((file) => textOf(find(random.page(`print/${file}`), '#text')).match(/w\d+;/g) ?? []);
      const sections = names.filter((name) => new RegExp(`^${index}\\.\\d+\\.`).test(name));
      const expected = body.match(/w\d+;/g) ?? [];
      if (sections.length > 0)
        expect(words(...sections.map((_, n) => `${index}.${n + 1}.html`))).to.deep.equal(expected);
      expect(words(sections.length > 0 ? `${index}.all.html` : `${index}.html`)).to.deep.equal(expected);
    });
  });
});
