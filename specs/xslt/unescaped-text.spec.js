import { expect } from 'chai';
import { serializeDocument } from 'pecia';
import { placeOf, stylesheet, xsltProject } from './support.js';

const raw = (markup) =>
  `<xsl:text disable-output-escaping="yes">${markup.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</xsl:text>`;

async function fileOf(body, output = 'method="xml" omit-xml-declaration="yes"') {
  const text = stylesheet(`<xsl:output ${output}/><xsl:template match="/">${body}</xsl:template>`);
  const { outputs, diagnostics } = await xsltProject({ 'page.xsl': text }).build();
  const [file, ...others] = [...outputs.result, ...outputs.secondary].map((each) =>
    Buffer.from(serializeDocument(each)).toString(),
  );
  return { file, others, warnings: diagnostics.map((each) => `${each.code} ${placeOf(each)}`) };
}

describe('disable-output-escaping', () => {
  it('makes markup, even of tags that several instructions write', async () => {
    const body = `<p>&lt;${raw('</p><p n="2">')}<xsl:value-of select="'&lt;b>', //salute, '&lt;/b>'" disable-output-escaping="yes"/></p>`;
    expect(await fileOf(`<div>${body}</div>`)).to.deep.include({
      file: '<div><p>&lt;</p><p n="2"><b> Salve </b></p></div>',
      warnings: [],
    });
  });

  it('works in a secondary result, and in one that is nothing else', async () => {
    const body = `${raw('<a/>')}<xsl:result-document href="b.xml"><b>${raw('<c/>')}</b></xsl:result-document>`;
    expect(await fileOf(body)).to.deep.include({ file: '<a/>', others: ['<b><c/></b>'] });
  });

  it("takes HTML's doctype, entities, empty elements and scripts", async () => {
    const page = `<html><script>${raw('a < b && c')}</script>${raw('1&nbsp;&#65;<br><!--[if IE]>')}x${raw('<![endif]-->')}</html>`;
    expect(await fileOf(raw('<!DOCTYPE html>') + page, 'method="html" version="4.0"')).to.deep.include({
      file: '<!DOCTYPE html>\n<html><script>a < b && c</script>1\u00A0A<br><!--[if IE]>x<![endif]--></html>',
      warnings: [],
    });
  });

  it('has no effect in a variable, an attribute or a text result', async () => {
    const body = `<xsl:variable name="v">${raw('<')}</xsl:variable>
      <a><xsl:attribute name="n">${raw('<')}</xsl:attribute><xsl:value-of select="string-length($v), $v"/></a>`;
    expect(await fileOf(body)).to.deep.include({ file: '<a n="&lt;">1 &lt;</a>', warnings: [] });
    expect(await fileOf(raw('a & b'), 'method="text"')).to.deep.include({ file: 'a & b', warnings: [] });
  });

  it('leaves all other text as it is, whatever characters it has', async () => {
    const text = '\uFDD00:1\uFDD1&lt;i/&gt;\uFDD2';
    expect((await fileOf(`<a>${raw('<b/>')}${text}</a>`)).file).to.equal(`<a><b/>${text}</a>`);
  });

  it('is warned of, once and at its line, where it would break the result', async () => {
    const body = `<a>${raw('<b/>')}<xsl:for-each select="1, 2">\n${raw('<?php')}</xsl:for-each></a>`;
    expect(await fileOf(body)).to.deep.include({
      file: '<a><b/>&lt;?php&lt;?php</a>',
      warnings: ['escaping-not-disabled page.xsl:3'],
    });
  });
});
