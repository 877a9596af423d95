// Rules that the specifications state and that are easily missed.
import { expect } from 'chai';
import { give, outputOf, pipeline, RESULT, runXProc, valueOf } from './support.js';

const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
const VERSE = give('<lg n="1"><l>a</l><l>b</l></lg>');

const files = {
  'broken.json': '"a\\u0000"',
  'names.xqm': `module namespace e = "urn:edition";
    declare variable $e:stop := '.';
    declare %private function e:first($name) { substring($name, 1, 1) };
    declare function e:initial($name as xs:string) { <abbr>{ e:first($name) || $e:stop }</abbr> };
    declare function e:same($value) { $value };`,
  'faulty.xqm': 'module namespace e = "urn:edition"; declare function e:f() { e:g() };',
  'abstract.xsl': `<xsl:stylesheet version="3.0" ${XSL} xmlns:e="urn:edition">
    <xsl:function name="e:f" visibility="abstract"/></xsl:stylesheet>`,
  'indented.xpl': pipeline(`<p:output port="result" serialization="map { 'indent': true() }"/>${VERSE}`),
  'failing.xpl': pipeline(`${RESULT}${VERSE}<p:error code="e:torn"/>`),
};

const text = (expression) => give(`<p:inline content-type="text/plain">{${expression}}</p:inline>`);
const port = (name, content) => `<p:with-input port="${name}" expand-text="false">${content}</p:with-input>`;
const option = (attributes) => `<p:option name="o" ${attributes}/>${text('$o')}`;
const variable = (as, select, test) => `<p:variable name="v" as="${as}" select="${select}"/>${text(test)}`;
const imported = (href, steps) => `<p:import-functions href="${href}"/>${RESULT}${steps}`;
const run = (href) => `<p:run><p:with-input href="${href}"/>${RESULT}</p:run>`;
const compared = (a, b) => `${give(a)}<p:compare>${port('alternate', b)}</p:compare>${text('string()')}`;
const query = (source) =>
  `${VERSE}<p:xquery>${port('query', `<p:inline content-type="text/plain"><![CDATA[${source}]]></p:inline>`)}</p:xquery>`;
const xslt = (options, content) =>
  `<p:xslt ${options}>${port('stylesheet', `<xsl:transform version="3.0" ${XSL}>${content}</xsl:transform>`)}</p:xslt>`;
const schematron = (content, options = '') =>
  `${VERSE}<p:validate-with-schematron ${options}>
    ${port('schema', `<schema xmlns="http://purl.oclc.org/dsdl/schematron">${content}</schema>`)}
  </p:validate-with-schematron>`;

const NAMED = '<xsl:template name="t"><xsl:value-of select="name(*)"/></xsl:template>';

