import { expect } from 'chai';
import fc from 'fast-check';
import {
  attempt,
  edition,
  entriesOf,
  latexOf,
  lombardPress,
  paragraphsOf,
  plain,
  structureNumbersOf,
} from './support.js';

const paragraphs = async (...args) => paragraphsOf(await latexOf(...args));

describe('the text in LaTeX', () => {
  it('escapes text wherever it comes from', async () => {
    const raw = '\\x{a}_b^c$d%e#f~g&amp;';
    const escaped = '\\textbackslash{}x\\{a\\}\\_b\\textasciicircum{}c\\$d\\%e\\#f\\textasciitilde{}g\\&';
    const body = `<p>${raw}<note>${raw}</note> <pb n="${raw}"/> <app><lem>${raw}</lem><rdg>y${raw}</rdg></app>
      <ptr target="${raw}"/> <name ref="https://example.org/1">${raw}</name></p>`;
    const latex = (await latexOf(edition(body, { title: raw }))).replace(
      /\\(allowbreak|edlabelS)\{.*?\}/g,
      '',
    );
    // Running head, title, text, note, folio, lem, lemma, reading, address, name, index.
    expect(latex.split(escaped)).to.have.length(12);
    expect(latex).not.to.include('\\x{');
  });

  it('prints the editorial signs of LombardPress', async () => {
    const body = `<p><supplied>a</supplied> <supplied ana="#meta-text">b</supplied> <surplus>c</surplus> <add>d</add> <del>e</del>
      <sic ana="#crux">f</sic> <unclear>g</unclear> <mentioned>h</mentioned> <gap type="lacuna"/>
      <gap type="fenestra" extent="1" unit="words"/> <quote>"i"</quote> <quote><seg type="qs">j</seg> inquit</quote></p>`;
    expect(await paragraphs(lombardPress(body))).to.deep.equal([
      '⟨a⟩ {b} [c] \\d/ ⟦e⟧ †f† g [?] ‘h’ ⟨***⟩ ⌜1 vox⌝ "i" “j” inquit',
    ]);
  });

  it('leaves no blank inside quotation marks or before a comma, and none in a word', async () => {
    const body = `<p> Ait <quote>\n<name> Plato </name>\n</quote>\n, in<lb ed="#A"/>quam, so\n<lb break="no"/>nat<lb/>Finis </p>`;
    expect(await paragraphs(body)).to.deep.equal(['Ait “Plato”, inquam, sonat Finis']);
  });

  it('gives folio marks their column, and the first one no bar', async () => {
    const front = '<div xml:id="starts-on"><pb ed="#A" n="3-r"/><cb ed="#A" n="a"/></div>';
    const body =
      '<head>Caput</head><p>a<cb ed="#A" n="b"/>b <pb ed="#A" n="3-v"/><cb ed="#A" n="a"/>c <cb ed="#B" n="7rb"/>d</p>';
    const latex = await latexOf(edition(body, { front }));
    expect(paragraphsOf(latex)).to.deep.equal(['Caput', 'a|b | c | d']);
    expect(latex.match(/(?<=\\ledinnernote\{).*?(?=\})/g)).to.deep.equal([
      'A~3ra',
      'A~3rb',
      'A~3va',
      'B~7rb',
    ]);
  });

  it('keeps the lines of a title apart', async () => {
    expect(await paragraphs('<titlePart>Pars altera<lb/>in libris</titlePart>')).to.deep.equal([
      'Pars altera in libris',
    ]);
  });

  it('prints the title once', async () => {
    const titles = async (head) =>
      (await latexOf(`<head>${head}</head><p>a</p>`)).split('\\begin{document}')[1].match(/Liber/g);
    expect([await titles('Liber'), await titles('Caput')]).to.deep.equal([['Liber'], ['Liber']]);
  });

  it('takes nested blocks apart, and cites verses by their numbers', async () => {
    const latex =
      await latexOf(`<sp><speaker>Echo</speaker><p>Ait: <lg><l n="41">una</l><l>duae <stage>tacet</stage></l></lg></p>
      <app><lem><l>tres</l><l>quattuor</l></lem><rdg wit="#A"/></app></sp>`);
    expect(paragraphsOf(latex.replace(/\\peciaNumberedVerse\{(\d+)\}/g, '$1: '))).to.deep.equal([
      'Echo',
      'Ait:',
      '41: una',
      '42: duae tacet',
      '43: tres',
      '44: quattuor',
    ]);
    expect(entriesOf(latex)).to.deep.equal(['tres quattuor] om. A']);
  });

  it('keeps the lines and spelling of a transcription if asked', async () => {
    const body =
      '<p><lb/><choice><orig>michi</orig><reg>mihi</reg></choice> <del>non</del> pla<lb break="no"/>cet</p>';
    const kind = 'diplomatic';
    expect(await paragraphs(body, { kind })).to.deep.equal(['mihi [non del. ms] placet']);
    expect(await paragraphs(body, { kind, 'keep-lines': 'yes', 'original-spelling': 'yes' })).to.deep.equal([
      'michi [non del. ms] pla- ⏎ cet',
    ]);
  });

  it('numbers the parts of a question', async () => {
    const body = `<div><p xml:id="a">a</p>
      <div ana="#rationes-principales"><p xml:id="b" ana="#structure-head">b</p><p xml:id="c">c</p>
        <div xml:id="inner"><p xml:id="d">d</p><p xml:id="e">e</p></div></div>
      <div ana="#determinatio"><div><p xml:id="f">f</p><div><p xml:id="g">g</p></div><div><p xml:id="h">h</p></div></div></div>
      <div ana="#ad-rationes"><div corresp="#inner #g"><p xml:id="i">i</p></div><p xml:id="j">j</p></div></div>`;
    const numbers = ['-', '1', '1.1', '1.2', '-', '2.1.1', '2.1.2', '2.1.3', 'Ad 1.2, 2.1.2', 'Ad 1.2'];
    expect(structureNumbersOf(await latexOf(body), [...'abcdefghij'])).to.deep.equal(numbers);
    expect(await latexOf(body, { 'create-structure-numbers': 'no' })).not.to.include('\\peciaNumber{');
  });

  it('labels a division to its very end, and resolves references to it', async () => {
    const { latex, codes } = await attempt(`<div xml:id="one"><p>a</p><div><p>b</p></div></div>
      <p><ref target="#one">supra</ref> <ref target="#none">nusquam</ref></p>`);
    expect(latex).to.include('\\edlabelS{one}a').and.include('b\\edlabelE{one}');
    expect(latex).to.include('supra [p.~\\peciaPlaces{one}] nusquam');
    expect(codes).to.deep.equal(['unresolved-reference']);
  });

  it('makes indexes from the lists, and reports what they lack', async () => {
    const files = {
      'names.xml':
        '<listPerson xmlns="http://www.tei-c.org/ns/1.0"><person xml:id="z"><persName>Ægidius</persName></person></listPerson>',
    };
    const body =
      '<p><name ref="#beatusBeda">B.</name> <name ref="#z">Z.</name><note><name ref="z">Z.</name></note></p>';
    const { latex, codes } = await attempt(
      body,
      { 'name-list-file': 'names.xml', 'work-list-file': 'none.xml' },
      files,
    );
    const index = [...latex.matchAll(/^\\peciaIndexEntry\{(.*?)\}\{\\peciaPlaces\{(.*?)\}/gm)];
    expect(index.map(([, heading, places]) => [heading, places.split(',').length])).to.deep.equal([
      ['Ægidius', 2],
      ['Beatus Beda', 1],
    ]);
    for (const label of index.flatMap((entry) => entry[2].split(',')))
      expect(latex).to.include(`\\edlabelS{${label}}`);
    expect(codes).to.have.members(['unlisted-entry', 'missing-list']);
  });

  it('pairs a translation with the text, paragraph for paragraph', async () => {
    const files = { 'translation-text.xml': edition('<p>one</p><p>two</p>') };
    const { latex, codes } = await attempt(
      '<head>Caput</head><p>una</p>',
      { 'parallel-translation': 'yes' },
      files,
    );
    expect(latex.split('\\end{Leftside}').map(paragraphsOf)).to.deep.equal([
      ['Caput', 'una', ''],
      ['', 'one', 'two'],
    ]);
    expect(codes).to.deep.equal(['unpaired-paragraph']);
  });

  it('includes local files, and does without lists from the web', async () => {
    const include = (href) => `<include xmlns="http://www.w3.org/2001/XInclude" href="${href}"/>`;
    const xml = edition(include('part.xml'), {
      front: `<div>${include('https://example.org/names.xml')}</div>`,
    });
    const { latex, codes } = await attempt(
      xml,
      {},
      { 'part.xml': '<p xmlns="http://www.tei-c.org/ns/1.0">pars</p>' },
    );
    expect([paragraphsOf(latex), codes]).to.deep.equal([['pars'], []]);
  });

  it('loses no word and leaves no paragraph open, however the elements are nested', async () => {
    const names =
      'p l lg div sp speaker stage head list item quote cit hi note add seg table row cell figure unknown'.split(
        ' ',
      );
    const { content } = fc.letrec((tie) => ({
      content: fc
        .array(
          fc.oneof(
            { maxDepth: 4 },
            fc.constantFrom(' @ ', '<pb n="1"/>', '<lb/>'),
            tie('element'),
            tie('app'),
          ),
          { maxLength: 3 },
        )
        .map((parts) => parts.join('')),
      element: fc
        .tuple(fc.constantFrom(...names), tie('content'))
        .map(([name, inner]) => `<${name}>${inner}</${name}>`),
      app: fc
        .tuple(tie('content'), tie('content'))
        .map(([lem, rdg]) => `<app><lem>${lem}</lem><rdg wit="#A">${rdg}</rdg></app>`),
    }));
    let count = 0;
    const body = fc
      .sample(content, { seed: 7, numRuns: 150 })
      .map((part) => `<div>${part}</div>`)
      .join('');
    const latex = await latexOf(body.replace(/@/g, () => `w${++count}x`));
    const printed = new Set(plain(latex).match(/w\d+x/g));
    expect(count).to.be.above(100);
    expect(
      Array.from({ length: count }, (_, index) => `w${index + 1}x`).filter((word) => !printed.has(word)),
    ).to.deep.equal([]);
    expect(latex.match(/\\pstart|\\pend/g).join('')).to.match(/^(\\pstart\\pend)+$/);
  });
});
