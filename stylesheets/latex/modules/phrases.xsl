<?xml version="1.0" encoding="UTF-8"?>
<!-- Quotations, emphasis, notes and images. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:function name="tex:italic" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="tex:macro('emph', tex:print($element/node()))"/>
  </xsl:function>

  <!-- The content of an element between two signs. -->
  <xsl:function name="tex:enclosed" as="xs:string">
    <xsl:param name="open" as="xs:string"/>
    <xsl:param name="element" as="element()"/>
    <xsl:param name="close" as="xs:string"/>
    <xsl:sequence select="tex:between($element, tex:escape($open), tex:print($element/node()), tex:escape($close))"/>
  </xsl:function>

  <!-- Quotation marks around LaTeX, unless the element that it comes from has its own. -->
  <xsl:function name="tex:quoted" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="content" as="xs:string"/>
    <xsl:sequence select="
      if (matches($element, '^[&quot;''“„‘‚«»]')) then $content
      else if (tex:language-of($element) = 'de') then '„' || $content || '“'
      else tex:between($element, '“', $content, '”')"/>
  </xsl:function>

  <xsl:template match="tei:quote | tei:q | tei:soCalled | tei:quote/tei:seg[@type = 'qs']" as="xs:string?">
    <xsl:variable name="type" as="xs:string?" select="(self::tei:seg/.., .)[1]/@type"/>
    <xsl:sequence select="
      if ($type = 'paraphrase' or tei:seg/@type = 'qs' or .//*/@print:block) then tex:print(node())
      else if ($type = 'lemma') then tex:italic(.)
      else tex:quoted(., tex:print(node()))"/>
  </xsl:template>

  <xsl:template match="tei:mentioned" as="xs:string?">
    <xsl:sequence select="tex:enclosed('‘', ., '’')"/>
  </xsl:template>

  <xsl:template match="tei:title | tei:desc | tei:c[@type = 'variable'] | tei:emph | tei:foreign | tei:hi" as="xs:string?">
    <xsl:sequence select="tex:italic(.)"/>
  </xsl:template>

  <xsl:template match="tei:stage[not(.//*/@print:block)]" as="xs:string?">
    <xsl:sequence select="tex:italic(.)"/>
  </xsl:template>

  <xsl:template match="tei:hi[@rend]" as="xs:string?">
    <xsl:variable name="rend" as="xs:string" select="lower-case(@rend)"/>
    <xsl:variable name="macro" as="xs:string?" select="
      if (matches($rend, '(^| )sup')) then 'textsuperscript'
      else if (matches($rend, '(^| )sub')) then 'textsubscript'
      else if (matches($rend, 'bold|^b$')) then 'textbf'
      else if (matches($rend, 'small.?caps|^sc$')) then 'textsc'
      else 'emph'[matches($rend, 'ital|^it?$|underline|spaced')]"/>
    <xsl:variable name="content" as="xs:string" select="tex:print(node())"/>
    <xsl:sequence select="if ($macro) then tex:macro($macro, $content) else $content"/>
  </xsl:template>

  <xsl:template match="tei:role | tei:speaker[not(@print:block)]" as="xs:string?">
    <xsl:sequence select="tex:macro('textsc', tex:print(node()))"/>
  </xsl:template>

  <!-- In Latin texts abbr holds a raised ending, as in "2o". Elsewhere it holds a whole short form. -->
  <xsl:template match="tei:abbr[not(parent::tei:choice)][ancestor::tei:text][tex:language-of(.) = 'la' or $tex:header//tei:schemaRef]"
    as="xs:string?">
    <xsl:sequence select="tex:macro('textsuperscript', tex:print(node()))"/>
  </xsl:template>

  <xsl:template match="tei:note" as="xs:string?">
    <xsl:sequence select="
      if (tex:is-aside(.)) then ' ' || tex:between(., '(', tex:note-text(.), ')')
      else tex:unmirrored(., tex:macro('footnoteA', tex:note-text(.)))"/>
  </xsl:template>

  <xsl:function name="tex:note-text" as="xs:string">
    <xsl:param name="note" as="element()"/>
    <xsl:variable name="content" as="xs:string" select="tex:directed($note, tex:print($note/node()))"/>
    <xsl:sequence select="if ($note/@xml:lang and $content) then '{' || tex:hyphenation($note) || $content || '}' else $content"/>
  </xsl:function>

  <!-- prepare-print passes only paths that TeX reads as they are. -->
  <xsl:template match="tei:graphic" as="xs:string?">
    <xsl:sequence select="
      if (@print:file) then tex:macro('peciaImage', tex:macro('includegraphics', @print:file)) || tex:print(node())
      else '[' || tex:join((tex:url(@url), tex:print(node()))) || ']'"/>
  </xsl:template>

</xsl:stylesheet>
