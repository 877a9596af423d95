<?xml version="1.0" encoding="UTF-8"?>
<!-- Notes, numbers, ruby, code and images. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <!-- Whether the notes must be told their numbers, because a count from one would not give them. -->
  <xsl:variable name="tex:has-own-marks" as="xs:boolean" select="exists(($tex:text, $tex:translation)/@print:numbers-notes)"/>

  <xsl:template match="tei:note[@pecia:series = 'notes']" as="xs:string?">
    <xsl:choose>
      <xsl:when test="tex:is-aside(.)">
        <xsl:sequence select="' ' || tex:between(., '(', tex:note-text(.), ')')"/>
      </xsl:when>
      <xsl:when test="$tex:has-own-marks">
        <xsl:sequence select="tex:unmirrored(., tex:marked-note(@pecia:number, tex:note-text(.)))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="tex:unmirrored(., tex:macro('footnoteA', tex:note-text(.)))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- reledmac expands a mark, which macros would not survive. A mark that has any is kept under a name. -->
  <xsl:function name="tex:marked-note" as="xs:string">
    <xsl:param name="number" as="xs:string?"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="mark" as="xs:string" select="tex:escape($number)"/>
    <xsl:variable name="name" as="xs:string" select="'peciaMark' || string-join(string-to-codepoints($number) ! string(), '.')"/>
    <xsl:sequence select="
      if ($mark = $number) then tex:macro('footnoteA[{' || $mark || '}]', $text)
      else tex:macro('peciaKeep', ($name, $mark)) || tex:macro('footnoteA[' || tex:macro('csuse', $name) || ']', $text)"/>
  </xsl:function>

  <xsl:function name="tex:note-text" as="xs:string">
    <xsl:param name="note" as="element()"/>
    <xsl:sequence select="tex:directed($note, tex:in-language($note, tex:content($note)))"/>
  </xsl:function>

  <!-- The number of a section that begins within a line. -->
  <xsl:template match="(tei:seg | tei:milestone | tei:sense)[@pecia:number][not(@pecia:role)]" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaSectionNumber', tex:join((@pecia:siglum, @pecia:number) ! tex:escape(.))) || tex:content(.)"/>
  </xsl:template>

  <xsl:template match="pecia:label[@type = 'question']" as="xs:string?">
    <xsl:if test="tex:on($create-structure-numbers)">
      <xsl:sequence select="tex:macro('peciaNumber', normalize-space(tex:join(node() ! tex:plain-term(.))))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="pecia:position" as="xs:string?">
    <xsl:sequence select="tex:macro('textsuperscript', tex:content(.))"/>
  </xsl:template>

  <xsl:template match="tei:ruby[tei:rt]" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaRuby', (tex:print(node() except tei:rt), tex:join(tei:rt ! tex:print(.))))"/>
  </xsl:template>

  <xsl:template match="tei:eg/text()" priority="1" as="xs:string?">
    <xsl:variable name="lines" as="xs:string*" select="tokenize(., '\n')[normalize-space()]"/>
    <xsl:sequence select="string-join($lines ! tex:escape(replace(., '  ', '&#xA0; ')), '\newline{}')"/>
  </xsl:template>

  <!-- prepare-print passes only paths that TeX reads as they are. -->
  <xsl:template match="tei:graphic[@url]" as="xs:string?">
    <xsl:sequence select="
      if (@print:file) then tex:macro('peciaImage', tex:macro('includegraphics', @print:file)) || tex:print(node())
      else '[' || tex:join((tex:url(@url), tex:print(node()))) || ']'"/>
  </xsl:template>

</xsl:stylesheet>
