<?xml version="1.0" encoding="UTF-8"?>
<!-- Footnotes, which prepare-catalogue has numbered, and notes that stay in the text. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="tei:note[@footnote]" as="element(fo:inline)">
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

  <xsl:template match="tei:note" as="node()*">
    <xsl:text> </xsl:text>
    <xsl:apply-templates/>
    <xsl:if test="matches(string(following-sibling::node()[1]), '^\p{L}')"><xsl:text> </xsl:text></xsl:if>
  </xsl:template>

  <xsl:template match="tei:note[@footnote]//tei:note" as="node()*" priority="1">
    <xsl:text> (</xsl:text>
    <xsl:apply-templates/>
    <xsl:text>)</xsl:text>
  </xsl:template>

  <!-- The mark follows its word directly. -->
  <xsl:template match="text()[cat:parts-word-from-mark(.)]" as="node()*">
    <xsl:sequence select="cat:text(replace(., ' $', ''))"/>
  </xsl:template>

  <!-- Were this in the pattern, SaxonJS would count the siblings of every text node. -->
  <xsl:function name="cat:parts-word-from-mark" as="xs:boolean">
    <xsl:param name="text" as="text()"/>
    <xsl:sequence select="ends-with($text, ' ') and exists($text/following-sibling::node()[1]/@footnote)"/>
  </xsl:function>

</xsl:stylesheet>
