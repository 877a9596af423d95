<?xml version="1.0" encoding="UTF-8"?>
<!-- A transcription from before version 1.0.0 of the LombardPress schema: line for line, letter for letter. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:import href="../1.0.0/critical.xslt"/>
  <xsl:import href="../modules/literal-entries.xsl"/>
  <xsl:import href="../modules/transcription.xsl"/>
  <xsl:import href="../modules/page-0.0.0.xsl"/>

  <xsl:param name="keep-lines" as="xs:string" select="'yes'"/>
  <xsl:param name="original-spelling" as="xs:string" select="'yes'"/>

  <!-- Lines are counted for the references, but show no number. -->
  <xsl:template name="tex:own-preamble" as="xs:string*">
    <xsl:sequence select="'\firstlinenum{1000000}'"/>
  </xsl:template>

  <xsl:template match="tei:lb[tex:on($keep-lines)][not(tex:is-aside(.))]" as="xs:string?">
    <xsl:sequence select="(if (tex:opens-block(.)) then () else '\newline{}') || '–~\ignorespaces '"/>
  </xsl:template>

  <xsl:template match="(tei:pb | tei:cb)[tex:on($keep-lines)][not(tex:is-aside(.))]" as="xs:string?">
    <xsl:variable name="folio" as="xs:string" select="tex:macro('textbf', tex:folio(.))"/>
    <xsl:sequence select="
      if (not(@print:between-blocks)) then '\newline{}' || $folio || ' '
      else tex:join((.[.. is $tex:text/descendant::tei:p[1]] ! tex:term('begins-on'), $folio)) || '\newline{}'"/>
  </xsl:template>

  <xsl:template match="(tei:add | tei:del)[not(@pecia:role)]" as="item()*">
    <xsl:sequence select="'\peciaColoured{B00000}{'"/>
    <xsl:next-match/>
    <xsl:sequence select="'}'"/>
  </xsl:template>

  <xsl:template match="tei:unclear[not(@pecia:role)]" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaColoured', ('007020', tex:print(node())))"/>
  </xsl:template>

  <xsl:template match="tei:pc[@ana = ('#punctus', '#virgula', '#pilcrow')]" as="empty-sequence()"/>

</xsl:stylesheet>
