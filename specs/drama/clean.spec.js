import { expect } from 'chai';
import { complaintsOf } from '../support/results.js';
import { attempt, output, play, sp, tei } from './support.js';

const g = (name, content = '') => `<g ref="char:${name}">${content}</g>`;
const gap = (extent) => `<gap extent="${extent}"> <desc>•</desc> </gap>`;
const stroke = g('cmbAbbrStroke', '\u0304');
const line = (content) => ({ 'a.xml': play(sp('A', `<l>${content}</l>`)) });

describe('cleaning speeches', () => {
  for (const [promise, content, words] of [
    ['drops case and punctuation', 'Stay, <hi>ſweet</hi>—(ſtay)! “Why?”', 'stay sweet stay why'],
    ['keeps apostrophes, hyphens, slashes and digits', 'o’er sea-coal 2/3 x---y', "o'er sea-coal 2/3 x -y"],
    ['joins a word that a line divides', `sea${g('EOLhyphen')}son`, 'season'],
    [
      'joins a word that a page divides',
      `sea${g('EOLhyphen')}\n<fw>The Play</fw>\n<pb/>\nson a<lb break="no"/>\nb`,
      'season ab',
    ],
    ['joins a word after a soft hyphen', 'a ho\u00AD<lb/>nest ho\u00AD\nnour', 'a honest honour'],
    [
      'joins a word after a hyphen that only divides it',
      'a plea-<lb/>sant Anglo-<lb/>Saxon',
      'a pleasant anglo-saxon',
    ],
    ['leaves out what is deleted', 'a <del>b</del> <add>c</add>', 'a c'],
    [
      'reads the first witness where there is no lemma',
      'a <app><rdg wit="#A">b</rdg><rdg wit="#B">c</rdg></app>',
      'a b',
    ],
    [
      'expands a stroke across markup',
      `<hi>F</hi>ro${stroke} co${stroke}${g('EOLhyphen')}<fw>x</fw>pact`,
      'from compact',
    ],
    ['parts words at a line break', 'a<lb/>b', 'a b'],
    [
      'keeps what follows a page break, note or direction',
      'a <pb/>b<note>no</note> c<stage>No</stage>d <bibl>no</bibl>e',
      'a b c d e',
    ],
    [
      'marks each lost letter',
      `w${gap('1 letter')}rd w${gap('2 letters')}d wo${gap('1+ letters')}`,
      'w^rd w^^d wo^',
    ],
    ['marks lost words', `a${gap('2 words')}b <gap/> <gap quantity="2" unit="chars"/>c`, 'a ^ b ^ ^^c'],
    ['joins a divided word to its gap', `sea${g('EOLhyphen')}\n${gap('1 letter')}on`, 'sea^on'],
    [
      'expands a stroke as n or m',
      `vpo${stroke} fro${stroke} co${stroke}fort te${stroke}pest lo${stroke}g`,
      'vpon from comfort tempest long',
    ],
    ['spells out ampersands', 'this &amp; that, &amp;c.', 'this and that etc'],
    ['resolves the glyphs of the TCP', `${g('V', 'Ʋ')}ex${g('punc', '▪')} ${g('leaf', '❧')}`, 'vex'],
    [
      'takes one side of a choice',
      '<choice> <abbr>yt</abbr> <expan>that</expan> </choice> <choice><sic>eb</sic><corr>be</corr></choice>',
      'that be',
    ],
    [
      'takes an expansion without its mark',
      `ne<expan>\n<am>${g('abque')}q;</am>\n<ex>que</ex>\n</expan>`,
      'neque',
    ],
    [
      'keeps the text of any other element',
      '<persName>Ann</persName> <x:y xmlns:x="urn:x">Lee</x:y>',
      'ann lee',
    ],
    [
      'keeps a letter that is read out',
      'Hear:<floatingText><body><p>Sir</p><p>go</p></body></floatingText>so',
      'hear sir go so',
    ],
    ['respells letters in ASCII', 'Cæſar née ne\u0301e Þe λόγος a\u00A0b', 'caesar nee nee the logos a b'],
  ]) {
    it(promise, async () => {
      expect(await output('speeches', line(content))).to.equal(`a-1 A ${words}\n`);
      const rows = await output('speech-extract', line(content));
      expect(await output('speech-clean', { 'rows.tsv': rows })).to.equal(`a-1 A ${words}\n`);
    });
  }

  it('chooses among whole lines, in one run or two', async () => {
    const files = { 'a.xml': play(sp('A', '<app><rdg><l>a</l></rdg><rdg><l>b</l></rdg></app><l>c</l>')) };
    expect(await output('speeches', files)).to.equal('a-1 A a c\n');
    const rows = await output('speech-extract', files);
    expect(await output('speech-clean', { rows })).to.equal('a-1 A a c\n');
  });

  it('follows the view and the profile', async () => {
    const files = {
      ...line('<choice><sic>eb</sic><corr>be</corr></choice> <seg type="cue">so</seg>'),
      'p.yaml': `text: { omit: "seg[@type='cue']" }`,
    };
    const parameters = { view: 'diplomatic', profile: 'p.yaml' };
    expect(await output('speeches', files, parameters)).to.equal('a-1 A eb\n');
    expect(await output('speech-counts', files, parameters)).to.include('a-1,A,1,1');
    const rows = await output('speech-extract', files);
    expect(await output('speech-clean', { rows, ...files }, parameters)).to.equal('a-1 A eb\n');
  });

  it('keeps what the header says in fragments that are extracted for a view', async () => {
    const header =
      '<teiHeader><charDecl><glyph xml:id="r"><mapping>r</mapping></glyph></charDecl></teiHeader>';
    const words = 'wo<g ref="#r"/>d <choice><sic>eb</sic><corr>be</corr></choice>';
    const files = { 'a.xml': tei(`${header}<text>${sp('A', words)}</text>`) };
    const rows = await output('speech-extract', files, { view: 'diplomatic' });
    expect(await output('speech-clean', { rows })).to.equal('a-1 A word eb\n');
  });

  it('takes no speech from a note, and does not warn of a look', async () => {
    const result = await attempt(
      'speeches',
      line(`<hi rend="odd">a</hi><note>${sp('B', '<l>b</l>')}</note>`),
    );
    expect(result.outputs.result[0].text).to.equal('a-1 A a\n');
    expect(complaintsOf(result)).to.deep.equal([]);
  });

  it('warns of characters that have no ASCII form', async () => {
    const result = await attempt('speeches', line('Да'));
    expect(result.outputs.result[0].text).to.equal('a-1 A @@\n');
    expect(complaintsOf(result).join()).to.match(/^no-ascii-form.*Д а/);
  });

  it('keeps or respells them as it is told', async () => {
    expect(await output('speeches', line('«Да», ſüß'), { ascii: false })).to.equal('a-1 A да süß\n');
    const files = { ...line('für'), 'map.json': '{ "ü": "ue" }' };
    expect(await output('speeches', files, { replacements: 'map.json' })).to.equal('a-1 A fuer\n');
  });

  it('joins the rows whose names become the same', async () => {
    const rows = 'a\tOld Man\t<l>One</l>\na\tB\t<l/>\t<l>two</l>\na\tOld-Man\t<l>three</l>\n';
    expect(await output('speech-clean', { rows })).to.equal('a Old-Man one three\na B  two\n');
  });

  it('takes rows of plain text, and an empty file', async () => {
    expect(await output('speech-clean', { rows: 'Ham Ghost Mark me.\n' })).to.equal('Ham Ghost mark me\n');
    expect(await output('speech-clean', { rows: '' })).to.equal('');
  });

  it('names the row and fragment that is not well-formed', async () => {
    const result = await attempt('speech-clean', { rows: '\na\tAnn\t<l/>\t<l>\n' });
    expect(complaintsOf(result).join()).to.match(/^invalid-row 2: in fragment 2 of Ann/);
  });

  it('says that a play is not rows', async () => {
    expect(complaintsOf(await attempt('speech-clean', line('a'))).join()).to.match(
      /^invalid-row 1: .*speech-extract/,
    );
  });
});
