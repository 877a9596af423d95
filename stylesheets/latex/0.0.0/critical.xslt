<?xml version="1.0" encoding="UTF-8"?>
<!-- A critical text from before version 1.0.0 of the LombardPress schema. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:import href="../1.0.0/critical.xslt"/>
  <xsl:import href="../modules/literal-entries.xsl"/>
  <xsl:import href="../modules/page-0.0.0.xsl"/>

  <xsl:param name="font-size" as="xs:string" select="'11'"/>
  <xsl:param name="app-entry-separator" as="xs:string" select="''"/>

  <xsl:template name="tex:apparatus-layout" as="xs:string*">
    <xsl:sequence select="
      '\Xarrangement[A]{paragraph}\Xarrangement[B]{twocol}\Xhangindent[B]{1em}',
      '\AtBeginDocument{\Xmaxhnotes[A]{.5\textheight}}'"/>
  </xsl:template>

  <xsl:template match="tei:supplied[not(@pecia:role)]" as="xs:string?">
    <xsl:sequence select="tex:enclosed('[', ., ']')"/>
  </xsl:template>

  <xsl:template match="(tei:pb | tei:cb)[not(tex:is-aside(.))]" as="xs:string?">
    <xsl:sequence select="tex:folio-mark(.)"/>
  </xsl:template>

  <!-- In this generation a ref may hold its own source. -->
  <xsl:template match="tei:ref[tei:seg and tei:bibl][not(tex:is-aside(.))]" as="xs:string?">
    <xsl:sequence select="tex:footnote('A', ., tex:print(node() except tei:bibl),
      tex:escape(string-join(tei:seg, ' ')), tex:escape(string-join(tei:bibl, ' ')))"/>
  </xsl:template>

  <!-- The proofing numbers count entries. -->
  <xsl:function name="tex:proofing-number" as="xs:string?">
    <xsl:param name="reading" as="element()"/>
    <xsl:sequence select="$reading[tex:on($apparatus-numbering)][tei:rdg][not(following-sibling::*/tei:rdg)]/../@print:serial ! ('n' || .)"/>
  </xsl:function>

</xsl:stylesheet>
