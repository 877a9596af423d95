<?xml version="1.0" encoding="UTF-8"?>
<!-- Drama, verse, prose, letters, notes, lists and tables. The step prepare-html has given each element
     its HTML name (pecia:tag) and attributes (html:*), so one template serves them all. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:mml="http://www.w3.org/1998/Math/MathML"
  xmlns:pecia="urn:pecia"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- An element without a tag, such as an empty milestone, shows nothing. -->
  <xsl:mode on-no-match="text-only-copy"/>

  <xsl:template match="*[@pecia:tag]" priority="-1" as="element()">
    <xsl:element name="{@pecia:tag}">
      <xsl:call-template name="pecia:attributes"/>
      <xsl:apply-templates/>
    </xsl:element>
  </xsl:template>

  <!-- The same for an ordinary numbered line, at half the cost: most elements of a play are such lines. -->
  <xsl:template match="*[@pecia:plain]" priority="-0.75" as="element(html:div)">
    <div class="{@html:class}" id="{@html:id}" data-n="{@html:data-n}">
      <xsl:apply-templates/>
    </div>
  </xsl:template>

  <!-- Browsers draw MathML, and prepare-text has left in it only what draws mathematics. -->
  <xsl:template match="mml:math" as="element(mml:math)">
    <xsl:copy-of select="." copy-namespaces="no"/>
  </xsl:template>

  <!-- The classes, the anchor and the line number. Links, variants and the search all depend on them. -->
  <xsl:template name="pecia:attributes" as="attribute()*">
    <xsl:for-each select="@html:*">
      <xsl:attribute name="{local-name()}" select="."/>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
