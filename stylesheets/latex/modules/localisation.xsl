<?xml version="1.0" encoding="UTF-8"?>
<!-- Languages: the editor's words, from prepare-print and the localisation-file, and the dividing of words. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <!-- The first term of a key counts, so Latin fills the gaps in another language. -->
  <xsl:variable name="tex:terms" as="map(xs:string, xs:string)">
    <xsl:variable name="languages" as="element()*" select="/tei:TEI/print:language"/>
    <xsl:variable name="own" as="element(language)*" select="$localisation-file[.] ! doc(.)/*/language"/>
    <xsl:variable name="chosen" as="element()*" select="($own, $languages)[@code = $apparatus-language]"/>
    <xsl:if test="$localisation-file and empty($own/term)">
      <xsl:sequence select="tex:refuse('the localisation-file has no language element with terms; see docs/latex.md')"/>
    </xsl:if>
    <xsl:if test="empty($chosen)">
      <xsl:sequence select="tex:refuse('there are no terms for the apparatus-language ' || $apparatus-language
        || '; choose from ' || string-join(distinct-values(($own, $languages) ! @code), ', '))"/>
    </xsl:if>
    <xsl:sequence select="map:merge(($chosen, $languages[@code = 'la']) ! *[@key]
      ! (map:entry(string(@key), string()), @plural ! map:entry(../@key || '-plural', string())))"/>
  </xsl:variable>

  <xsl:function name="tex:term" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="tex:escape(($tex:terms($key), $key)[1])"/>
  </xsl:function>

  <xsl:function name="tex:remark" as="xs:string?">
    <xsl:param name="key" as="xs:string?"/>
    <xsl:sequence select="$key ! tex:macro('emph', tex:term(.))"/>
  </xsl:function>

  <!-- A remark in the chosen language, without its italics. Anything else is printed as it is. -->
  <xsl:function name="tex:plain-term" as="xs:string">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="
      if (not($node/self::pecia:remark)) then tex:print($node)
      else if (map:contains($tex:terms, string($node/@key))) then tex:term($node/@key)
      else tex:content($node)"/>
  </xsl:function>

  <!-- TeX's names for the hyphenation patterns of a language. -->
  <xsl:variable name="tex:patterns" as="map(xs:string, xs:string)" select="map {
    'la': 'latin', 'lat': 'latin', 'en': 'english', 'eng': 'english', 'de': 'ngerman', 'deu': 'ngerman',
    'ger': 'ngerman', 'fr': 'french', 'it': 'italian', 'es': 'spanish', 'pt': 'portuguese', 'ca': 'catalan',
    'nl': 'dutch', 'da': 'danish', 'sv': 'swedish', 'no': 'bokmal', 'is': 'icelandic', 'fi': 'finnish',
    'pl': 'polish', 'cs': 'czech', 'hu': 'hungarian', 'ru': 'russian', 'el': 'monogreek', 'grc': 'ancientgreek' }"/>

  <xsl:function name="tex:language-of" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="lower-case(replace(($element/ancestor-or-self::*[@xml:lang][1]/@xml:lang, 'en')[1], '-.*', ''))"/>
  </xsl:function>

  <xsl:function name="tex:hyphenation" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="tex:macro('peciaLanguage', ($tex:patterns(tex:language-of($element)), 'nohyphenation')[1])"/>
  </xsl:function>

  <!-- LaTeX in the language of an element, if that names one. -->
  <xsl:function name="tex:in-language" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="content" as="xs:string"/>
    <xsl:sequence select="if ($element/@xml:lang and $content) then '{' || tex:hyphenation($element) || $content || '}' else $content"/>
  </xsl:function>

</xsl:stylesheet>
