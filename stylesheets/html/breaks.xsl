<?xml version="1.0" encoding="UTF-8"?>
<!-- Where the source begins a new line or column. A page break is an empty anchor, labelled by the CSS. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- The lines of prose fall as the window allows. A break that names an edition may lie inside a word of
       the edited text, which has its own spaces. -->
  <xsl:template match="tei:lb | tei:cb" as="node()*">
    <xsl:if test="@html:id">
      <span id="{@html:id}"/>
    </xsl:if>
    <xsl:if test="not(@break = 'no' or (@ed or @edRef) and not(@break))">
      <xsl:text> </xsl:text>
    </xsl:if>
  </xsl:template>

  <!-- In a title or an address, they are part of the design. -->
  <xsl:template match="tei:lb[not(@break = 'no' or @ed or @edRef)][ancestor::*[self::tei:titlePage or self::tei:opener or self::tei:closer]]" as="node()*">
    <xsl:next-match/>
    <br/>
  </xsl:template>

</xsl:stylesheet>
