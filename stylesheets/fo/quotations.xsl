<?xml version="1.0" encoding="UTF-8"?>
<!-- Quotations and their sources. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="tei:cit" as="node()*">
    <xsl:sequence select="cat:join((
      (tei:quote | tei:q) ! [(cat:text('‘'), cat:render(.), cat:text('’'))],
      [cat:each(node() except (tei:quote, tei:q, tei:note), ' ')]), ' '), cat:render(tei:note)"/>
  </xsl:template>

  <xsl:template match="tei:cit[count(tokenize(string-join(tei:quote | tei:q, ' '))) ge 50]" as="element(fo:block)">
    <xsl:variable name="content" as="node()*" select="cat:each(node() except tei:note, ' ')"/>
    <fo:block xsl:use-attribute-sets="cat:display" margin-left="1cm">
      <xsl:sequence select="if (@type eq 'nodot') then $content else cat:sentence($content), cat:render(tei:note)"/>
    </fo:block>
  </xsl:template>

  <!-- A quotation that is set off has taken the full stop that follows it. -->
  <xsl:template match="text()[matches(., '^\.( |$)')][preceding-sibling::node()[1]/self::tei:cit[not(@type eq 'nodot')]
    [count(tokenize(string-join(tei:quote | tei:q, ' '))) ge 50]]" as="node()*" priority="1">
    <xsl:sequence select="cat:text(substring(., 2))"/>
  </xsl:template>

  <xsl:template match="tei:epigraph" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:display" margin-left="3cm" space-after="12.5pt"><xsl:apply-templates/></fo:block>
  </xsl:template>

  <xsl:template match="tei:epigraph/tei:cit" as="element(fo:block)*" priority="1">
    <xsl:for-each select="tei:quote | tei:q">
      <fo:block>
        <xsl:sequence select="if (position() eq 1) then cat:render(.) else (cat:text('('), cat:render(.), cat:text(')'))"/>
      </fo:block>
    </xsl:for-each>
    <fo:block text-align="end" keep-with-previous.within-column="always">
      <xsl:apply-templates select="node() except (tei:quote, tei:q)"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="tei:q[cat:language]" as="node()*">
    <xsl:sequence select="cat:labelled('Text in ', cat:render(cat:language))"/>
  </xsl:template>

  <xsl:template match="tei:bibl[cat:citation]" as="node()*">
    <xsl:variable name="ranges" as="node()*" select="cat:each(tei:citedRange, ' ')"/>
    <xsl:variable name="remarks" as="node()*" select="node() except (cat:citation, tei:citedRange, text()[not(matches(., '\w'))])"/>
    <xsl:sequence select="cat:render($remarks[. &lt;&lt; current()/cat:citation[1]])"/>
    <!-- A full entry ends in a stop, so its range is a sentence of its own. -->
    <xsl:sequence select="if (cat:citation/@full)
      then cat:join(([cat:each(cat:citation, ' ')], [cat:sentence(cat:labelled('See ', $ranges))]), ' ')
      else cat:join(([cat:each(cat:citation, '; ')], [$ranges]), ', ')"/>
    <xsl:sequence select="cat:render($remarks[. >> current()/cat:citation[1]])"/>
  </xsl:template>

  <xsl:template match="cat:citation[@to][not(@full)]" as="element(fo:basic-link)">
    <fo:basic-link internal-destination="{@to}"><xsl:apply-templates/></fo:basic-link>
  </xsl:template>

  <xsl:variable name="cat:range-units" as="map(xs:string, xs:string)"
    select="map { 'page': '', 'paragraph': '§', 'paragraphs': '§§', 'footnote': 'n.' }"/>

  <xsl:template match="tei:citedRange" as="node()*">
    <xsl:variable name="unit" as="xs:string?" select="@unit ! ($cat:range-units(string(.)), string(.))[1][.]"/>
    <xsl:sequence select="cat:labelled(string($unit ! (. || '&#xA0;')),
      if (node()) then cat:render(node()) else cat:text(string-join((@from, @to), '–')))"/>
  </xsl:template>

  <xsl:template match="tei:citedRange/text()" as="node()*">
    <xsl:sequence select="cat:text(translate(., '-', '–'))"/>
  </xsl:template>

  <xsl:template match="tei:listBibl" as="element(fo:block)?">
    <xsl:if test="*/node()">
      <fo:block xsl:use-attribute-sets="cat:block cat:small" space-before="3.1pt" space-after="3.1pt">
        <fo:block font-weight="bold" keep-with-next.within-column="always">
          <xsl:sequence select="if (tei:head) then cat:render(tei:head/node())
            else cat:text(normalize-space(cat:capitalized(cat:words(@type)) || ' Bibliography'))"/>
        </fo:block>
        <xsl:for-each select="* except tei:head">
          <fo:block xsl:use-attribute-sets="cat:hanging cat:ragged"><xsl:apply-templates select="."/></fo:block>
        </xsl:for-each>
      </fo:block>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
