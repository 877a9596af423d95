<?xml version="1.0" encoding="UTF-8"?>
<!-- Links and images. prepare-html sets pecia:href only for a target that is safe and exists. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="tei:ref[@pecia:href] | tei:ptr[@pecia:href] | pecia:label[@pecia:href]" as="element(html:a)">
    <a href="{@pecia:href}">
      <xsl:call-template name="pecia:attributes"/>
      <xsl:apply-templates/>
    </a>
  </xsl:template>

  <!-- An image on the web becomes a link, so that reading a page asks nothing of another host. -->
  <xsl:template match="tei:graphic" as="element(html:span)">
    <span>
      <xsl:call-template name="pecia:attributes"/>
      <xsl:choose>
        <xsl:when test="@pecia:src">
          <img src="{@pecia:src}" alt="{@pecia:alt}" loading="lazy"/>
        </xsl:when>
        <xsl:when test="@pecia:href">
          <a class="generated-text" href="{@pecia:href}">{@url}</a>
        </xsl:when>
      </xsl:choose>
      <xsl:apply-templates/>
    </span>
  </xsl:template>

</xsl:stylesheet>
