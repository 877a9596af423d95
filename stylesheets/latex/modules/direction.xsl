<?xml version="1.0" encoding="UTF-8"?>
<!-- Paragraphs, readings and notes that run from right to left. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <!-- The apparatus and the footnotes run the way that the text does. -->
  <xsl:variable name="tex:runs-from-right" as="xs:boolean" select="$tex:text/@print:flow = 'rtl'"/>

  <xsl:variable name="tex:has-flows" as="xs:boolean" select="exists(($tex:text, $tex:translation)[@print:flow])"/>

  <xsl:function name="tex:flows-from-right" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$tex:has-flows and $node/ancestor::*[@print:flow][1]/@print:flow = 'rtl'"/>
  </xsl:function>

  <!-- A piece of what a reading, a note or a source says, set in its own direction. -->
  <xsl:function name="tex:directed" as="xs:string">
    <xsl:param name="element" as="element()?"/>
    <xsl:param name="piece" as="xs:string"/>
    <xsl:sequence select="
      if (not($tex:has-flows and $piece)) then $piece
      else if ($element/@print:flow = 'rtl' and matches($piece, $tex:right-to-left)) then tex:macro('peciaRightToLeft', $piece)
      else tex:macro('peciaLeftToRight', $piece)"/>
  </xsl:function>

  <!-- LaTeX between two signs, which change places where an element stands in a line that runs from the right. -->
  <xsl:function name="tex:between" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="open" as="xs:string"/>
    <xsl:param name="content" as="xs:string"/>
    <xsl:param name="close" as="xs:string"/>
    <xsl:sequence select="if (tex:flows-from-right($element)) then $close || $content || $open else $open || $content || $close"/>
  </xsl:function>

  <!-- Brackets face the other way, and a phrase in Latin letters keeps its own direction. -->
  <xsl:function name="tex:within-line-from-right" as="xs:string">
    <xsl:param name="text" as="text()"/>
    <xsl:param name="rules" as="xs:string*"/>
    <xsl:variable name="mirrored" as="xs:string" select="
      if ($text/parent::pecia:sign) then translate($text, '()[]{}⟨⟩⟦⟧⌊⌋⌜⌝«»“”‘’', ')(][}{⟩⟨⟧⟦⌋⌊⌝⌜»«”“’‘')
      else translate($text, '()[]', ')(][')"/>
    <xsl:value-of>
      <xsl:analyze-string select="$mirrored" regex="[\p{{Lu}}\p{{Ll}}][\p{{Lu}}\p{{Ll}}\d ,.]*[\p{{Lu}}\p{{Ll}}]">
        <xsl:matching-substring><xsl:value-of select="tex:macro('peciaLeftToRight', tex:ruled($rules, .))"/></xsl:matching-substring>
        <xsl:non-matching-substring><xsl:value-of select="tex:ruled($rules, .)"/></xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- XeTeX reverses all that is in such a line, even the records by which reledmac finds the line of a note. -->
  <xsl:function name="tex:unmirrored" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="note" as="xs:string"/>
    <xsl:sequence select="if ($element/@print:mirrored) then tex:macro('peciaLeftToRight', $note) else $note"/>
  </xsl:function>

</xsl:stylesheet>
