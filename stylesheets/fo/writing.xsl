<?xml version="1.0" encoding="UTF-8"?>
<!-- Layout and hands. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue" xmlns:pecia="urn:pecia">

  <xsl:template match="cat:layout" as="element(fo:block)*">
    <xsl:sequence select="cat:section('Layout', (
      cat:paragraph(cat:prose(tei:layoutDesc/node() except tei:layoutDesc/tei:layout)),
      cat:render(tei:layoutDesc/tei:layout[node() or @columns or @writtenLines or @ruledLines])))"/>
  </xsl:template>

  <xsl:template match="cat:layout//tei:layout" as="element(fo:block)">
    <xsl:variable name="loci" as="element()*" select="cat:leading-loci(.)"/>
    <xsl:variable name="area" as="element()?" select="tei:dimensions[not(@type)][pecia:label/@key = 'kind'][1]"/>
    <!-- The attributes say only what the cataloguer has not. -->
    <xsl:variable name="words" as="xs:string" select="string-join(text() | tei:p, ' ')"/>
    <xsl:variable name="columns" as="xs:string?" select="@columns[not(matches($words, '(\d|one|two|three|single|double)[ -]col|long lines', 'i'))]
      ! (cat:range(.) || ' column' || 's'[current()/@columns ne '1'])"/>
    <xsl:variable name="lines" as="xs:string" select="string-join((
      @writtenLines ! (cat:range(.) || ' written lines'), @ruledLines ! (cat:range(.) || ' ruled lines')
      )[not(matches($words, '\d (\w+ )?(lines|ll\.)'))], ', ')"/>
    <xsl:variable name="grid" as="xs:string?" select="if ($columns and $lines) then $columns || ' (' || $lines || ')' else $columns || $lines"/>
    <xsl:variable name="size" as="node()*" select="cat:render($area/node()[not(self::pecia:label/@key = 'kind')])"/>
    <xsl:sequence select="cat:item(cat:position(.), $loci, cat:join((
      [cat:sentence(cat:join(([cat:text($grid)], [cat:labelled('text area ', $size)]), ', '))],
      [cat:prose(node() except ($loci, $area))]), ' '))"/>
  </xsl:template>

  <xsl:function name="cat:range" as="xs:string">
    <xsl:param name="bounds" as="xs:string"/>
    <xsl:sequence select="string-join(distinct-values(tokenize($bounds)), '–')"/>
  </xsl:function>

  <!-- The notation of ruling patterns is for parchment. -->
  <xsl:template match="tei:layout/tei:ab[@subtype eq 'pattern']" mode="cat:field" as="node()*">
    <xsl:if test="not(ancestor::cat:unit[1]/cat:overview[every $material in tei:material satisfies $material/@key eq 'paper']/tei:material)">
      <xsl:sequence select="cat:labelled(if (matches(., '^ruling pattern', 'i')) then '' else 'Ruling pattern: ', cat:render(node()))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="cat:hands" as="element(fo:block)*">
    <xsl:sequence select="cat:section('Palaeography', (
      cat:paragraph(cat:prose(tei:handDesc/node() except tei:handDesc/tei:handNote)), cat:render(tei:handDesc/tei:handNote)))"/>
  </xsl:template>

  <xsl:template match="cat:hands//tei:handNote" as="element(fo:block)">
    <xsl:variable name="loci" as="element()*" select="cat:leading-loci(.)"/>
    <xsl:variable name="first" as="element()*" select="(tei:seg[@type eq 'script'], tei:desc)[cat:is-field(.)]"/>
    <xsl:variable name="text" as="node()*"
      select="cat:join(([cat:prose($first)], [cat:prose(node() except ($loci, $first, tei:listBibl))]), ' ')"/>
    <fo:block>
      <fo:block xsl:use-attribute-sets="cat:item">
        <xsl:text>Hand&#xA0;{(@label, cat:position(.))[1]}</xsl:text>
        <xsl:if test="$loci"> (<xsl:sequence select="cat:loci($loci)"/>)</xsl:if>
        <xsl:sequence select="cat:labelled(': ', $text)"/>
      </fo:block>
      <xsl:apply-templates select="tei:listBibl" mode="cat:detail"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="tei:handNote/tei:seg[@type ne 'script'][cat:is-field(.)]" mode="cat:field" as="node()*">
    <xsl:sequence select="cat:labelled(cat:capitalized(cat:words(@type)) || ': ', cat:render(node()))"/>
  </xsl:template>

  <xsl:template match="tei:handNote/tei:date[cat:is-field(.)]" mode="cat:field" as="node()*">
    <xsl:sequence select="cat:labelled(if (../(tei:desc, tei:seg[@type eq 'script'])/node()) then 'Date: ' else '', cat:render(.))"/>
  </xsl:template>

  <xsl:template match="tei:handNote/tei:list[@type]" mode="cat:field" as="node()*">
    <xsl:sequence select="cat:labelled(cat:capitalized(cat:words(@type)) || ': ', cat:join(* ! [cat:render(node())], '; '))"/>
  </xsl:template>

</xsl:stylesheet>
