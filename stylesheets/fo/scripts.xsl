<?xml version="1.0" encoding="UTF-8"?>
<!-- Fonts and direction go by the characters, not by xml:lang, which also marks transliterations. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <!-- FOP sets a script on the line only if its font is named first, so each run gets an fo:inline. -->
  <xsl:variable name="cat:scripts" as="map(xs:string, xs:string)*" select="
    map { 'characters': '&#x1200;-&#x139F;&#x2D80;-&#x2DDF;&#xAB00;-&#xAB2F;', 'font': $ethiopic-font, 'size': '90%' },
    map { 'characters': '&#x600;-&#x6FF;&#x750;-&#x77F;&#x8A0;-&#x8FF;&#xFB50;-&#xFDFF;&#xFE70;-&#xFEFC;', 'font': $arabic-font, 'size': '115%' },
    map { 'characters': '&#x590;-&#x5FF;&#xFB1D;-&#xFB4F;', 'font': 'Noto Serif Hebrew', 'size': '100%' },
    map { 'characters': '&#x700;-&#x74F;', 'font': 'Noto Sans Syriac', 'size': '100%' },
    map { 'characters': '&#x3E2;-&#x3EF;&#x2C80;-&#x2CFF;', 'font': 'Noto Sans Coptic', 'size': '100%' },
    map { 'characters': '&#x900;-&#x97F;', 'font': 'Noto Serif Devanagari', 'size': '100%' },
    map { 'characters': '&#x530;-&#x58F;', 'font': 'Noto Serif Armenian', 'size': '100%' },
    map { 'characters': '&#x10A0;-&#x10FF;&#x2D00;-&#x2D2F;', 'font': 'Noto Serif Georgian', 'size': '100%' },
    map { 'characters': '&#x10A60;-&#x10A7F;', 'font': 'Noto Sans Old South Arabian', 'size': '100%' }"/>

  <xsl:variable name="cat:text-fonts" as="xs:string" select="string-join(($text-font, $fallback-fonts[normalize-space()],
    'Abyssinica SIL, Noto Sans Symbols, Noto Sans Symbols2, Noto Sans Math, Noto Sans, DejaVu Serif'), ', ')"/>

  <xsl:variable name="cat:script-run" as="xs:string"
    select="string-join($cat:scripts ! ('[' || ?characters || ']+( [' || ?characters || ']+)*'), '|')"/>
  <xsl:variable name="cat:right-to-left" as="xs:string" select="'&#x590;-&#x8FF;&#xFB1D;-&#xFDFF;&#xFE70;-&#xFEFC;'"/>

  <xsl:template match="text()" as="node()*">
    <xsl:choose>
      <xsl:when test="matches(., '[' || $cat:right-to-left || ']') and not(ancestor::*[@xml:lang][1][cat:is-right-to-left(.)])">
        <!-- The mark keeps the figures and punctuation after such words out of their run. -->
        <xsl:sequence select="cat:in-scripts(replace(.,
          '([' || $cat:right-to-left || '])([^\p{L}' || $cat:right-to-left || ']*([A-Za-z]|$))', '$1&#x200E;$2'))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="cat:in-scripts(.)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="cat:in-scripts" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" regex="{$cat:script-run}">
      <xsl:matching-substring>
        <xsl:variable name="run" as="xs:string" select="."/>
        <xsl:variable name="script" as="map(*)" select="$cat:scripts[matches($run, '^[' || ?characters || ']')][1]"/>
        <!-- Under a language that the font does not list, FOP leaves Arabic letters unjoined. -->
        <fo:inline font-family="{$script?font}, {$cat:text-fonts}" font-size="{$script?size}" language="dflt">{.}</fo:inline>
      </xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="cat:is-right-to-left" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="matches(string($element/@xml:lang), '^(ara?|heb?|syr|syc|fas?|per|ota|urd?|ps|pus|yid?)(-|$)')
      and matches($element, '^\P{L}*[' || $cat:right-to-left || ']')"/>
  </xsl:function>

  <xsl:template match="(tei:foreign | tei:q | tei:quote | tei:idno | tei:title | tei:seg | tei:persName | tei:placeName)[@xml:lang][cat:is-right-to-left(.)]"
    as="node()*" priority="8">
    <fo:bidi-override direction="rtl" unicode-bidi="embed">
      <xsl:next-match/>
    </fo:bidi-override>
    <xsl:text>&#x200E;</xsl:text>
  </xsl:template>

  <!-- Justified lines of long, unhyphenated words would gape, so quotations in these scripts are set ragged. -->
  <xsl:function name="cat:alignment" as="attribute(text-align)?">
    <xsl:param name="element" as="element()"/>
    <xsl:if test="string-length(replace($element, '[^&#x590;-&#x8FF;&#x1200;-&#x139F;]', '')) * 2 gt string-length($element)">
      <xsl:attribute name="text-align" select="if (cat:is-right-to-left($element)) then 'end' else 'start'"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
