<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables. FOP needs every width in advance; columns without one share what is left. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="tei:table" as="element(fo:block)">
    <xsl:variable name="rows" as="element(tei:row)*" select="tei:row[tei:cell]"/>
    <xsl:variable name="labels" as="element(tei:row)*" select="$rows[cat:is-header(.)]"/>
    <xsl:variable name="body" as="element(tei:row)*" select="$rows except $labels"/>
    <fo:block xsl:use-attribute-sets="cat:block" space-before="5mm" space-after="5mm">
      <xsl:for-each select="@rend[cat:is-length(.)]">
        <xsl:attribute name="font-size" select="."/>
        <xsl:attribute name="line-height">1.2</xsl:attribute>
      </xsl:for-each>
      <xsl:apply-templates select="(* except $rows)[not(. >> $rows[1])]"/>
      <xsl:if test="$rows">
        <fo:table table-layout="fixed" width="100%" xsl:use-attribute-sets="cat:ragged">
          <xsl:variable name="widths" as="element(tei:cell)*" select="$rows[@role eq 'label'][1][not(tei:cell/@cols)]/tei:cell"/>
          <xsl:for-each select="1 to max((cat:column-counts($labels), cat:column-counts($body)))">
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
      <xsl:apply-templates select="(* except $rows)[. >> $rows[1]], $rows/(* except tei:cell)"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="tei:table/tei:row[tei:cell]" as="element(fo:table-row)">
    <fo:table-row keep-together.within-column="1"><xsl:apply-templates select="tei:cell"/></fo:table-row>
  </xsl:template>

  <xsl:template match="tei:table/tei:row/tei:cell" as="element(fo:table-cell)">
    <fo:table-cell padding="1.5pt" padding-start="0pt" padding-end="6pt">
      <xsl:if test="(@role, ../@role) = 'label'"><xsl:attribute name="font-weight">bold</xsl:attribute></xsl:if>
      <xsl:if test="@cols"><xsl:attribute name="number-columns-spanned" select="cat:span(@cols)"/></xsl:if>
      <xsl:if test="@rows">
        <!-- FOP stops at a span that runs past the header or the body. -->
        <xsl:variable name="below" as="element(tei:row)*"
          select="subsequence(../following-sibling::tei:row[tei:cell], 1, cat:span(@rows) - 1)"/>
        <xsl:attribute name="number-rows-spanned" select="1 + count($below[cat:is-header(.) eq cat:is-header(current()/..)])"/>
      </xsl:if>
      <fo:block><xsl:apply-templates/></fo:block>
    </fo:table-cell>
  </xsl:template>

  <xsl:function name="cat:is-header" as="xs:boolean">
    <xsl:param name="row" as="element(tei:row)"/>
    <xsl:sequence select="$row/@role = 'label' and (every $above in $row/preceding-sibling::tei:row satisfies $above/@role = 'label')"/>
  </xsl:function>

  <!-- For each row, the columns of its own cells and of those that reach down into it. -->
  <xsl:function name="cat:column-counts" as="xs:integer*">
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

  <!-- The same for one row. An edition's own template for tables may call it. -->
  <xsl:function name="cat:columns-in" as="xs:integer">
    <xsl:param name="row" as="element(tei:row)"/>
    <xsl:sequence select="cat:column-counts(($row/preceding-sibling::tei:row, $row))[last()]"/>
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
