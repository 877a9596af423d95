import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { itShows, prepare, teiFile } from './support.js';

const diplomatic = { view: 'diplomatic' };

describe('the words of prepared TEI', () => {
  describe('glyphs', () => {
    const header = `<charDecl>
      <glyph xml:id="r"><mapping type="PUA">&#xF20E;</mapping><mapping type="diplomatic">ꝛ</mapping><mapping type="normalized">r</mapping></glyph>
      <char xml:id="y"><mapping>U+021D</mapping></char>
      <glyph xml:id="leaf"><localProp name="name" value="ivy leaf"/></glyph></charDecl>`;
    // prettier-ignore
    itShows([
      ['takes the normalised mapping', '<p>fo<g ref="#r"/></p>', 'for'],
      ['takes the diplomatic mapping, not a private character', '<p>fo<g ref="#r"/></p>', 'foꝛ', diplomatic],
      ['normalises a glyph that has content', '<p>fo<g ref="#r">ꝛ</g></p>', 'for'],
      ['reads a code point', '<p>ni<g ref="#y"/>t</p>', 'niȝt'],
      ['names a glyph that has no character', '<p>a <g ref="#leaf"/> b</p>', 'a ((ivy leaf)) b'],
    ], { header });

    it('shows a sign for an unknown glyph, and reports it once for all files', async () => {
      const project = createProject({
        'texts/a.xml': teiFile('<p><g ref="#x"/></p>\n<p><g ref="#x"/></p>'),
        'texts/b.xml': teiFile('<p>b<g ref="#x"/></p>'),
        'all.yaml': 'inputs: { source: xml* }\nsteps:\n  - for-each:\n      steps:\n        - plain-text:\n',
      });
      const { outputs, diagnostics } = await project.run('all.yaml', {
        inputs: ['texts/b.xml', 'texts/a.xml'],
      });
      expect(outputs.result.map(({ text }) => text)).to.deep.equal(['b□\n', '□\n□\n']);
      expect(diagnostics.map(({ code, count }) => [code, count])).to.deep.equal([['unknown-glyph', 3]]);
      expect(diagnostics[0].message).to.match(/\(3 times\)$/);
      expect(diagnostics[0].location).to.include({ line: 1 });
      expect(diagnostics[0].location.uri).to.match(/a\.xml$/);
    });

    it('follows a prefixed pointer into another file, and reads it again when that changes', async () => {
      const declare = (character) =>
        teiFile('', { header: `<char xml:id="et"><mapping>${character}</mapping></char>` });
      const header = '<prefixDef ident="ch" matchPattern="(.+)" replacementPattern="chars.xml#$1"/>';
      const project = createProject({
        'a.xml': teiFile('<p><g ref="ch:et"/></p>', { header }),
        'chars.xml': declare('⁊'),
      });
      const read = async () =>
        (await project.run('plain-text', { inputs: ['a.xml'] })).outputs.result[0].text;
      expect(await read()).to.equal('⁊\n');
      project.write('chars.xml', declare('et'));
      expect(await read()).to.equal('et\n');
    });
  });

  describe('alternatives', () => {
    const choices = `<p><choice><sic>a</sic><corr>b</corr></choice> <choice> <expan>d</expan> <abbr>c</abbr> </choice>
      <choice><orig>e</orig><reg>f</reg></choice> <choice><am>g</am><ex>h</ex></choice></p>`;
    const doubled = '<p><expan><abbr>Cos<am>s</am></abbr><ex>ules</ex></expan> d<ex>omi</ex>ni</p>';
    // prettier-ignore
    itShows([
      ["takes the editor's side in the normalised view", choices, 'b d f h'],
      ["takes the source's side in the diplomatic view", choices, 'a c e g', diplomatic],
      ['settles a choice within a choice', '<p><choice><sic>a</sic><corr><choice><abbr>b</abbr><expan>c</expan></choice></corr></choice></p>', 'c'],
      ['takes the more certain of equal readings', '<p><choice><seg cert="low">a</seg><seg cert="high">b</seg></choice></p>', 'b'],
      ['shows equal readings in the diplomatic view', '<p><choice><seg>a</seg><seg>b</seg></choice></p>', 'a/b', diplomatic],
      ['replaces the mark of an abbreviation', doubled, 'Cosules domini'],
      ['leaves an abbreviation as it is written', doubled, 'Coss dni', diplomatic],
      ['keeps a mark that nothing expands', '<p><abbr>q<am>;</am></abbr></p>', 'q;'],
    ]);

    it("lets the profile's choice hold until a view is asked for", async () => {
      const project = createProject({
        'own.yaml': 'extends: tei\nedits: { choice: [sic, expan, orig, am] }',
      });
      const words = async (view) => (await prepare(choices, { project, profile: 'own.yaml', ...view })).words;
      expect([await words(), await words({ view: 'normalised' })]).to.deep.equal(['a d e g', 'b d f h']);
    });
  });

  describe('breaks', () => {
    const real = { header: '<hyphenation eol="hard"/>' };
    // prettier-ignore
    itShows([
      ['parts words at a line', '<p>one<lb/>two<cb/>three</p>', 'one two three'],
      ['joins across all that stands at a break', '<p>to\n <fw>12</fw><pb n="2"/>\n <lb break="no"/> <hi> gether</hi></p>', 'to⟪12⟫gether'],
      ['lets a page, and the line of a witness, begin in a word', '<p>wa<pb/>t<lb ed="#A"/>er.<pb/>Next</p>', 'water. Next'],
      ['lets no word go on over a space', '<p>Weg<space/><pb/>nach<pb/><space/>Rom</p>', 'Weg nach Rom'],
      ['drops each kind of dividing sign', '<p>wa-<lb/>ter wa¬<lb/>ter wa⸗ <lb/>ter wa&#xAD;<lb/>ter <hi>wa</hi>=<pb/>ter</p>', 'water water water water water'],
      ['keeps a hyphen before a capital', '<p>Anglo-<lb/>Saxon, WA-<lb/>TER</p>', 'Anglo-Saxon, WATER'],
      ['keeps a hyphen that the text has elsewhere', '<p>a mill-<lb/>race, the mill-race</p>', 'a mill-race, the mill-race'],
      ['keeps a suspended hyphen', '<p>Vor-<lb/>und Nachteil</p>', 'Vor- und Nachteil'],
      ['follows the force of a hyphen', '<p>a<pc force="strong">-</pc><lb break="no"/>b c<pc force="weak">-</pc><lb/>D</p>', 'a-b cD'],
      ['keeps all hyphens where the header says that they are real', '<p>mill-<lb/>race</p>', 'mill-race', real],
      ['keeps a dash', '<p>so -<lb/>and so</p>', 'so - and so'],
      ['adds no blank in Japanese', '<p>山の<lb/>上\n  に</p>', '山の上に'],
      ['joins the parts of a word', '<p><w part="I">wa</w> <lb/><w part="F">ter</w> <w part="I">ru</w> <w>on</w></p>', 'water ru on'],
      ['reads a space as white space', '<p>and<space quantity="2" unit="chars"/>went</p>', 'and went'],
      ['keeps lines, numbers and hyphens in the diplomatic view', '<p><lb n="1"/>a wa¬<lb n="2"/>ter<lb/></p>', '↵§1 a wa¬↵§2 ter', diplomatic],
      ['keeps the lines of a closer in every view', '<closer>Yours<lb/>Ada</closer>', 'Yours ↵Ada'],
    ]);

    it('has whole words in the plain text of both views', async () => {
      expect((await prepare('<p>a wa-<lb/>ter<lb/>mill</p>', diplomatic)).words).to.equal('a water mill');
    });
  });

  describe('white space', () => {
    // prettier-ignore
    itShows([
      ['moves out of elements', '<p> a<q> b </q>c (<hi> d </hi>) </p>', 'a “b” c (d)'],
      ['goes where indentation put it before a stop', '<p><hi>a</hi>\n , b <note>n</note>. c <hi>d</hi> ; <hi>e</hi>\n . . . f</p>', 'a, b⟪§1 n⟫. c d ; e . . . f'],
      ['is added around a stage direction', '<l>Go<stage>aside</stage>now</l>', 'Go aside now'],
      ['stays in an example', '<eg>a\n  b</eg>', 'a ¶   b'],
    ]);
  });

  describe('parts and copies', () => {
    const divided =
      '<p xml:id="a" next="#b">the wa-</p><pb n="2"/><p xml:id="b" prev="#a">ter runs</p><p>on</p>';
    // prettier-ignore
    itShows([
      ['joins a paragraph that a page divides', divided, 'the water runs ¶ on'],
      ['leaves it divided where the lines are kept', divided, 'the wa- ¶ ter runs ¶ on', diplomatic],
      ['keeps the parts of a verse apart', '<l part="I">a</l><l part="F">b</l>', 'a ¶ b'],
      ['joins a note that goes on elsewhere', '<p>a<note xml:id="n" next="#m">one</note> b<note xml:id="m">two</note></p>', 'a⟪§1 one two⟫ b'],
      ['fills a copy', '<l xml:id="r">Sing <hi xml:id="h">on</hi></l><l copyOf="#r"/>', 'Sing on ¶ Sing on'],
    ]);
  });

  describe('what is no running text', () => {
    it('stays out of the plain text', async () => {
      const { words, codes } = await prepare(
        `<head>Bees<index><term>Insects</term></index></head>
        <p><fw>7</fw>a<note>n</note> <del>b</del> <ruby><rb>c</rb><rt>x</rt></ruby> <gap><desc>a blot</desc></gap>
        <metamark>^</metamark><interp>y</interp></p><figure><figDesc>A hive</figDesc></figure>`,
        diplomatic,
      );
      expect([words, codes]).to.deep.equal(['Bees\na c …', []]);
    });

    it('reports an element that TEI does not have, until the profile settles it', async () => {
      const body = '<p>a <x:say xmlns:x="urn:x">b</x:say></p>';
      const unsettled = await prepare(body);
      expect([unsettled.shown, unsettled.codes]).to.deep.equal(['a b', ['unknown-element']]);
      const settings = { 'read-as': '{ q: "x:say" }', omit: '"x:say"', plain: '"x:say"' };
      const results = [];
      for (const [key, value] of Object.entries(settings)) {
        const project = createProject({ 'p.yaml': `namespaces: { x: "urn:x" }\ntext: { ${key}: ${value} }` });
        const { shown, codes } = await prepare(body, { project, profile: 'p.yaml' });
        results.push([shown, ...codes]);
      }
      expect(results).to.deep.equal([['a “b”'], ['a'], ['a b']]);
    });
  });

  describe('empty elements', () => {
    // prettier-ignore
    itShows([
      ['say their dates', '<p>on<date when="1790-05-01"/>, <date from="1790" to="1792"/>, <date notAfter="1800"/></p>', 'on 1790-05-01, 1790–1792, –1800'],
      ['say their amounts', '<p><num value="7"/> and <measure quantity="2" unit="kg"/></p>', '7 and 2 kg'],
      ['yield to the words of the editor', '<p><date when="1790">that year</date></p>', 'that year'],
      ['leave a mere mention unsaid', '<p>he<persName ref="#x"/> came</p>', 'he came'],
    ]);
  });
});
