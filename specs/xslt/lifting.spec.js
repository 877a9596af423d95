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
