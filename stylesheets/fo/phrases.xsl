<?xml version="1.0" encoding="UTF-8"?>
<!-- Highlighting, and the signs of transcription. An element without a template prints its content. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:cat="urn:pecia:catalogue">

  <xsl:variable name="cat:renditions" as="map(xs:string, map(xs:string, xs:string))" select="map {
    'italic': map { 'font-style': 'italic' },
    'normalstyle': map { 'font-style': 'normal' },
    'bold': map { 'font-weight': 'bold' },
    'underline': map { 'text-decoration': 'underline' },
    'smallcaps': map { 'font-size': '75%', 'text-transform': 'uppercase' },
    'superscript': map { 'font-size': '70%', 'baseline-shift': 'super' },
    'subscript': map { 'font-size': '70%', 'baseline-shift': 'sub' } }"/>

  <xsl:template match="tei:hi[@rendition or @rend ne 'rubric']" as="element(fo:inline)">
    <fo:inline>
      <xsl:for-each select="(@rendition, @rend) ! tokenize(.) ! $cat:renditions(replace(., '^(simple:|#)', ''))">
        <xsl:variable name="properties" as="map(*)" select="."/>
        <xsl:for-each select="sort(map:keys(.))">
          <xsl:attribute name="{.}" select="$properties(.)"/>
        </xsl:for-each>
      </xsl:for-each>
      <xsl:apply-templates/>
    </fo:inline>
  </xsl:template>

  <xsl:template match="tei:emph" as="element(fo:inline)">
    <fo:inline font-style="italic"><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="tei:supplied" as="node()*">[<xsl:apply-templates/>]</xsl:template>

  <xsl:template match="tei:del" as="text()">[...]</xsl:template>

  <xsl:template match="tei:subst" as="node()*">{{<xsl:apply-templates select="* except tei:del"/>}}</xsl:template>

  <xsl:template match="tei:space" as="element(fo:inline)">
    <fo:inline keep-together.within-line="always">[////]</fo:inline>
  </xsl:template>

  <xsl:template match="tei:certainty" as="text()">(?)</xsl:template>

  <xsl:template match="tei:sic" as="node()*"><xsl:apply-templates/>&#xA0;(!)</xsl:template>

  <!-- A catalogue quotes what the manuscript has. -->
  <xsl:template match="tei:choice" as="node()*">
    <xsl:apply-templates select="(tei:sic, tei:orig, tei:abbr, *)[1]"/>
  </xsl:template>

  <xsl:template match="tei:gap[@reason eq 'lost']" as="text()">[...]</xsl:template>
  <xsl:template match="tei:gap[@reason eq 'illegible']" as="text()">&lt;...&gt;</xsl:template>
  <xsl:template match="tei:gap[@reason eq 'omitted']" as="text()">...</xsl:template>
  <xsl:template match="tei:gap[@reason eq 'ellipsis']" as="text()">(...)</xsl:template>
  <xsl:template match="tei:q/tei:gap[@reason eq 'ellipsis']" as="empty-sequence()" priority="1"/>

  <xsl:template match="tei:gap" as="node()*">
    <xsl:variable name="extent" as="attribute()?" select="(@quantity, @extent[. ne 'unknown'])[1]"/>
    <xsl:sequence select="cat:text(if ($extent) then '[- ca. ' || string-join(($extent, @unit), ' ') || ' -]' else '[- - -]')"/>
  </xsl:template>

  <xsl:template match="tei:seg[@part eq 'I'][not(ancestor::tei:incipit)]" as="node()*">
    <xsl:sequence select="cat:labelled('Incipit: ', cat:render(node()))"/>
  </xsl:template>

</xsl:stylesheet>
