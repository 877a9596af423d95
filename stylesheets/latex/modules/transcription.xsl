<?xml version="1.0" encoding="UTF-8"?>
<!-- What the diplomatic stylesheets of all versions share. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:param name="font-size" as="xs:string" select="'11'"/>
  <xsl:param name="create-structure-numbers" as="xs:string" select="'no'"/>

  <!-- The witness is named at the top. -->
  <xsl:param name="create-sigla-list" as="xs:string" select="'no'"/>

  <xsl:variable name="tex:lineation" as="xs:string" select="'section'"/>
  <xsl:variable name="tex:watermarks" as="xs:boolean" select="false()"/>

  <xsl:template name="tex:running-heads" as="xs:string*">
    <xsl:sequence select="
      '\pagestyle{fancy}\fancyhf{}\fancyfoot[C]{\thepage}\AtBeginDocument{\thispagestyle{plain}}',
      '\fancyhead[L]{\small ' || $tex:author || '}',
      '\fancyhead[C]{\small ' || tex:term('draft')[$tex:is-draft] || '}',
      '\fancyhead[R]{\small\parbox[b]{.42\textwidth}{\raggedleft ' || $tex:title || '}}',
      '\newcommand{\peciaHeadingFont}[1]{\scshape\ifnum#1&lt;2 \large\fi}'"/>
  </xsl:template>

  <xsl:template name="tex:front-matter" as="xs:string*">
    <xsl:sequence select="
      string-join(($tex:author, $tex:title[not($tex:opens-with-title)])[.], ': ')[.] ! tex:macro('peciaTitle', ('1', .)),
      $tex:header//tei:witness ! tex:macro('peciaTitle', ('2', tex:print(node())))"/>
  </xsl:template>

  <!-- The breaks of the one witness are given as they were transcribed. -->
  <xsl:function name="tex:folio" as="xs:string">
    <xsl:param name="break" as="element()"/>
    <xsl:sequence select="string($break[@n] ! (tex:sigla(@ed) || tex:escape(@n)))"/>
  </xsl:function>

  <xsl:template match="tei:q[not(.//*/@print:block)] | tei:term" as="xs:string?">
    <xsl:sequence select="tex:italic(.)"/>
  </xsl:template>

  <!-- A manuscript has no quotation marks; they only show how far an identified quotation goes. -->
  <xsl:template match="tei:quote[not(parent::tei:cit/tei:bibl)]" as="xs:string?">
    <xsl:sequence select="tex:print(node())"/>
  </xsl:template>

  <xsl:template match="tei:abbr" as="xs:string?">
    <xsl:sequence select="tex:print(node())"/>
  </xsl:template>

</xsl:stylesheet>
