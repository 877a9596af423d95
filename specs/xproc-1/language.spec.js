import { expect } from 'chai';
import { createProject } from '../support/project.js';
import {
  attempt,
  declareStep,
  errorOf,
  give,
  inline,
  input,
  NAMESPACES,
  pipe,
  pipeline,
  read,
  resultOf,
  show,
  stylesheet,
  succeed,
} from './support.js';

describe('the language of XProc 1.0', () => {
  describe('versions', () => {
    it('takes version 2.0 for 1.0', async () => {
      const { xml } = await succeed(
        declareStep(`<p:output port="result"/>${give('<a>{1}</a>')}`, 'version="2.0"'),
      );
      expect(xml).to.equal('<a>{1}</a>');
    });

    it('is refused in strict mode', async () => {
      const { error } = await attempt(pipeline(give('<a/>')), {}, { xprocStrict: true });
      expect(error.code).to.equal('err:XS0060');
    });

    it('calls and is called by 3.1 and YAML, and makes text of their typed values', async () => {
      const files = {
        'new.xpl': declareStep(
          '<p:output port="result"/><p:option name="n"/><p:identity><p:with-input><new>{$n + 1}</new></p:with-input></p:identity>',
          'version="3.1" type="ex:new"',
        ),
        'wrap.yaml': 'inputs: { source: xml }\nsteps: [{ wrap-sequence: { wrapper: yaml } }]',
        'old.xpl': declareStep(
          `<p:import href="new.xpl"/><p:import href="wrap.yaml"/><p:output port="result"/><p:option name="flag"/>
           <ex:new><p:with-option name="n" select="if ($flag) then 1 else 0"/></ex:new><wrap xmlns="urn:pecia"/>`,
          'version="1.0" type="ex:old"',
        ),
      };
      const main = declareStep(
        '<p:import href="old.xpl"/><p:output port="result"/><ex:old><p:with-option name="flag" select="false()"/></ex:old>',
        'version="3.1"',
      );
      expect((await succeed(main, files)).xml).to.equal('<yaml><new>2</new></yaml>');
    });

    it('drops xpath-version, with a warning for 1.0', async () => {
      const run = (version) =>
        succeed(
          declareStep(`<p:output port="result"/>${give('<a/>')}`, `version="1.0" xpath-version="${version}"`),
        );
      expect((await run('2.0')).diagnostics).to.eql([]);
      expect((await run('1.0')).diagnostics.map(({ code }) => code)).to.eql(['xpath-1']);
    });

    it('reports a mistake at its own line, under the name that was written', async () => {
      const error = await errorOf(`\n${give('<a/>')}\n<p:store\nhref="a.xml" indnet="true"/>${give('<a/>')}`);
      expect(error.message).to.include('indnet');
      expect(error.location.line).to.equal(3);
      const failed = await errorOf('\n\n<p:directory-list path="none"/>');
      expect(failed.step).to.deep.include({ type: 'directory-list' });
      expect(failed.step.location.line).to.equal(3);
    });
  });

  describe('connections', () => {
    it('reads p:input in a call, and an empty one as the default connection', async () => {
      expect(await resultOf(`${give('<a/>')}<p:identity><p:input port="source"/></p:identity>`)).to.equal(
        '<a/>',
      );
    });

    it('reads p:iteration-source and p:viewport-source', async () => {
      const tree = inline('<a><b/><b/></a>');
      const number =
        '<p:add-attribute match="b" attribute-name="n"><p:with-option name="attribute-value" select="p:iteration-position()"/></p:add-attribute>';
      expect(
        await resultOf(
          `<p:for-each><p:iteration-source select="//b">${tree}</p:iteration-source>${number}</p:for-each>`,
        ),
      ).to.equal('<b n="1"/><b n="2"/>');
      expect(
        await resultOf(
          `<p:viewport match="b"><p:viewport-source>${tree}</p:viewport-source>${number}</p:viewport>`,
        ),
      ).to.equal('<a><b n="1"/><b n="2"/></a>');
    });

    it('reads p:xpath-context on p:choose and p:when, for the test alone', async () => {
      const context = (xml) => `<p:xpath-context>${inline(xml)}</p:xpath-context>`;
      const choose = `<p:choose>${context('<outer/>')}
        <p:when test="/outer">${context('<inner/>')}${give('<wrong/>')}</p:when>
        <p:when test="/outer"><p:identity/></p:when>
        <p:otherwise>${give('<wrong/>')}</p:otherwise></p:choose>`;
      expect(await resultOf(give('<a/>') + choose)).to.equal('<a/>');
    });

    it('gives p:pipeline its ports', async () => {
      const main = `<p:pipeline ${NAMESPACES} version="1.0"><p:template>${input('template', inline('<a>{name(/*)}{$n}</a>'))}</p:template></p:pipeline>`;
      const { xml } = await succeed(
        main,
        { 'in.xml': '<in/>' },
        { inputs: ['in.xml'], parameters: { n: '1' } },
      );
      expect(xml).to.equal('<a>in1</a>');
    });

    it('takes p:import anywhere in the prologue, also in a circle', async () => {
      const library = (name, other, steps) => `<p:library ${NAMESPACES} version="1.0">
        <p:declare-step type="ex:${name}"><p:output port="result"/>${steps}</p:declare-step><p:import href="${other}.xpl"/></p:library>`;
      const files = { 'a.xpl': library('a', 'b', '<ex:b/>'), 'b.xpl': library('b', 'a', give('<b/>')) };
      expect(await resultOf('<p:option name="o"/><p:import href="a.xpl"/><ex:a/>', files)).to.equal('<b/>');
    });

    it('serializes as XML without a declaration, or as p:serialization says', async () => {
      const page = give('<html><br/><q>a</q></html>');
      const project = createProject({
        'plain.xpl': pipeline(page),
        'html.xpl': pipeline(`<p:serialization port="result" method="html" version="5.0"/>${page}`),
        'cdata.xpl': pipeline(
          `<p:serialization port="result" omit-xml-declaration="false" cdata-section-elements="q"/>${page}`,
        ),
      });
      for (const name of ['plain', 'html', 'cdata'])
        await project.run(`${name}.xpl`, { outputs: { result: `${name}.out` } });
      expect(project.read('plain.out')).to.equal('<html><br/><q>a</q></html>\n');
      expect(project.read('html.out')).to.include('<br><q>');
      expect(project.read('cdata.out')).to.match(/^<\?xml .*<q><!\[CDATA\[a\]\]>/s);
    });

    it('parses XML whatever a file is called', async () => {
      const files = { 'a{1}.txt': '<a/>', 'b.html': '<b/>' };
      expect(await resultOf(read('<p:document href="a{1}.txt"/>'), files)).to.equal('<a/>');
      expect(await resultOf('<p:load href="b.html"/>', files)).to.equal('<b/>');
    });

    it('wraps p:data: text as it is, anything else as base64', async () => {
      const data =
        '<p:data href="a.txt"/><p:data href="b.png"/><p:data href="a.txt" wrapper="ex:t" content-type="text/csv"/>';
      expect(await resultOf(read(data), { 'a.txt': '<{a}>', 'b.png': Buffer.from([0, 255]) })).to.equal(
        '<c:data content-type="text/plain">&lt;{a}&gt;</c:data>' +
          '<c:data content-type="image/png" encoding="base64">AP8=</c:data>' +
          '<ex:t c:content-type="text/csv">&lt;{a}&gt;</ex:t>',
      );
    });

    it('leaves the braces of inline documents and of attributes alone', async () => {
      const steps = `${give('\n<a b="{1}">{</a>\n')}<p:add-attribute match="a" attribute-name="c" attribute-value="{$x}}"/>`;
      expect(await resultOf(steps)).to.equal('<a b="{1}" c="{$x}}">{</a>');
    });

    it('selects elements, nested ones too, with their base URIs, and nothing else', async () => {
      const select = (xpath) =>
        `<p:identity><p:input port="source" select="${xpath}"><p:document href="d/a.xml"/></p:input></p:identity>`;
      const files = { 'd/a.xml': '<a><b xml:base="e/"><b>t</b></b></a>' };
      expect(await resultOf(`${select('//b/b')}${show('base-uri(/*)')}`, files)).to.equal('<v is="~/d/e/"/>');
      expect(await resultOf(`${select('//b')}<p:count/>`, files)).to.equal('<c:result>2</c:result>');
      expect((await errorOf(select('//text()'), files)).code).to.equal('err:XD0016');
    });

    it('writes the port of a p:log, and leaves the default connection as it was', async () => {
      const steps = `<p:log port="result" href="all.log"/>
        <p:identity>${input('source', inline('<a/>'))}<p:log port="result" href="step.log"/></p:identity><p:wrap-sequence wrapper="w"/>`;
      const { xml, project } = await succeed(pipeline(steps));
      expect([xml, project.read('step.log'), project.read('all.log')]).to.eql([
        '<w><a/></w>',
        '<a/>',
        '<w><a/></w>',
      ]);
    });
  });

  describe('values', () => {
    const through = async (value, use) => resultOf(`<p:variable name="v" select="${value}"/>${show(use)}`);

    it('are untyped strings', async () => {
      expect(await through('false()', "if ($v) then 'so true' else 'false'")).to.equal('<v is="so true"/>');
      expect(await through('2', "($v + 1, $v = 2, $v = '2')")).to.equal('<v is="3truetrue"/>');
      expect(await through('()', "count($v), $v = ''")).to.equal('<v is="1true"/>');
      expect(await through('1, 2', '$v + 1')).to.equal('<v is="13"/>');
    });

    it('are unbound in an option with no default', async () => {
      const steps = `<p:option name="none"/><p:option name="some" select="''"/>${show(
        "p:value-available('none'), p:value-available('some'), p:value-available('other', false()), 'p:value-available(1)'",
      )}`;
      expect(await resultOf(steps)).to.equal('<v is="falsetruefalsep:value-available(1)"/>');
      expect((await errorOf(show("p:value-available('other')"))).code).to.equal('err:XD0033');
    });

    it('of an option are seen by the later options of its step', async () => {
      const callee = `<p:declare-step type="ex:join"><p:output port="result"/>
        <p:option name="a"/><p:option name="b"/><p:option name="c"/>${show('$a, $b, $c')}</p:declare-step>`;
      const call = `<ex:join a="1"><p:with-option name="b" select="$a + $b"/><p:with-option name="c" select="$b + 1"/></ex:join>`;
      expect(await resultOf(`${callee}<p:variable name="b" select="10"/>${call}`)).to.equal(
        '<v is="11112"/>',
      );
    });

    it('may be bound first in p:choose and p:try, whose ports stay where they were', async () => {
      const outputs = (step) =>
        `<p:output port="main" primary="true"/><p:output port="other">${pipe(step)}</p:output>`;
      const choose = `<p:choose name="it"><p:variable name="v" select="name(/*)"/>
        <p:when test="$v = 'a'">${outputs('x')}${give('<other/>', 'x')}${show('$v')}</p:when>
        <p:otherwise>${outputs('y')}${give('<wrong/>', 'y')}</p:otherwise></p:choose>`;
      const after = `<p:identity name="next"/><p:sink/>${show('$v').replace('match', 'name="outer" match')}`;
      const all = read(pipe('next') + pipe('it', 'other') + pipe('outer'));
      expect(
        await resultOf(`<p:variable name="v" select="'outer'"/>${give('<a/>')}${choose}${after}${all}`),
      ).to.equal('<v is="a"/><other/><v is="outer"/>');
      const attempted = `<p:try><p:variable name="v" select="1"/><p:group><p:load href="none.xml"/></p:group><p:catch>${show('$v')}</p:catch></p:try>`;
      expect(await resultOf(attempted)).to.equal('<v is="1"/>');
    });

    it('take the bindings of p:namespaces and of a variable that they pass on', async () => {
      const tree = give('<a><b xmlns="urn:t"/></a>');
      const remove = (select, content = '') =>
        `<p:delete><p:with-option name="match" select="${select}">${content}</p:with-option></p:delete>`;
      expect(await resultOf(tree + remove("'t:b'", '<p:namespaces xmlns:t="urn:t"/>'))).to.equal('<a/>');
      expect(
        await resultOf(`<p:variable name="m" select="'t:b'" xmlns:t="urn:t"/>${tree}${remove('$m')}`),
      ).to.equal('<a/>');
    });

    it('resolve URIs against the context document with p:resolve-uri, and against the pipeline without', async () => {
      const select =
        "string-join((p:base-uri(), p:base-uri(//b), p:resolve-uri('x'), resolve-uri('x'), p:resolve-uri(concat('y', '('), p:resolve-uri('z/'))), ' ')";
      const files = { 'd/a.xml': '<a><b xml:base="e/"/></a>' };
      expect(await resultOf(`<p:load href="d/a.xml"/>${show(select)}`, files)).to.equal(
        '<v is="~/d/a.xml ~/d/e/ ~/d/x ~/x ~/d/z/y("/>',
      );
      expect(await resultOf(show("p:resolve-uri('x')"))).to.equal('<v is="~/x"/>');
    });

    it('know the steps of 1.0 as available', async () => {
      expect(
        await resultOf(
          show("p:step-available('p:template'), p:step-available('cx:message'), p:step-available('ex:no')"),
        ),
      ).to.equal('<v is="truetruefalse"/>');
    });
  });

  describe('parameters', () => {
    const param = (name, value) => `<c:param name="${name}" value="${value}"/>`;
    const list = `<p:parameters name="merged">${input('parameters', pipe('main', 'parameters'))}</p:parameters>${read(pipe('merged'))}`;
    const callee = (steps, ports = '') => `<p:declare-step type="ex:callee" name="main">
      <p:input port="parameters" kind="parameter" primary="true"/>${ports}<p:output port="result"/>${steps}</p:declare-step>`;
    const values = (xml) =>
      [...xml.matchAll(/name="(\w+)" namespace="(.*?)" value="(.*?)"/g)].map(
        ([, name, uri, value]) => `${uri}${name}=${value}`,
      );

    it('apply in document order, and the last wins', async () => {
      const documents =
        inline(param('a', 2)) +
        inline(
          `<c:param-set>${param('b', 2)}<c:param name="c" namespace="urn:example" value="{}"/></c:param-set>`,
        );
      const call = `<ex:callee><p:with-param name="a" select="1"/>${input('parameters', documents)}<p:with-param name="b" select="3"/></ex:callee>`;
      expect(values(await resultOf(callee(list) + call))).to.eql(['a=2', 'b=3', 'urn:examplec={}']);
    });

    it("come from the enclosing pipeline after a step's own, and from the run at the top", async () => {
      const call =
        '<ex:callee><p:with-param name="a" select="1"/><p:with-param name="b" select="name(/*)"/></ex:callee>';
      const steps = `<p:input port="given" kind="parameter"/>${callee(list)}${give('<doc/>')}${call}`;
      expect(values(await resultOf(steps, {}, { parameters: { a: 'run' } }))).to.eql(['a=run', 'b=doc']);
    });

    it('of the run are seen by the cache', async () => {
      const project = createProject({
        'main.xpl': pipeline(`<p:input port="parameters" kind="parameter"/>${list}`),
      });
      const count = async (parameters) =>
        (await project.run('main.xpl', { parameters })).outputs.result[0].tree.children[0].children.length;
      expect([await count({}), await count({ a: '1' }), await count({ a: '1', b: '2' })]).to.eql([0, 1, 2]);
    });

    it('go to the port that they name, which reads as one c:param-set', async () => {
      const ports = '<p:input port="more" kind="parameter"/><p:input port="source"/>';
      const steps = `<p:variable name="first" select="name(/*)"/>${show("$first, count(/*/*), /*/*[@name = 'b']/@value", pipe('main', 'more'))}`;
      const call = `<ex:callee><p:with-param name="a" select="1"/>
        <p:with-param port="more" name="b" select="2"/><p:with-param port="more" name="b" select="3"/></ex:callee>`;
      expect(await resultOf(callee(steps, ports) + give('<doc/>') + call)).to.equal('<v is="doc13"/>');
    });

    it('reach a stylesheet untyped', async () => {
      const typed =
        '<xsl:param name="n" as="xs:integer" xmlns:xs="http://www.w3.org/2001/XMLSchema"/><xsl:template match="/"><r n="{$n + 1}"/></xsl:template>';
      expect(
        await resultOf(
          `${give('<a/>')}<p:xslt>${stylesheet(typed)}<p:with-param name="n" select="1"/></p:xslt>`,
        ),
      ).to.equal('<r n="2"/>');
    });

    it('are refused where there is no port for them, or in another form', async () => {
      expect(
        (await errorOf(`${give('<a/>')}<p:count><p:with-param name="a" select="1"/></p:count>`)).code,
      ).to.equal('err:XS0034');
      expect(
        (await errorOf(`${callee(list)}<ex:callee>${input('parameters', inline('<a/>'))}</ex:callee>`)).code,
      ).to.equal('err:XD0018');
    });
  });

  describe('errors', () => {
    const missing = '<p:load href="none.xml"/>';

    it('leave the outputs of the p:group as those of the p:try', async () => {
      const branch = (xml) =>
        `<p:output port="other" primary="false">${pipe('same')}</p:output>${give(xml, 'same')}<p:sink/>`;
      const steps = `<p:try name="it"><p:group>${branch('<a/>')}</p:group><p:catch>${branch('<b/>')}</p:catch></p:try>`;
      expect(await resultOf(steps + read(pipe('it', 'other')))).to.equal('<a/>');
    });

    it('leave p:catch the input of the p:try, and the errors on its port', async () => {
      const caught = (steps) =>
        `${give('<a/>')}<p:try><p:group>${missing}</p:group><p:catch name="it">${steps}</p:catch></p:try>`;
      expect(await resultOf(caught('<p:identity/>'))).to.equal('<a/>');
      expect(await resultOf(caught(show('/c:errors/c:error/@code', pipe('it', 'error'))))).to.equal(
        '<v is="err:XC0011"/>',
      );
    });
  });

  describe('catalogs', () => {
    const catalog = (entries) =>
      `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
    const files = {
      'catalog.xml': catalog(`<rewriteURI uriStartString="urn:x-edition:" rewritePrefix="none/"/>
        <rewriteURI uriStartString="urn:x-edition:lib/" rewritePrefix="modules/"/><nextCatalog catalog="gone.xml"/><nextCatalog catalog="more/catalog.xml"/>`),
      'more/catalog.xml':
        catalog(`<nextCatalog catalog="../catalog.xml"/><uriSuffix uriSuffix="/b.xml" uri="b.xml"/>
        <group xml:base="../modules/"><uri name="http://edition.invalid/step.xpl" uri="step.xpl"/></group>`),
      'more/b.xml': '<b/>',
      'modules/a.xml': '<a/>',
      'modules/step.xpl': declareStep(
        '<p:output port="result"/><p:load href="a.xml"/>',
        'version="1.0" type="ex:step"',
      ),
    };
    const options = { catalogs: ['catalog.xml'] };

    it('map an import to a file, which is read once under all its names', async () => {
      const imports = '<p:import href="http://edition.invalid/step.xpl"/><p:import href="modules/step.xpl"/>';
      expect(await resultOf(`${imports}<ex:step/>`, files, options)).to.equal('<a/>');
    });

    it('map documents by the longest start, or by their end', async () => {
      const documents =
        '<p:document href="urn:x-edition:lib/a.xml"/><p:document href="http://edition.invalid/x/b.xml"/>';
      expect(await resultOf(read(documents), files, options)).to.equal('<a/><b/>');
    });

    it('map the modules of a stylesheet, what it reads, and entities', async () => {
      const more = {
        'modules/rules.xsl': `<stylesheet version="3.0" xmlns="http://www.w3.org/1999/XSL/Transform">
          <template match="/"><copy-of select="., doc('urn:x-edition:lib/a.xml')"/></template></stylesheet>`,
        'modules/names.ent': '<!ENTITY poet "Vergil">',
        'in.xml': '<!DOCTYPE in SYSTEM "http://edition.invalid/lib/names.ent"><in>&poet;</in>',
        'web.xml': catalog(
          '<rewriteSystem systemIdStartString="http://edition.invalid/lib/" rewritePrefix="modules/"/>',
        ),
      };
      const steps = `<p:load href="in.xml"/><p:xslt>${stylesheet('<xsl:import href="http://edition.invalid/lib/rules.xsl"/>')}</p:xslt>`;
      expect(await resultOf(steps, { ...files, ...more }, { catalogs: ['catalog.xml', 'web.xml'] })).to.equal(
        '<in>Vergil</in><a/>',
      );
    });

    it('pass over a faulty entry, and a faulty catalog that another names, with a warning', async () => {
      const faulty = {
        'catalog.xml': catalog(
          `<uri uri="a.xml"/><nextCatalog catalog="more/b.xml"/><uri name="urn:x-a" uri="modules/a.xml"/>`,
        ),
      };
      const { xml, diagnostics } = await succeed(
        pipeline('<p:load href="urn:x-a"/>'),
        { ...files, ...faulty },
        options,
      );
      expect(xml).to.equal('<a/>');
      expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).to.deep.equal([
        'warning: <uri> has no valid "name", so it is passed over',
        'warning: this is not an XML catalog, so it is passed over',
      ]);
    });

    it('are refused if they are none', async () => {
      const { error } = await attempt(pipeline(give('<a/>')), files, { catalogs: ['more/b.xml'] });
      expect(error.code).to.equal('invalid-catalog');
    });
  });
});
