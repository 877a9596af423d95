<?xml version="1.0" encoding="UTF-8"?>
<!-- The apparatus of sources. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template match="tei:cit[@pecia:heading][not(@print:group)]" as="xs:string?">
    <xsl:variable name="sources" as="element()*" select="*[@pecia:series = 'sources']"/>
    <xsl:variable name="text" as="xs:string" select="tex:print(node() except $sources)"/>
    <xsl:variable name="lemma" as="xs:string" select="tex:escape(@pecia:heading[tex:on($app-fontium-quote)])"/>
    <xsl:sequence select="tex:with-sources(., $text, $lemma, ($sources[not(self::tei:note)], $sources[self::tei:note]))"/>
  </xsl:template>

  <!-- A source that follows a displayed quotation, or a canonical reference within one. -->
  <xsl:template match="*[@pecia:series = 'sources']" mode="tex:frame" priority="0.5" as="xs:string?">
    <xsl:sequence select="tex:with-sources(., '', '', .)"/>
  </xsl:template>

  <xsl:function name="tex:with-sources" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="lemma" as="xs:string"/>
    <xsl:param name="sources" as="element()*"/>
    <xsl:variable name="entry" as="xs:string" select="tex:join($sources ! tex:source(.))"/>
    <xsl:sequence select="
      if (not($entry)) then $text
      else if (tex:is-aside($element)) then $text || ' ' || tex:between($element, '(', $entry, ')')
      else tex:footnote('A', $element, $text, $lemma, $entry)"/>
  </xsl:function>

  <xsl:function name="tex:source" as="xs:string">
    <xsl:param name="source" as="element()"/>
    <xsl:variable name="words" as="item()*"><xsl:apply-templates select="$source"/></xsl:variable>
    <xsl:sequence select="tex:directed($source, tex:in-language($source, string-join($words)))"/>
  </xsl:function>

</xsl:stylesheet>
