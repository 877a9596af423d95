import { expect } from 'chai';
import { itShows, prepare } from './support.js';

describe('the structure of prepared TEI', () => {
  describe('numbers', () => {
    // prettier-ignore
    itShows([
      ["are the source's own", '<div n="7"><p n="2"><seg n="3">a</seg> <milestone unit="section" n="4"/>b</p></div>', '§7 ¶ §2 §3 a §4 b'],
      ['are not said twice, nor are identifiers shown', '<div n="urn:a:b"><div n="4"><head>Chapter IV</head></div></div>', 'Chapter IV'],
      ['count the items of an ordered list on from its own', '<list rend="numbered"><item>a</item><item n="5">b</item><item>c</item></list>', '§1 a ¶ §5 b ¶ §6 c'],
      ['count notes on from their own', '<p>a<note n="17">x</note> b<note>y</note> c<note n="*">z</note></p>', 'a⟪§17 x⟫ b⟪§18 y⟫ c⟪§* z⟫'],
    ]);
  });

  describe('notes', () => {
    const standOff = (content) => ({ before: `<standOff>${content}</standOff>` });
    // prettier-ignore
    itShows([
      ['come from outside the text to their word', '<p>the <w xml:id="w">weir</w> broke</p>', 'the weir⟪§1 A dam.⟫ broke', standOff('<note target="#w">A dam.</note>')],
      ['come from an annotation to the end of their paragraph', '<div xml:id="d"><p>a</p><p>b</p></div>', 'a ¶ b⟪§1 x⟫', standOff('<listAnnotation><annotation target="#d"><note>x</note></annotation></listAnnotation>')],
      ['stay in their list, with a mark at their anchor', '<p>a<anchor xml:id="a"/> b</p><div><note n="9" target="#a">x</note></div>', 'a9 b ¶ §9 x'],
      ['get a number where the text refers to them', '<p>a<ptr target="#n"/></p><div><note xml:id="n">x</note></div>', 'a1 ¶ §1 x'],
      ['take the source of a quotation out of the line', '<p>so <cit> <quote>a</quote> <bibl>Job 3</bibl> </cit>.</p>', 'so “a”⟪Job 3⟫.'],
    ]);

    it('have their marks raised, and left out of the words', async () => {
      const { marks, words } = await prepare(
        '<p>a<ref target="#n">b</ref> <ref target="#n">see this</ref></p><note xml:id="n">x</note>',
      );
      expect([marks('ref', 'rend'), words]).to.deep.equal([['superscript', undefined], 'a see this']);
    });

    it('are reported if they have no place in the text', async () => {
      expect((await prepare('<p>a</p>', standOff('<note target="#x">b</note>'))).codes).to.deep.equal([
        'unplaced-note',
      ]);
    });
  });

  describe('references', () => {
    it('are labelled by their targets', async () => {
      const { shown } = await prepare(
        '<div xml:id="d"><head>On <hi>Bees</hi><note>x</note></head><p xml:id="p" n="3"><ptr target="#d #p"/>; <ptr target="https://example.org/"/></p></div>',
      );
      expect(shown).to.match(/On Bees, 3; https:\/\/example.org\/$/);
    });

    it('have their prefixes and canonical references expanded', async () => {
      const header = `<prefixDef ident="b" matchPattern="([a-z]+)" replacementPattern="https://example.org/$1"/>
        <cRefPattern matchPattern="(\\w+) (\\d+)" replacementPattern="https://example.org/$1#v$2"/>`;
      const { marks, shown } = await prepare(
        '<p><ref target="b:job">a</ref> <q>b<ref cRef="Job 3"/></q></p>',
        { header },
      );
      expect(marks('ref', 'target')).to.deep.equal(['https://example.org/job', 'https://example.org/Job#v3']);
      expect(shown).to.equal('a “b⟪Job 3⟫”');
    });

    it('are reported if they lead nowhere', async () => {
      expect((await prepare('<p><ref target="#x">a</ref></p>')).codes).to.deep.equal([
        'unresolved-reference',
      ]);
    });
  });

  describe('records', () => {
    const article = `<biblStruct><analytic><author><surname>Reed</surname><forename>Una</forename></author><title>On weirs</title></analytic>
      <monogr><title>Rivers</title><imprint><pubPlace>York</pubPlace><date when="1901"/><biblScope unit="volume">2</biblScope>
      <biblScope unit="page" from="5" to="9"/></imprint></monogr></biblStruct>`;
    const person =
      '<person><persName>Una</persName><birth when="1850"/><death><date when="1920"/><placeName>York</placeName></death><note>A miller.</note></person>';
    const entry =
      '<entry><form><orth>weir</orth></form><gramGrp><pos>n.</pos></gramGrp><sense n="1"><def>a dam</def></sense></entry>';
    // prettier-ignore
    itShows([
      ['compose a citation', `<listBibl>${article}</listBibl>`, 'Reed, Una, ‘On weirs’, Rivers 2 (York, 1901), 5–9'],
      ["keep the editor's punctuation", '<listBibl><bibl><author>Reed</author>: <title>Rivers</title>.</bibl></listBibl>', 'Reed: Rivers.'],
      ['compose a person', `<listPerson>${person}</listPerson>`, 'Una; * 1850; † 1920, York; A miller.'],
      ['begin a witness with its siglum', '<listWit><witness xml:id="w" n="Q">A print</witness></listWit>', 'Q A print'],
      ['compose an entry of a dictionary', entry + entry, 'weir n. §1 a dam ¶ weir n. §1 a dam'],
      ['name the speaker of an utterance', '<u who="#a">Yes</u>', 'Una: Yes', { header: '<person xml:id="a"><persName>Una</persName></person>' }],
    ]);
  });

  it('gives each part of a letter a line', async () => {
    const { words } = await prepare(
      '<opener><dateline>York</dateline><salute>Sir,</salute></opener><p>a</p><closer><signed>Una</signed><address><addrLine>b</addrLine><addrLine>c</addrLine></address></closer>',
    );
    expect(words).to.equal('York\nSir,\na\nUna\nb\nc');
  });
});
