<?xml version="1.0" encoding="UTF-8"?>
<!-- The quire structure. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="cat:collation" as="element(fo:block)*">
    <xsl:variable name="lists" as="element(tei:list)*" select="tei:collation/tei:list[tei:item/tei:dim]"/>
    <xsl:variable name="quires" as="element(tei:item)*" select="$lists/tei:item"/>
    <xsl:variable name="content" as="node()*">
      <xsl:if test="$quires">
        <fo:block xsl:use-attribute-sets="cat:ragged" line-height="14pt">
          <xsl:text>{count($quires)} quire{'s'[$quires[2]]}. </xsl:text>
          <xsl:sequence select="cat:join($quires ! [cat:quire(.)], '&#xA0;– ')"/>
          <xsl:text>.</xsl:text>
        </fo:block>
      </xsl:if>
      <xsl:sequence select="cat:paragraph(cat:join($quires ! [cat:quire-remarks(.)], ' '))"/>
      <xsl:sequence select="cat:paragraph(cat:prose(tei:collation/node() except $lists))"/>
    </xsl:variable>
    <xsl:sequence select="cat:section('Quire structure', $content)"/>
  </xsl:template>

  <!-- The number, then raised the leaves and where they are. A leaf with a stub is single: ten leaves with two stubs are 8+2. -->
  <xsl:function name="cat:quire" as="element(fo:inline)">
    <xsl:param name="quire" as="element(tei:item)"/>
    <xsl:variable name="leaves" as="xs:string" select="string(($quire/tei:dim[@unit eq 'leaf'])[1])"/>
    <xsl:variable name="stubs" as="xs:integer" select="count(tokenize($quire || ' ', 'stub', 'i')) - 1"/>
    <xsl:variable name="count" as="xs:string" select="
      if ($stubs gt 0 and $leaves castable as xs:integer and xs:integer($leaves) gt $stubs)
      then (xs:integer($leaves) - $stubs) || '+' || $stubs else $leaves"/>
    <xsl:variable name="folios" as="xs:string*" select="for $place in cat:leading-loci($quire)/tei:locus ! tokenize(., ', ')
      return string-join(distinct-values(tokenize($place, '–') ! replace(., '(\d|^[ivxIVX]+)[rv][a-d]?$', '$1')), '–')"/>
    <fo:inline keep-together.within-line="always">
      <xsl:sequence select="cat:anchored($quire, cat:text(cat:quire-number($quire)))"/>
      <fo:inline xsl:use-attribute-sets="cat:raised">
        <xsl:sequence select="cat:text($count || (' (' || string-join($folios, ', ') || ')')[exists($folios)])"/>
      </fo:inline>
    </fo:inline>
  </xsl:function>

  <xsl:function name="cat:quire-number" as="xs:string">
    <xsl:param name="quire" as="element(tei:item)"/>
    <xsl:variable name="n" as="xs:string" select="string(($quire/@n, cat:position($quire))[1])"/>
    <xsl:sequence select="if (matches($n, '^[1-9][0-9]{0,2}$')) then format-integer(xs:integer($n), 'I') else $n"/>
  </xsl:function>

  <xsl:function name="cat:quire-remarks" as="node()*">
    <xsl:param name="quire" as="element(tei:item)"/>
    <xsl:sequence select="cat:labelled('Quire ' || cat:quire-number($quire) || ': ',
      cat:prose($quire/node() except ($quire/(tei:dim[@unit eq 'leaf'], tei:num), cat:leading-loci($quire))))"/>
  </xsl:function>

</xsl:stylesheet>
