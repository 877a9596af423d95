<?xml version="1.0" encoding="UTF-8"?>
<?pecia entry?>
<!-- The transcription of one witness. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:import href="critical.xslt"/>
  <xsl:import href="../modules/literal-entries.xsl"/>
  <xsl:import href="../modules/transcription.xsl"/>

  <xsl:variable name="tex:longest-quotation" as="xs:integer" select="1000"/>
  <xsl:variable name="tex:longest-reference" as="xs:integer" select="4"/>

  <xsl:template match="tei:del[not(ancestor::tei:rdg)]" as="xs:string?">
    <xsl:sequence select="'[' || tex:join((tex:print(node()), tex:term('deleted'), tex:term('manuscript'))) || ']'"/>
  </xsl:template>

  <xsl:template match="tei:add[not(ancestor::tei:rdg)]" as="xs:string?">
    <xsl:sequence select="'[+~' || string-join((tex:print(node()), @place ! tex:escape(.)), ', ') || ']'"/>
  </xsl:template>

  <xsl:template match="tei:supplied" as="xs:string?">
    <xsl:sequence select="tex:enclosed('{', ., '}')"/>
  </xsl:template>

  <xsl:template match="print:word[@supplied]" as="xs:string*">
    <xsl:sequence select="if (preceding-sibling::*[1]/@supplied) then () else '\{'"/>
    <xsl:next-match/>
    <xsl:sequence select="if (following-sibling::*[1]/@supplied) then () else '\}'"/>
  </xsl:template>

  <!-- What a reading holds says what happened, whatever its type. -->
  <xsl:template match="tei:rdg[tei:subst]" mode="tex:reading" priority="4" as="xs:string*">
    <xsl:sequence select="tex:substitution(.)"/>
  </xsl:template>

  <xsl:template match="tei:rdg[tei:del]" mode="tex:reading" priority="3" as="xs:string*">
    <xsl:sequence select="tex:deletion(tei:del), tex:remark('deleted')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[tei:add]" mode="tex:reading" priority="2" as="xs:string*">
    <xsl:sequence select="tex:as-written(.), tex:after-previous(.), tex:place(tei:add[1]), tex:remark('added')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[tei:unclear/@reason = 'rasura']" mode="tex:reading" priority="1" as="xs:string*">
    <xsl:sequence select="tex:bare(.), tex:after-previous(.), tex:remark('erased')"/>
  </xsl:template>

  <xsl:function name="tex:with-notes" as="xs:string">
    <xsl:param name="readings" as="xs:string"/>
    <xsl:param name="notes" as="element(tei:note)*"/>
    <xsl:sequence select="tex:join(($readings, $notes ! (tex:term('note'), tex:note-text(.))))"/>
  </xsl:function>

</xsl:stylesheet>
