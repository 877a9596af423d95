<?xml version="1.0" encoding="UTF-8"?>
<!-- What pecia adds to a text: signs, and the marks of notes. The profile says what the signs are. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- Brackets, quotation marks and punctuation. There are thousands, and "as" would have SaxonJS copy each. -->
  <xsl:template match="pecia:sign">
    <span class="{@html:class}">
      <xsl:apply-templates/>
    </span>
  </xsl:template>

  <!-- The mark stays in the line, wherever the style sheet puts the note. -->
  <xsl:template match="tei:note[@pecia:number][@html:role][not(@html:hidden)]" as="element()+">
    <sup class="note-mark generated-text">{@pecia:number}</sup>
    <xsl:next-match/>
  </xsl:template>

</xsl:stylesheet>
