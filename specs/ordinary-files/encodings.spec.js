import { expect } from 'chai';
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
