<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables. A row is one numbered line, so that its cells can have variants and notes like any other text. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template match="tei:row[@print:width]" mode="tex:style" priority="2" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaRow', @print:width)"/>
  </xsl:template>

  <xsl:template match="tei:table/tei:head" mode="tex:style" priority="2" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaHeading', '3')"/>
  </xsl:template>

  <xsl:template match="tei:cell[@print:width]" priority="1" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaCell', (@print:indent, @print:width,
      '\bfseries{}'[current()/(@role, ../@role) = ('label', 'head')] || '\peciaFromTheRight{}'[tex:flows-from-right(current())]
      || tex:content(.)))"/>
  </xsl:template>

  <!-- In a note, and where a cell might not fit on a page, a row runs on. -->
  <xsl:template match="tei:cell[preceding-sibling::tei:cell[1]]" as="xs:string?">
    <xsl:sequence select="'\qquad{}' || tex:content(.)"/>
  </xsl:template>

</xsl:stylesheet>
