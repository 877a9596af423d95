import { expect } from 'chai';
import { failureOf, give, outputOf, RESULT, runXProc } from '../xproc/support.js';

const text = (content, type = 'text/plain') =>
  give(`<p:inline content-type="${type}" expand-text="false"><![CDATA[${content}]]></p:inline>`);

describe('markdown-to-html', () => {
  const bodyOf = async (markdown, options = '') =>
    /<body>(.*)<\/body>/s
      .exec(await outputOf(`${RESULT}${text(markdown)}<p:markdown-to-html ${options}/>`))[1]
      .trim();

  it('gives an HTML document, with tables', async () => {
    expect(await bodyOf('*Vale* & <b>ave</b>')).to.equal('<p><em>Vale</em> &amp; <b>ave</b></p>');
    expect(await bodyOf('| sigil |\n| - |\n| A |')).to.include('<td>A</td>');
  });

  it('keeps markup as text if asked', async () => {
    expect(await bodyOf('<lb/>', `parameters="map{'html': false()}"`)).to.equal('<p>&lt;lb/&gt;</p>');
  });
});

describe('validate-with-dtd', () => {
  const files = { 'lg.dtd': '<!ELEMENT lg (l+)><!ELEMENT l (#PCDATA)><!ATTLIST l part CDATA "N">' };
  const validating = (xml, options = '') =>
    `${RESULT}${give(xml)}<p:validate-with-dtd serialization="map{'doctype-system': 'lg.dtd'}" ${options}/>`;

  it('adds the default attributes to a valid document', async () => {
    expect(await outputOf(validating('<lg><l>ā</l></lg>'), { files })).to.equal('<lg><l part="N">ā</l></lg>');
  });

  it('fails at an invalid one, or reports it', async () => {
    expect((await failureOf(validating('<lg><p/></lg>'), { files })).code).to.equal('err:XC0210');
    const report = `${validating('<lg/>', 'assert-valid="false"')}<p:identity><p:with-input pipe="report"/></p:identity>`;
    expect(await outputOf(report, { files })).to.include('valid="false"');
  });
});

describe('validate-with-json-schema', () => {
  const validate = async (json, schema, options = '') => {
    const steps = `${RESULT}${text(JSON.stringify(json), 'application/json')}
      <p:validate-with-json-schema ${options}><p:with-input port="schema" href="schema.json"/></p:validate-with-json-schema>`;
    const files = { 'schema.json': JSON.stringify(schema), 'year.json': '{"type": "integer"}' };
    return (await runXProc(steps, { files })).diagnostics.map(({ code, message }) => `${code} ${message}`);
  };

  it('reports each fault by its path, and follows a reference to another file', async () => {
    const schema = { properties: { born: { $ref: 'year.json' } }, additionalProperties: false };
    expect(await validate({ born: 1749 }, schema)).to.deep.equal([]);
    expect(await validate({ born: 'then', died: 1832 }, schema)).to.deep.equal([
      'err:XC0165 the document must NOT have additional properties: "died"',
      'err:XC0165 /born must be integer',
    ]);
  });

  it('takes the version from the schema, or else from its option', async () => {
    const old = { minimum: 1, exclusiveMinimum: true };
    const tooSmall = ['err:XC0165 the document must be > 1'];
    expect(await validate(1, { $schema: 'http://json-schema.org/draft-04/schema#', ...old })).to.deep.equal(
      tooSmall,
    );
    expect(await validate(1, old, 'default-version="4"')).to.deep.equal(tooSmall);
    for (const version of ['6', 'draft-07', '2019-09', '2020-12']) {
      expect(await validate(1, { exclusiveMinimum: 1 }, `default-version="${version}"`)).to.deep.equal(
        tooSmall,
      );
    }
    expect((await validate(1, old))[0]).to.match(/^err:XC0164/);
    expect((await validate(1, {}, 'default-version="3"'))[0]).to.match(/^err:XC0163/);
  });
});
