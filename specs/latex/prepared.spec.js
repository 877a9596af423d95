import { expect } from 'chai';
import { attempt, edition, entriesOf, latexOf, paragraphsOf } from './support.js';

const english = (body, options) => edition(body, { text: 'xml:lang="en"', ...options });
const paragraphs = async (body, ...others) => paragraphsOf(await latexOf(english(body), ...others));
const MATHML = 'xmlns="http://www.w3.org/1998/Math/MathML"';

describe('LaTeX shows what prepared TEI says', () => {
  describe('of the words', () => {
    const cases = [
      ['a gap', 'gr<gap quantity="2" unit="character"/>n and <gap reason="illegible"/>', 'gr××n and […]'],
      ['an expansion', '<expan><abbr>Co<am>ss</am></abbr><ex>nsules</ex></expan>', 'Consules'],
      ['an index term', 'barley<index><term>Grain</term></index> bread', 'barley bread'],
      ['line ends', 'corn<lb/>mill sto<pc force="weak">-</pc><lb break="no"/>ne', 'corn mill stone'],
      ['quotations', '<q>say <q xml:lang="de">Mühle</q></q>', '“say ‘Mühle’”'],
      ['a date', 'on <date when="1801"/>', 'on 1801'],
    ];
    for (const [name, content, text] of cases) {
      it(name, async () => expect(await paragraphs(`<p>${content}</p>`)).to.deep.equal([text]));
    }

    it('a glyph', async () => {
      const encoding = '<charDecl><char xml:id="eth"><mapping>ð</mapping></char></charDecl>';
      expect(paragraphsOf(await latexOf(edition('<p>o<g ref="#eth"/>er</p>', { encoding })))).to.deep.equal([
        'oðer',
      ]);
    });

    it('a deletion and a quotation across blocks', async () => {
      const body = `<l>a <delSpan spanTo="#z"/>b</l><l>c<anchor xml:id="z"/> <q xml:id="q" next="#r">d</q></l>
        <l><q xml:id="r" prev="#q">e</q></l>`;
      expect(await paragraphs(body)).to.deep.equal(['a ⟦b⟧', '⟦c⟧ “d', 'e”']);
    });

    it('the blocks within a note, with blanks between them', async () => {
      expect(await latexOf('<p>a<note><p>b</p><l>c</l><l>d</l></note></p>')).to.match(
        /\\footnoteA\{b (\/ )?c \/ d\}/,
      );
    });
  });

  describe('in each view', () => {
    const body = `<p><choice><orig>vp</orig><reg>up</reg></choice> <del>the</del> hill-<lb n="2"/>side
      <app><lem>road</lem><rdg wit="#B">way</rdg></app></p>`;
    const cases = [
      [{}, 'up ⟦the⟧ hillside road'],
      [{ view: 'normalised' }, 'up hillside road'],
      [{ view: 'diplomatic' }, 'vp ⟦the⟧ hill- ⏎ 2side road'],
      [{ profile: 'tei' }, 'vp hillside road'],
      [{ 'keep-lines': 'yes', 'original-spelling': 'yes' }, 'vp ⟦the⟧ hill- ⏎ side road'],
    ];
    for (const [parameters, text] of cases) {
      it(`${JSON.stringify(parameters)}, with the apparatus`, async () => {
        const latex = await latexOf(english(body), parameters);
        expect([paragraphsOf(latex), entriesOf(latex)]).to.deep.equal([[text], ['road] way B']]);
      });
    }
  });

  it('of looks, and sets those of a division in each of its paragraphs', async () => {
    const latex = await latexOf(`<div rend="italic"><p rend="center"><hi rend="bold sc">a</hi></p>
      <p><hi rend="underline">b c<note>d</note></hi> <hi rend="caps">e</hi></p></div>`);
    expect(latex).to.include('\\peciaCentred{}\\leavevmode{}\\emph{\\textbf{\\textsc{a}}}');
    expect(latex).to.include('\\emph{\\peciaUnderlined{b} \\peciaUnderlined{c}\\footnoteA{d} E}');
  });

  it('of the numbers by which a text is cited', async () => {
    const latex =
      await latexOf(`<div n="4"><p n="2"><seg n="7">a</seg> <milestone unit="section" n="8"/>b<note n="31">c</note>
      <quote>d<ref cRef="Ps:1:3"/></quote></p><list rend="numbered"><item>e</item></list></div>`);
    expect(latex).to.include('\\peciaChapterNumber{4.2}\\peciaSectionNumber{7}a \\peciaSectionNumber{8}b');
    expect(latex).to.include('\\footnoteA[{31}]{c}').and.include('1.\\enskip{}e');
    expect(entriesOf(latex, 'A')).to.deep.equal(['Ps 1:3']);
  });

  it('of notes in a list, and of those that stand apart', async () => {
    const listed = '<p>a<ptr target="#n"/></p><div><head>Notes</head><note xml:id="n" n="x">b</note></div>';
    const latex = await latexOf(listed);
    expect(latex)
      .to.include('a\\textsuperscript{x}')
      .and.include('\\peciaChapterNumber{x}b')
      .and.not.include('\\footnoteA');
    const apart = edition('<p><w xml:id="w">a</w> b</p>').replace(
      '<text',
      '<standOff><note target="#w">c</note></standOff><text',
    );
    expect(await latexOf(apart)).to.include('a\\footnoteA{c} b');
  });

  it('of the source of a displayed quotation', async () => {
    const latex = await latexOf('<p>a <cit><quote><l>b</l><l>c</l></quote><bibl>Ovid</bibl></cit> d</p>');
    expect([paragraphsOf(latex), entriesOf(latex, 'A')]).to.deep.equal([['a', 'b', 'c', 'd'], ['Ovid']]);
  });

  it('of records', async () => {
    const body = `<listWit><witness xml:id="Q">Quarto</witness></listWit><listBibl><biblStruct><monogr><author>Lee</author>
      <title>Mills</title><imprint><date when="1890"/></imprint></monogr></biblStruct></listBibl>`;
    const [witness, book] = await paragraphs(body);
    expect(witness).to.equal('Q Quarto');
    expect(book).to.match(/^Lee, Mills\W+1890/);
  });

  it('of ruby', async () => {
    expect(await latexOf('<p><ruby><rb>a</rb><rt>b</rt></ruby></p>')).to.include('\\peciaRuby{a}{b}');
  });

  it('of mathematics, in which text stays text', async () => {
    const latex = await latexOf(`<p><formula notation="TeX">\\frac{a}{2}+\\sqrt{b}</formula>
      <formula><math ${MATHML}><msub><mi>x</mi><mn>1</mn></msub><mo>≤</mo><mi>\\y%</mi></math></formula></p>`);
    expect(latex).to.match(/\\frac\{a\}\{2\}\+\\sqrt\{+b\}/);
    expect(latex).to.include('\\({{x}_{1}}\\leq \\peciaMathText{\\textbackslash{}y\\%}\\)');
  });

  it('of an entry across verses', async () => {
    const latex = await latexOf('<l n="1">a</l><app><lem><l>b</l><l>c</l></lem><rdg wit="#B"/></app>');
    const [, start] = /\\xxref\{(.*?):start\}/.exec(latex);
    expect(latex)
      .to.include(`\\peciaNumberedVerse{2}{\\edlabelS{${start}}b}`)
      .and.include('\\peciaNumberedVerse{3}{c');
  });

  it('of the notes on a reading, which can be left out or listed apart', async () => {
    const body =
      '<p><app><lem source="#Ames">a</lem><rdg wit="#B" xml:id="r">b</rdg><note target="#r">(cf. 2)</note></app></p>';
    expect(entriesOf(await latexOf(body))).to.deep.equal(['a] Ames; b B (cf. 2)']);
    const apart = await latexOf(body, { 'app-notes-in-separate-apparatus': 'yes' });
    expect(entriesOf(apart)).to.deep.equal(['a] Ames; b B']);
    expect(apart).to.include('{a] b \\emph{(cf. 2)}}');
  });

  it('and gives other editions none of the conventions of LombardPress', async () => {
    const { latex, codes } = await attempt(
      '<p>2<abbr>o</abbr> <unclear>a</unclear> <app><lem>Sol</lem><rdg wit="#A" type="substantive">sal</rdg></app></p>',
    );
    expect([paragraphsOf(latex), entriesOf(latex), codes]).to.deep.equal([
      ['2o {a} Sol'],
      ['Sol] sal A'],
      [],
    ]);
  });
});

describe('a very long text', () => {
  it('is printed in parts, and comes out as if it were whole', async () => {
    const entry = (n) => `<app><lem>a${n}</lem><rdg wit="#A">b</rdg><note>c${n}</note></app>`;
    // Index terms make it long and cost nothing to print.
    const chapter = (n) => `<div><p>${entry(n)}<index>${'<term/>'.repeat(2000)}</index></p><p>d</p></div>`;
    const numbers = Array.from({ length: 16 }, (_, index) => index);
    const parameters = { 'app-notes-in-separate-apparatus': 'yes' };
    const long = `<div rend="italic">${numbers.map(chapter).join('')}</div>`;
    const latex = await latexOf(long, parameters);
    expect(paragraphsOf(latex)).to.have.length(32);
    expect(latex).to.equal(await latexOf(long.replaceAll('<term/>', ''), parameters));
  });
});
