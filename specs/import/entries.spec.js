import { expect } from 'chai';
import { attributeOf, descendants, serializeXml } from 'pecia';
import { createProject } from '../support/project.js';
import { complaintsOf } from '../support/results.js';
import { brokenLinksOf, first, importText, placesOf, sketch, treeOf, xmlOf } from './support.js';

async function marked(text, options) {
  const tree = treeOf(await importText(text, options));
  expect(brokenLinksOf(tree)).to.deep.equal([]);
  return sketch(first(tree, 'body'));
}

describe('the entries of an imported text', () => {
  const line = 'a cold wind, a cold rain';

  for (const [what, options, expected, text = line] of [
    [
      'list readings as written',
      { variants: '1 (rain) hail [B, C] (wind) air [B] (rain) snow' },
      'a cold {wind|B:air}, a cold {rain|B C:hail|unknown:snow}',
    ],
    [
      'take a number with zeros or a stop',
      { variants: '01. (wind) air [B];\n\n# later\n1 (wind) gale[C]' },
      'a cold {wind|B:air|C:gale}, a cold rain',
    ],
    [
      'keep brackets in a reading',
      { variants: '1 (wind) w(i)n[d] [of] war [B] (rain) [C]' },
      'a cold {wind|B:w(i)n[d] [of] war}, a cold {rain|C:}',
    ],
    ['match whole words', { variants: '1 (in) on [B]' }, 'wind {in|B:on} spring', 'wind in spring'],
    ['match within a script without blanks', { variants: '1 (風) 雨 [B]' }, '春{風|B:雨}吹', '春風吹'],
    [
      'match brackets and any apostrophe',
      { variants: "1 (l'(e)au) x [B]" },
      'de {l’(e)au|B:x}',
      'de l’(e)au',
    ],
    [
      'match across a folio mark',
      { variants: '1 (winter snow) x [B] (ice [f.3r] too) y [B]' },
      '{win[folio 1v]ter [folio 2r] snow|B:x} {ice [folio 3r] too|B:y}',
      'win[f.1v]ter [f.2r] snow ice [f.3r] too',
    ],
    [
      'name an occurrence',
      { variants: '1 (cold#2) warm [B]', notes: '1 (a #2) Again.' },
      'a cold wind, a(1 Again.) {cold|B:warm} rain',
    ],
    [
      'seek a lemma after the one before it',
      { rejected: '1 (wind) wynd ; (cold) colde' },
      'a cold ⟨wynd→wind⟩, a ⟨colde→cold⟩ rain',
    ],
    [
      'go back for one that does not follow',
      { rejected: '1 (rain) rayn; (wind) wynd;' },
      'a cold ⟨wynd→wind⟩, a cold ⟨rayn→rain⟩',
    ],
    [
      'correct a word each time it is listed',
      { rejected: '1 (cold) c1 ; (cold) c2' },
      'a ⟨c1→cold⟩ wind, a ⟨c2→cold⟩ rain',
    ],
    [
      'nest',
      {
        variants: '1 (wind) air [B] (cold wind) gale [C]',
        rejected: '1 (wind) wynd',
        notes: '1 (cold) Yes (very); so.',
      },
      'a {cold(1 Yes (very); so.) {⟨wynd→wind⟩|B:air}|C:gale}, a cold rain',
    ],
    [
      'nest within a correction',
      { variants: '1 (wind) air [B]', rejected: '1 (cold wind) coldwind', notes: '1 (wind) N' },
      'a ⟨coldwind→cold {wind|B:air}⟩(1 N), a cold rain',
    ],
    ['overlap', { variants: '1 (wind, a) x [B] (cold wind) y [C]' }, 'a {cold ^wind|C:y}, a^{B:x} cold rain'],
    [
      'let a variant give way to a correction',
      { variants: '1 (cold wind) y [C]', rejected: '1 (wind, a) x' },
      'a ^cold ⟨x→wind^{C:y}, a⟩ cold rain',
    ],
    [
      'number notes in the order of their file',
      { notes: '2 (b) One\n1 (a) Two\n1 (a) Three' },
      'a(2 Two)(3 Three) b(1 One)',
      'a\nb',
    ],
    ['run on into the next line of prose', { variants: '1-2 (b c) x [B]' }, 'a {b c|B:x} d', 'a b\nc d'],
    [
      'run on into the next verse',
      { variants: '1 (b c) x [B]', rejected: '2 (d e) y', 'is-verse': true },
      'a ^b c^{B:x} ^d e^{base:y}',
      'a b\nc d\ne',
    ],
    ['keep text as text', { variants: '1 (<&>) <b>&amp; [B]' }, '{<&>|B:<b>&amp;}', '<&>'],
  ]) {
    it(what, async () => expect(await marked(text, options)).to.equal(expected));
  }

  it('give a repeated lemma its next occurrence, and say so', async () => {
    const run = await importText(line, { variants: '1 (cold) old [B]\n1 (cold) bold [C]' });
    expect(sketch(first(treeOf(run), 'body'))).to.equal('a {cold|B:old} wind, a {cold|C:bold} rain');
    expect(complaintsOf(run)).to.deep.equal([
      'repeated-lemma 2: "cold" already has an entry in line 1, so this one goes to its next occurrence ' +
        '(write (cold#2) if that is right, or else (cold#1))',
    ]);
  });

  it('declare each siglum, even one that cannot be an id or is that of a line', async () => {
    const tree = treeOf(
      await importText(line, {
        variants: '1 (a) x [L1, 2, B*, B+, Ms 5%, EDT]',
        notes: '1 (a) N',
        'base-witness': 'α',
      }),
    );
    expect(brokenLinksOf(tree)).to.deep.equal([]);
    expect(
      descendants(tree, 'witness').map((each) => `${attributeOf(each, 'xml:id')}=${sketch(each)}`),
    ).to.deep.equal([
      'wit-2=2',
      'wit-B_=B*',
      'wit-B_-2=B+',
      'wit-EDT=EDT',
      'wit-L1=L1',
      'wit-Ms_5_=Ms 5%',
      'α=α',
    ]);
    expect(attributeOf(first(tree, 'lem'), 'wit')).to.equal('#α');
  });

  it('are all checked in one run, which then gives no result', async () => {
    const run = await importText('a cold wind\nand rain', {
      variants:
        'Variants\n9 (a) x\n1 (win) x (rain) y (colt) z\n(a) x [B]\n1 a x\n1 (a x\n1 (a) x [B\n1 (a#2) x',
      rejected: '1 (a) x ; y\n1 (a) z\n2 (and)',
      notes: '2 (sunshine) N\n2 () N\n2',
    });
    expect([run.ok, run.outputs.result]).to.deep.equal([false, undefined]);
    expect(placesOf(run)).to.deep.equal([
      'not-an-entry 1:1',
      ...['lemma-not-found 1:3', 'malformed-entry 2:3', 'malformed-entry 3:2'],
      ...['malformed-entry 1:11', 'corrected-twice 2:3', 'malformed-entry 3:3'],
      ...['unknown-line 2:3', 'lemma-not-found 3:3', 'lemma-not-found 3:11', 'lemma-not-found 3:20'],
      ...[4, 5, 6, 7].map((number) => `malformed-entry ${number}:${number === 4 ? 1 : 3}`),
      'lemma-not-found 8:3',
    ]);
    expect(
      run.diagnostics.filter(({ code }) => code === 'lemma-not-found').map(({ help }) => help),
    ).to.deep.equal([
      'that line reads "and rain"',
      'it is only part of a word there; give the whole word',
      'it is in line 2',
      'did you mean "cold"?',
      'occurrences are counted from 1',
    ]);
  });

  it('warn of witnesses in the middle of a reading', async () => {
    expect(placesOf(await importText(line, { variants: '1 (wind) air [B] gale [C]' }))).to.deep.equal([
      'witnesses-in-reading 1:3',
    ]);
  });

  it('leave the last result alone when a file is missing, and are read again when one changes', async () => {
    const project = createProject({ 'a.txt': line, 'notes.txt': '1 (wind) Old.' });
    const run = (parameters) =>
      project.run('import-text', { inputs: ['a.txt'], parameters, outputs: { result: 'a.xml' } });
    await run({ notes: 'notes.txt' });
    project.write('notes.txt', '1 (wend) New.');
    const failed = await run({ notes: 'notes.txt', variants: 'nowhere.txt' });
    expect(failed.diagnostics.map(({ code }) => code)).to.have.members(['err:XD0011', 'lemma-not-found']);
    expect(project.read('a.xml')).to.include('Old.');
    project.write('notes.txt', '1 (wind) New.');
    await run({ notes: 'notes.txt' });
    expect(project.read('a.xml')).to.include('New.');
  });
});

