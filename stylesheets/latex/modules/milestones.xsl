<?xml version="1.0" encoding="UTF-8"?>
<!-- Where the pages, columns and lines of the witnesses begin. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template match="tei:pb | tei:cb" as="xs:string?">
    <xsl:variable name="has-bar" as="xs:boolean" select="not(@print:between-blocks or @pecia:folio = '')"/>
    <xsl:variable name="stands-alone" as="xs:boolean" select="@pecia:break = 'yes' or (not(@pecia:break) and tex:opens-block(.))"/>
    <xsl:sequence select="'\textbar{}'[$has-bar] || tex:folio-mark(.) || ' '[$has-bar and $stands-alone]"/>
  </xsl:template>

  <!-- In an entry, the folio follows the sigla instead. -->
  <xsl:function name="tex:folio-mark" as="xs:string?">
    <xsl:param name="break" as="element()"/>
    <xsl:sequence select="$break[not(tex:is-aside(.))] ! tex:folio(.)[.] ! tex:in-margin($break, .)"/>
  </xsl:function>

  <xsl:function name="tex:folio" as="xs:string">
    <xsl:param name="break" as="element()"/>
    <xsl:sequence select="string-join($break[@pecia:folio != ''] ! (@pecia:siglum, @pecia:folio) ! tex:escape(.), '~')"/>
  </xsl:function>

  <xsl:function name="tex:in-margin" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="content" as="xs:string"/>
    <xsl:sequence select="tex:unmirrored($element, tex:macro('ledinnernote', $content))"/>
  </xsl:function>

  <!-- Running heads, catchwords and signatures belong to the page of the witness, so they go beside its number. -->
  <xsl:template match="*[@pecia:series = 'page']" as="xs:string?">
    <xsl:if test="normalize-space()">
      <xsl:sequence select="if (tex:is-aside(.)) then tex:enclosed(' [', ., ']') else tex:in-margin(., tex:italic(.))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:lb[@pecia:line]" priority="1" as="xs:string?">
    <xsl:variable name="number" as="xs:string?" select="@pecia:number ! tex:macro('peciaLineMark', tex:escape(.))"/>
    <xsl:sequence select="
      if (tex:is-aside(.)) then '/'[current()/@pecia:break] || ' '[current()/@pecia:break = 'yes']
      else if (tex:opens-block(.)) then $number
      else '\newline{}' || $number"/>
  </xsl:template>

  <!-- keep-lines asks for the lines that the view has joined, so it needs the hyphens too. -->
  <xsl:template match="tei:lb[tex:on($keep-lines)][not(tex:is-aside(.) or tex:opens-block(.))]" as="xs:string?">
    <xsl:variable name="lacks-hyphen" as="xs:boolean" select="@pecia:break = 'no' and not(ends-with(preceding-sibling::node()[1], '-'))"/>
    <xsl:sequence select="if ($lacks-hyphen) then '-\newline{}' else '\newline{}'"/>
  </xsl:template>

  <!-- A locus between the words of a paragraph, which points at a witness, says where its page begins. -->
  <xsl:template match="tei:p[@print:block]/tei:locus[@pecia:siglum]" as="xs:string?">
    <xsl:sequence select="'\textbar{}' || tex:in-margin(., tex:join((tex:escape(@pecia:siglum), tex:print(node()))))"/>
  </xsl:template>

</xsl:stylesheet>
