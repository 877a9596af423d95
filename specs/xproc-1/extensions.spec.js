import { expect } from 'chai';
import { errorOf, give, inline, input, resultOf, show } from './support.js';

const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ex="urn:example" version="2.0"';

describe("the extensions of XProc 1.0's language", () => {
  it('cx:import brings all functions of a stylesheet and of its modules', async () => {
    const files = {
      'all.xsl': `<xsl:stylesheet ${XSL}><xsl:include href="twice.xsl"/></xsl:stylesheet>`,
      'twice.xsl': `<xsl:stylesheet ${XSL}><xsl:function name="ex:twice"><xsl:param name="n"/><xsl:sequence select="2 * $n"/></xsl:function></xsl:stylesheet>`,
    };
    const steps = `<cx:import href="all.xsl" type="application/xslt+xml"/>${show('ex:twice(21)')}`;
    expect(await resultOf(steps, files)).to.equal('<v is="42"/>');
  });

  it('cx:import of a stylesheet that needs Java stops only the expressions that call it', async () => {
    const files = {
      'java.xsl': `<xsl:stylesheet ${XSL} xmlns:file="java:java.io.File"><xsl:function name="ex:file"><xsl:sequence select="file:new('a')"/></xsl:function></xsl:stylesheet>`,
    };
    expect(await resultOf(`<cx:import href="java.xsl"/>${show('1')}`, files)).to.equal('<v is="1"/>');
    expect(await errorOf(`<cx:import href="java.xsl"/>${show('ex:file()')}`, files)).to.have.property('code');
  });

  it('cx:as lets an option or variable keep its type', async () => {
    const xs = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
    const step = `<p:declare-step type="ex:count" ${xs}><p:output port="result"/>
      <p:option name="sigla" cx:as="xs:string*"/><p:option name="loud" select="false()" cx:as="xs:boolean"/><p:option name="word" cx:as="xs:string"/><p:option name="unset" cx:as="xs:integer"/>
      <p:variable name="rest" select="tail($sigla)" cx:as="xs:string*"/>${show("count($rest), if ($loud) then '!' else '.', $word + 1")}
    </p:declare-step>`;
    const call = `<ex:count><p:with-option name="sigla" select="'A', 'B', 'C'"/><p:with-option name="word" select="1"/></ex:count>`;
    expect(await resultOf(step + call)).to.equal('<v is="2.2"/>');
  });

  describe('cx:eval', () => {
    const evaluate = (attributes, inner, options = '<p:empty/>') =>
      `<cx:eval ${attributes}>${input('pipeline', inline(inner))}${input('options', options)}</cx:eval>`;
    const wrapping = (type, name) =>
      `<p:declare-step version="1.0" type="${type}" xmlns:in="urn:inner"><p:input port="in"/><p:output port="out"/><p:option name="name" select="'${name}'"/>
        <p:wrap-sequence><p:with-option name="wrapper" select="$name"/></p:wrap-sequence></p:declare-step>`;

    it('runs a pipeline from its only input to its only output, with options', async () => {
      expect(await resultOf(give('<a/>') + evaluate('', wrapping('in:w', 'w')))).to.equal('<w><a/></w>');
      const options = inline('<cx:options><cx:option name="name" value="quire"/></cx:options>');
      expect(await resultOf(give('<a/>') + evaluate('', wrapping('in:w', 'w'), options))).to.equal(
        '<quire><a/></quire>',
      );
    });

    it('runs the step of a library that it is told', async () => {
      const library = `<p:library version="1.0">${wrapping('in:v', 'v')}${wrapping('in:w', 'w')}</p:library>`;
      expect(await resultOf(give('<a/>') + evaluate('xmlns:in="urn:inner" step="in:w"', library))).to.equal(
        '<w><a/></w>',
      );
      expect(
        (await errorOf(give('<a/>') + evaluate('xmlns:in="urn:inner" step="in:x"', library))).message,
      ).to.include('no step in:x');
    });

    it('reaches every port if it is detailed', async () => {
      const inner = `<p:pipeline version="1.0" name="inner"><p:input port="notes"/>
        <p:output port="rest" primary="false"><p:pipe step="inner" port="notes"/></p:output><p:identity/></p:pipeline>`;
      const sources = ['notes', 'source'].map((port) =>
        inline(`<cx:document port="${port}"><${port}/></cx:document>`),
      );
      const steps = `<p:identity>${input('source', sources.join(''))}</p:identity>${evaluate('detailed="true"', inner)}`;
      expect(await resultOf(steps)).to.equal(
        '<cx:document port="result"><source/></cx:document><cx:document port="rest"><notes/></cx:document>',
      );
    });
  });
});
