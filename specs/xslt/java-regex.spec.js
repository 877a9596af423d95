// The expected values are those of Saxon-HE 9.9 on Java 17.
import { expect } from 'chai';
import { load, outputOf } from '../steps/run-steps.js';
import { placeOf, stylesheet, xsltProject } from './support.js';

const projectOf = (body) =>
  xsltProject({
    'page.xsl': stylesheet(`<xsl:template match="/">${body}</xsl:template>`, 'expand-text="yes"'),
  });

describe("Saxon's flags for Java regular expressions", () => {
  const branches = `<xsl:matching-substring>[{regex-group(2)}{regex-group(1)} {position()}/{last()}]</xsl:matching-substring>
    <xsl:non-matching-substring>{.}</xsl:non-matching-substring>`;
  const analyze = (flags, regex) =>
    `<xsl:analyze-string select="'über Hinüber, über'" regex="${regex}" flags="${flags}">${branches}</xsl:analyze-string>`;

  it('work in xsl:analyze-string, where a word boundary knows all letters', async () => {
    expect(await projectOf(analyze('!', String.raw`\b(ü)(b)er\b`)).result()).to.equal(
      '[bü 1/3] Hinüber, [bü 3/3]',
    );
  });

  it('may be computed', async () => {
    const body = `<xsl:for-each select="';j', 'i'">${analyze('{.}', String.raw`(\w)(e)r,`)}|</xsl:for-each>{
      (';j', '') ! matches('ä', '\\w', .)}`;
    expect(await projectOf(body).result()).to.equal(
      'über Hinü[eb 2/3] über|über Hinü[eb 2/3] über|false true',
    );
  });

  it('leave the groups of an inner xsl:analyze-string to it', async () => {
    const body = String.raw`<xsl:analyze-string select="'f. 12r'" regex="\b(\d+[rv])" flags="!"><xsl:matching-substring>
      <xsl:analyze-string select="regex-group(1)" regex="\d+(.)">
        <xsl:matching-substring>{regex-group(1)}</xsl:matching-substring>
      </xsl:analyze-string></xsl:matching-substring></xsl:analyze-string>`;
    expect(await projectOf(body).result()).to.equal('r');
  });

  it("follow Java's syntax in replace(), tokenize() and matches()", async () => {
    const cases = [
      [String.raw`replace('ink inkwell', '\b(i)nk\b', '$1\$$12', '!')`, 'i$i2 inkwell'],
      [String.raw`replace('a.b*c', '\Q.b*\E', '-', ';j')`, 'a-c'],
      [String.raw`replace('Iliad αβ', '[\p{Lower}&amp;&amp;[^aeiou]]|\p{IsGreek}', '_', '!')`, 'I_ia_ __'],
      [String.raw`replace('(a-b)]', '[(\-)]|\]', '', '!')`, 'ab'],
      [String.raw`replace('a&#160;b c', '\s', '_', '!')`, 'a\u00A0b_c'],
      [String.raw`replace('𝔄b', '^.', 'A', '!')`, 'Ab'],
      [String.raw`string-join(tokenize(',1a,,2b,', '(?&lt;!\d),', '!'), '/')`, '/1a//2b/'],
      [String.raw`matches('Vale', '(?i)\Avale\z', '!')`, 'true'],
      [String.raw`matches('a&#10;b', '^b $', 'mx;j')`, 'true'],
    ];
    const body = cases.map(([call]) => `<xsl:value-of select="${call}"/>`).join('|');
    expect((await projectOf(body).result()).split('|')).to.deep.equal(cases.map(([, value]) => value));
  });

  it('work in a pipeline', async () => {
    const value = String.raw`{replace('ink inkwell', 'ink\b', 'X', '!')}`;
    const step = { 'add-attribute': { 'attribute-name': 'n', 'attribute-value': value } };
    expect(await outputOf([load('a.xml'), step], { 'a.xml': '<a/>' })).to.equal('<a n="X inkwell"/>');
  });

  it('are refused at their line where JavaScript lacks a construct', async () => {
    const failure = await projectOf(`\n<xsl:value-of select="matches(., 'a++', '!')"/>`).failure();
    expect(failure.message).to.include('"a++"').and.include('FORX0002');
    expect(placeOf(failure)).to.equal('page.xsl:3');
  });
});
