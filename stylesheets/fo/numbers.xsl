<?xml version="1.0" encoding="UTF-8"?>
<!-- The numbers of items and divisions. xsl:number would count the siblings anew for each, which takes quadratic time. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:tei="http://www.tei-c.org/ns/1.0" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:cat="urn:pecia:catalogue">

  <!-- By generated id, for the kinds that are numbered. A copy that a template makes is not among them. -->
  <xsl:variable name="cat:positions" as="map(*)">
    <xsl:variable name="entries" as="map(*)*">
      <xsl:for-each-group select="/descendant::tei:*[cat:kind(.) = ('div', 'item', 'msItem', 'colophon', 'layout', 'handNote', 'decoNote')]"
        group-by="generate-id(..) || ' ' || cat:kind(.)">
        <xsl:sequence select="current-group() ! map:entry(generate-id(), position())"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="map:merge($entries)"/>
  </xsl:variable>

  <!-- An element's place among the siblings of its kind, from 1. -->
  <xsl:function name="cat:position" as="xs:integer">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="known" as="xs:integer?" select="map:get($cat:positions, generate-id($element))"/>
    <xsl:sequence select="if ($known) then $known else 1 + count($element/preceding-sibling::tei:*[cat:kind(.) eq cat:kind($element)])"/>
  </xsl:function>

  <xsl:function name="cat:kind" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="if ($element/self::tei:msItemStruct) then 'msItem' else local-name($element)"/>
  </xsl:function>

</xsl:stylesheet>
