<?xml version="1.0" encoding="UTF-8"?>
<!-- Folios, dates, counts and dimensions. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="tei:locusGrp" as="node()*">
    <xsl:variable name="before" as="xs:string" select="normalize-space(preceding-sibling::node()[self::* or normalize-space()][1])"/>
    <xsl:choose>
      <xsl:when test="matches($before, '(^|\W)(ff?|fols?|folios?|pp?)\.?$', 'i')">
        <xsl:sequence select="cat:text(string-join(tei:locus/cat:places(.), ', '))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="cat:loci(tei:locus, cat:is-field(.) or $before eq '' or matches($before, '(^|[^.])\.$')
          and not(matches($before, '(e\.g|i\.e|cf|cp)\.$', 'i')))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- "Fols 1r–2v, 4r". A locus without attributes prints its own words. -->
  <xsl:function name="cat:loci" as="node()*">
    <xsl:param name="loci" as="element(tei:locus)*"/>
    <xsl:param name="capital" as="xs:boolean"/>
    <xsl:variable name="encoded" as="element(tei:locus)*" select="$loci[@from or @target or @to]"/>
    <xsl:variable name="places" as="xs:string*" select="$encoded ! cat:places(.)"/>
    <xsl:variable name="prefix" as="xs:string" select="(if ($capital) then 'Fol' else 'fol')
      || (if (count($places) gt 1 or matches(string($places[1]), '[– ]')) then 's' else '.')"/>
    <xsl:sequence select="cat:join((
      [cat:labelled($prefix || '&#xA0;', cat:text(string-join($places, ', ')))], [cat:each($loci except $encoded, ', ')]), ', ')"/>
  </xsl:function>

  <xsl:function name="cat:places" as="xs:string*">
    <xsl:param name="locus" as="element(tei:locus)"/>
    <xsl:variable name="targets" as="xs:string*" select="tokenize(translate($locus/@target, '#', ' '))"/>
    <xsl:variable name="from" as="xs:string?" select="($locus/@from, $targets[last()][$locus/@to])[1] ! translate(., '#', '')"/>
    <xsl:variable name="to" as="xs:string?" select="$locus/@to ! translate(., '#', '')"/>
    <xsl:sequence select="
      if ($to) then string-join(distinct-values(($from, $to)), '–')
      else if ($from) then $from || ' and following' else (),
      $targets[not(. = $from)],
      string($locus)[not($locus/(@from, @to, @target))]"/>
  </xsl:function>

  <xsl:template match="(tei:date | tei:origDate)[not(node())]" as="node()*">
    <xsl:variable name="from" as="attribute()?" select="(@notBefore, @from)[1]"/>
    <xsl:variable name="to" as="attribute()?" select="(@notAfter, @to)[1]"/>
    <xsl:sequence select="cat:text(if (@when) then @when else if ($from eq $to) then $from else ($from || '–' || $to)[$from or $to])"/>
  </xsl:template>

  <xsl:variable name="cat:units" as="map(xs:string, xs:string+)"
    select="map { 'leaf': ('fol.', 'fols'), 'page': ('page', 'pages'), 'quire': ('quire', 'quires') }"/>

  <xsl:template match="tei:measure" as="node()*">
    <xsl:variable name="own" as="node()*" select="cat:render(node() except tei:locusGrp)"/>
    <xsl:variable name="amount" as="node()*" select="if (cat:is-blank($own)) then cat:text(@quantity) else $own"/>
    <xsl:variable name="forms" as="xs:string*" select="$cat:units(string(@unit))"/>
    <xsl:variable name="unit" as="xs:string?" select="($forms[if (cat:wording($amount) eq '1') then 1 else 2], @unit)[1]"/>
    <!-- "96 leaves" needs no second unit; "ii+96" does. -->
    <xsl:variable name="label" as="xs:string?"
      select="string-join((@type, $unit[not(matches(cat:wording($amount), 'lea(f|ves)|fol|page|quire', 'i'))]), ' ')"/>
    <xsl:variable name="places" as="xs:string" select="string-join(tei:locusGrp/tei:locus/cat:places(.), ', ')"/>
    <xsl:if test="$places or not(cat:is-blank($amount))">
      <xsl:sequence select="cat:join(([$amount], [cat:text($label)], [cat:text(('(' || $places || ')')[$places])]), ' ')"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:dimensions" as="node()*">
    <xsl:sequence select="cat:dimensions(., node() except tei:note, if (tei:dim) then ', ' else '&#xA0;×&#xA0;'), cat:render(tei:note)"/>
  </xsl:template>

  <xsl:function name="cat:dimensions" as="node()*">
    <xsl:param name="dimensions" as="element(tei:dimensions)"/>
    <xsl:param name="sides" as="node()*"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:variable name="values" as="node()*" select="cat:each($sides, $separator)"/>
    <xsl:if test="not(cat:is-blank($values))">
      <xsl:sequence select="$values, cat:labelled('&#xA0;', cat:text(($dimensions/@unit, $sides/@unit)[1]))"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="tei:height | tei:width | tei:depth | tei:dim" as="node()*">
    <xsl:sequence select="cat:labelled(string(self::tei:dim/@type ! (cat:words(.) || '&#xA0;')),
      if (node()) then cat:render(node()) else cat:text(string-join((@quantity, @atLeast, @min, @atMost, @max), '–')))"/>
  </xsl:template>

</xsl:stylesheet>
