<?xml version="1.0" encoding="UTF-8"?>
<!-- The contents of a manuscript, and its colophons. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue" xmlns:pecia="urn:pecia">

  <xsl:template match="cat:contents" as="element(fo:block)*">
    <xsl:sequence select="cat:section('Main Contents', cat:render(tei:msContents))"/>
  </xsl:template>

  <xsl:template match="cat:contents/tei:msContents/tei:summary" as="element(fo:block)?">
    <xsl:sequence select="cat:paragraph(cat:prose(node()))"/>
  </xsl:template>

  <xsl:template match="cat:contents/tei:msContents/tei:textLang" as="element(fo:block)?">
    <xsl:sequence select="cat:paragraph(cat:sentence(cat:languages(., 'In ')))"/>
  </xsl:template>

  <xsl:template match="cat:unit//tei:msItem | cat:unit//tei:msItemStruct" as="element(fo:block)">
    <xsl:variable name="numbers" as="xs:string+" select="ancestor-or-self::*[cat:kind(.) eq 'msItem']
      ! (if (@label) then string(@label) else format-integer(cat:position(.), if (position() eq 1) then 'I' else '1'))"/>
    <!-- A cataloguer's number such as 2a or 2.1 holds that of the outer item. -->
    <xsl:variable name="number" as="xs:string"
      select="if (@label and matches(@label, '\d.*\D|\D.*\d')) then @label else string-join($numbers, '-')"/>
    <xsl:variable name="titles" as="node()*" select="cat:join((
      [cat:each(tei:author, ', ')],
      [cat:each(tei:title, '; ')],
      [cat:languages(tei:textLang, 'in ')]), ', ')"/>
    <xsl:variable name="in-line" as="element()*" select="tei:locusGrp, tei:author, tei:title, tei:textLang"/>
    <fo:block>
      <xsl:sequence select="cat:item($number, tei:locusGrp, cat:join((
        [if (tei:title/cat:work) then cat:sentence($titles) else $titles],
        tei:title[cat:work] ! [cat:own-wording(.)]), ' '))"/>
      <xsl:apply-templates select="node() except $in-line" mode="cat:detail"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="tei:title[cat:work]" as="node()*">
    <xsl:apply-templates select="cat:work"/>
  </xsl:template>

  <xsl:template match="tei:ref/cat:work | tei:ref/cat:name" as="element(fo:inline)">
    <fo:inline role="generated"><xsl:next-match/></fo:inline>
  </xsl:template>

  <xsl:template match="cat:work" as="node()*">
    <xsl:variable name="marks" as="xs:string*"
      select="if (not(cat:name/@translated)) then () else if (parent::tei:ref) then ('“', '”') else ('‘', '’')"/>
    <xsl:sequence select="cat:record-link(@record, (cat:text($marks[1]), cat:render(cat:name), cat:text($marks[2])))"/>
    <xsl:if test="cat:original"> (<xsl:apply-templates select="cat:original"/>)</xsl:if>
    <xsl:if test="parent::tei:title/@type eq 'incomplete'">, incomplete</xsl:if>
    <xsl:if test="@clavis">, {$clavis-label}&#xA0;{@clavis}</xsl:if>
  </xsl:template>

  <!-- The cataloguer's wording, or else the division's name, tells apart items that belong to one work. -->
  <xsl:function name="cat:own-wording" as="node()*">
    <xsl:param name="title" as="element(tei:title)"/>
    <xsl:variable name="own" as="node()*" select="cat:render($title/node() except $title/cat:work)"/>
    <xsl:sequence select="cat:sentence(
      if (cat:is-blank($own) or cat:wording($own) = $title/cat:work/*)
      then cat:render($title/cat:work/cat:division) else $own)"/>
  </xsl:function>

  <xsl:function name="cat:languages" as="node()*">
    <xsl:param name="textLangs" as="element(tei:textLang)*"/>
    <xsl:param name="preposition" as="xs:string"/>
    <xsl:sequence select="cat:labelled(if (matches(string($textLangs[1]), '^in\s', 'i')) then '' else $preposition,
      cat:join($textLangs ! [cat:anchored(., cat:render(node()))], '; '))"/>
  </xsl:function>

  <!-- What stands below the line of an item. -->
  <xsl:template match="*" mode="cat:detail" as="element(fo:block)?">
    <xsl:sequence select="cat:detail(., cat:in-line(.))"/>
  </xsl:template>

  <xsl:template match="text()" mode="cat:detail" as="element(fo:block)?">
    <xsl:sequence select="cat:detail(.., cat:render(.[matches(., '[^\s.,;]')]))"/>
  </xsl:template>

  <xsl:template match="tei:msItem | tei:msItemStruct" mode="cat:detail" as="element(fo:block)">
    <xsl:apply-templates select="."/>
  </xsl:template>

  <xsl:template match="tei:bibl | tei:q[pecia:label][not(text())]" mode="cat:detail" as="element(fo:block)?">
    <xsl:sequence select="cat:detail(., cat:sentence(cat:in-line(.)))"/>
  </xsl:template>

  <xsl:template match="tei:note[not(@footnote)]" mode="cat:detail" as="element(fo:block)?">
    <xsl:sequence select="cat:detail(., cat:anchored(., cat:render(node())))"/>
  </xsl:template>

  <xsl:template match="tei:incipit | tei:explicit | tei:rubric | tei:finalRubric" mode="cat:detail" as="element(fo:block)?">
    <xsl:variable name="loci" as="element()?" select="node()[1]/self::tei:locusGrp[pecia:label][following-sibling::node()]"/>
    <xsl:variable name="name" as="xs:string" select="cat:capitalized(cat:words(local-name())) || $loci ! (' (' || . || ')')"/>
    <xsl:sequence select="cat:detail(., cat:labelled($name || ': ', cat:anchored(., cat:render(node() except $loci))))"/>
  </xsl:template>

  <xsl:template match="cat:colophons" as="element(fo:block)*">
    <xsl:sequence select="cat:section(if (tei:colophon[2]) then 'Colophons' else 'Colophon', cat:render(tei:colophon))"/>
  </xsl:template>

  <xsl:template match="cat:colophons/tei:colophon" as="element(fo:block)">
    <xsl:variable name="loci" as="element()?" select="tei:locusGrp[1][not(preceding-sibling::text()[normalize-space()])]"/>
    <xsl:variable name="below" as="element()*" select="tei:note | tei:listBibl"/>
    <fo:block>
      <xsl:sequence select="cat:item(cat:position(.), $loci, cat:render(node() except ($loci, $below)))"/>
      <xsl:apply-templates select="$below" mode="cat:detail"/>
    </fo:block>
  </xsl:template>

</xsl:stylesheet>
