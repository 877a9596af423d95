<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables. FOP needs every width in advance; columns without one share what is left. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="tei:table" as="element(fo:block)">
    <xsl:variable name="rows" as="element(tei:row)*" select="tei:row[tei:cell]"/>
    <xsl:variable name="labels" as="element(tei:row)*"
      select="$rows[@role eq 'label'][every $above in preceding-sibling::tei:row satisfies $above/@role eq 'label']"/>
    <xsl:variable name="body" as="element(tei:row)*" select="$rows except $labels"/>
    <fo:block xsl:use-attribute-sets="cat:block" space-before="5mm" space-after="5mm">
      <xsl:for-each select="@rend[cat:is-length(.)]">
        <xsl:attribute name="font-size" select="."/>
        <xsl:attribute name="line-height">1.2</xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="* except tei:row"/>
      <xsl:if test="$rows">
        <fo:table table-layout="fixed" width="100%" xsl:use-attribute-sets="cat:ragged">
          <xsl:variable name="widths" as="element(tei:cell)*" select="$rows[@role eq 'label'][1][not(tei:cell/@cols)]/tei:cell"/>
          <xsl:for-each select="1 to max(if ($rows/tei:cell/@rows) then $rows ! cat:columns-in(.) else $rows ! sum(tei:cell ! cat:span(@cols)))">
            <fo:table-column column-width="{($widths[current()]/@rend[cat:is-length(.)], 'proportional-column-width(1)')[1]}"/>
          </xsl:for-each>
          <xsl:if test="$body and $labels[tei:cell/node()]">
            <fo:table-header start-indent="0pt" end-indent="0pt"><xsl:apply-templates select="$labels"/></fo:table-header>
          </xsl:if>
          <fo:table-body start-indent="0pt" end-indent="0pt">
            <xsl:apply-templates select="if ($body) then $body else $labels"/>
          </fo:table-body>
        </fo:table>
      </xsl:if>
    </fo:block>
  </xsl:template>

  <xsl:template match="tei:row" as="element(fo:table-row)">
    <fo:table-row keep-together.within-column="1"><xsl:apply-templates select="tei:cell"/></fo:table-row>
  </xsl:template>

  <xsl:template match="tei:cell" as="element(fo:table-cell)">
    <fo:table-cell padding="1.5pt" padding-start="0pt" padding-end="6pt">
      <xsl:if test="(@role, ../@role) = 'label'"><xsl:attribute name="font-weight">bold</xsl:attribute></xsl:if>
      <xsl:if test="@cols"><xsl:attribute name="number-columns-spanned" select="cat:span(@cols)"/></xsl:if>
      <xsl:if test="@rows">
        <!-- FOP stops at a span that runs past the header or the body. -->
        <xsl:attribute name="number-rows-spanned" select="min((cat:span(@rows),
          1 + count(../following-sibling::tei:row[tei:cell][(@role = 'label') eq (current()/../@role = 'label')])))"/>
      </xsl:if>
      <fo:block><xsl:apply-templates/></fo:block>
    </fo:table-cell>
  </xsl:template>

  <!-- A row's own cells, and those that reach down into it. -->
  <xsl:function name="cat:columns-in" as="xs:integer">
    <xsl:param name="row" as="element(tei:row)"/>
    <xsl:variable name="reaching" as="element(tei:cell)*">
      <xsl:for-each select="reverse($row/preceding-sibling::tei:row)">
        <xsl:variable name="distance" as="xs:integer" select="position()"/>
        <xsl:sequence select="tei:cell[@rows][cat:span(@rows) gt $distance]"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="sum(($row/tei:cell, $reaching) ! cat:span(@cols))"/>
  </xsl:function>

  <xsl:function name="cat:span" as="xs:integer">
    <xsl:param name="count" as="attribute()?"/>
    <xsl:sequence select="max((1, $count[. castable as xs:integer] ! xs:integer(.)))"/>
  </xsl:function>

  <xsl:function name="cat:is-length" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="matches($text, '^\s*[0-9]*\.?[0-9]+(%|pt|mm|cm|in|pc|px|em)\s*$')"/>
  </xsl:function>

</xsl:stylesheet>
