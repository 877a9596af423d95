import { expect } from 'chai';
import fc from 'fast-check';
import { attributeOf, descendants, textOf } from 'pecia';
import { documentsFrom, failureOf, load, outputOf, runSteps } from '../steps/run-steps.js';

const validating = (language, schema, options = {}) => [
  load('a.xml'),
  { [`validate-with-${language}`]: { schema, ...options }, name: 'check' },
];
const reporting = (language, schema, options) => [
  ...validating(language, schema, { 'assert-valid': false, ...options }),
  { identity: {}, in: 'report@check' },
];

describe('validate-with-relax-ng', () => {
  const isValid = async (schema, document, options) => {
    const { ok, diagnostics } = await runSteps(validating('relax-ng', 's.rnc', options), {
      's.rnc': schema,
      'a.xml': document,
    });
    for (const { code } of diagnostics) expect(code).to.equal('err:XC0155');
    return ok;
  };

  for (const [feature, schema, valid, invalid] of [
    [
      'interleaving',
      'element a { element b { empty } & element c { empty }? }',
      '<a><c/><b/></a>',
      '<a><c/></a>',
    ],
    [
      'lists and facets',
      'element a { list { xsd:integer { minInclusive = "2" }+ } }',
      '<a>2 3</a>',
      '<a>2 1</a>',
    ],
    ['exceptions to data', 'element a { token - ("x" | "y" ~ \'z\') }', '<a>y</a>', '<a>yz</a>'],
    [
      'name classes',
      'namespace n = "urn:n"\nelement * - (n:* | b) { attribute n:* { text }* }',
      '<a xmlns:n="urn:n" n:x=""/>',
      '<b/>',
    ],
    [
      'combined definitions',
      'start = \\element\n\\element |= element a { empty }\ndiv { \\element |= element \\x{62} { empty } }',
      '<b/>',
      '<c/>',
    ],
    [
      'nested grammars',
      'start = grammar { start = element a { mixed { parent b } } }\nb = element b { empty }',
      '<a>x<b/></a>',
      '<a>x</a>',
    ],
    [
      'annotations',
      'namespace d = "urn:d"\nd:note [ "x" ]\n## doc\n[ d:a = "]" d:b [ ] ] start = element a { """ " """ >> d:c [ ] } # end',
      '<a>"</a>',
      '<a/>',
    ],
  ]) {
    it(`reads ${feature} in compact syntax`, async () => {
      expect([await isValid(schema, valid), await isValid(schema, invalid)]).to.deep.equal([true, false]);
    });
  }

  it('answers any compact schema with a verdict or a located complaint', async () => {
    const token = fc.constantFrom(
      ...'element attribute a n:b { } ( ) [ ] , | * - = "x" start div text >> ~ namespace grammar'.split(' '),
    );
    for (const tokens of fc.sample(fc.array(token, { minLength: 1, maxLength: 8 }), {
      seed: 1808,
      numRuns: 40,
    })) {
      const failure = await failureOf(validating('relax-ng', 's.rnc'), {
        's.rnc': tokens.join(' '),
        'a.xml': '<z/>',
      });
      expect(failure.code, tokens.join(' ')).to.be.oneOf(['err:XC0153', 'err:XC0155']);
      expect(failure.location.uri).to.match(/(s\.rnc|a\.xml)$/);
    }
  });

  it('checks references only when asked to', async () => {
    const [schema, document] = ['element a { attribute to { xsd:IDREFS } }', '<a to="x y"/>'];
    expect(await isValid(schema, document)).to.equal(true);
    expect(await isValid(schema, document, { 'dtd-id-idref-warnings': true })).to.equal(false);
  });

  it('adds default attributes when asked to', async () => {
    const files = {
      's.rnc': `namespace a = "http://relaxng.org/ns/compatibility/annotations/1.0"
        start = element lg { element l { part }* }
        part = [ a:defaultValue = "N" ] attribute part { text }?`,
      'a.xml': '<lg><l/><l part="I"/></lg>',
    };
    expect(await outputOf(validating('relax-ng', 's.rnc', { 'dtd-attribute-values': true }), files)).to.equal(
      '<lg><l part="N"/><l part="I"/></lg>',
    );
  });

  it('reports in XVRL', async () => {
    const [report] = await documentsFrom(reporting('relax-ng', 's.rnc'), {
      's.rnc': 'element a { empty }',
      'a.xml': '<a>\n<b/></a>',
    });
    expect(attributeOf(descendants(report.tree, 'digest')[0], 'valid')).to.equal('false');
    expect(attributeOf(descendants(report.tree, 'location')[0], 'line')).to.equal('2');
  });
});

