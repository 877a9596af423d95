import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { placeOf } from '../xslt/support.js';

const SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron"';
const schemas = {
  'poem.rnc': 'default namespace = "urn:p"\ninclude "parts/line.rnc"\nstart = element lg { line+ }',
  'parts/line.rnc': 'line = element l { attribute n { xsd:integer }?, attribute xml:id { xsd:ID }?, text }',
  'poem.rng': `<element name="lg" ns="urn:p" xmlns="http://relaxng.org/ns/structure/1.0">
    <ns ${SCH} prefix="p" uri="urn:p"/>
    <pattern ${SCH}><rule context="p:l"><assert test="text()" role="nonfatal">a line is empty</assert></rule></pattern>
    <oneOrMore><element name="l"><text/></element></oneOrMore></element>`,
  'poem.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:p" elementFormDefault="qualified">
    <element name="lg"><complexType><sequence><element name="l" type="string" maxOccurs="unbounded"/></sequence></complexType></element></schema>`,
};
const poem = (lines, prolog = '') => `${prolog}<lg xmlns="urn:p">\n${lines.join('\n')}\n</lg>`;

async function findings(documents, parameters) {
  const project = createProject({ ...schemas, ...documents });
  const source = Object.keys(documents).filter((name) => name.endsWith('.xml'));
  const { ok, diagnostics } = await project.run('validate', { inputs: { source }, parameters });
  return { ok, found: diagnostics.map((each) => `${placeOf(each)} ${each.severity}: ${each.message}`) };
}

describe('the validate pipeline', () => {
  for (const schema of ['poem.rnc', 'poem.rng', 'poem.xsd']) {
    it(`accepts and rejects by ${schema}`, async () => {
      expect(await findings({ 'a.xml': poem(['<l>a</l>']) }, { schema })).to.deep.equal({
        ok: true,
        found: [],
      });
      const { ok, found } = await findings({ 'a.xml': poem(['<l>a</l>', '<p/>']) }, { schema });
      expect(ok).to.equal(false);
      expect(found).to.have.length(1);
      expect(found[0]).to.match(/^a\.xml:3 error: .*\bp\b/);
    });
  }

  it('reports every file, also after one that is not well-formed', async () => {
    const documents = {
      'a.xml': '<lg>',
      'b.xml': poem(['<l n="i"/>']),
      'c.xml': poem(['<l xml:id="x"/>', '<l xml:id="x"/>']),
    };
    const { found } = await findings(documents, { schema: 'poem.rnc' });
    expect(found.map((finding) => finding.split(' ')[0])).to.deep.equal(['a.xml:1', 'b.xml:2', 'c.xml:3']);
    expect(found[1]).to.include('n="i" is not allowed on <l>');
    expect(found[2]).to.include('used twice');
  });

  it('counts lines beyond 65535', async () => {
    const { found } = await findings(
      { 'a.xml': poem(['<l/>', '\n'.repeat(70000), '<p/>']) },
      { schema: 'poem.rnc' },
    );
    expect(found[0]).to.match(/^a\.xml:70004 /);
  });

  it('follows xml-model, to embedded Schematron too; a warning does not fail', async () => {
    const models =
      '<?xml-model href="poem.rng"?><?xml-model href="poem.rng" schematypens="http://purl.oclc.org/dsdl/schematron"?>';
    const expected = { ok: true, found: ['a.xml:3 warning: a line is empty'] };
    const lines = ['<l>a</l>', '<l/>'];
    expect(await findings({ 'a.xml': poem(lines, models) })).to.deep.equal(expected);
    expect(
      await findings({ 'a.xml': poem(lines) }, { schema: 'poem.rng', 'embedded-schematron': true }),
    ).to.deep.equal(expected);
  });

  it('warns if there is no schema', async () => {
    expect((await findings({ 'a.xml': '<lg/>' })).found[0]).to.include(
      'warning: this document is well-formed',
    );
  });

  it('places a fault of the schema in the schema', async () => {
    const syntax = await findings(
      { 'a.xml': '<lg/>', 'parts/line.rnc': '\nline = element l { text' },
      { schema: 'poem.rnc' },
    );
    expect(syntax.found[0]).to.match(/^line\.rnc:2 .*"}" is expected/);
    const missing = await findings(
      { 'a.xml': '<lg/>', 'poem.rnc': '\n\ninclude "gone.rnc"' },
      { schema: 'poem.rnc' },
    );
    expect(missing.found[0]).to.match(/^poem\.rnc:3 /);
  });

  it('validates again when a part of the schema has changed', async () => {
    const project = createProject({ ...schemas, 'a.xml': poem(['<l>a</l>']) });
    const isValid = async () =>
      (await project.run('validate', { inputs: { source: ['a.xml'] }, parameters: { schema: 'poem.rnc' } }))
        .ok;
    expect(await isValid()).to.equal(true);
    project.write('parts/line.rnc', 'line = element l { empty }');
    expect(await isValid()).to.equal(false);
  });
});
