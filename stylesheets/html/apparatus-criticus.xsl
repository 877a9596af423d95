<?xml version="1.0" encoding="UTF-8"?>
<!-- The critical apparatus, as prepared TEI has it. Each entry follows its lemma (lem or pecia:lemma),
     and holds the lemma again (pecia:heading) and the readings (pecia:reading). -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all">

  <!-- An entry stands in the line, but is no part of its words. -->
  <xsl:template match="pecia:entry" as="element()">
    <span>
      <xsl:call-template name="pecia:attributes"/>
      <xsl:apply-templates/>
    </span>
  </xsl:template>

  <!-- Its title is the description of the witness. -->
  <xsl:template match="pecia:siglum" as="element()">
    <abbr>
      <xsl:call-template name="pecia:attributes"/>
      <xsl:apply-templates/>
    </abbr>
  </xsl:template>

</xsl:stylesheet>