describe('entries that are added to a TEI file', () => {
  const header = (sources = '<p>A codex.</p>', encoding = '') =>
    `<teiHeader><fileDesc><titleStmt><title>T</title></titleStmt><publicationStmt><p>P</p></publicationStmt><sourceDesc>${sources}</sourceDesc></fileDesc>${encoding}</teiHeader>`;
  const edition = (body, head = header()) =>
    `<TEI xmlns="http://www.tei-c.org/ns/1.0">${head}<text><body>${body}</body></text></TEI>`;
  const verse = async (content, options) => {
    const tree = treeOf(await importText(edition(`<l xml:id="L1">${content}</l>`), options));
    expect(brokenLinksOf(tree)).to.deep.equal([]);
    return xmlOf(first(tree, 'l')).replace(/<\/?l( [^>]*)?>| (type|wit|resp|xml:id|from|to)="[^"]*"/g, '');
  };

  for (const [what, content, options, expected] of [
    [
      'go around its markup',
      'a <hi rend="red">b</hi><!--x--> c',
      { variants: '1 (b c) x [B]' },
      'a <app><lem><hi rend="red">b</hi><!--x--> c</lem><rdg>x</rdg></app>',
    ],
    [
      'go inside it',
      '<hi>a b</hi>',
      { rejected: '1 (a) x' },
      '<hi><choice><sic>x</sic><corr>a</corr></choice> b</hi>',
    ],
    [
      'point across it',
      '<hi>a b</hi> c',
      { variants: '1 (b c) x [B]' },
      '<hi>a <anchor/>b</hi> c<anchor/><app><rdg>x</rdg></app>',
    ],
    [
      'read what is expanded, and nothing deleted',
      '<del>dominus</del> <choice><abbr>dns</abbr><expan>dominus</expan></choice>',
      { notes: '1 (dominus) N' },
      '<del>dominus</del> <choice><abbr>dns</abbr><expan>dominus</expan></choice><note n="1">N</note>',
    ],
    [
      'join an entry on the same words',
      '<app> <lem>a</lem> <rdg wit="#B">b</rdg></app>',
      { variants: '1 (a) c [C]' },
      '<app> <lem>a</lem> <rdg>b</rdg><rdg>c</rdg></app>',
    ],
    [
      'continue the numbers of its notes',
      'a<note resp="#EDT" n="7">b</note> b',
      { notes: '1 (b) N' },
      'a<note n="7">b</note> b<note n="8">N</note>',
    ],
    [
      'end a word at a line break',
      'a<lb/>b c<lb break="no"/>d',
      { notes: '1 (a) M\n1 (cd) N' },
      'a<note n="1">M</note><lb/>b c<lb break="no"/>d<note n="2">N</note>',
    ],
  ]) {
    it(what, async () => expect(await verse(content, options)).to.equal(expected));
  }

  it('change nothing where there is nothing to add', async () => {
    const source = edition('\n <l xml:id="L1" n="9">a <?pi?><hi>b</hi></l>\n');
    expect(serializeXml(treeOf(await importText(source, { notes: '\n' })))).to.equal(source);
  });

  it('use the witnesses that the header has, by id or by siglum', async () => {
    const list =
      '<listWit><witness xml:id="ms1"><abbr type="siglum">B</abbr></witness><witness xml:id="base"/></listWit>';
    const tree = treeOf(
      await importText(edition('<l xml:id="L1">a</l>', header(list)), { variants: '1 (a) b [B, C]' }),
    );
    expect(attributeOf(first(tree, 'rdg'), 'wit')).to.equal('#ms1 #C');
    expect(descendants(tree, 'witness').map((each) => attributeOf(each, 'xml:id'))).to.deep.equal([
      'ms1',
      'base',
      'C',
    ]);
  });

  it('keep to a declared double-end-point method', async () => {
    const encoding =
      '<encodingDesc><variantEncoding method="double-end-point" location="internal"/></encodingDesc>';
    expect(
      await marked(edition('<l xml:id="L1">a b</l>', header(undefined, encoding)), {
        variants: '1 (b) c [B]',
      }),
    ).to.equal('a ^b^{B:c}');
  });

  it('take TEI with a prefix or without a namespace', async () => {
    const plain = edition('<l xml:id="L1">a b</l>');
    const prefixed = plain.replace(/<(\/?)/g, '<$1tei:').replace('xmlns=', 'xmlns:tei=');
    for (const source of [prefixed, plain.replace(/ xmlns="[^"]*"/, '')]) {
      expect(await marked(source, { variants: '1 (b) c [B]' })).to.equal('a {b|B:c}');
    }
  });

  it('are refused for a second correction, for a text without line ids, and for other XML', async () => {
    const codes = async (source) =>
      (await importText(source, { rejected: '1 (a) x' })).diagnostics.map(({ code }) => code);
    expect(
      await codes(edition('<l xml:id="L1"><choice><sic>b</sic><corr>a</corr></choice></l>')),
    ).to.deep.equal(['corrected-twice']);
    expect(await codes(edition('<l n="1">a</l>'))).to.deep.equal(['no-lines']);
    expect(await codes('<?xml version="1.0"?><poem>a</poem>')).to.deep.equal(['not-tei']);
  });
});
