import { expect } from 'chai';
import { complaintsOf } from '../support/results.js';
import { attempt, output, play, sp } from './support.js';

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
