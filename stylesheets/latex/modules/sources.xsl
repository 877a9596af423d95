<?xml version="1.0" encoding="UTF-8"?>
<!-- The apparatus of sources: one entry for each cit. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:function name="tex:is-source" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="exists($node[parent::tei:cit]
      /(self::tei:bibl, self::tei:biblStruct, self::tei:listBibl, self::tei:ptr, self::tei:note))"/>
  </xsl:function>

  <xsl:template match="tei:cit" as="xs:string?">
    <xsl:variable name="text" as="xs:string" select="tex:print(node()[not(tex:is-source(.))])"/>
    <xsl:variable name="entry" as="xs:string"
      select="tex:join((*[tex:is-source(.)][not(self::tei:note)] ! tex:directed(., tex:print(.)), tei:note ! tex:note-text(.)))"/>
    <xsl:sequence select="
      if (not($entry)) then $text
      else if (empty(print:lemma)) then tex:join(($text, tex:between(., '(', $entry, ')')))
      else tex:footnote('A', ., $text, if (tex:on($app-fontium-quote)) then tex:source-lemma(.) else '', $entry)"/>
  </xsl:template>

  <xsl:function name="tex:source-lemma" as="xs:string">
    <xsl:param name="cit" as="element(tei:cit)"/>
    <xsl:sequence select="tex:lemma($cit)"/>
  </xsl:function>

</xsl:stylesheet>
