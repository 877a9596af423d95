<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables. FOP needs every width in advance; columns without one share what is left. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:cat="urn:pecia:catalogue">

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
          <xsl:for-each select="1 to max((cat:columns-in($labels), cat:columns-in($body)))">
            <fo:table-column column-width="{($widths[current()]/@rend[cat:is-length(.)], 'proportional-column-width(1)')[1]}"/>
          </xsl:for-each>
          <xsl:if test="$body and $labels[tei:cell/node()]">
            <fo:table-header start-indent="0pt" end-indent="0pt">
              <xsl:call-template name="cat:rows"><xsl:with-param name="rows" select="$labels"/></xsl:call-template>
            </fo:table-header>
          </xsl:if>
          <fo:table-body start-indent="0pt" end-indent="0pt">
            <xsl:call-template name="cat:rows"><xsl:with-param name="rows" select="if ($body) then $body else $labels"/></xsl:call-template>
          </fo:table-body>
        </fo:table>
      </xsl:if>
    </fo:block>
  </xsl:template>

  <!-- The header or the body. FOP stops at a span that runs past its end, so each cell is told how far that is. -->
  <xsl:template name="cat:rows" as="element()*">
    <xsl:param name="rows" as="element(tei:row)*"/>
    <xsl:apply-templates select="$rows">
      <xsl:with-param name="cat:rows-left" as="map(*)" tunnel="yes"
        select="map:merge($rows ! (if (tei:cell/@rows) then map:entry(generate-id(), last() - position() + 1) else ()))"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="tei:row" as="element(fo:table-row)">
    <fo:table-row keep-together.within-column="1"><xsl:apply-templates select="tei:cell"/></fo:table-row>
  </xsl:template>

  <xsl:template match="tei:cell" as="element(fo:table-cell)">
    <!-- A narrower type would be checked against every entry, for every cell. -->
    <xsl:param name="cat:rows-left" as="map(*)" select="map {}" tunnel="yes"/>
    <fo:table-cell padding="1.5pt" padding-start="0pt" padding-end="6pt">
      <xsl:if test="(@role, ../@role) = 'label'"><xsl:attribute name="font-weight">bold</xsl:attribute></xsl:if>
      <xsl:if test="@cols"><xsl:attribute name="number-columns-spanned" select="cat:span(@cols)"/></xsl:if>
      <xsl:if test="@rows">
        <xsl:attribute name="number-rows-spanned" select="min((cat:span(@rows), $cat:rows-left(generate-id(..))))"/>
      </xsl:if>
      <fo:block><xsl:apply-templates/></fo:block>
    </fo:table-cell>
  </xsl:template>

  <!-- For each row, the columns of its own cells and of those that reach down into it. -->
  <xsl:function name="cat:columns-in" as="xs:integer*">
    <xsl:param name="rows" as="element(tei:row)*"/>
    <xsl:iterate select="$rows">
      <xsl:param name="reaching" as="map(xs:string, xs:integer)*" select="()"/>
      <xsl:variable name="row" as="xs:integer" select="position()"/>
      <xsl:variable name="cells" as="map(xs:string, xs:integer)*"
        select="$reaching, tei:cell ! map { 'cols': cat:span(@cols), 'end': $row + cat:span(@rows) - 1 }"/>
      <xsl:sequence select="sum($cells?cols)"/>
      <xsl:next-iteration><xsl:with-param name="reaching" select="$cells[?end gt $row]"/></xsl:next-iteration>
    </xsl:iterate>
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
