import { expect } from 'chai';
import { attributeOf, descendants, serializeXml, textOf } from 'pecia';
import { createProject } from '../support/project.js';
import { pass, transcript } from './support.js';

const withSigil = (sigil, body = '<p>text</p>') =>
  transcript(
    body,
    `<fileDesc><titleStmt><title>A play</title></titleStmt><sourceDesc><msDesc><msIdentifier><idno type="siglum">${sigil}</idno></msIdentifier><head>A draft</head></msDesc></sourceDesc></fileDesc>`,
  );

const description = (idnos, content, root = 'archivalDocument') =>
  `<${root} xmlns="http://www.faustedition.net/ns" xml:base="faust://xml/transcript/x/">
    ${Object.entries(idnos)
      .map(([type, value]) => `<idno type="${type}">${value}</idno>`)
      .join('')}
    ${content}
  </${root}>`;

async function collect(files, parameters) {
  const project = createProject(files);
  const result = await project.run('collect-witnesses', {
    parameters: { source: '.', ...parameters },
    cache: false,
  });
  const witnesses = result.outputs.result?.map((document) => document.property('witness')) ?? [];
  return {
    ...result,
    witnesses,
    tokens: witnesses.map(({ token }) => token),
    codes: result.diagnostics.map(({ code }) => code),
  };
}

