<?xml version="1.0" encoding="UTF-8"?>
<!-- What the diplomatic stylesheets of all versions share. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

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
      $tex:header//tei:witness ! tex:macro('peciaTitle', ('2', tex:description(.)))"/>
  </xsl:template>

  <!-- The breaks of the one witness are given as they were transcribed. -->
  <xsl:function name="tex:folio" as="xs:string">
    <xsl:param name="break" as="element()"/>
    <xsl:sequence select="string($break[@n] ! (tex:escape(@pecia:siglum || @n)))"/>
  </xsl:function>

  <xsl:template match="tei:q[not(@pecia:role)] | tei:term[not(@pecia:role)]" as="xs:string?">
    <xsl:sequence select="tex:italic(.)"/>
  </xsl:template>

  <!-- A manuscript has no quotation marks; they only show how far an identified quotation goes. -->
  <xsl:template match="tei:quote[not(@pecia:role or parent::tei:cit/tei:bibl)] | tei:abbr[not(@pecia:role)]" as="xs:string?">
    <xsl:sequence select="tex:print(node())"/>
  </xsl:template>

  <!-- Unless a view was asked for, an error stands in the text and its correction follows. -->
  <xsl:template match="tei:choice[tei:sic and tei:corr][not(@pecia:role or $tex:view)]" as="xs:string?">
    <xsl:sequence select="tex:print(tei:sic) || ' [' || tex:join((tex:remark('corrected'), tex:print(tei:corr))) || ']'"/>
  </xsl:template>

</xsl:stylesheet>
