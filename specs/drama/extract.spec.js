import { expect } from 'chai';
import { complaintsOf } from '../support/results.js';
import { attempt, linesOf, output, play, sp, tei, TEI } from './support.js';

const rowsOf = async (body, parameters, files) =>
  linesOf(await output('speeches', { 'a.xml': play(body), ...files }, parameters));
const says = (label, words) => sp(label, `<l>${words}</l>`);

describe('extracting speeches', () => {
  it('writes each fragment as XML on one line', async () => {
    const body = sp(
      'Old Cook',
      '<lg><l n="1">Stir\n<pb n="2"/>it\t&amp; <hi xml:lang="la">go</hi></l></lg><stage>Exit</stage><p/>',
    );
    expect(await output('speech-extract', { 'a.xml': play(body) })).to.equal(
      `a-1\tOld Cook\t<ns0:l xmlns:ns0="${TEI}" n="1">Stir <ns0:pb n="2" />it &amp; <ns0:hi xml:lang="la">go</ns0:hi></ns0:l>\t<ns0:p xmlns:ns0="${TEI}" />\n`,
    );
  });

  it('gives one row for each name, in the order of code points', async () => {
    const body =
      says('𝔄', 'a') + says('ﬁ', 'b') + says('b', 'c') + says('Z', 'd') + says('b', 'e') + sp('Mute', '');
    expect(await rowsOf(body)).to.deep.equal(['a-1 Mute', 'a-1 Z d', 'a-1 b c e', 'a-1 ﬁ b', 'a-1 𝔄 a']);
  });

  it('numbers the innermost texts, and keeps what is spoken outside them', async () => {
    const texts = `<text/><text>${says('B', 'b')}<floatingText>${says('C', 'c')}</floatingText></text>`;
    const xml = tei(`<text><front>${says('A', 'a')}</front><group>${texts}</group></text>`);
    expect(await output('speeches', { 'a.xml': xml })).to.equal('a-0 A a\na-2 B b\na-2 C c\n');
  });

  it('prefers @who to the label, and gives a shared speech to each', async () => {
    const body = '<sp who="#ann cast.xml#bob"><speaker>Both</speaker><l>Yes</l></sp>' + says('Cy', 'no');
    expect(await rowsOf(body)).to.deep.equal(['a-1 Cy no', 'a-1 ann yes', 'a-1 bob yes']);
  });

  it('reads a label as it is printed', async () => {
    const labels = [
      'Old <hi>Kin</hi>g.',
      'Meſ\n.<g ref="char:punc">▪</g>',
      'P<gap extent="1 letter"><desc>•</desc></gap>ge',
    ];
    expect(await rowsOf(labels.map((label) => sp(label, '')).join(''))).to.deep.equal([
      'a-1 Mes-.',
      'a-1 Old-King.',
      'a-1 P^ge',
    ]);
  });

  it('keeps speeches without a speaker, and warns once', async () => {
    const result = await attempt('speeches', {
      'a.xml': play('\n<sp><l>One</l></sp>\n<sp><speaker/><l>two</l></sp>'),
    });
    expect(result.outputs.result[0].text).to.equal('a-1 (unattributed) one two\n');
    expect(complaintsOf(result).join('\n')).to.match(/^unattributed-speech 2: .*with 1 more.*$/);
  });

  it('gives an inner speech to its own speaker alone', async () => {
    const body = sp('A', `<p>One${says('B', 'two')}three</p><stage>${says('C', 'four')}</stage>`);
    expect(await rowsOf(body)).to.deep.equal(['a-1 A one three', 'a-1 B two', 'a-1 C four']);
  });

  it('keeps words outside lines, but no heading, stage direction or variant', async () => {
    const content = `One <hi>two</hi><lg><head>Song</head><l>three</l><trailer>Finis</trailer></lg><stage><l>No</l></stage>
      <app><lem><l>four</l></lem><rdg><l>for</l></rdg></app><ab>five</ab><list><item>six</item><item>seven</item></list>`;
    expect(await rowsOf(sp('A', content))).to.deep.equal(['a-1 A one two three four five six seven']);
  });

  it('reports a broken play, goes on with the others, and fails', async () => {
    const files = { 'a.xml': '<TEI>', 'b.xml': play(says('B', 'b')), 'c.xml': play('') };
    const result = await attempt('speeches', files, {}, Object.keys(files));
    expect(result.ok).to.equal(false);
    expect(result.outputs.result[0].text).to.equal('b-1 B b\n');
    expect(
      result.diagnostics.filter(({ severity }) => severity !== 'info').map(({ code }) => code),
    ).to.deep.equal(['err:XD0049', 'no-speeches']);
  });

  describe('from several plays', () => {
    const files = { 'plays/a.xml': play(says('A', 'a')), 'plays/b.xml': play(says('B', 'b')) };

    it('keeps their order, and reads each once', async () => {
      expect(await output('speeches', files, { plays: 'plays' }, ['plays/b.xml', 'plays/b.xml'])).to.equal(
        'b-1 B b\na-1 A a\n',
      );
    });

    it('takes those that a table lists, and warns of one that is missing', async () => {
      const listing = { 'list.csv': 'TCP,title\nb,B\nc,C\nb,B again\n' };
      const result = await attempt(
        'speeches',
        { ...files, ...listing },
        { plays: 'plays', listing: 'list.csv' },
        [],
      );
      expect(result.outputs.result[0].text).to.equal('b-1 B b\n');
      expect(complaintsOf(result).join()).to.match(/^missing-play 3: c\.xml/);
    });

    it('refuses two that would have one code', async () => {
      const result = await attempt(
        'speeches',
        { ...files, 'plays/old/A.xml': play('') },
        { plays: 'plays' },
        [],
      );
      expect(complaintsOf(result).join()).to.match(/^name-collision.*"A"/);
    });

    it('says how to name them when there is none', async () => {
      expect(complaintsOf(await attempt('speeches', {})).join()).to.match(/^no-plays.*-p plays=/);
    });
  });

  describe('with a table of speakers', () => {
    const body = says('A.', 'one') + says('An n', 'two') + says('Both', 'three') + '<sp><l>four</l></sp>';
    const run = (table) =>
      attempt('speeches', { 'a.xml': play(body), 'table.csv': table }, { speakers: 'table.csv' });

    it('joins speeches in their order, by the narrowest row that applies', async () => {
      const result = await run(
        'code,label,character\n,A.,Nobody\na-1,A.,Ann Lee\na,An-n,Ann Lee\n,Both,Ann Lee\n,Both,Bob\nb,Both,Cy\n,(unattributed),Bob\n',
      );
      expect(result.outputs.result[0].text).to.equal('a-1 Ann-Lee one two three\na-1 Bob three four\n');
      expect(complaintsOf(result)).to.deep.equal([]);
    });

    it('finds the columns by their names, and leaves a label whose character is blank', async () => {
      const { outputs } = await run('Character,note,Label\nAnn,x,A.\n,,Both\n');
      expect(outputs.result[0].text).to.include('a-1 Ann one\na-1 Both three\n');
    });

    it('warns of a row that applies to nothing', async () => {
      expect(complaintsOf(await run('code,label,character\na-1,A,Ann\n')).join()).to.match(
        /unused-label 2: .*"A"/,
      );
    });

    it('reports each row that lacks a label', async () => {
      expect(complaintsOf(await run('a-1,,Ann\n\nAnn\n')).join('\n')).to.match(
        /^invalid-speaker-table 1: .*\ninvalid-speaker-table 3: /,
      );
    });

    it('notices an edit of the table', async () => {
      const { project } = await run('a,A.,Ann');
      project.write('table.csv', 'a,A.,Eve');
      const { outputs } = await project.run('speeches', {
        inputs: ['a.xml'],
        parameters: { speakers: 'table.csv' },
      });
      expect(outputs.result[0].text).to.include('a-1 Eve one\n');
    });
  });
});

