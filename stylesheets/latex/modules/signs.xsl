<?xml version="1.0" encoding="UTF-8"?>
<!-- The signs and remarks that prepared TEI adds to the text. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <!-- The signs around a phrase are printed by tex:content, so a template for the phrase can put its own. -->
  <xsl:template match="pecia:sign[@type = ('open', 'close')][not(../@pecia:role)]" as="empty-sequence()"/>

  <!-- The content of an element between two signs. -->
  <xsl:function name="tex:enclosed" as="xs:string">
    <xsl:param name="open" as="xs:string"/>
    <xsl:param name="element" as="element()"/>
    <xsl:param name="close" as="xs:string"/>
    <xsl:sequence select="tex:between($element, tex:escape($open), tex:print($element/node()), tex:escape($close))"/>
  </xsl:function>

  <!-- In an apparatus, what the editor says is in italics and what the witnesses say is upright. -->
  <xsl:template match="pecia:remark" as="xs:string?">
    <xsl:variable name="words" as="xs:string" select="tex:in-language(., tex:plain-term(.))"/>
    <xsl:sequence select="if (@key = ('scholar', 'manuscript') or parent::pecia:remark) then $words else tex:macro('emph', $words)"/>
  </xsl:template>

  <xsl:template match="pecia:words" as="xs:string?">
    <xsl:sequence select="tex:in-language(., tex:content(.))"/>
  </xsl:template>

  <!-- Dots stand under their extent. -->
  <xsl:template match="tei:gap[@extent or @quantity]/pecia:sign[starts-with(., '…')]" as="xs:string?">
    <xsl:variable name="bar" as="xs:string?" select="map { 'lines': '/', 'columns': '‖' }(string(../@unit))"/>
    <xsl:variable name="extent" as="xs:string" select="tex:escape($bar || (../@extent, ../@quantity)[1] || $bar)"/>
    <xsl:sequence select="tex:macro('peciaLoss', $extent) || substring-after(tex:content(.), '…')"/>
  </xsl:template>

  <xsl:template match="tei:space[not(pecia:sign or @dim = 'vertical')]" as="xs:string?">
    <xsl:sequence select="'\quad{}' || tex:content(.)"/>
  </xsl:template>

  <!-- Prepared TEI keeps as data what its view leaves out, and original-spelling asks for some of that. -->
  <xsl:template match="tei:choice" as="xs:string?">
    <xsl:variable name="original" as="element()?" select="(tei:orig | tei:abbr)[tex:on($original-spelling)][1]"/>
    <xsl:sequence select="tex:print(if ($original) then $original else node()[not(@pecia:role = 'data')])"/>
  </xsl:template>

  <xsl:template match="tei:g[@pecia:role = 'data'][tex:on($original-spelling)]" priority="11" as="xs:string?">
    <xsl:sequence select="tex:content(.)"/>
  </xsl:template>

</xsl:stylesheet>
