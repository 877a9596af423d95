<?xml version="1.0" encoding="UTF-8"?>
<!-- Entries that quote the text to the letter, and names in small capitals: all but the critical stylesheet of 1.0.0. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:param name="app-fontium-quote" as="xs:string" select="'yes'"/>

  <xsl:variable name="tex:longest-lemma" as="xs:integer" select="10"/>
  <xsl:variable name="tex:longest-quotation" as="xs:integer" select="$tex:longest-lemma"/>
  <xsl:variable name="tex:longest-reference" as="xs:integer" select="$tex:longest-lemma"/>
  <xsl:variable name="tex:lowers-lemmas" as="xs:boolean" select="false()"/>

  <!-- A quotation keeps its marks as long as it is whole. -->
  <xsl:function name="tex:source-lemma" as="xs:string">
    <xsl:param name="cit" as="element(tei:cit)"/>
    <xsl:sequence select="
      if (empty($cit/tei:quote)) then tex:lemma($cit, $tex:longest-reference)
      else if (count($cit/print:lemma/*) gt $tex:longest-quotation) then tex:lemma($cit)
      else tex:quoted($cit/tei:quote[1], tex:lemma($cit, $tex:longest-quotation))"/>
  </xsl:function>

  <xsl:template match="tei:lem[not(@source or tex:is-positive(..) or tex:details(.))]" mode="tex:report" as="empty-sequence()"/>

  <xsl:template match="tei:text//tei:name" as="xs:string?">
    <xsl:sequence select="tex:macro('textsc', tex:print(node()))"/>
  </xsl:template>

</xsl:stylesheet>
