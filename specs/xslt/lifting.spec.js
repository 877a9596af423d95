import { expect } from 'chai';
import { outputOf, RESULT } from '../xproc/support.js';

describe('a pattern that compares with a path from a global variable', () => {
  const matching = (pattern) => {
    const files = {
      'text.xml': '<lg xmlns="urn:x:text"><l n="1"/><l n="2"/><l n="3"/></lg>',
      'rules.xsl': `<xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform" version="3.0" xpath-default-namespace="urn:x:text">
        <xsl:variable name="apparatus"><app xmlns="urn:x:text"><rdg n="1" wit="A"/><rdg n="3" wit="B"/></app></xsl:variable>
        <xsl:template match="/"><r><xsl:apply-templates/></r></xsl:template>
        <xsl:template match="${pattern}"><xsl:value-of select="@n"/></xsl:template>
      </xsl:stylesheet>`,
    };
    const step =
      '<p:xslt><p:with-input href="text.xml"/><p:with-input port="stylesheet" href="rules.xsl"/></p:xslt>';
    return outputOf(RESULT + step, { files });
  };

  for (const [pattern, lines] of [
    ['l[@n = $apparatus//rdg/@n]', '13'],
    ["l[$apparatus//rdg[@wit = 'B']/@n = @n] | l[position() = $apparatus/*/*[1]/@n]", '13'],
    ["l[$apparatus//rdg[@n = current()/@n]/@wit = 'B']", '3'],
    ['l[let $apparatus := .. return @n = $apparatus/l[2]/@n]', '2'],
  ]) {
    it(`matches what it says: ${pattern}`, async () => {
      expect(await matching(pattern)).to.equal(`<r>${lines}</r>`);
    });
  }
});

describe('a search from an ancestor', () => {
  it('finds the nodes of each ancestor, in document order', async () => {
    const files = {
      'text.xml':
        '<all><div><n>1</n><l/><div><n>2</n><l/><n t="x">3</n></div></div><div><l/><n>4</n></div></all>',
      'rules.xsl': `<xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform" version="3.0"><xsl:param name="t" select="'x'"/>
        <xsl:template match="/"><r><xsl:for-each select="//l">
          <xsl:value-of select="ancestor::div//n, '-', ancestor::div//n[1], '-', ancestor::div//n[@t = $t], ';'" separator=""/>
        </xsl:for-each><xsl:variable name="loose" as="element()"><div><l/><n>5</n></div></xsl:variable>
        <xsl:value-of select="$loose/l/(ancestor::div//n)"/></r></xsl:template>
      </xsl:stylesheet>`,
    };
    const step =
      '<p:xslt><p:with-input href="text.xml"/><p:with-input port="stylesheet" href="rules.xsl"/></p:xslt>';
    expect(await outputOf(RESULT + step, { files })).to.equal('<r>123-12-3;123-12-3;4-4-;5</r>');
  });
});
