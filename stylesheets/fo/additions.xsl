<?xml version="1.0" encoding="UTF-8"?>
<!-- Additional notes, varia, decoration and binding. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue" xmlns:pecia="urn:pecia">

  <xsl:template match="cat:additions" as="element(fo:block)*">
    <xsl:sequence select="cat:section('Additional notes', (cat:paragraph(cat:prose(tei:additions/node())), cat:render(tei:item)))"/>
  </xsl:template>

  <xsl:template match="cat:varia" as="element(fo:block)*">
    <xsl:sequence select="cat:section('Varia', cat:render(tei:item))"/>
  </xsl:template>

  <xsl:template match="cat:additions/tei:item | cat:varia/tei:item" as="element(fo:block)" priority="1">
    <xsl:variable name="is-prose" as="xs:boolean" select="exists(text()[matches(., '\p{L}')])"/>
    <xsl:variable name="loci" as="element()*" select="cat:leading-loci(.)"/>
    <xsl:variable name="below" as="element()*"
      select="if ($is-prose) then tei:listBibl else * except ($loci, tei:desc, tei:date, tei:title)"/>
    <xsl:variable name="line" as="node()*" select="cat:prose(node() except ($loci, $below))"/>
    <fo:block>
      <xsl:sequence select="cat:item(cat:position(.), $loci, $line)"/>
      <xsl:apply-templates select="$below" mode="cat:detail"/>
    </fo:block>
  </xsl:template>

  <!-- The loci that say where an item is, as opposed to those inside its sentences. -->
  <xsl:function name="cat:leading-loci" as="element(tei:locusGrp)*">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="$item/tei:locusGrp[not(preceding-sibling::text()[matches(., '\p{L}')])]"/>
  </xsl:function>

  <!-- Without a description, its type at least says what kind of note this is. -->
  <xsl:template match="tei:item/tei:desc[not(node())]" mode="cat:field" as="node()*">
    <xsl:sequence select="cat:text(cat:capitalized(cat:words(@type)))"/>
  </xsl:template>

  <xsl:template match="tei:desc/tei:title[cat:work]" as="node()*" priority="1">
    <xsl:variable name="own" as="node()*" select="cat:render(node() except cat:work)"/>
    <xsl:next-match/>
    <xsl:if test="not(cat:is-blank($own) or cat:wording($own) = cat:work/*)"> (<xsl:sequence select="$own"/>)</xsl:if>
  </xsl:template>

  <xsl:template match="cat:decoration" as="element(fo:block)*">
    <xsl:sequence select="cat:section('Decoration', (
      cat:paragraph(cat:prose(tei:decoDesc/node() except tei:decoDesc/tei:decoNote)), cat:render(tei:decoDesc/tei:decoNote)))"/>
  </xsl:template>

  <xsl:template match="cat:decoration/tei:decoDesc/tei:decoNote" as="element(fo:block)">
    <xsl:variable name="loci" as="element()*" select="cat:leading-loci(.)"/>
    <xsl:variable name="description" as="node()*" select="cat:prose(node() except $loci)"/>
    <xsl:sequence select="cat:item(cat:position(.), $loci,
      if ($description) then $description else cat:sentence(cat:text(cat:capitalized(cat:words(@type)))))"/>
  </xsl:template>

  <xsl:template match="tei:decoNote/tei:q[not(@translation)][cat:is-field(.)]" mode="cat:field" as="node()*">
    <xsl:sequence select="cat:labelled('Legend: ', cat:in-line(.))"/>
  </xsl:template>

  <xsl:template match="cat:binding" as="element(fo:block)*">
    <xsl:sequence select="cat:section('Binding', cat:prose(tei:bindingDesc/node()))"/>
  </xsl:template>

  <!-- A bare number, a list of materials or nothing at all: only the type says what is meant. -->
  <xsl:template match="tei:binding/tei:decoNote[@type ne 'Other'][not(.//text()[matches(., '\p{L}')][not(parent::*/@pecia:filled)])]" mode="cat:field" as="node()*">
    <xsl:sequence select="cat:anchored(., cat:join(([cat:text(cat:capitalized(cat:words(@type)))], [cat:each(node(), ', ')]), ': '))"/>
  </xsl:template>

</xsl:stylesheet>
