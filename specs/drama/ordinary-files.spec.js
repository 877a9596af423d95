import { expect } from 'chai';
import { textSpellings, xmlSpellings } from '../support/spellings.js';
import { attempt, output, play, sp, tei, TEI } from './support.js';

const SPEECH = sp('Mül.', '\n<l>Grüß dich</l>\n');
const CAST =
  '<listPerson type="characters">\n<person xml:id="m"><persName type="short">Müller</persName></person></listPerson>';
const include = (href) => `<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="${href}"/>`;

const clean = {
  'plays/a.xml': play(SPEECH + CAST),
  'speakers.csv': 'code,label,character\na-1,Mül.,"Müller, Jörg"\n',
  'listing.csv': 'TCP,title\na,"Der Müller, ein Spiel"\n',
  'dictionary.txt': '# Grüße\ngrüß,dich:hallo:0\n',
};
const parameters = { plays: 'plays', speakers: 'speakers.csv', dictionary: 'dictionary.txt', ascii: false };
const speeches = (files, more) => output('speeches', { ...clean, ...files }, { ...parameters, ...more }, []);
const ROW = 'a-1 Müller,-Jörg hallo\n';

describe('plays, rows, tables and dictionaries as people save them', () => {
  for (const [form, spell] of Object.entries(textSpellings)) {
    it(`reads tables and a dictionary with ${form}`, async () => {
      const files = Object.entries(clean).map(([name, text]) => [name, spell(text)]);
      expect(await speeches(Object.fromEntries(files), { listing: 'listing.csv' })).to.equal(ROW);
      expect(await output('speech-listing', { 'listing.csv': spell(clean['listing.csv']) })).to.equal(
        'a.xml\n',
      );
    });

    it(`reads rows and parts with ${form}`, async () => {
      const rows = spell('a\tMüller\t<l>Grüß dich</l>\nb\tJörg\n');
      expect(await output('speech-clean', { rows })).to.equal('a Müller gruss dich\nb Jörg\n');
      const { project } = await attempt('speech-separate', { rows }, { directory: 'out' });
      expect(project.snapshot('out')).to.deep.equal({ 'a_Müller.txt': '<l>Grüß dich</l>', 'b_Jörg.txt': '' });
      expect(await output('speech-merge', { 'a_b.txt': spell('grüß\ndich\n') })).to.equal('a b grüß dich\n');
    });
  }

  for (const [form, table] of Object.entries({
    semicolons: 'code;label;character\na-1;Mül.;Müller, Jörg\n',
    'a line that declares the separator': 'sep=;\ncode;label;character\na-1;Mül.;Müller, Jörg\n',
    'tabs and no header': 'a-1\tMül.\tMüller, Jörg',
    'blanks and empty rows': 'code, label, character,\n,,,\n a-1 , Mül. , "Müller, Jörg",\n\n',
    'decomposed accents': clean['speakers.csv'].normalize('NFD'),
  })) {
    it(`reads a table of speakers with ${form}`, async () =>
      expect(await speeches({ 'speakers.csv': table })).to.equal(ROW));
  }

  it('reads a listing with semicolons', async () => {
    expect(await output('speech-listing', { 'a.csv': 'TCP;title\na;One, two\nb;Three\n' })).to.equal(
      'a.xml\nb.xml\n',
    );
  });

  const whole = clean['plays/a.xml'];
  for (const [form, xml, files] of [
    ...Object.entries(xmlSpellings).map(([name, spell]) => [name, spell(whole)]),
    ['a prefix', whole.replace('xmlns=', 'xmlns:t=').replace(/<(\/?)/g, '<$1t:')],
    ['no namespace', whole.replace(` xmlns="${TEI}"`, '')],
    ['a teiCorpus', `<teiCorpus xmlns="${TEI}">${whole}</teiCorpus>`],
    [
      'XInclude',
      play(include('../parts/sp.xml') + include('../parts/cast.xml')),
      { 'parts/sp.xml': SPEECH, 'parts/cast.xml': tei(CAST) },
    ],
  ]) {
    it(`reads TEI with ${form}`, async () => {
      expect(await speeches({ 'plays/a.xml': xml, ...files })).to.equal(ROW);
      expect(await output('characters', { 'plays/a.xml': xml, ...files }, { columns: 'name' })).to.equal(
        'name\nMüller\n',
      );
    });
  }

  it('finds .XML and .tei in a folder, and passes over stray files', async () => {
    const strays = { 'p/.DS_Store': '\0', 'p/._a.xml': '\0', 'p/~$a.xml': '\0', 'p/notes.txt': 'x' };
    const files = { 'p/a.XML': play(sp('A', '')), 'p/b #1 é%.tei': play(sp('B', '')), ...strays };
    expect(await output('speeches', files, { plays: 'p' }, [])).to.equal('a-1 A\nb-#1-é%-1 B\n');
    const parts = { 'p/a/a_Mu\u0308ller.TXT': 'x', 'p/.DS_Store': '\0', 'p/._a_b.txt': '\0' };
    expect(await output('speech-merge', parts, { parts: 'p' }, [])).to.equal('a Müller x\n');
  });
});
