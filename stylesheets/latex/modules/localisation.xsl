<?xml version="1.0" encoding="UTF-8"?>
<!-- The editor's own words, from localisation.xml and the file that the parameter localisation-file names. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:variable name="tex:languages" as="element(language)+" select="doc('localisation.xml')/*/language"/>

  <!-- The first term of a key counts, so Latin fills the gaps in another language. -->
  <xsl:variable name="tex:terms" as="element(term)+">
    <xsl:variable name="own" as="element(language)*" select="$localisation-file[.] ! doc(.)/*/language"/>
    <xsl:variable name="chosen" as="element(language)*" select="($own, $tex:languages)[@code = $apparatus-language]"/>
    <xsl:if test="$localisation-file and empty($own/term)">
      <xsl:sequence select="tex:refuse('the localisation-file has no language element with terms; see docs/latex.md')"/>
    </xsl:if>
    <xsl:if test="empty($chosen)">
      <xsl:sequence select="tex:refuse('there are no terms for the apparatus-language ' || $apparatus-language
        || '; choose from ' || string-join(distinct-values(($own, $tex:languages) ! @code), ', '))"/>
    </xsl:if>
    <xsl:sequence select="($chosen, $tex:languages[@code = 'la']) ! term"/>
  </xsl:variable>

  <xsl:function name="tex:term" as="xs:string">
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="tex:escape(($tex:terms[@key = $key][1], $key)[1])"/>
  </xsl:function>

  <!-- In an apparatus, what the editor says is in italics and what the witnesses say is upright. -->
  <xsl:function name="tex:remark" as="xs:string?">
    <xsl:param name="key" as="xs:string?"/>
    <xsl:sequence select="$key ! tex:macro('emph', tex:term(.))"/>
  </xsl:function>

  <!-- The extent of a gap or space, such as "3 voc.". -->
  <xsl:function name="tex:extent" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="amount" as="xs:string?" select="($element/@extent, $element/@quantity)[1]"/>
    <xsl:variable name="unit" as="element(term)?"
      select="$tex:terms[@plural][@key = $element/@unit ! (., . || 's', replace(., '^chars?$', 'characters'))][1]"/>
    <xsl:if test="$element/@unit and empty($unit)">
      <xsl:message xmlns:pecia="urn:pecia" error-code="pecia:unknown-unit" pecia:at="$element"
        select="'the localisation has no word for the unit ' || $element/@unit || ', so it is printed as it is'"/>
    </xsl:if>
    <xsl:variable name="word" as="xs:string?" select="($unit ! (if ($amount = '1') then . else @plural), $element/@unit)[1]"/>
    <xsl:sequence select="tex:escape(string-join(($amount, $word), ' '))"/>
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

</xsl:stylesheet>
