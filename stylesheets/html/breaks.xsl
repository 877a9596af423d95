<?xml version="1.0" encoding="UTF-8"?>
<!-- Where the source begins a new line or column. A page break is an empty anchor, labelled by the CSS. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- The blank beside a break is in the text already. Only a kept line has a br, and its number as content. -->
  <xsl:template match="tei:lb | tei:cb" as="element()*">
    <xsl:if test="@pecia:br">
      <br/>
    </xsl:if>
    <xsl:if test="@html:id or *">
      <span class="{@html:class}">
        <xsl:for-each select="@html:id">
          <xsl:attribute name="id" select="."/>
        </xsl:for-each>
        <xsl:apply-templates/>
      </span>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
