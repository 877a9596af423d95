<?xml version="1.0" encoding="UTF-8"?>
<!-- The signs for what a scribe or the editor did to the text. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template match="tei:supplied" as="xs:string?">
    <xsl:sequence select="
      if (@ana = '#meta-text') then tex:enclosed('{', ., '}')
      else if (@ana = '#in-vacuo') then tex:enclosed('⌜', ., '⌝')
      else tex:enclosed('⟨', ., '⟩')"/>
  </xsl:template>

  <xsl:template match="tei:surplus" as="xs:string?">
    <xsl:sequence select="tex:enclosed('[', ., ']')"/>
  </xsl:template>

  <xsl:template match="tei:add" as="xs:string?">
    <xsl:sequence select="tex:enclosed('\', ., '/')"/>
  </xsl:template>

  <xsl:template match="tei:del" as="xs:string?">
    <xsl:sequence select="tex:enclosed('⟦', ., '⟧')"/>
  </xsl:template>

  <xsl:template match="tei:sic[@ana = '#crux']" as="xs:string?">
    <xsl:sequence select="tex:enclosed('†', ., '†')"/>
  </xsl:template>

  <!-- In a reading, "ut vid." says the same. -->
  <xsl:template match="tei:unclear[not(ancestor::tei:rdg)]" as="xs:string?">
    <xsl:sequence select="tex:macro('emph', string-join((tex:print(node())[.], '[?]'), '~'))"/>
  </xsl:template>

  <xsl:template match="tei:gap[@type = 'lacuna']" priority="1" as="xs:string?">
    <xsl:sequence select="'⟨***' || tex:extent(.)[.] ! (' ' || tex:macro('emph', .)) || '⟩' || tex:print(node())"/>
  </xsl:template>

  <xsl:template match="tei:gap[@type = 'fenestra']" priority="1" as="xs:string?">
    <xsl:sequence select="'⌜' || tex:macro('emph', tex:extent(.)) || '⌝' || tex:print(node())"/>
  </xsl:template>

  <xsl:template match="tei:gap[@reason = ('damage', 'editorial', 'reproduction')]" as="xs:string?">
    <xsl:variable name="bar" as="xs:string?" select="if (@unit = 'lines') then '/' else @unit[. = 'columns'] ! '‖'"/>
    <xsl:variable name="extent" as="xs:string" select="tex:escape((@extent, @quantity)[1] ! ($bar || . || $bar))"/>
    <xsl:sequence select="tex:join((tex:macro('peciaLoss', $extent),
      @reason[. != 'damage'] ! ('(' || tex:term(.) || ')'), tex:print(node())))"/>
  </xsl:template>

  <xsl:template match="tei:space[not(@dim = 'vertical')]" as="xs:string?">
    <xsl:sequence select="'\quad{}' || tex:print(node())"/>
  </xsl:template>

  <xsl:template match="tei:choice" as="xs:string?">
    <xsl:variable name="original" as="element()*" select="tei:orig | tei:abbr | tei:sic"/>
    <xsl:variable name="edited" as="element()*" select="tei:reg | tei:expan | tei:corr"/>
    <xsl:sequence select="
      if (tei:sic and tei:corr) then tex:print(tei:sic) || ' [' || tex:join((tex:remark('corrected'), tex:print(tei:corr))) || ']'
      else if ($original or $edited) then tex:print(($original[tex:on($original-spelling)], $edited, $original)[1])
      else string-join(* ! tex:print(.), '/')"/>
  </xsl:template>

  <!-- A scribe's punctuation belongs to the original spelling. -->
  <xsl:template match="tei:g[not(node())]" as="xs:string?">
    <xsl:variable name="signs" as="map(xs:string, xs:string)"
      select="map { '#pilcrow': '¶', '#slash': '/', '#dbslash': '//', '#dot': '·' }"/>
    <xsl:sequence select="$signs(string(@ref))[tex:on($original-spelling)]"/>
  </xsl:template>

</xsl:stylesheet>
