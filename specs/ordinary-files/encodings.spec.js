import { expect } from 'chai';
import iconv from 'iconv-lite';
import { createProject } from '../support/project.js';
import { complaintsOf, resultOf } from '../support/results.js';
import { textSpellings, xmlSpellings } from '../support/spellings.js';

/** One file of each kind that the engine reads, each with a word that shows in the result. */
const CLEAN = {
  'config.xml':
    '<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step">\n<c:param name="a" value="Müller"/>\n</c:param-set>',
  'p.yaml': `import: [inner.xpl, step.js]
options: { a: }
steps:
  - xslt: { source: source.xml, stylesheet: page.xsl }
  - inner
  - append: { word: '{$a} für' }
`,
  'inner.xpl': `<p:declare-step xmlns:p="http://www.w3.org/ns/xproc" xmlns:x="urn:x" type="x:inner" version="3.1">
<p:input port="source"/><p:output port="result"/>
<p:add-attribute attribute-name="n" attribute-value="grün"/>
</p:declare-step>`,
  'step.js': `import { defineStep, z } from 'pecia';
export default defineStep({ name: 'append', inputs: { source: 'xml' }, outputs: { result: 'text' }, options: z.object({ word: z.string() }),
  run: ({ source: { children: [root] } }, { word }) => ({ result: [root.attributes[0].value, root.children[0].value, word, 'süß'].join('|') }) });`,
  'page.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
<xsl:template match="/"><page>{.}|{doc('names.xml')}|{unparsed-text-lines('words.txt')[2]}|früh</page></xsl:template>
</xsl:stylesheet>`,
  'source.xml': '<p>„Glück“\nund</p>',
  'names.xml': '<name>Jürgen</name>',
  'words.txt': 'eins\nfünf\n',
};
const RESULT = 'grün|„Glück“\nund|Jürgen|fünf|früh|Müller für|süß';

describe('files as people save them', () => {
  // One project, so that the stylesheet is compiled once.
  const project = createProject();

  for (const [name, xmlSpelling] of Object.entries({ 'clean UTF-8': (text) => text, ...xmlSpellings })) {
    it(`give the same result with ${name}`, async () => {
      for (const [path, text] of Object.entries(CLEAN)) {
        const spell = text.startsWith('<') ? xmlSpelling : textSpellings[name];
        project.write(path, spell?.(text) ?? text);
      }
      const result = await project.run('p.yaml');
      expect(resultOf(result)).to.deep.equal([RESULT]);
      const guesses = complaintsOf(result).filter((complaint) => complaint.startsWith('guessed-encoding'));
      expect(complaintsOf(result)).to.deep.equal(guesses);
      expect(guesses.length > 0).to.equal(name.includes('undeclared'));
    });
  }

  for (const [name, spell] of Object.entries(textSpellings)) {
    it(`include specs and profiles with ${name}`, async () => {
      const edition = createProject({
        'profile.yaml': spell('characters:\n  replace: [{ from: ü, to: ue }]\n'),
        'a.spec.yaml': spell(
          'run: normalize-characters\noptions: { profile: profile.yaml }\ninput: <l>Tür</l>\nexpect: <l>Tuer</l>\n',
        ),
      });
      const { status, stdout, stderr } = await edition.pecia('test');
      expect(status, stdout + stderr).to.equal(0);
    });
  }

  it('are refused, with the line, if they mix two encodings', async () => {
    const mixed = createProject({
      'a.xml': Buffer.concat([Buffer.from('<p>Tür\n'), Buffer.from('für</p>', 'latin1')]),
    });
    expect(
      complaintsOf(await mixed.run('unwrap', { inputs: ['a.xml'], parameters: { match: 'hi' } })),
    ).to.match(/^mixed-encoding 2/);
  });

  it('are refused if they name an unknown encoding', async () => {
    const odd = createProject({ 'a.xml': '<?xml version="1.0" encoding="uft-8"?><p/>' });
    expect(complaintsOf(await odd.run('identity', { inputs: ['a.xml'] }))).to.match(
      /^unknown-encoding 1: the encoding "uft-8"/,
    );
  });

  it('are refused if a byte is no character of their encoding', async () => {
    const damaged = createProject({
      'a.xml': Buffer.from('<?xml version="1.0" encoding="Shift_JIS"?>\r<p>\x85\x40</p>', 'latin1'),
      'b.xml': Buffer.from('<p>\xED\xA0\x80</p>', 'latin1'),
    });
    expect(complaintsOf(await damaged.run('identity', { inputs: ['a.xml'] }))).to.match(/^wrong-encoding 2/);
    expect(complaintsOf(await damaged.run('identity', { inputs: ['b.xml'] }))).to.match(/^mixed-encoding 1/);
  });

  it('get a warning if they are UTF-8 under another label', async () => {
    const labelled = createProject({ 'a.xml': '<?xml version="1.0" encoding="ISO-8859-1"?>\n<p>Tür”</p>' });
    const result = await labelled.run('identity', { inputs: ['a.xml'] });
    expect(complaintsOf(result)).to.match(/^doubtful-encoding 2: this file looks like UTF-8/);
    expect(resultOf(result)).to.deep.equal(['<p>TÃ¼râ€\x9D</p>']);
  });

  for (const [encoding, line] of Object.entries({
    'windows-1252': '„Ein großer Fluß“ trägt «l’été\u00A0» fort',
    'windows-1253': 'Το πλοίο φεύγει την αυγή',
    'windows-1251': 'Лодка уходит на рассвете',
    gbk: '小船在黎明时分离开了港口，一直向东去了',
    cp949: '작은 배는 새벽에 항구를 떠나 동쪽으로 갔다',
    cp932: '小舟は夜明けに港を出て、東へ向かった',
  })) {
    it(`may be in ${encoding}, which is guessed with a warning or named with a parameter`, async () => {
      const edition = createProject({
        'text.txt': iconv.encode(`lemma ${line}`, encoding),
        'notes.txt': iconv.encode(`1 (lemma) ${line}`, encoding),
      });
      const guessed = await edition.run('import-text', { inputs: ['text.txt'] });
      expect(complaintsOf(guessed)).to.match(/^guessed-encoding 1/);
      expect(guessed.outputs.result[0].text.includes(line)).to.equal(encoding === 'windows-1252');

      const parameters = { encoding, notes: 'notes.txt', title: 'T' };
      const named = await edition.run('import-text', { inputs: ['text.txt'], parameters });
      expect(complaintsOf(named)).to.deep.equal([]);
      expect(named.outputs.result[0].text.split(line)).to.have.length(3);
    });
  }

  it('are read again when the parameter encoding changes, unless they are UTF-8', async () => {
    const edition = createProject({
      'p.yaml': `steps:
        - load-all: { from: texts }
        - for-each: { steps: [{ rename: { match: p, new-name: l } }] }`,
      'texts/a.xml': Buffer.from('<p>\xE1</p>', 'latin1'),
      'texts/b.xml': '<p>é</p>',
    });
    for (const [encoding, letter] of Object.entries({ 'windows-1253': 'α', 'windows-1251': 'б' })) {
      const result = await edition.run('p.yaml', { parameters: { encoding } });
      expect(resultOf(result)).to.deep.equal([`<l>${letter}</l>`, '<l>é</l>']);
    }
  });

  for (const [dtd, complaint] of [
    ['<!ENTITY % n "n CDATA">\n<!ATTLIST p %n; IMPLIED>', '"<!ATTLIST p" is malformed'],
    ['\n<![INCLUDE[ <!ENTITY e "x">', 'lacks its "]]>"'],
    ['\n<![include[ ]]>', 'must begin with <![INCLUDE['],
  ]) {
    it(`are refused at the line of their DTD file: ${complaint}`, async () => {
      const edition = createProject({ 'a.xml': '<!DOCTYPE p SYSTEM "p.dtd"><p/>', 'p.dtd': dtd });
      const [{ message, location }] = (await edition.run('identity', { inputs: ['a.xml'] })).diagnostics;
      expect(message).to.include(complaint);
      expect(`${location.uri}:${location.line}`).to.match(/p\.dtd:2$/);
    });
  }

  it('are read although their DTD builds on a file that is out of reach', async () => {
    const edition = createProject({
      'a.xml': '<!DOCTYPE p SYSTEM "p.dtd"><p>&e;</p>',
      'p.dtd': '<!ENTITY % m SYSTEM "absent.ent">%m;<!ELEMENT p %model;><![%on;[ ]]><!ENTITY e "x">',
    });
    expect(resultOf(await edition.run('identity', { inputs: ['a.xml'] }))).to.deep.equal(['<p>x</p>']);
  });

  it('take entities from a local DTD, and text from a local file', async () => {
    const edition = createProject({
      'texts/a.xml': '<!DOCTYPE p SYSTEM "../my dtd/p.dtd"><p>&sz; &chapter;</p>',
      'my dtd/p.dtd':
        '<!ENTITY % more SYSTEM "more.ent">%more;<![%on;[<!ENTITY chapter SYSTEM "../texts/one.txt">]]>',
      'my dtd/more.ent': '<!ENTITY sz "ß"><!ENTITY % on "INCLUDE">',
      'texts/one.txt': '<?xml version="1.0" encoding="UTF-8"?><hi>&sz;</hi>',
    });
    expect(resultOf(await edition.run('identity', { inputs: ['texts/a.xml'] }))).to.deep.equal([
      '<p>ß <hi>ß</hi></p>',
    ]);
  });
});
