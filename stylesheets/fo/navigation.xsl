<?xml version="1.0" encoding="UTF-8"?>
<!-- The table of contents, the list of figures and the bookmarks. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="cat:tableOfContents" as="element(fo:page-sequence)">
    <xsl:call-template name="cat:pages">
      <xsl:with-param name="content" as="element()*">
        <fo:block xsl:use-attribute-sets="cat:centred" space-after="6.25pt">
          <xsl:sequence select="cat:repeated(cat:render(../cat:titleStmt/tei:title[1]/node()))"/>
        </fo:block>
        <fo:block id="{cat:part-anchor(.)}" xsl:use-attribute-sets="cat:part-heading" space-before="0pt">{cat:part-title(.)}</fo:block>
        <xsl:apply-templates select="../* except ." mode="cat:toc"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="cat:titleStmt | cat:titlePage" mode="cat:toc cat:bookmarks" as="empty-sequence()" priority="1"/>

  <xsl:template match="cat:book/* | cat:index" mode="cat:toc" as="element()*">
    <fo:block space-before="{if (self::cat:index) then 0 else 6.25}pt">
      <xsl:sequence select="cat:dotted-line(cat:text(cat:part-title(.)), cat:part-anchor(.), count(self::cat:index))"/>
    </fo:block>
    <xsl:apply-templates select="cat:group | cat:entry | cat:index" mode="#current"/>
  </xsl:template>

  <xsl:template match="cat:group" mode="cat:toc" as="element()*">
    <fo:block xsl:use-attribute-sets="cat:entry-heading" start-indent="5mm" end-indent="10mm" space-before="3.1pt" space-after="0pt">
      <xsl:apply-templates select="cat:repository/node()"/>
    </fo:block>
    <xsl:apply-templates select="cat:entry" mode="#current"/>
  </xsl:template>

  <xsl:template match="cat:entry" mode="cat:toc" as="element(fo:block)">
    <xsl:sequence select="cat:dotted-line(cat:render(cat:shelfmark), @anchor, 1 + count(../cat:repository))"/>
  </xsl:template>

  <xsl:template match="cat:listOfFigures" as="element(fo:page-sequence)">
    <xsl:call-template name="cat:pages">
      <xsl:with-param name="content" as="element()*">
        <xsl:call-template name="cat:part-heading"/>
        <xsl:for-each select="//tei:graphic">
          <xsl:variable name="caption" as="node()*">
            <fo:inline font-weight="bold">Fig.&#xA0;{@figure}</fo:inline>
            <xsl:sequence select="cat:labelled('&#x2002;', cat:repeated(cat:caption(.)))"/>
          </xsl:variable>
          <fo:block space-before="3.1pt">
            <xsl:sequence select="cat:dotted-line($caption, @anchor, 0)"/>
          </fo:block>
        </xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="cat:dotted-line" as="element(fo:block)">
    <xsl:param name="text" as="node()*"/>
    <xsl:param name="anchor" as="xs:string"/>
    <xsl:param name="level" as="xs:integer"/>
    <fo:block xsl:use-attribute-sets="cat:ragged" text-align-last="justify" word-spacing="0pt" start-indent="{5 * $level + 5}mm"
      text-indent="-5mm" end-indent="12mm" last-line-end-indent="-12mm">
      <fo:basic-link internal-destination="{$anchor}">
        <xsl:sequence select="$text"/>
        <xsl:text>&#xA0;</xsl:text>
        <fo:leader leader-pattern="dots" leader-pattern-width="5pt" leader-length.minimum="6mm"/>
        <xsl:text>&#xA0;</xsl:text>
        <fo:page-number-citation ref-id="{$anchor}"/>
      </fo:basic-link>
    </fo:block>
  </xsl:function>

  <xsl:template match="cat:book" mode="cat:bookmarks" as="element(fo:bookmark-tree)?">
    <xsl:where-populated>
      <fo:bookmark-tree>
        <xsl:apply-templates select="*" mode="#current"/>
      </fo:bookmark-tree>
    </xsl:where-populated>
  </xsl:template>

  <xsl:template match="cat:book/* | cat:index | cat:entry" mode="cat:bookmarks" as="element(fo:bookmark)">
    <fo:bookmark internal-destination="{(@anchor, cat:part-anchor(.))[1]}">
      <fo:bookmark-title>{(cat:shelfmark, cat:part-title(.))[1]}</fo:bookmark-title>
      <xsl:apply-templates select="cat:group/cat:entry | cat:entry | cat:index" mode="#current"/>
    </fo:bookmark>
  </xsl:template>

</xsl:stylesheet>
