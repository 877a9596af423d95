<?xml version="1.0" encoding="UTF-8"?>
<!-- Quotations and their sources. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue" xmlns:pecia="urn:pecia">

  <xsl:template match="(tei:cit | tei:quote | tei:q)[@pecia:role eq 'block'][not(parent::tei:cit or parent::tei:epigraph or ancestor::cat:unit)]"
    as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:display" margin-left="1cm"><xsl:next-match/></fo:block>
  </xsl:template>

  <xsl:function name="cat:is-long" as="xs:boolean">
    <xsl:param name="cit" as="element(tei:cit)"/>
    <xsl:sequence select="not($cit/@pecia:role) and count(tokenize(string-join($cit/(tei:quote | tei:q), ' '))) ge 50"/>
  </xsl:function>

  <xsl:template match="tei:cit[cat:is-long(.)]" as="element(fo:block)">
    <xsl:variable name="content" as="node()*" select="cat:render(node() except tei:note)"/>
    <fo:block xsl:use-attribute-sets="cat:display" margin-left="1cm">
      <xsl:sequence select="if (@type eq 'nodot') then $content else cat:sentence($content), cat:render(tei:note)"/>
    </fo:block>
  </xsl:template>

  <!-- Set off, it needs no quotation marks. -->
  <xsl:template match="tei:cit[cat:is-long(.)]/tei:quote | tei:cit[cat:is-long(.)]/tei:q" as="node()*">
    <xsl:apply-templates/>
  </xsl:template>

  <!-- A quotation that is set off has taken the full stop that follows it. -->
  <xsl:template match="text()[matches(., '^\.( |$)')][preceding-sibling::node()[1]/self::tei:cit[not(@type eq 'nodot')][cat:is-long(.)]]"
    as="node()*" priority="1">
    <xsl:sequence select="cat:text(substring(., 2))"/>
  </xsl:template>

  <xsl:template match="tei:epigraph" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:display" margin-left="3cm" space-after="12.5pt"><xsl:apply-templates/></fo:block>
  </xsl:template>

  <!-- A second quotation is the translation of the first. -->
  <xsl:template match="tei:epigraph/tei:cit/tei:quote[preceding-sibling::tei:quote]" as="element(fo:block)" priority="1">
    <fo:block><xsl:sequence select="cat:generated(cat:text('(')), cat:render(node()), cat:generated(cat:text(')'))"/></fo:block>
  </xsl:template>

  <xsl:template match="tei:epigraph/tei:cit/tei:bibl" as="element(fo:block)" priority="1">
    <fo:block text-align="end" keep-with-previous.within-column="always"><xsl:next-match/></fo:block>
  </xsl:template>

  <xsl:template match="cat:citation[@to][not(@full)]" as="element(fo:basic-link)">
    <fo:basic-link role="generated" internal-destination="{@to}"><xsl:apply-templates/></fo:basic-link>
  </xsl:template>

  <xsl:template match="cat:citation" as="element(fo:inline)?">
    <xsl:sequence select="cat:generated(cat:render(node()))"/>
  </xsl:template>

  <xsl:variable name="cat:range-units" as="map(xs:string, xs:string)"
    select="map { 'page': '', 'paragraph': '§', 'paragraphs': '§§', 'footnote': 'n.' }"/>

  <xsl:template match="tei:citedRange" as="node()*">
    <xsl:variable name="unit" as="xs:string?" select="@unit ! ($cat:range-units(string(.)), string(.))[1][.]"/>
    <xsl:sequence select="cat:generated(cat:text($unit[current()/node()] ! (. || '&#xA0;'))), cat:render(node())"/>
  </xsl:template>

  <xsl:template match="tei:citedRange/text()" as="node()*">
    <xsl:sequence select="cat:text(translate(., '-', '–'))"/>
  </xsl:template>

  <xsl:template match="tei:listBibl" as="element(fo:block)?">
    <xsl:if test="normalize-space()">
      <fo:block xsl:use-attribute-sets="cat:block cat:small" space-before="3.1pt" space-after="3.1pt">
        <fo:block font-weight="bold" keep-with-next.within-column="always">
          <xsl:sequence select="if (tei:head) then cat:join(tei:head ! [cat:render(node())], ' ')
            else cat:generated(cat:text(normalize-space(cat:capitalized(cat:words(@type)) || ' Bibliography')))"/>
        </fo:block>
        <xsl:for-each select="* except tei:head">
          <fo:block xsl:use-attribute-sets="cat:hanging cat:ragged"><xsl:sequence select="cat:in-line(.)"/></fo:block>
        </xsl:for-each>
      </fo:block>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
