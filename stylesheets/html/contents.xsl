<?xml version="1.0" encoding="UTF-8"?>
<!-- The table of contents of a witness that is split into sections. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="pecia:outline" as="element(html:nav)">
    <nav class="contents" aria-labelledby="contents">
      <h2 id="contents">{../pecia:labels/@contents}</h2>
      <ol>
        <xsl:apply-templates/>
      </ol>
    </nav>
  </xsl:template>

  <xsl:template match="pecia:division" as="element(html:li)">
    <li>
      <a href="{@href}">
        <span dir="auto">{@label}</span>
        <xsl:for-each select="@lines">
          <xsl:text> </xsl:text>
          <span class="line-range">{.}</span>
        </xsl:for-each>
      </a>
      <xsl:if test="pecia:division">
        <ol>
          <xsl:apply-templates/>
        </ol>
      </xsl:if>
    </li>
  </xsl:template>

</xsl:stylesheet>