describe('validate-with-xml-schema', () => {
  const schema = (content) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${content}</xs:schema>`;
  const files = {
    's.xsd': schema(`<xs:include schemaLocation="parts/line.xsd"/>
      <xs:element name="lg"><xs:complexType><xs:sequence>
        <xs:element name="head" type="xs:string" default="Song"/><xs:element name="l" type="line"/>
      </xs:sequence></xs:complexType></xs:element>`),
    'parts/line.xsd':
      schema(`<xs:attributeGroup name="part"><xs:attribute name="part" default="N"/></xs:attributeGroup>
      <xs:complexType name="base"><xs:attributeGroup ref="part"/></xs:complexType>
      <xs:complexType name="line"><xs:complexContent><xs:extension base="base"/></xs:complexContent></xs:complexType>`),
  };

  it('adds default values', async () => {
    const result = await outputOf(validating('xml-schema', 's.xsd'), {
      ...files,
      'a.xml': '<lg><head/><l/></lg>',
    });
    expect(result).to.equal('<lg><head>Song</head><l part="N"/></lg>');
  });

  it('lets an undeclared root pass in lax mode, and still checks what is declared', async () => {
    const isValid = async (mode, document) =>
      (await runSteps(validating('xml-schema', 's.xsd', { mode }), { ...files, 'a.xml': document })).ok;
    expect([
      await isValid('strict', '<x/>'),
      await isValid('lax', '<x/>'),
      await isValid('lax', '<x><lg/></x>'),
    ]).to.deep.equal([false, true, false]);
    expect([await isValid('lax', '<lg><head/><l/></lg>'), await isValid('lax', '<lg/>')]).to.deep.equal([
      true,
      false,
    ]);
  });
});

describe('validate-with-schematron', () => {
  const SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron"';
  const files = {
    's.sch': `<schema ${SCH} queryBinding="xslt2">
      <let name="limit" value="1"/>
      <phase id="quick"><active pattern="numbered"/></phase>
      <include href="parts/required.sch"/>
      <pattern id="numbered" is-a="required"><param name="owner" value="l"/><param name="item" value="@n"/></pattern>
      <pattern>
        <rule abstract="true" id="short"><report test="count(*) gt $limit" diagnostics="count"><name/> is long:</report></rule>
        <rule context="l[@n]"/>
        <rule context="lg | l"><extends rule="short"/></rule>
        <rule context="@n"><let name="n" value="number()"/><assert test="$n = $n">{<value-of select="."/>} is no number</assert></rule>
      </pattern>
      <diagnostics><diagnostic id="count"><value-of select="count(*)"/> parts</diagnostic></diagnostics></schema>`,
    'parts/required.sch': `<pattern ${SCH} abstract="true" id="required"><rule context="$owner"><assert test="$item">one is missing</assert></rule></pattern>`,
    'a.xml': '<lg>\n<l n="i"><w/><w/></l>\n<l/></lg>',
  };

  it('applies includes, abstractions, variables and diagnostics, and in each pattern the first rule that matches', async () => {
    const { diagnostics } = await runSteps(validating('schematron', 's.sch'), files);
    expect(
      diagnostics.map(({ code, location, message }) => `${code} ${location.line} ${message}`),
    ).to.deep.equal([
      'err:XC0054 1 lg is long: 2 parts',
      'err:XC0054 2 {i} is no number',
      'err:XC0054 3 one is missing',
    ]);
  });

  it('reports one phase in SVRL', async () => {
    const [{ tree }] = await documentsFrom(reporting('schematron', 's.sch', { phase: 'quick' }), files);
    expect(descendants(tree, 'active-pattern').map((pattern) => attributeOf(pattern, 'id'))).to.deep.equal([
      'numbered',
    ]);
    expect(
      descendants(tree, 'failed-assert').map((each) => [attributeOf(each, 'location'), textOf(each)]),
    ).to.deep.equal([['/Q{}lg[1]/Q{}l[2]', 'one is missing']]);
  });

  it("takes variables from the step's parameters, not from the run's", async () => {
    const reports = async (options, settings) =>
      descendants(
        (await documentsFrom(reporting('schematron', 's.sch', options), files, settings))[0].tree,
        'successful-report',
      );
    expect(await reports({ parameters: { limit: 5 } })).to.have.length(0);
    expect(await reports({}, { parameters: { limit: 5 } })).to.have.length(1);
  });

  it('places a faulty test in the schema', async () => {
    const faulty = `<schema ${SCH}><pattern><rule context="l">\n\n<assert test="@n =">x</assert></rule></pattern></schema>`;
    const { code, location } = await failureOf(validating('schematron', 's.sch'), {
      ...files,
      's.sch': faulty,
    });
    expect([code, location.line]).to.deep.equal(['err:XC0151', 3]);
  });
});
