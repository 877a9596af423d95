<?xml version="1.0" encoding="UTF-8"?>
<!-- Labels, and references to them by page and line. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template match="*[@print:starts or @print:ends]" mode="tex:frame" priority="1" as="item()*">
    <xsl:sequence select="tokenize(@print:starts) ! tex:macro('edlabelS', .)"/>
    <xsl:next-match/>
    <xsl:sequence select="tokenize(@print:ends) ! tex:macro('edlabelE', .)"/>
  </xsl:template>

  <xsl:function name="tex:places" as="xs:string">
    <xsl:param name="labels" as="xs:string"/>
    <xsl:sequence select="tex:term('page') || '~' || tex:macro('peciaPlaces', string-join(tokenize($labels), ','))"/>
  </xsl:function>

  <!-- An address may break after any slash, dot or other separator. -->
  <xsl:function name="tex:url" as="xs:string">
    <xsl:param name="address" as="xs:string?"/>
    <xsl:sequence select="tex:escape(replace($address, '([/.?&amp;=_#-]+|[^/.?&amp;=_#-]{20})', '$1&#x200B;'))"/>
  </xsl:function>

  <xsl:function name="tex:with-addresses" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="string-join(tokenize($text, ' ') ! (if (contains(., '://')) then tex:url(.) else tex:escape(.)), ' ')"/>
  </xsl:function>

  <!-- A reference without words of its own has a label, for which page and line are a better guide. -->
  <xsl:template match="*[@print:target]" priority="2" as="xs:string?">
    <xsl:sequence select="
      if (node() except pecia:label) then tex:content(.) || ' [' || tex:places(@print:target) || ']'
      else tex:places(@print:target)"/>
  </xsl:template>

  <xsl:template match="*[@pecia:target]/pecia:label[contains(., '/')]" as="xs:string?">
    <xsl:sequence select="tex:url(.)"/>
  </xsl:template>

</xsl:stylesheet>
