import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
import {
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

const param = (name, select) => `<p:with-param name="${name}" select="${select}"/>`;

describe('the steps of XProc 1.0', () => {
  it('p:store has no primary output, gives its URI, and takes serialization options', async () => {
    const store = (name, options = '') =>
      `<p:store name="${name}" href="out/${name}" ${options}>${input('source', inline('<a><b>t</b></a>'))}</p:store>`;
    const loop = `<p:for-each><p:iteration-source>${inline('<x/>')}</p:iteration-source>${store('text', 'method="text"')}</p:for-each>`;
    const { xml, project } = await succeed(
      pipeline(loop + store('indented', 'indent="true"') + store('plain') + read(pipe('plain'))),
    );
    expect(xml).to.equal('<c:result>~/out/plain</c:result>');
    expect(project.snapshot('out')).to.include({ plain: '<a><b>t</b></a>', text: 't' });
    expect(project.read('out/indented')).to.match(/<a>\n +<b>/);
    expect((await errorOf(`${store('plain')}<p:identity/>`)).code).to.equal('err:XS0032');
  });

  it('p:directory-list lists one level, filters whole names, and has the only xml:base', async () => {
    const files = { 'd/a.xml': '<a/>', 'd/a.xml.bak': '', 'd/b.xml': '', 'd/sub.xml/c.xml': '' };
    const list = '<p:directory-list path="d" include-filter=".*\\.xml" exclude-filter="b.xml|a"/>';
    expect(await resultOf(list, files)).to.equal(
      '<c:directory name="d" xml:base="~/d/"><c:file name="a.xml"/><c:directory name="sub.xml"/></c:directory>',
    );
    const load =
      '<p:for-each><p:iteration-source select="//c:file"/><p:load><p:with-option name="href" select="p:resolve-uri(/*/@name)"/></p:load></p:for-each>';
    expect(await resultOf(list + load, files)).to.equal('<a/>');
  });

  it('p:xslt gives XML whatever xsl:output says, and p:store ignores that too', async () => {
    const rules = `<xsl:output method="text"/><xsl:template match="/"><a>t<br/></a>
      <xsl:result-document href="b.html" method="html"><html><br/></html></xsl:result-document></xsl:template>`;
    const steps = `${give('<x/>')}<p:xslt name="it">${stylesheet(rules)}</p:xslt><p:sink/>
      <p:store href="out.html">${input('source', pipe('it', 'secondary'))}</p:store>${read(pipe('it'))}`;
    const { xml, project } = await succeed(pipeline(steps));
    expect([xml, project.read('out.html')]).to.eql(['<a>t<br/></a>', '<html><br/></html>']);
  });

  it('p:xslt starts from the first document, with or without a template name', async () => {
    const rules = `<xsl:variable name="first" select="name(/*)"/>
      <xsl:template match="/" name="start"><r first="{$first}" all="{count(collection())}"/></xsl:template>`;
    for (const start of ['', 'template-name="start"']) {
      const steps = `${read(inline('<a/>') + inline('<b/>'))}<p:xslt ${start}>${stylesheet(rules)}</p:xslt>`;
      expect(await resultOf(steps)).to.equal('<r first="a" all="2"/>');
    }
  });

  it('p:xquery reads a c:query and parameters', async () => {
    const query = inline(
      '<c:query>declare variable $n external; &lt;r>{name(/*), string($n)}&lt;/r></c:query>',
    );
    expect(
      await resultOf(`${give('<a/>')}<p:xquery>${input('query', query)}${param('n', 1)}</p:xquery>`),
    ).to.equal('<r>a 1</r>');
  });

  it('p:validate-with-schematron checks all phases by default', async () => {
    const schema = `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2" defaultPhase="lax">
      <phase id="lax"><active pattern="any"/></phase>
      <pattern id="any"><rule context="/*"><assert test="true()"/></rule></pattern>
      <pattern id="strict"><rule context="/*"><assert test="@n">no number</assert></rule></pattern></schema>`;
    const validate = (options) =>
      `${give('<a/>')}<p:validate-with-schematron ${options}>${input('schema', inline(schema))}${input('parameters', '<p:empty/>')}</p:validate-with-schematron>`;
    expect((await errorOf(validate(''))).code).to.equal('err:XC0054');
    expect(await resultOf(validate('phase="lax"'))).to.equal('<a/>');
  });

  it('p:hash has a parameter port', async () => {
    const hash = `<p:hash value="123456789" algorithm="crc" match="@h">${input('parameters', '<p:empty/>')}</p:hash>`;
    expect(await resultOf(give('<a h=""/>') + hash)).to.equal('<a h="cbf43926"/>');
  });

  it('p:compare has no primary output', async () => {
    const compare = `${give('<a/>')}<p:compare name="it">${input('alternate', inline('<b/>'))}</p:compare>`;
    expect(await resultOf(compare + read(pipe('it')))).to.equal('<c:result>false</c:result>');
    expect((await errorOf(`${compare}<p:identity/>`)).code).to.equal('err:XS0032');
  });

  it('p:error takes its code in three parts', async () => {
    const error = await errorOf(
      `<p:error code="torn" code-prefix="ed" code-namespace="urn:edition">${input('source', inline('<m>torn</m>'))}</p:error>`,
    );
    expect(error).to.include({ code: 'ed:torn', codeNamespace: 'urn:edition' });
  });

  it('the steps that make names take them in three parts', async () => {
    const parts = (stem) => `${stem}-prefix="t" ${stem}-namespace="urn:t"`;
    const steps = `${give('<a><b/></a>')}
      <p:add-attribute match="a" attribute-value="1" ${parts('attribute')}><p:with-option name="attribute-name" select="name(/*)"/></p:add-attribute>
      <p:label-elements match="b" attribute="id" ${parts('attribute')}/>
      <p:rename match="b" new-name="c" ${parts('new')}/>
      <p:wrap match="a" wrapper="d" ${parts('wrapper')}/>
      <p:pack wrapper="e" ${parts('wrapper')}>${input('alternate', '<p:empty/>')}</p:pack>
      <p:wrap-sequence wrapper="f"><p:with-option name="wrapper-namespace" select="'urn:t'"/></p:wrap-sequence>`;
    const { xml, outputs } = await succeed(pipeline(steps));
    expect(xml).to.equal('<f><t:e><t:d><a t:a="1"><t:c t:id="_1"/></a></t:d></t:e></f>');
    expect(outputs.result[0].tree.children[0].name.namespace).to.equal('urn:t');
  });

  it('p:set-attributes reads them from a port', async () => {
    const steps = `${give('<a n="1"/>')}<p:set-attributes match="a">${input('attributes', inline('<x n="2" ex:m="3"/>'))}</p:set-attributes>`;
    expect(await resultOf(steps)).to.equal('<a n="2" ex:m="3"/>');
  });

  it('p:load has the option dtd-validate', async () => {
    const files = { 'a.xml': '<!DOCTYPE a [<!ELEMENT a EMPTY>]><a><b/></a>' };
    expect(await resultOf('<p:load href="a.xml" dtd-validate="false"/>', files)).to.equal('<a><b/></a>');
    expect((await errorOf('<p:load href="a.xml" dtd-validate="true"/>', files)).code).to.equal('err:XD0023');
  });

  describe('p:http-request', () => {
    const request = (attributes, content = '') =>
      `${give(`<c:request ${attributes}>${content}</c:request>`)}<p:http-request/>`;

    it('reads local files', async () => {
      const files = { 'a.xml': '<a/>', 'b.json': '{"b": 1}' };
      expect(await resultOf(request('method="get" href="a.xml"'), files)).to.equal('<a/>');
      expect(await resultOf(request('method="get" href="b.json"'), files)).to.equal(
        '<c:body content-type="application/json">{"b": 1}</c:body>',
      );
    });

    it('sends a c:request and gives a c:response, with --network only', async () => {
      const server = createServer(async (incoming, response) => {
        const { authorization, 'x-siglum': siglum } = incoming.headers;
        response.writeHead(201, { 'content-type': 'application/xml' });
        response.end(`<got by="${incoming.method} ${siglum} ${authorization}">${await text(incoming)}</got>`);
      }).listen(0, '127.0.0.1');
      await once(server, 'listening');
      try {
        const steps = request(
          `method="post" href="http://127.0.0.1:${server.address().port}/" detailed="true" username="a" password="b" auth-method="Basic"`,
          '<c:header name="X-Siglum" value="V"/><c:body content-type="application/xml"><sent/></c:body>',
        );
        expect(await resultOf(steps, {}, { network: true })).to.match(
          /^<c:response status="201">(<c:header .*?>)+<c:body content-type="application\/xml"><got by="POST V Basic YTpi"><sent\/><\/got>/,
        );
        expect((await errorOf(steps)).help).to.include('--network');
      } finally {
        server.close();
      }
    });
  });

  it('p:exec splits its arguments and wraps what is printed', async () => {
    const files = {
      'echo.cjs':
        'console.error(process.argv.slice(2).join("\\n")); process.stdin.pipe(process.stdout); process.exitCode = 3;',
    };
    const exec = `<p:exec name="it" command="${process.execPath}" args="echo.cjs  a b" cwd="." wrap-error-lines="true"/><p:sink/>`;
    expect(
      await resultOf(
        give('<a/>') + exec + read(pipe('it') + pipe('it', 'errors') + pipe('it', 'exit-status')),
        files,
      ),
    ).to.equal(
      '<c:result><a/></c:result><c:result><c:line>a</c:line><c:line>b</c:line></c:result><c:result>3</c:result>',
    );
  });

  it('p:www-form-urldecode and p:www-form-urlencode use parameters', async () => {
    const steps = `<p:www-form-urldecode name="form" value="q=a+b&amp;n=1"/><p:sink/>
      <p:www-form-urlencode match="@query">${input('source', inline('<a query=""/>'))}${input('parameters', pipe('form'))}${param('n', "'ä'")}</p:www-form-urlencode>`;
    expect(await resultOf(steps)).to.equal('<a query="q=a+b&amp;n=%C3%A4"/>');
  });

  it('p:in-scope-names feeds p:template', async () => {
    const template = '<r n="{$o}{$v}">{/a/@m}{{{/a/b}}}<!--{count($o)}--></r>';
    const steps = `<p:option name="o" select="1"/><p:option name="unbound"/><p:variable name="v" select="2"/><p:in-scope-names name="names"/>
      <p:template name="it">${input('source', inline('<a m="3"><b/></a>'))}${input('template', inline(template))}${input('parameters', pipe('names'))}</p:template>
      ${show("string-join(/*/*/@name, ' ')", pipe('names')).replace('match', 'name="list" match')}${read(pipe('it') + pipe('list'))}`;
    expect(await resultOf(steps)).to.equal('<r n="12" m="3">{<b/>}<!--1--></r><v is="o v"/>');
  });

  it('p:escape-markup and p:unescape-markup undo each other', async () => {
    const escaped = `${give('<a>t<b>&amp;</b></a>')}<p:escape-markup/>`;
    expect(await resultOf(escaped)).to.equal('<a>t&lt;b&gt;&amp;amp;&lt;/b&gt;</a>');
    expect(await resultOf(`${escaped}<p:unescape-markup/>`)).to.equal('<a>t<b>&amp;</b></a>');
    const html = `${give('<a>PHA+YTxicj4=</a>')}<p:unescape-markup content-type="text/html" encoding="base64" charset="utf-8"/>`;
    expect(await resultOf(html)).to.equal('<a><html><head/><body><p>a<br/></p></body></html></a>');
  });
});

describe("XML Calabash's extensions", () => {
  const library = '<p:import href="http://xmlcalabash.com/extension/steps/library-1.0.xpl"/>';

  it('are built in, whether a pipeline imports their library or declares them', async () => {
    const declaration =
      '<p:declare-step type="cx:message"><p:input port="source"/><p:output port="result"/><p:option name="message"/></p:declare-step>';
    for (const prologue of [library, declaration]) {
      const { xml, diagnostics } = await succeed(
        pipeline(`${prologue}${give('<a/>')}<cx:message message="{1} done"/>`),
      );
      expect([xml, ...diagnostics.map(({ message }) => message)]).to.eql(['<a/>', '{1} done']);
    }
  });

  it('cx:depends-on orders steps', async () => {
    const steps = `<p:load name="load" href="a.xml" cx:depends-on="store"/><p:sink/>
      <p:store name="store" href="a.xml">${input('source', inline('<a/>'))}</p:store>${read(pipe('load'))}`;
    expect(await resultOf(steps)).to.equal('<a/>');
  });

  it('pxp:set-base-uri sets the base URI', async () => {
    expect(
      await resultOf(`${give('<a/>')}<pxp:set-base-uri uri="d/b.xml"/>${show('base-uri(/*)')}`),
    ).to.equal('<v is="~/d/b.xml"/>');
  });

  it('the file steps have no primary output', async () => {
    const steps = `<pxf:mkdir name="made" href="d/e"/><cxf:copy href="a.txt" target="d/b.txt"/><pxf:move href="d/b.txt" target="d/e/c.txt"/>
      <pxf:touch href="d/new"/><pxf:tempfile href="d" prefix="t" suffix=".tmp"/><pxf:delete href="old" recursive="true"/>${read(pipe('made'))}`;
    const { xml, project } = await succeed(pipeline(steps), { 'a.txt': 'a', 'old/x': '' });
    expect(xml).to.match(/^<c:result>~\/d\/e\/?<\/c:result>$/);
    expect(Object.keys(project.snapshot('d')).join(' ')).to.match(/^e.c\.txt new t.+\.tmp$/);
    expect(project.exists('old')).to.equal(false);
    expect((await errorOf('<pxf:mkdir href="d"/><p:identity/>')).code).to.equal('err:XS0032');
  });

  it('pxf:info, pxf:head and pxf:tail look at a file', async () => {
    const files = { 'a.txt': '1\n2\n3\n' };
    expect(await resultOf(`<pxf:info href="a.txt"/>${show('/c:file/@size, /c:file/@href')}`, files)).to.equal(
      '<v is="6~/a.txt"/>',
    );
    expect(await resultOf('<pxf:info href="none"/>')).to.equal('');
    const lines = async (step, count) =>
      (await resultOf(`<pxf:${step} href="a.txt" count="${count}"/>`, files)).replace(/<.*?>/g, '');
    expect([
      await lines('head', 2),
      await lines('head', -2),
      await lines('tail', 2),
      await lines('tail', -2),
    ]).to.eql(['12', '3', '23', '1']);
  });

  it('pos:info and pos:cwd describe the system', async () => {
    expect(await resultOf(`<pos:info/>${show('string-length(/c:result/@file-separator)')}`)).to.equal(
      '<v is="1"/>',
    );
    expect(await resultOf('<pos:cwd/>')).to.match(/^<c:result>file:.*\/<\/c:result>$/);
  });

  it('pxp:zip packs documents and files, which pxp:unzip reads', async () => {
    const manifest = `<c:zip-manifest><c:entry name="mimetype" href="type.txt" compression-method="stored"/>
      <c:entry name="d/a.xml" href="a.xml" omit-xml-declaration="true"/></c:zip-manifest>`;
    const unzip = (name, options) =>
      `<pxp:unzip name="${name}" href="book.zip" cx:depends-on="zip" ${options}/><p:sink/>`;
    const steps = `${give('<a/>')}<pxp:set-base-uri uri="a.xml"/><pxp:zip name="zip" href="book.zip">${input('manifest', inline(manifest))}</pxp:zip><p:sink/>
      ${unzip('list', '')}${unzip('xml', 'file="d/a.xml"')}${unzip('text', 'file="mimetype" content-type="text/plain"')}
      ${read(pipe('list') + pipe('xml') + pipe('text'))}`;
    const { xml, project } = await succeed(pipeline(steps), { 'type.txt': 'book' });
    expect(xml).to.match(
      /^<c:zipfile href="~\/book.zip"><c:file name="mimetype" size="4" compressed-size="4"\/><c:file name="d\/a.xml"/,
    );
    expect(xml).to.include('</c:zipfile><a/><c:data content-type="text/plain">book</c:data>');
    expect(strFromU8(unzipSync(readFileSync(project.path('book.zip')))['d/a.xml'])).to.equal('<a/>');
  });
});
