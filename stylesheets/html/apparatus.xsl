<?xml version="1.0" encoding="UTF-8"?>
<!-- The inline apparatus, as the step mark-changes prepares it. An entry (pecia:change), its base text
     (pecia:affected) and its brackets (pecia:sign) are plain spans, and need no template of their own. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all">

  <!-- The editor's words are set off from the author's. There are thousands, and "as" would have SaxonJS copy each. -->
  <xsl:template match="pecia:remark">
    <i>
      <xsl:call-template name="pecia:attributes"/>
      <xsl:apply-templates/>
    </i>
  </xsl:template>

  <!-- A transposed passage stays where it was written, with the number of its new place. -->
  <xsl:template match="pecia:position" as="element()">
    <sup>
      <xsl:call-template name="pecia:attributes"/>
      <xsl:apply-templates/>
    </sup>
  </xsl:template>

</xsl:stylesheet>
