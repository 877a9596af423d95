<?xml version="1.0" encoding="UTF-8"?>
<!-- Where the pages, columns and lines of the witnesses begin. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template match="tei:pb | tei:cb" as="xs:string?">
    <xsl:variable name="bar" as="xs:string?" select="if (@print:between-blocks or @print:merged) then () else '\textbar{}'"/>
    <xsl:sequence select="$bar || .[not(tex:is-aside(.))] ! tex:folio(.)[.] ! tex:in-margin(current(), .)"/>
  </xsl:template>

  <xsl:function name="tex:folio" as="xs:string">
    <xsl:param name="break" as="element()"/>
    <xsl:sequence select="string-join($break[@print:folio != ''] ! (tex:sigla((@ed, @edRef)[1])[.], tex:escape(@print:folio)), '~')"/>
  </xsl:function>

  <xsl:function name="tex:in-margin" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="content" as="xs:string"/>
    <xsl:sequence select="tex:unmirrored($element, tex:macro('ledinnernote', $content))"/>
  </xsl:function>

  <!-- Running heads, catchwords and signatures belong to the page of the witness, so they go beside its number. -->
  <xsl:template match="tei:fw" as="xs:string?">
    <xsl:sequence select=".[normalize-space()] ! (if (tex:is-aside(.)) then tex:enclosed(' [', ., ']') else tex:in-margin(., tex:italic(.)))"/>
  </xsl:template>

  <xsl:template match="tei:lb[tex:on($keep-lines)][not(tex:is-aside(.))]" as="xs:string?">
    <xsl:sequence select="if (tex:opens-block(.)) then () else @print:within-word ! '-' || '\newline{}'"/>
  </xsl:template>

  <!-- A locus between the words of a paragraph, which points at a witness, says where its page begins. -->
  <xsl:template match="tei:p[@print:block]/tei:locus[@target]" as="xs:string?">
    <xsl:sequence select="'\textbar{}' || tex:in-margin(., tex:join((tex:sigla(@target), tex:print(node()))))"/>
  </xsl:template>

</xsl:stylesheet>