describe('collect-witnesses', () => {
  it('lists any folder of TEI by sigil or file name, and passes over other files', async () => {
    const { tokens, witnesses, codes, outputs } = await collect({
      'a.xml': withSigil('H 10'),
      'b.XML': withSigil('H 2'),
      'letters/1.tei': '<TEI><text/></TEI>',
      'Ω #1.xml': '<!DOCTYPE t:TEI><t:TEI xmlns:t="http://www.tei-c.org/ns/1.0"/>',
      'commented.xml': Buffer.from(`\ufeff${transcript('', '<!-- </teiHeader> -->')}`, 'utf16le'),
      'schema.xml': '<grammar/>',
      'other.xml': '<TEI xmlns="urn:other"/>',
      '.DS_Store': '\0',
    });
    expect([tokens, codes]).to.deep.equal([['H_2', 'H_10', 'commented', 'letters_1', 'Ω__1'], []]);
    expect(witnesses[0]).to.include({
      sigil: 'H 2',
      title: 'A play',
      headNote: 'A draft',
      type: 'manuscript',
      transcript: 'b.XML',
    });
    const entries = descendants(outputs.list[0].tree, 'textTranscript');
    expect(entries.map((entry) => attributeOf(entry, 'token'))).to.deep.equal(tokens);
  });

  it('makes a witness of each member of a corpus', async () => {
    const members = `${withSigil('A', 'one')}<teiCorpus><TEI xml:id="B">two</TEI></teiCorpus><TEI>three</TEI>`;
    const { tokens, outputs } = await collect({
      'all.xml': `<teiCorpus xmlns="http://www.tei-c.org/ns/1.0"><teiHeader/>${members}</teiCorpus>`,
    });
    expect(tokens).to.deep.equal(['A', 'B', 'all-3']);
    expect(textOf(outputs.result[1].tree)).to.equal('two');
  });

  it('describes a witness in the same way wherever the folder lies and whatever else it holds', async () => {
    const alone = await collect({ 'b.xml': withSigil('B') });
    const together = await collect({ 'a.xml': withSigil('A'), 'b.xml': withSigil('B') });
    expect(together.witnesses[1]).to.deep.equal(alone.witnesses[0]);
  });

  it('passes over the results in a build folder inside the source', async () => {
    const { tokens } = await collect(
      { 'a.xml': withSigil('A'), 'out (1)/b.xml': withSigil('B') },
      { except: 'out (1)' },
    );
    expect(tokens).to.deep.equal(['A']);
  });

  it('fails on a folder without TEI', async () => {
    expect((await collect({ 'a.xml': '<a/>' })).codes).to.deep.equal(['no-witnesses']);
  });

  describe('from Faust descriptions', () => {
    const link = '<textTranscript uri="7"/>';
    const faust = (files) =>
      collect({ 'transcript/x/7.xml': transcript(''), ...files }, { profile: 'faust' });

    it('ranks the idnos and finds transcript and pages', async () => {
      const pages = '<page><docTranscript uri="03.xml"/></page><page/>';
      const idnos = { shelf: 'Box 1', gsa_2: 'W/3', wa_faust: 'none', faustedition: '2 X H.7:α*' };
      const { witnesses } = await faust({
        'document/a.xml': description(idnos, link + pages),
        'document/test.xml': '<',
      });
      expect(witnesses).to.have.length(1);
      expect(witnesses[0]).to.deep.include({
        token: '2_X_H.7_alpha_',
        transcript: 'transcript/x/7.xml',
        descriptionUri: 'faust://xml/document/a.xml',
        pages: [['03.xml'], []],
      });
      expect(witnesses[0].idnos.map(({ rank, uri }) => `${rank} ${uri}`)).to.deep.equal([
        '1 faust://document/faustedition/2_X_H.7_alpha_',
        '29 faust://document/gsa_2/W_3',
        '9999 faust://document/shelf/Box_1',
        '10000 faust://xml/document/a.xml',
      ]);
    });

    it('sorts by the parts of the sigil', async () => {
      const sigils = ['2 H', '2 I H.2', '2 I H.10', 'H P8', 'A'];
      const files = sigils.map((sigil, index) => [
        `document/${9 - index}.xml`,
        description({ faustedition: sigil }, link),
      ]);
      expect((await faust(Object.fromEntries(files))).witnesses.map(({ sigil }) => sigil)).to.deep.equal(
        sigils,
      );
    });

    it('warns of a description whose transcript is not named, not there or outside the folder', async () => {
      const { tokens, codes } = await faust({
        'document/a.xml': description({ faustedition: 'A' }, link),
        'document/b.xml': description({ faustedition: 'B' }, ''),
        'document/c.xml': description({ faustedition: 'C' }, '<textTranscript uri="8.xml"/>'),
        'document/d.xml': description({ faustedition: 'D' }, '<textTranscript uri="file:///elsewhere.xml"/>'),
      });
      expect([tokens, codes]).to.deep.equal([
        ['A'],
        ['no-transcript', 'missing-transcript', 'missing-transcript'],
      ]);
    });

    it('sees an edit to a description, also in an entity that it reads', async () => {
      const project = createProject({
        'document/a.xml': description({ faustedition: 'A' }, link),
        'document/b.xml': `<!DOCTYPE x [<!ENTITY b SYSTEM "b.txt">]>${description({ faustedition: '&b;' }, link)}`,
        'document/b.txt': 'B',
        'transcript/x/7.xml': transcript(''),
      });
      const tokens = async () => {
        const { outputs } = await project.run('collect-witnesses', {
          parameters: { source: '.', profile: 'faust' },
        });
        return outputs.result.map((document) => document.property('token'));
      };
      expect(await tokens()).to.deep.equal(['A', 'B']);
      project.write('document/a.xml', description({ faustedition: 'C' }, link));
      project.write('document/b.txt', 'D');
      expect(await tokens()).to.deep.equal(['C', 'D']);
    });

    it('has the description written into the header', async () => {
      const project = createProject({
        'document/a.xml': description(
          { faustedition: 'A 1' },
          `${link}<headNote>Reprint of faust://document/hagen/B</headNote>`,
          'print',
        ),
        'transcript/x/7.xml': transcript(''),
      });
      await project.run('emend', { parameters: { source: '.', profile: 'faust' } });
      expect(project.read('target/emended/A_1.xml'))
        .to.include(
          '<titleStmt><title type="desc">Reprint of B</title></titleStmt><publicationStmt><idno type="sigil">A 1</idno>',
        )
        .and.match(/<TEI [^>]*type="print"/);
    });
  });
});

