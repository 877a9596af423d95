import { expect } from 'chai';
import { attributeOf, childElements, descendants, textOf } from 'pecia';
import { createProject } from '../support/project.js';
import { brokenLinksOf, first, importCommentary, placesOf, sketch, treeOf, xmlOf } from './support.js';

const unit = (text, ...footnotes) =>
  ['Title', '1.', text, ...footnotes.map((footnote, index) => `*${index + 1}*${footnote}`)].join('\n');
const codesOf = (run) => placesOf(run).map((place) => place.split(' ')[0]);

describe('an imported commentary', () => {
  const outline = async (text) =>
    childElements(first(treeOf(await importCommentary(text)), 'body')).map(
      (div) => `${attributeOf(div, 'type')}: ${childElements(div).map(sketch).join(' / ')}`,
    );

  it('has units of one aphorism and any commentaries', async () => {
    const tree = treeOf(await importCommentary('T\n 1. \nA.\n\n \nB\nC.\n\u200F٢\nD'));
    expect(xmlOf(first(tree, 'body'))).to.equal(
      '<body><div n="1" type="Title_section"><ab>T</ab></div><div n="1" type="aphorism_commentary_unit">' +
        '<div type="aphorism"><p>A.</p></div><div type="commentary"><p>B</p></div><div type="commentary"><p>C.</p></div>' +
        '</div><div n="2" type="aphorism_commentary_unit"><div type="aphorism"><p>D</p></div></div></body>',
    );
  });

  for (const [head, title] of [
    ['I\nJ\n++\nT\nU', 'T U'],
    ['T\n++\nI\nJ\n++', 'T'],
    ['++\nI\nJ\n++\nT', 'T'],
    ['T\n++\nI\nJ\n++\nU', 'T / U'],
  ]) {
    it(`finds introduction and title in ${JSON.stringify(head)}`, async () => {
      expect(await outline(`${head}\n1.\nA`)).to.deep.equal([
        'intro: I J',
        `Title_section: ${title}`,
        'aphorism_commentary_unit: A',
      ]);
    });
  }

  describe('marks the words of a footnote', () => {
    for (const [what, text, lemmas, expected, codes = []] of [
      ['back to a blank, without adding one', 'Cold*1* wind*2*.', ['Cold', 'wind'], '1‹Cold›1 2‹wind›2.'],
      ['back to #, whatever the lemma says', 'a #b [A 1r] c*1* d', ['x'], 'a 1‹b [#A 1r] c›1 d'],
      ['before a witness mark', 'a [A 1r]*1* b', ['x'], '1‹a›1 [#A 1r] b'],
      ['twice', 'a b*1**2*', ['b', 'b'], 'a 1‹2‹b›2›1'],
      ['before a blank if the lemma says so', 'a *1* b *2* c', ['a', 'x'], '1‹a›1 b 2‹›2 c'],
      ['that nest', '#a #b c*1* d*2* e*3*', ['b c', 'd', 'a … e'], '3‹a 1‹b c›1 2‹d›2 e›3'],
      ['that overlap', '#a #b*1* c*2*', ['a b', 'b c'], '1‹a 2‹b›1 c›2'],
      ['that begin together', '#a b*1*, c*2*', ['a b', 'a b c'], '2‹1‹a b›1, c›2'],
      ['over several lines', 'a #b\nc\nd*1*', ['b c d'], 'a 1‹b c d›1'],
      ['after the marker', '*1*a b#, *2*c, d', ['a b', 'c'], '1‹a b›1, 2‹c›2, d'],
      ['in any order', 'a*2* b*1*', ['b', 'a'], '2‹a›2 1‹b›1'],
      [
        'by its lemma if the marker is missing',
        'a*1* b a d*3*',
        ['a', 'a', 'd'],
        '1‹a›1 b 2‹a›2 3‹d›3',
        ['missing-marker'],
      ],
      ['not at all if that is ambiguous', 'a a b*2*', ['a', 'b'], 'a a 2‹b›2', ['missing-marker']],
      ['at the first of two markers', 'a*1* b*1*', ['a'], '1‹a›1 b*1*', ['repeated-marker']],
      ['and asks for a missing #', 'a b*1*', ['a b'], 'a 1‹b›1', ['lemma-not-marked']],
      ['and keeps a # that begins none', 'a*1* #b\nc*2*', ['a', 'c'], '1‹a›1 #b 2‹c›2', ['stray-hash']],
    ]) {
      it(what, async () => {
        const run = await importCommentary(unit(text, ...lemmas.map((lemma) => `${lemma} ] A: om. B.`)));
        const tree = treeOf(run);
        expect([sketch(descendants(tree, 'div')[1]), codesOf(run), brokenLinksOf(tree)]).to.deep.equal([
          expected,
          codes,
          [],
        ]);
      });
    }
  });

  it("tells witness marks from the editor's brackets, and keeps text as text", async () => {
    const text = 'x*1* [Vat 3] [H fol. 2r] [Par 12v] [Vat end] [sic] [A long time] [Book 3] \\1 <&> [open';
    const tree = treeOf(await importCommentary(unit(text, 'x ] A: y Vat')));
    expect(descendants(tree, 'locus').map(sketch)).to.deep.equal([
      '[#Vat 3]',
      '[#H fol. 2r]',
      '[#Par 12v]',
      '[#Vat end]',
    ]);
    expect(sketch(first(tree, 'body'))).to.include('[sic] [A long time] [Book 3] \\1 <&> [open');
    expect(descendants(tree, 'witness').map(textOf)).to.deep.equal(['A', 'H', 'Par', 'Vat']);
  });

  describe('reads the footnote', () => {
    for (const [footnote, expected, codes = []] of [
      ['x] A, B: y z C: w D.', 'A:x|B:x|C:y z|D:w'],
      ['x ] y A: B', 'A:y|B:x'],
      ['x ] A:om.B،C', 'A:x|B:GAP|C:GAP'],
      ['x ] add. y A: z B: om. C: w D', 'A:+y|B:+z|C:GAP|D:w'],
      ['x ] correxi: y A: om. B', ':corr=x|A:y|B:GAP'],
      ['x ] conieci; so too in unit 4', '(so too in unit 4)|:conjecture=x'],
      ['x ] A: whom. B: madd. C: correxit D', 'A:x|B:whom.|C:madd.|D:correxit'],
      ['x ] A: y B. ; see: this; and that.', '(see: this; and that)|A:x|B:y'],
      ['x ] A: why; yes, Peter, no B, C; N', '(N)|A:x|B:why; yes, Peter, no|C:why; yes, Peter, no'],
      ['[x] ] α: om. cett: y b', 'α:[x]|cett:GAP|b:y'],
      ['x ] A: some words', 'A:x|unknown:some words', ['missing-siglum']],
      ['x ] A: Peter', 'A:x|unknown:Peter', ['missing-siglum']],
      ['x ] A: om.', 'A:x|unknown:GAP', ['missing-siglum']],
      ['x ] A: om B', 'A:x|B:om', ['keyword-without-stop']],
      ['x y B.', '(x y B)', ['unreadable-footnote']],
    ]) {
      it(footnote, async () => {
        const run = await importCommentary(unit('x*1*', footnote));
        const tree = treeOf(run);
        expect([sketch(first(tree, 'app')), codesOf(run), brokenLinksOf(tree)]).to.deep.equal([
          `{${expected}}`,
          codes,
          [],
        ]);
      });
    }
  });

  it('is refused with all its faults in one run', async () => {
    const lines = [
      'T',
      '1)',
      'a',
      '2.',
      '3.',
      'b*1* [A2r] c*4* [B 3v d',
      '3.',
      '++',
      'e*3*',
      '*1*b ] A: y B',
      'and more',
      '*3*e ] A: y B',
    ];
    const run = await importCommentary(lines.join('\n'));
    expect([run.ok, run.outputs.result]).to.deep.equal([false, []]);
    expect(placesOf(run)).to.deep.equal([
      ...['unit-number 2:1', 'empty-unit 4:1', 'malformed-witness-mark 6:6', 'missing-footnote 6:13'],
      ...[
        'malformed-witness-mark 6:17',
        'unit-number 7:1',
        'stray-separator 8:1',
        'not-a-footnote 11:1',
        'footnote-number 12:1',
      ],
    ]);
    const unmarked = await importCommentary(unit('x', 'x ] A: y B'));
    expect([unmarked.ok, placesOf(unmarked)]).to.deep.equal([false, ['missing-marker 4:1']]);
    expect(placesOf(await importCommentary(''))).to.deep.equal(['no-units 1:1']);
  });

  it('asks for a file if it is given none', async () => {
    const { ok, diagnostics } = await createProject().run('import-commentary');
    expect([ok, diagnostics.map(({ code }) => code)]).to.deep.equal([false, ['no-input']]);
  });

  it('declares its language', async () => {
    const language = async (...args) =>
      attributeOf(first(treeOf(await importCommentary(...args)), 'text'), 'xml:lang');
    expect(await language('كتاب\n1.\nالعمر قصير [A 1r]')).to.equal('ar');
    expect(await language('كتاب\n1.\nالعمر قصير', { language: 'fa' })).to.equal('fa');
    expect(await language(unit('vita brevis'))).to.equal('und');
  });

  describe('goes into a template', () => {
    const template = (
      sources,
      text,
    ) => `<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="la"><teiHeader><fileDesc>
      <titleStmt><title>Own</title></titleStmt><publicationStmt><p>Ours</p></publicationStmt><sourceDesc>${sources}</sourceDesc>
      </fileDesc><encodingDesc><variantEncoding method="location-referenced" location="internal"/></encodingDesc>
      <revisionDesc/></teiHeader><text>${text}</text></TEI>`;
    const fill = async (xml, text = unit('x*1*', 'x ] A: y B')) =>
      treeOf(await importCommentary(text, { template: 'template.xml' }, { 'template.xml': xml }));
    const names = (element) =>
      childElements(element)
        .map(({ name }) => name.local)
        .join(' ');

    it('with slots', async () => {
      const xml = template(
        '<listWit>#INSERTWITNESSES#</listWit>',
        '<body><div><head>H</head>#INSERTBODY#</div></body> #INSERTAPP#',
      );
      const tree = await fill(xml);
      expect([xmlOf(tree).includes('#INSERT'), brokenLinksOf(tree)]).to.deep.equal([false, []]);
      expect(['teiHeader', 'text', 'div'].map((name) => names(first(tree, name)))).to.deep.equal([
        'fileDesc encodingDesc revisionDesc',
        'body back',
        'head div div',
      ]);
      expect(descendants(tree, 'variantEncoding').map(xmlOf)).to.deep.equal([
        '<variantEncoding method="double-end-point" location="external"/>',
      ]);
      expect(descendants(await fill(xml, unit('x')), 'listWit')).to.deep.equal([]);
    });

    it('without slots, whose header, front matter and language stay', async () => {
      const tree = await fill(
        template('<p>Two codices.</p>', '<front><div><p>F</p></div></front><body><p/></body>'),
      );
      expect(['fileDesc', 'text', 'body'].map((name) => names(first(tree, name)))).to.deep.equal([
        'titleStmt publicationStmt sourceDesc sourceDesc',
        'front body back',
        'div div',
      ]);
      expect([textOf(first(tree, 'title')), attributeOf(first(tree, 'text'), 'xml:lang')]).to.deep.equal([
        'Own',
        undefined,
      ]);
    });
  });

  it('is checked against a schema, at the lines of the text file', async () => {
    const schema = `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3"><pattern>
      <rule context="*:app"><assert test="*:note">needs a note</assert></rule></pattern></schema>`;
    const run = await importCommentary(
      unit('x*1*', 'x ] A: y B'),
      { schema: 'own.sch' },
      { 'own.sch': schema },
    );
    expect([run.ok, placesOf(run), run.diagnostics[0].location.uri.endsWith('/text.txt')]).to.deep.equal([
      false,
      ['invalid 4:1'],
      true,
    ]);
  });

  it('comes from a folder, whose stray and refused files do not stop the others', async () => {
    const project = createProject({
      'in/Buch #ä_07.TXT': unit('a'),
      'in/second': unit('b'),
      'in/bad.txt': 'Title',
      'in/.DS_Store': '\0\0\0',
      'in/Thumbs.db': '\0',
      'in/second~': 'old',
      'in/README.md': '# Notes',
    });
    const run = await project.run('import-commentary', { inputs: ['in'], parameters: { directory: 'XML' } });
    expect([codesOf(run), run.outputs.result]).to.deep.equal([['no-units'], []]);
    expect(Object.keys(project.snapshot('XML'))).to.deep.equal(['Buch #ä_07.xml', 'second.xml']);
    expect(project.read('XML/Buch #ä_07.xml')).to.include('<div n="7" type="Title_section">');
  });
});
