<?xml version="1.0" encoding="UTF-8"?>
<!-- The LaTeX file as a whole, and the way that every node is printed. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:output method="text" encoding="UTF-8"/>

  <!-- The unnamed mode gives what an element says. This one adds what depends on its place: paragraphs, labels. -->
  <xsl:mode name="tex:frame"/>

  <xsl:variable name="tex:header" as="element(tei:teiHeader)?" select="/tei:TEI/tei:teiHeader"/>
  <xsl:variable name="tex:text" as="element(tei:text)" select="/tei:TEI/tei:text"/>
  <xsl:variable name="tex:translation" as="element(tei:text)?" select="/tei:TEI/print:translation/tei:text"/>
  <xsl:variable name="tex:title-statement" as="element()?" select="($tex:header/tei:fileDesc/tei:titleStmt)[1]"/>
  <!-- The view that was asked for, if any. -->
  <xsl:variable name="tex:view" as="xs:string?" select="/tei:TEI/@print:view"/>
  <xsl:variable name="tex:main-title" as="element()?" select="$tex:title-statement/tei:title[1]"/>
  <xsl:variable name="tex:title" as="xs:string" select="tex:print($tex:main-title/node())"/>
  <xsl:variable name="tex:author" as="xs:string" select="string-join($tex:title-statement/tei:author ! tex:print(node())[.], ', ')"/>

  <xsl:template match="/" as="text()">
    <xsl:variable name="is-standalone" as="xs:boolean" select="tex:on($standalone-document)"/>
    <xsl:variable name="macros" as="xs:string" select="unparsed-text('macros.tex')"/>
    <xsl:variable name="lines" as="xs:string*">
      <xsl:if test="$is-standalone">
        <xsl:call-template name="tex:preamble"/>
        <xsl:call-template name="tex:own-preamble"/>
      </xsl:if>
      <xsl:sequence select="if ($is-standalone) then ($macros, '\begin{document}') else ('\begingroup', $macros)"/>
      <xsl:call-template name="tex:front-matter"/>
      <xsl:sequence select="if ($tex:translation) then tex:facing-pages() else tex:numbered($tex:text)"/>
      <xsl:call-template name="tex:back-matter"/>
      <xsl:sequence select="if ($is-standalone) then '\end{document}' else '\endgroup'"/>
    </xsl:variable>
    <xsl:value-of select="tex:lines($lines)"/>
  </xsl:template>

  <!-- render-latex has a very long text printed in parts, and then puts the LaTeX of each in its place. -->
  <xsl:template match="/" mode="print:part" as="text()">
    <xsl:value-of select="tex:print($tex:text/descendant-or-self::*[@print:part]/*)"/>
  </xsl:template>

  <xsl:template match="print:latex" mode="tex:frame" priority="10" as="xs:string">
    <xsl:sequence select="string(@code)"/>
  </xsl:template>

  <xsl:template name="tex:front-matter" as="xs:string*">
    <xsl:variable name="level" as="xs:integer?"
      select="index-of(('chapter', 'section', 'subsection', 'subsubsection'), $title-heading-level)"/>
    <xsl:if test="empty($level)">
      <xsl:sequence select="tex:refuse('title-heading-level must be chapter, section, subsection or subsubsection')"/>
    </xsl:if>
    <xsl:sequence select="tex:macro('peciaWatermark', tex:term('draft'))[$tex:watermarks and tex:on($standalone-document)],
      tex:macro('peciaTitle', (string($level - 1), $tex:title))[$tex:title and ($tex:translation or not($tex:opens-with-title))]"/>
  </xsl:template>

  <!-- Whether the text has a title page, or an opening heading that says the title. -->
  <xsl:variable name="tex:opens-with-title" as="xs:boolean" select="
    exists($tex:text/tei:front/tei:titlePage) or
    $tex:text/descendant::*[@print:block][position() le 3]/self::tei:head/lower-case(string-join(.//text()[not(tex:is-aside(.))]))
      = $tex:main-title/lower-case(.)"/>

  <xsl:function name="tex:numbered" as="xs:string*">
    <xsl:param name="text" as="element(tei:text)"/>
    <xsl:if test="$text/*">
      <xsl:sequence select="tex:hyphenation($text), '\beginnumbering', tex:print($text/node()) || '\endnumbering'"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="tex:facing-pages" as="xs:string*">
    <xsl:sequence select="
      '\begin{pages}',
      '\begin{Leftside}', tex:numbered($tex:text), '\end{Leftside}',
      '\begin{Rightside}', tex:numbered($tex:translation), '\end{Rightside}',
      '\end{pages}', '\Pages'"/>
  </xsl:function>

  <!-- Nodes as LaTeX. Use it in place of xsl:apply-templates. -->
  <xsl:function name="tex:print" as="xs:string">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:variable name="pieces" as="item()*"><xsl:apply-templates select="$nodes" mode="tex:frame"/></xsl:variable>
    <xsl:sequence select="string-join($pieces)"/>
  </xsl:function>

  <xsl:template match="node()" mode="tex:frame" as="item()*">
    <xsl:apply-templates select="."/>
  </xsl:template>

  <xsl:template match="text()" as="xs:string?">
    <xsl:sequence select="
      if ($tex:has-flows and tex:flows-from-right(.)) then tex:within-line-from-right(., tex:rules-of(.))
      else if (contains(., '://')) then tex:with-addresses(.)
      else if ($tex:has-rules) then tex:ruled(tex:rules-of(.), .)
      else tex:escape(.)"/>
  </xsl:template>

  <!-- An element that has no template of its own prints its content, with its signs and its looks. -->
  <xsl:template match="*" as="xs:string?">
    <xsl:sequence select="tex:content(.)"/>
  </xsl:template>

  <!-- Data is not printed. A choice sees to that itself, so that its template can take another side. -->
  <xsl:template match="*[@pecia:role = 'data'][not(parent::tei:choice)]" priority="10" as="empty-sequence()"/>

  <!-- A macro cannot reach across paragraphs, so the looks of a group are set by each of its blocks. -->
  <xsl:function name="tex:content" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="content" as="xs:string" select="
      if ($element/pecia:sign[@type = ('open', 'close')] and not($element/@pecia:role))
      then string-join($element/node() ! tex:print(if (self::pecia:sign[@type = ('open', 'close')]) then node() else .))
      else tex:print($element/node())"/>
    <xsl:sequence select="
      if ($element/@pecia:rend and not($element/@print:group)) then tex:with-looks(tokenize($element/@pecia:rend), $content)
      else $content"/>
  </xsl:function>

  <!-- Whether a node stands outside the numbered lines, where it can have no notes of its own. -->
  <xsl:function name="tex:is-aside" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="exists($node/ancestor::*[@pecia:role = 'note' or self::tei:teiHeader or self::pecia:reading])"/>
  </xsl:function>

</xsl:stylesheet>
