<?xml version="1.0" encoding="UTF-8"?>
<!-- Paragraphs that run from right to left. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <!-- Brackets face the other way, and a phrase in Latin letters keeps its own direction. -->
  <xsl:template match="text()[ancestor::*[@print:block]/@print:right-to-left][not(tex:is-aside(.))]" as="xs:string?">
    <xsl:value-of>
      <xsl:analyze-string select="translate(., '()[]', ')(][')" regex="[\p{{Lu}}\p{{Ll}}][\p{{Lu}}\p{{Ll}}\d ,.]*[\p{{Lu}}\p{{Ll}}]">
        <xsl:matching-substring><xsl:value-of select="tex:macro('peciaLeftToRight', tex:escape(.))"/></xsl:matching-substring>
        <xsl:non-matching-substring><xsl:value-of select="tex:escape(.)"/></xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:template>

  <!-- XeTeX reverses all that is in such a line, even the records by which reledmac finds the line of a note. -->
  <xsl:function name="tex:unmirrored" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="note" as="xs:string"/>
    <xsl:sequence select="if ($element/@print:right-to-left) then tex:macro('peciaLeftToRight', $note) else $note"/>
  </xsl:function>

</xsl:stylesheet>
