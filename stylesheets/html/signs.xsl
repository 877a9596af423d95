<?xml version="1.0" encoding="UTF-8"?>
<!-- The editor's signs for what is supplied, unclear or missing. The profile says what they are. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="tei:supplied[@pecia:tag] | tei:unclear[@pecia:tag]" as="element()">
    <xsl:element name="{@pecia:tag}">
      <xsl:call-template name="pecia:attributes"/>
      <span class="generated-text">{@pecia:open}</span>
      <xsl:apply-templates/>
      <span class="generated-text">{@pecia:close}</span>
    </xsl:element>
  </xsl:template>

  <xsl:template match="tei:gap[@pecia:sign] | tei:space[@pecia:sign] | tei:locus[@pecia:sign]" as="element()">
    <xsl:element name="{@pecia:tag}">
      <xsl:call-template name="pecia:attributes"/>
      <span class="generated-text">{@pecia:sign}</span>
      <xsl:apply-templates/>
    </xsl:element>
  </xsl:template>

</xsl:stylesheet>
