import { expect } from 'chai';
import {
  attempt,
  declareStep,
  errorOf,
  give,
  inline,
  input,
  pipe,
  pipeline,
  read,
  resultOf,
  show,
  stylesheet,
  succeed,
} from './support.js';

const warningsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'warning');

describe('what XProc 1.0 means otherwise than 3.1', () => {
  it("gives a stylesheet only what reaches its parameter port, not the run's parameters", async () => {
    const rules = `<xsl:param name="folder" select="'own'"/><xsl:template match="/"><r><xsl:value-of select="$folder"/></r></xsl:template>`;
    const transform = (parameters) =>
      declareStep(`<p:input port="parameters" kind="parameter"/><p:output port="result"/>
        ${give('<a/>')}<p:xslt>${stylesheet(rules)}${parameters}</p:xslt>`);
    const options = { parameters: { folder: 'given' } };
    expect((await succeed(transform(input('parameters', '<p:empty/>')), {}, options)).xml).to.equal(
      '<r>own</r>',
    );
    expect((await succeed(transform(''), {}, options)).xml).to.equal('<r>given</r>');
  });

  describe('a faulty expression', () => {
    const choosing = (test, select) =>
      pipeline(
        `<p:choose><p:when test="${test}">${show(select)}</p:when><p:otherwise>${give('<ok/>')}</p:otherwise></p:choose>`,
      );

    for (const select of ["concat('a', 'b'", '$unknown', 'ex:unknown()', 'p:base-uri(a b)']) {
      it(`is a warning until it is evaluated, and is quoted as written: ${select}`, async () => {
        const passed = await succeed(choosing('false()', select));
        expect(passed.xml).to.equal('<ok/>');
        expect(warningsOf(passed)).to.have.length(1);
        expect(warningsOf(passed)[0].message).to.include(`"${select}" is not valid XPath`);
        const { error } = await attempt(choosing('true()', select));
        expect(error.code).to.equal('err:XD0023');
        expect(error.message).to.include(`"${select}" cannot be evaluated`);
      });
    }

    it('is warned of again in a cached run', async () => {
      const { project } = await succeed(choosing('false()', '1 +'), {}, { cache: true });
      expect(warningsOf(await project.run('main.xpl', { jobs: 1 }))).to.have.length(1);
    });
  });

  describe('the namespaces of a value', () => {
    const source = give('<t xmlns:e="urn:e" drop="e:x"><e:x/><y/></t>');
    const deleting = (select, content = '') =>
      `<p:delete><p:with-option name="match" select="${select}">${content}</p:with-option></p:delete>`;
    const rest = '<t drop="e:x"><y/></t>';

    it('are those of the node that it was selected from, also through a variable', async () => {
      expect(await resultOf(source + deleting('/t/@drop'))).to.equal(rest);
      const variable = '<p:variable name="v" select="/t/@drop"/>';
      expect(await resultOf(`${source}<p:group>${variable}${deleting('$v')}</p:group>`)).to.equal(rest);
      const borrowed = deleting("'e:x'", '<p:namespaces binding="v"/>');
      expect(await resultOf(`${source}<p:group>${variable}${borrowed}</p:group>`)).to.equal(rest);
    });

    it('may come from an element, and then serve the expression too', async () => {
      expect(await resultOf(source + deleting('name(//e:x)', '<p:namespaces element="/*"/>'))).to.equal(rest);
      expect((await errorOf(source + deleting("'y'", '<p:namespaces element="//*"/>'))).code).to.equal(
        'err:XD0009',
      );
    });

    it('must not bind a prefix twice', async () => {
      const twice = '<p:namespaces xmlns:e="urn:e"/><p:namespaces xmlns:e="urn:other"/>';
      expect((await errorOf(source + deleting("'y'", twice))).code).to.equal('err:XD0013');
    });

    it('go with an option into the step that it is passed to', async () => {
      const step = `<p:declare-step type="ex:drop"><p:input port="source"/><p:output port="result"/><p:option name="what"/>${deleting('$what')}</p:declare-step>`;
      expect(await resultOf(`${step}${source}<ex:drop xmlns:f="urn:e" what="f:x"/>`)).to.equal(rest);
    });
  });

  describe('forwards-compatible mode', () => {
    const later = (steps) =>
      declareStep(`<p:output port="result" sequence="true"/>${steps}`, 'version="2.0"');

    it('ignores unknown attributes, options and ports, with a warning for options and ports', async () => {
      const first = `<p:identity name="first" speed="high">${input('source', '<p:inline mood="calm"><a/></p:inline>')}
        ${input('extra', inline('<b/>'))}<p:with-option name="depth" select="1"/></p:identity>`;
      const result = await succeed(later(first + read(pipe('first') + pipe('first', 'report'))));
      expect(result.xml).to.equal('<a/>');
      expect(warningsOf(result).map(({ code }) => code)).to.deep.equal(Array(4).fill('forwards-compatible'));
      expect((await errorOf(first)).code).to.equal('err:XS0008');
    });

    it('fails at an unknown step only if it runs', async () => {
      const guarded = (test) =>
        later(
          `${give('<a/>')}<p:choose><p:when test="${test}"><p:collate/></p:when><p:otherwise><p:identity/></p:otherwise></p:choose>`,
        );
      expect((await succeed(guarded("p:step-available('p:collate')"))).xml).to.equal('<a/>');
      expect((await attempt(guarded('true()'))).error).to.include({ message: 'there is no step p:collate' });
    });
  });

  it('knows its versions, as numbers', async () => {
    const select =
      "p:version-available(1.0), p:version-available(2), p:xpath-version-available(2.0), p:system-property('p:version')";
    expect(await resultOf(show(select))).to.equal('<v is="truefalsetrue1.0"/>');
  });

  it('says whether a value is available, also by a computed name', async () => {
    const options = `<p:option name="set" select="1"/><p:option name="unset"/>`;
    const select = "for $name in ('set', 'unset', 'other') return p:value-available($name, false())";
    expect(await resultOf(options + show(select))).to.equal('<v is="truefalsefalse"/>');
  });

  it('applies no use-when inside a document', async () => {
    expect(await resultOf(give('<a><p:sink use-when="false()"/></a>'))).to.equal(
      '<a><p:sink use-when="false()"/></a>',
    );
  });

  it('reads the element that the fragment of a p:document names', async () => {
    const files = { 'a.xml': '<a><b xml:id="x">1</b><b xml:id="y">2</b></a>' };
    expect(await resultOf(read('<p:document href="a.xml#y"/>'), files)).to.equal('<b xml:id="y">2</b>');
    expect((await errorOf(read('<p:document href="a.xml#z"/>'), files)).code).to.equal('err:XD0011');
  });

  describe('p:data', () => {
    it('reads its file when it runs, so that an earlier step may write it', async () => {
      const steps = `${give('<a/>')}<p:store name="stored" href="a.bin"/>
        <p:identity cx:depends-on="stored">${input('source', '<p:data href="a.bin"/>')}</p:identity>`;
      expect(await resultOf(steps)).to.include(`>${btoa('<a/>')}<`);
      expect((await errorOf(read('<p:data href="gone.bin"/>'))).code).to.equal('err:XD0029');
    });

    it('brings a RELAX NG schema in the compact syntax', async () => {
      const validating = (xml) =>
        `${give(xml)}<p:validate-with-relax-ng>${input('schema', '<p:data href="a.rnc"/>')}</p:validate-with-relax-ng>`;
      const files = { 'a.rnc': 'element a { empty }' };
      expect(await resultOf(validating('<a/>'), files)).to.equal('<a/>');
      expect((await errorOf(validating('<b/>'), files)).code).to.equal('err:XC0053');
    });
  });

  describe('refuses', () => {
    const a = give('<a><b/><b/></a>', 'a');
    const variable = (content = '') => `<p:variable name="v" select="1">${content}</p:variable>`;
    const parameter = (xml) => `<p:parameters>${input('parameters', inline(xml))}</p:parameters>${a}`;
    const branch = (kind, ...ports) =>
      `<p:${kind}>${ports.map((port) => `<p:output port="${port}" primary="${port === 'x'}"/>`).join('')}<p:identity/></p:${kind}>`;
    const faults = [
      ['XS0004', 'a variable that is declared twice', variable() + variable() + a],
      ['XS0005', 'the unread output that a compound step declares', a + branch('group', 'x') + give('<c/>')],
      [
        'XS0009',
        'a p:catch with other outputs',
        `${a}<p:try>${branch('group', 'x')}${branch('catch', 'x', 'y')}</p:try>`,
      ],
      ['XS0011', 'a loop with an output "current"', a + branch('for-each', 'current')],
      ['XS0019', 'a variable that reads a later step', variable(pipe('a')) + a],
      ['XS0020', 'the bindings of an unknown variable', variable('<p:namespaces binding="w"/>') + a],
      ['XS0033', 'an unknown kind of port', `<p:input port="in" kind="text"/>${a}`],
      ['XS0037', 'stray text', `${a} a remark`],
      ['XS0039', 'the serialization of an unknown port', `<p:serialization port="out"/>${a}`],
      ['XS0053', 'the import of a pipeline without a type', `<p:import href="other.xpl"/>${a}`],
      ['XD0001', 'a result with two roots', `${a}<p:unwrap match="a"/>`],
      [
        'XD0004',
        'a choice in which no branch applies',
        `${a}<p:choose><p:when test="c"><p:identity/></p:when></p:choose>`,
      ],
      [
        'XD0010',
        'a viewport on text',
        `${give('<a>x</a>')}<p:viewport match="text()"><p:identity/></p:viewport>`,
      ],
      [
        'XD0014',
        'a parameter with a strange attribute',
        parameter('<c:param name="n" value="1" type="int"/>'),
      ],
      [
        'XD0023',
        "XProc's functions in a step's own expression",
        `${a}<p:string-replace match="b" replace="p:iteration-size()"/>`,
      ],
      [
        'XD0025',
        'a parameter with two namespaces',
        parameter('<c:param xmlns:e="urn:e" name="e:n" namespace="urn:f" value="1"/>'),
      ],
      ['XD0034', 'a prefix without a namespace', `${a}<p:wrap-sequence wrapper="w" wrapper-prefix="e"/>`],
      ['XC0038', 'an unknown version of XSLT', `${a}<p:xslt version="0.5">${stylesheet('')}</p:xslt>`],
      ['XC0051', 'to unescape what is no markup', `${a}<p:unescape-markup content-type="image/png"/>`],
    ];
    for (const [code, what, steps] of faults) {
      it(what, async () => {
        expect((await errorOf(steps, { 'other.xpl': pipeline(a) }))?.code).to.equal(`err:${code}`);
      });
    }
  });
});
