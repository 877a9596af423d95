import { expect } from 'chai';
import { show } from '../steps/run-steps.js';
import { onRoot, placeOf, stylesheet, xsltProject } from './support.js';

describe('xslt', () => {
  it('makes one result tree of several document nodes', async () => {
    const two = '<xsl:document><a/></xsl:document><xsl:document><b/></xsl:document>';
    const project = xsltProject({
      'page.xsl': onRoot(`${two}<xsl:result-document href="other.xml">${two}</xsl:result-document>`),
    });
    const { result, secondary } = (await project.build()).outputs;
    expect([...result, ...secondary].map(show)).to.deep.equal(['<a/><b/>', '<a/><b/>']);
  });

  describe('parameters', () => {
    const files = {
      'page.xsl': stylesheet(`
        <xsl:param name="depth" as="xs:integer" select="1"/>
        <xsl:param name="draft" as="xs:boolean" select="true()"/>
        <xsl:template match="/"><xsl:value-of select="$depth + 1, not($draft)"/></xsl:template>`),
    };

    it("fills those that the stylesheet declares from the run's, in the declared type", async () => {
      const parameters = { depth: '4', draft: 'false', other: 'x' };
      expect(await xsltProject(files).result({ parameters })).to.equal('5 true');
    });

    it("prefers the step's own", async () => {
      const project = xsltProject(files, { parameters: { depth: 8 } });
      expect(await project.result({ parameters: { depth: '4' } })).to.equal('9 false');
    });

    it('names a parameter whose value does not fit', async () => {
      const failure = await xsltProject(files).failure({ parameters: { depth: 'deep' } });
      expect(failure.message).to.include('depth').and.include('"deep"');
    });

    it('compiles for each value of a static one', async () => {
      const project = xsltProject({
        'page.xsl': stylesheet(`
          <xsl:param name="print" as="xs:boolean" static="yes" select="false()"/>
          <xsl:template match="/" use-when="$print">print</xsl:template>
          <xsl:template match="/" use-when="not($print)">web</xsl:template>`),
      });
      expect(await project.result()).to.equal('web');
      expect(await project.result({ parameters: { print: 'true' } })).to.equal('print');
    });
  });

  describe('starting', () => {
    const files = {
      'page.xsl': stylesheet(`
        <xsl:template match="/" mode="toc">contents</xsl:template>
        <xsl:template name="index">index of <xsl:value-of select="count(collection())"/></xsl:template>`),
    };

    it('starts in a mode, or at a named template', async () => {
      expect(await xsltProject(files, { 'initial-mode': 'toc' }).result()).to.equal('contents');
      expect(await xsltProject(files, { 'template-name': 'index' }).result()).to.equal('index of 1');
    });

    it('refuses a mode, template or version that does not exist', async () => {
      const codeWith = async (options) => (await xsltProject(files, options).failure()).code;
      expect(await codeWith({ 'initial-mode': 'top' })).to.equal('err:XC0008');
      expect(await codeWith({ 'template-name': 'top' })).to.equal('err:XC0056');
      expect(await codeWith({ version: '4.0' })).to.equal('err:XC0038');
    });
  });

  describe('results', () => {
    it('gives each result the type and the serialization of its own output definition', async () => {
      const project = xsltProject({
        'page.xsl': stylesheet(`
          <xsl:character-map name="tex"><xsl:output-character character="%" string="\\%"/></xsl:character-map>
          <xsl:output method="html" indent="no" html-version="5"/>
          <xsl:output name="tex" method="text" use-character-maps="tex"/>
          <xsl:template match="/">
            <p>one<br/>two</p>
            <xsl:result-document href="z.tex" format="tex"><b>100%</b></xsl:result-document>
            <xsl:result-document href="a.json" method="{'json'}"><xsl:sequence select="map { 'n': [1] }"/></xsl:result-document>
          </xsl:template>`),
      });
      const { result, secondary } = (await project.build()).outputs;
      const described = [...result, ...secondary].map((each) => [
        each.baseUri.replace(/.*\//, ''),
        each.contentType,
        show(each),
      ]);
      expect(described).to.deep.equal([
        ['letter.xml', 'text/html', '<p>one<br>two</p>'],
        ['a.json', 'application/json', '{"n":[1]}'],
        ['z.tex', 'text/plain', '100\\%'],
      ]);
    });

    it('makes a document of each item if no tree is built', async () => {
      const body =
        '<xsl:result-document href="a" build-tree="no"><xsl:sequence select="1, [2]"/><b/></xsl:result-document>';
      const { secondary } = (await xsltProject({ 'page.xsl': onRoot(body) }).build()).outputs;
      expect(secondary.map(show)).to.deep.equal(['1', '[2]', '<b/>']);
    });

    it('copies namespaces, comments, instructions and entities unchanged', async () => {
      const body =
        '<t:a xmlns:t="urn:t" xmlns="urn:d" xml:id="a"><b xmlns="" t:n="1">&amp;<!--c--><?p q?></b> <c/></t:a>';
      const project = xsltProject({
        'page.xsl': onRoot('<xsl:copy-of select="."/>'),
        'letter.xml': `<!DOCTYPE a [<!ENTITY et "&#38;#38;">]>${body.replace('&amp;', '&et;')}`,
      });
      expect(await project.result()).to.equal(body);
    });

    it('generates the same identifiers in every run', async () => {
      const files = {
        'page.xsl': onRoot(
          '<xsl:variable name="t"><a/></xsl:variable><xsl:value-of select="(*, $t/a) ! generate-id()"/>',
        ),
      };
      const first = await xsltProject(files).result();
      expect(new Set(first.split(' ')).size).to.equal(2);
      expect(await xsltProject(files).result()).to.equal(first);
    });

    it('strips white space without taking it from other readers of the document', async () => {
      const project = xsltProject({
        'page.xsl': stylesheet(
          '<xsl:strip-space elements="*"/><xsl:template match="/"><xsl:value-of select="count(*/node())"/></xsl:template>',
        ),
        'page.yaml': `
          steps:
            - { load: { href: letter.xml }, name: letter }
            - variable: { name: before, select: count(*/node()) }
            - xslt: { stylesheet: page.xsl }
            - variable: { name: stripped, select: string() }
            - { identity: {}, in: letter }
            - add-attribute: { attribute-name: n, attribute-value: '{$before} {$stripped} {count(*/node())}' }`,
      });
      expect(await project.result()).to.include('n="3 1 3"');
    });

    it('calls functions in a namespace with a blank', async () => {
      const project = xsltProject({
        'page.xsl': stylesheet(
          '<xsl:function name="my:f">Vale</xsl:function><xsl:template match="/"><my:a b="{my:f()}"/></xsl:template>',
          'xmlns:my="local functions"',
        ),
      });
      expect(await project.result()).to.equal('<my:a xmlns:my="local functions" b="Vale"/>');
    });

    it('keeps an xsl:sequence that calls current() after a variable', async () => {
      const body = `<xsl:variable name="v" select="name(*)"/><xsl:sequence select="$v || ' current() ' || current()/*/*"/>`;
      expect(await xsltProject({ 'page.xsl': onRoot(body) }).result()).to.equal('letter current() Salve');
    });
  });

  describe('messages and errors', () => {
    it('reports messages with their lines, and warnings with a code, a source line and a remedy', async () => {
      const project = xsltProject({
        'page.xsl': onRoot(`
          <xsl:message select="'found', count(//salute)"/>
          <xsl:message error-code="pecia:no-closer" pecia:at="//salute">no closer follows
            <pecia:help>add one</pecia:help></xsl:message>`),
      });
      const { ok, diagnostics } = await project.build();
      expect(ok).to.equal(true);
      expect(
        diagnostics.map((each) => [each.severity, each.code, each.message, placeOf(each), each.help]),
      ).to.deep.equal([
        ['info', 'xsl-message', 'found 1', 'page.xsl:3', undefined],
        ['warning', 'no-closer', 'no closer follows', 'letter.xml:2', 'add one'],
      ]);
    });

    it('makes one error of a terminating message', async () => {
      const project = xsltProject({
        'page.xsl': onRoot('\n<xsl:message terminate="yes">no date</xsl:message>'),
      });
      const { diagnostics } = await project.build();
      expect(diagnostics.map((each) => [each.code, each.message, placeOf(each)])).to.deep.equal([
        ['err:XC0096', 'no date', 'page.xsl:3'],
      ]);
    });

    it('places a static error in the module that has it, even among modules of one name', async () => {
      const project = xsltProject({
        'page.xsl': stylesheet('<xsl:import href="base/page.xsl"/>'),
        'base/page.xsl': onRoot('\n<p\n  n="1">\n<hi rend="{$missing}"/></p>'),
      });
      const failure = await project.failure();
      expect(failure).to.include({ code: 'err:XC0093' });
      expect(failure.message).to.include('XPST0008');
      expect(failure.location.uri).to.match(/base\/page\.xsl$/);
      expect(failure.location.line).to.equal(5);
    });

    it('places a dynamic error', async () => {
      const project = xsltProject({
        'page.xsl': stylesheet('<xsl:include href="parts/dates.xsl"/>'),
        'parts/dates.xsl': onRoot('\n\n<xsl:value-of select="xs:date(*/salute)"/>'),
      });
      const failure = await project.failure();
      expect([failure.code, placeOf(failure)]).to.deep.equal(['err:XC0095', 'dates.xsl:4']);
    });

    it('names an import that is missing, or that imports itself', async () => {
      const missing = await xsltProject({
        'page.xsl': stylesheet('<xsl:import href="gone.xsl"/>'),
      }).failure();
      expect([missing.message, placeOf(missing)]).to.deep.equal([
        'the stylesheet "gone.xsl" cannot be read (XTSE0165)',
        'page.xsl:2',
      ]);
      const circular = await xsltProject({
        'page.xsl': stylesheet('<xsl:import href="page.xsl"/>'),
      }).failure();
      expect(circular.message).to.include('imports itself');
    });

    it('stops a recursion without an end', async () => {
      const failure = await xsltProject({
        'page.xsl': onRoot('<a><xsl:apply-templates select="."/></a>'),
      }).failure();
      expect(failure.code).to.equal('limit-exceeded');
    });
  });
});
