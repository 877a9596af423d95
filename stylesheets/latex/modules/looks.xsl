<?xml version="1.0" encoding="UTF-8"?>
<!-- Italics, capitals, colours and the other looks of prepared TEI. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <!-- The macro for each look. Those for the place of a line are a matter of the mode tex:style. -->
  <xsl:variable name="tex:looks" as="map(xs:string, xs:string)" select="map {
    'italic': 'emph', 'upright': 'textup', 'bold': 'textbf', 'small-caps': 'textsc', 'sans': 'textsf', 'monospace': 'texttt',
    'superscript': 'textsuperscript', 'subscript': 'textsubscript', 'spaced': 'peciaSpaced',
    'larger': 'peciaLarger', 'smaller': 'peciaSmaller', 'red': 'peciaColoured{B00000}', 'blue': 'peciaColoured{0030A0}',
    'green': 'peciaColoured{007020}', 'highlight': 'textbf', 'dotted': 'emph' }"/>

  <!-- The looks that are given to each word by itself, since a rule cannot be broken at the end of a line. -->
  <xsl:variable name="tex:rules" as="map(xs:string, xs:string)" select="map {
    'underline': 'peciaUnderlined', 'double-underline': 'peciaUnderlinedTwice', 'overline': 'peciaOverlined',
    'strike': 'peciaStruck', 'boxed': 'peciaBoxed', 'uppercase': 'MakeUppercase' }"/>

  <xsl:variable name="tex:has-rules" as="xs:boolean"
    select="some $look in distinct-values(//@pecia:rend) ! tokenize(.) satisfies exists($tex:rules($look))"/>

  <xsl:function name="tex:with-looks" as="xs:string">
    <xsl:param name="looks" as="xs:string*"/>
    <xsl:param name="content" as="xs:string"/>
    <xsl:sequence select="tex:within-macros($looks ! $tex:looks(.), $content)"/>
  </xsl:function>

  <xsl:function name="tex:within-macros" as="xs:string">
    <xsl:param name="macros" as="xs:string*"/>
    <xsl:param name="content" as="xs:string"/>
    <xsl:sequence select="
      if (empty($macros) or $content = '') then $content
      else tex:macro(head($macros), tex:within-macros(tail($macros), $content))"/>
  </xsl:function>

  <xsl:function name="tex:italic" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="tex:with-looks('italic', tex:print($element/node()))"/>
  </xsl:function>

  <!-- The macros that draw on a text node. Those of the line do not reach into its notes and entries. -->
  <xsl:function name="tex:rules-of" as="xs:string*">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="note" as="element()?" select="$node/ancestor::*[@pecia:role = 'note'][1]"/>
    <xsl:variable name="around" as="element()*" select="$node/ancestor::*[@pecia:rend] except $note/ancestor::*"/>
    <xsl:sequence select="distinct-values($around ! tokenize(@pecia:rend)) ! $tex:rules(.)"/>
  </xsl:function>

  <xsl:function name="tex:ruled" as="xs:string">
    <xsl:param name="rules" as="xs:string*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (empty($rules)) then tex:escape($text)
      else if ($rules = 'MakeUppercase') then tex:ruled($rules[. != 'MakeUppercase'], upper-case($text))
      else string-join(tokenize($text, ' ') ! tex:within-macros($rules, tex:escape(.)), ' ')"/>
  </xsl:function>

</xsl:stylesheet>