/** Each rule has a pipeline's body, and its output or the code of its error. */
const RULES = {
  'the language': [
    ['an unknown scheme', '<p:load href="gopher://localhost/a"/>', 'err:XD0012'],
    ['a blank between the nodes of a text', VERSE + text('//l'), 'a b'],
    ['values of another type', option(`values="1, 2" select="'1'"`), 'err:XD0019'],
    ['values of another numeric type', option('values="1, 2" select="2.0"'), '2'],
    [
      'a URI from a derived string',
      variable('xs:anyURI', "xs:token('a')", '$v instance of xs:anyURI'),
      'true',
    ],
    [
      'names from an array',
      variable('xs:QName*', "['a', 'e:b']", 'namespace-uri-from-QName($v[2])'),
      'urn:edition',
    ],
    [
      'a static option without steps',
      `<p:declare-step><p:option name="o" static="true"/></p:declare-step>${VERSE}`,
      'err:XS0100',
    ],
    [
      'a faulty pattern that never runs',
      `<p:if test="false()">${VERSE}<p:viewport match="l/.."><p:identity/></p:viewport></p:if>`,
      'err:XS0107',
    ],
    [
      'current() in a pattern',
      `${VERSE}<p:delete match="lg[@n = count(current()/preceding::l)]/l"/>`,
      '<lg n="1"><l>a</l></lg>',
    ],
    ['looking up an XProc function', text("function-lookup(xs:QName('p:iteration-size'), 0)()"), '1'],
    [
      'looking up a standard function',
      VERSE + text("*/function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'name'), 0)()"),
      'lg',
    ],
    [
      'a JSON fallback on p:document',
      give(`<p:document href="broken.json" parameters="map { 'fallback': upper-case#1 }"/>`) + text('.'),
      'a\\U0000',
    ],
    [
      'a prefixed serialization parameter',
      `${give('<a/>')}<p:set-properties properties="map { 'serialization': map { 'e:width': 1 } }"/>`,
      '<a/>',
    ],
  ],
  'imported functions': [
    [
      'an XQuery library',
      imported('names.xqm', give(`<a>{e:initial('Johann')}</a>`)),
      '<a><abbr>J.</abbr></a>',
    ],
    [
      'nodes and types',
      imported('names.xqm', VERSE + text('e:same(//@n) is //@n, e:same(map { 1: (2, 3) })(1)')),
      'true 2 3',
    ],
    ['a private function', imported('names.xqm', text("e:first('a')")), 'err:XS0107'],
    ['a faulty library', imported('faulty.xqm', VERSE), 'err:XS0106'],
    ['an abstract function', imported('abstract.xsl', VERSE), 'err:XS0106'],
  ],
  'the steps': [
    [
      'comparing past comments',
      compared('<a m="1" n="2"><!--x--><b/></a>', '<a n="2" m="1"><b/><?p?></a>'),
      'true',
    ],
    ['comparing attributes', compared('<a><b n="1"/></a>', '<a><b n="2"/></a>'), 'false'],
    ['comparing text', compared('<a>x</a>', '<a>y</a>'), 'false'],
    ['the context of a named template', VERSE + xslt('template-name="t"', NAMED), 'lg'],
    ['that context in XSLT 2.0', give('<a/><b/>') + xslt('template-name="t" version="2.0"', NAMED), 'a'],
    [
      'a document constructor',
      query('document { //l[1] }, <w>{ document { "x" } }</w>'),
      '<l>a</l>|<w>x</w>',
    ],
    [
      'the types of a query',
      query('map { "d": (xs:date("1808-01-01"), 1) }') +
        text('?d[1] instance of xs:date, ?d[2] instance of xs:integer'),
      'true true',
    ],
    [
      'base URIs in a query',
      query('base-uri(//l[1]) = static-base-uri(), name(parse-xml("<a/>")/*)'),
      'true|"a"',
    ],
    ['a function as the result of a query', query('true#0'), 'err:XC0104'],
    ['an assertion outside a rule', schematron('<pattern><assert test="false()"/></pattern>'), 'err:XC0151'],
    [
      'the properties of an assertion',
      schematron(
        `<pattern><rule context="lg"><report test="l" properties="count"/></rule></pattern>
         <properties><property id="count"><value-of select="count(l)"/></property></properties>`,
        'assert-valid="false"',
      ) + `<p:identity><p:with-input pipe="report" select="//*:property-reference//text()"/></p:identity>`,
      '2',
    ],
    [
      'a given schema before an import hint',
      `${give('<a>1</a>')}<p:validate-with-xml-schema>${port(
        'schema',
        `<xs:schema xmlns:n="urn:n"><xs:import namespace="urn:n" schemaLocation="missing.xsd"/><xs:element name="a" type="n:t"/></xs:schema>
         <xs:schema targetNamespace="urn:n"><xs:complexType name="t"/></xs:schema>`,
      )}</p:validate-with-xml-schema>`,
      'err:XC0156',
    ],
  ],
  'p:run': [
    [
      'an error for the caller to catch',
      `<p:try>${run('failing.xpl')}<p:catch code="e:torn">${text('1')}</p:catch></p:try>`,
      '1',
    ],
    [
      'no serialization',
      run('indented.xpl') + text("exists(p:document-property(., 'serialization'))"),
      'false',
    ],
    ['a named input', '<p:run><p:with-input port="source" href="failing.xpl"/></p:run>', 'err:XS0114'],
  ],
};

for (const [subject, rules] of Object.entries(RULES)) {
  describe(`the specification of ${subject}`, () => {
    for (const [rule, steps, expected] of rules) {
      it(`is followed on ${rule}`, async () => {
        const body = steps.startsWith('<p:import') ? steps : RESULT + steps;
        if (!expected.startsWith('err:')) expect(await outputOf(body, { files })).to.equal(expected);
        else expect((await runXProc(body, { files })).diagnostics[0]).to.include({ code: expected });
      });
    }
  });
}

describe('a loop inside p:run', () => {
  it('keeps going if it is told to', async () => {
    const loop = `<p:for-each xmlns:pecia="urn:pecia" pecia:keep-going="true">
      <p:with-input><n>x</n><n>1</n><n>y</n></p:with-input>${text('xs:integer(.)')}</p:for-each>`;
    const { ok, diagnostics } = await runXProc(RESULT + run('loop.xpl'), {
      files: { 'loop.xpl': pipeline(RESULT + loop) },
    });
    expect(ok).to.equal(false);
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['err:XD0050', 'err:XD0050']);
  });
});

describe('format-number() in a pipeline', () => {
  it('applies its picture', async () => {
    const cases = [
      ['7', '000', '007'],
      ['1234567.891', '#,###.00', '1,234,567.89'],
      ['1234567', '#,##,###', '12,34,567'],
      ['0.25', '#.#', '.2'],
      ['0', '#', '0'],
      ['0.14', '0%', '14%'],
      ['-6', '0 lines;(0)', '(6)'],
      ['-1.5e-7', '0.00e00', '-1.50e-07'],
      ['1234.5678', '00.000e0', '12.346e2'],
      ['12345678901234567890.5', '0.0', '12345678901234567890.5'],
      ['()', '0', 'NaN'],
    ];
    const calls = cases.map(([value, picture]) => `format-number(${value}, '${picture}')`);
    expect((await valueOf(`string-join((${calls}), '|')`)).split('|')).to.deep.equal(
      cases.map((each) => each[2]),
    );
  });

  it('refuses a faulty picture', async () => {
    const { diagnostics } = await runXProc(RESULT + text("format-number(1, '0.0.0')"));
    expect(diagnostics[0].message).to.include('FODF1310');
  });
});
