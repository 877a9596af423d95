<?xml version="1.0" encoding="UTF-8"?>
<!-- Footnotes, which prepare-catalogue has numbered, and notes that stay in the text. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue" xmlns:pecia="urn:pecia">

  <xsl:template match="*[@footnote]" as="element(fo:inline)" priority="1">
    <fo:inline role="note" keep-with-previous.within-line="always">
      <!-- The mark stands outside, since FOP misplaces that of an fo:footnote in a line with Arabic or Hebrew. -->
      <fo:inline xsl:use-attribute-sets="cat:raised" font-style="normal" font-weight="normal">{@footnote}</fo:inline>
      <fo:footnote>
        <fo:inline/>
        <!-- A footnote inherits from where it is called, so it undoes what lists, tables and headings set. -->
        <fo:footnote-body xsl:use-attribute-sets="cat:text cat:small" font-style="normal" font-weight="normal"
          start-indent="0pt" end-indent="0pt" text-indent="0pt" text-align-last="start" keep-together="auto">
          <fo:list-block provisional-label-separation="0pt"
            provisional-distance-between-starts="{max((4.5, 1.5 * string-length(@footnote) + 1))}mm">
            <fo:list-item>
              <fo:list-item-label end-indent="label-end()">
                <fo:block><fo:inline xsl:use-attribute-sets="cat:raised" baseline-shift="2.5pt">{@footnote}</fo:inline></fo:block>
              </fo:list-item-label>
              <fo:list-item-body start-indent="body-start()">
                <fo:block><xsl:apply-templates/></fo:block>
              </fo:list-item-body>
            </fo:list-item>
          </fo:list-block>
        </fo:footnote-body>
      </fo:footnote>
    </fo:inline>
  </xsl:template>

  <xsl:template match="tei:note[not(@pecia:role eq 'block')][not(@footnote)] | *[@pecia:series eq 'sources'][not(self::tei:note)]"
    as="node()*" priority="7">
    <xsl:variable name="content" as="node()*">
      <xsl:text> </xsl:text>
      <xsl:next-match/>
      <xsl:if test="matches(string(following-sibling::node()[1]), '^\p{L}')"><xsl:text> </xsl:text></xsl:if>
    </xsl:variable>
    <xsl:sequence select="if (@pecia:role) then cat:aside($content) else $content"/>
  </xsl:template>

  <xsl:template match="tei:note[@pecia:role eq 'block']" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:block" space-before="3.1pt" space-after="3.1pt">
      <xsl:sequence select="cat:number(.)"/>
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <!-- A footnote cannot have footnotes. -->
  <xsl:template match="*[@footnote]//tei:note | pecia:entry[not(@footnote)]" as="node()*" priority="7.5">
    <xsl:text> (</xsl:text>
    <xsl:apply-templates/>
    <xsl:text>)</xsl:text>
  </xsl:template>

  <!-- A running head or a catchword of the source. -->
  <xsl:template match="*[@pecia:series eq 'page'][node()]" as="element(fo:inline)">
    <fo:inline role="aside" font-size="80%" color="gray">[<xsl:apply-templates/>]</fo:inline>
  </xsl:template>

</xsl:stylesheet>