describe('emend', () => {
  const emend = async (files) => {
    const project = createProject(files);
    const { ok, diagnostics } = await project.run('emend', { parameters: { source: '.' } });
    return { ok, diagnostics, files: Object.keys(project.snapshot('target/emended')) };
  };

  it('reports each broken transcript at its line, and builds the others', async () => {
    const { ok, diagnostics, files } = await emend({
      'a.xml': transcript('', '\n<fileDesc>'),
      'b.xml': withSigil('B'),
      'c.xml': withSigil('C', '\n\n<p>'),
    });
    expect([ok, files]).to.deep.equal([false, ['B.xml']]);
    expect(
      diagnostics.map(({ location }) => `${location.uri.split('/').pop()}:${location.line}`),
    ).to.deep.equal(['a.xml:2', 'c.xml:3']);
  });

  it('follows XIncludes in headers, texts and corpora, and lists an included member once', async () => {
    const include = (href) => `<include xmlns="http://www.w3.org/2001/XInclude" href="${href}"/>`;
    const part = (name, content) => `<${name} xmlns="http://www.tei-c.org/ns/1.0">${content}</${name}>`;
    const project = createProject({
      'all.xml': part('teiCorpus', include('a.xml')),
      'a.xml': transcript(include('parts/line.xml'), include('parts/file.xml')),
      'parts/file.xml': part('fileDesc', '<publicationStmt><idno type="siglum">Q</idno></publicationStmt>'),
      'parts/line.xml': part('l', 'a<del>b</del><add>c</add>'),
    });
    const { diagnostics } = await project.run('emend', { parameters: { source: '.' } });
    expect([diagnostics, Object.keys(project.snapshot('target/emended'))]).to.deep.equal([[], ['Q.xml']]);
    expect(project.read('target/emended/Q.xml')).to.include('<body><l>ac</l></body>');
    const { outputs } = await project.run('apply-edits', { inputs: ['a.xml'] });
    expect(textOf(outputs.result[0].tree)).to.equal('Qac');
  });

  it('refuses two witnesses with one sigil', async () => {
    const { ok, diagnostics, files } = await emend({ 'a.xml': withSigil('H a'), 'b.xml': withSigil('H a') });
    expect([ok, diagnostics.map(({ code }) => code), files]).to.deep.equal([
      false,
      ['name-collision'],
      ['H_a.xml'],
    ]);
  });

  it('gives any sigla names of their own on every system, whatever their files are called', async () => {
    const expected = {
      'A*': 'A-star',
      "A'": 'A-prime',
      'B*': 'B_',
      H: 'H',
      h: 'h-3',
      'h-2': 'h-2',
      'P a': 'P_a',
      'P/A': 'P_A-2',
      Σ: 'Σ',
      ς: 'ς-2',
      aux: 'aux_',
      'Con.1': 'Con_.1',
      Conv: 'Conv',
    };
    for (const sigla of [Object.keys(expected), Object.keys(expected).reverse()]) {
      const files = Object.fromEntries(sigla.map((sigil, index) => [`${index}.xml`, withSigil(sigil)]));
      const { witnesses, codes } = await collect(files);
      expect(Object.fromEntries(witnesses.map(({ sigil, token }) => [sigil, token]))).to.deep.equal(expected);
      expect(codes).to.deep.equal([]);
    }
  });
});

describe('prepare-transcript', () => {
  const numbers = ({ body }) => descendants(body).map((element) => attributeOf(element, 'n'));

  it('settles the line numbers of the Faust edition', async () => {
    const result = await pass(
      'prepare-transcript',
      '<l n="59a before_59f before_59_a"/><pb n="4a"/><l n="todo 3a"/><l f:nx="12 u_3"/><l n="todo" f:nx="after_12"/><l n="7" f:nx="8"/><l n="9" f:nx="8"/>',
      { profile: 'faust' },
    );
    expect(numbers(result)).to.deep.equal([
      '59 before_59 before_59_a',
      '4a',
      'todo 3a',
      'nx_12 u_3',
      'nx_after_12',
      '7',
      '9',
    ]);
    expect(result.codes).to.deep.equal(['two-line-numbers']);
  });

  it("removes the Faust editors' notes unless it is told to keep them", async () => {
    const body = '<l n="1a">a<note type="editorial">b</note></l>';
    expect((await pass('prepare-transcript', body, { profile: 'faust' })).xml).to.equal('<l n="1">a</l>');
    expect((await pass('prepare-transcript', body, { profile: 'faust', remove: false })).xml).to.include(
      '<note',
    );
    expect(serializeXml((await pass('prepare-transcript', body)).body)).to.include(body);
  });
});