describe('the proposed table of speakers', () => {
  /** The labels of each character, given how often each label occurs. */
  async function propose(counts) {
    const body = Object.entries(counts).map(([label, count]) => says(label, 'x').repeat(count));
    const groups = {};
    for (const row of linesOf(await output('speech-labels', { 'a.xml': play(body.join('')) })).slice(1)) {
      const [, label, character] = row.split(',');
      (groups[character] ??= []).push(label);
    }
    return groups;
  }

  it('joins abbreviations, whatever their case, stops and old spelling', async () => {
    expect(await propose({ 'Vrs.': 3, 'URSULA:': 1, Ur: 1, 'Ulf.': 1 })).to.deep.equal({
      'URSULA:': ['URSULA:', 'Ur', 'Vrs.'],
      'Ulf.': ['Ulf.'],
    });
  });

  it('leaves a label that fits two characters, unless one of them is rare', async () => {
    expect(await propose({ 'Mart.': 10, 'Marg.': 5, 'Mar.': 1 })).to.have.keys('Mart.', 'Marg.', 'Mar.');
    expect(await propose({ 'Mart.': 10, 'Marf.': 1, 'Mat.': 1, 'Mar:': 1 })).to.deep.include({
      'Mart.': ['Mar:', 'Mart.'],
    });
  });

  it('keeps numbered speakers apart', async () => {
    const labels = ['1. Lord', '12. Lord', '2. Lord', 'Lord II', 'Lord III'];
    expect(await propose(Object.fromEntries(labels.map((label) => [label, 1])))).to.have.keys(labels);
  });

  it('reads through an illegible letter, and shares a joint label', async () => {
    expect(
      await propose({ 'B<gap extent="1 letter"/>wd.': 5, 'Bawde.': 1, 'Cook.': 1, 'Ba. &amp; Co.': 1 }),
    ).to.deep.equal({
      'Bawde.': ['B^wd.', 'Ba. & Co.', 'Bawde.'],
      'Cook.': ['Ba. & Co.', 'Cook.'],
    });
  });
});
