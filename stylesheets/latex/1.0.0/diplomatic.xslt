<?xml version="1.0" encoding="UTF-8"?>
<?pecia entry?>
<!-- The transcription of one witness. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:import href="critical.xslt"/>
  <xsl:import href="../modules/literal-entries.xsl"/>
  <xsl:import href="../modules/transcription.xsl"/>

  <xsl:template match="tei:del[not(@pecia:role or ancestor::pecia:entry)]" as="xs:string?">
    <xsl:sequence select="'[' || tex:join((tex:print(node()), tex:term('deleted'), tex:term('manuscript'))) || ']'"/>
  </xsl:template>

  <xsl:template match="tei:add[not(@pecia:role or ancestor::pecia:entry)]" as="xs:string?">
    <xsl:sequence select="'[+~' || string-join((tex:print(node()), @place ! tex:escape(.)), ', ') || ']'"/>
  </xsl:template>

  <xsl:template match="tei:supplied[not(@pecia:role)]" as="xs:string?">
    <xsl:sequence select="tex:enclosed('{', ., '}')"/>
  </xsl:template>

  <xsl:function name="tex:with-notes" as="xs:string">
    <xsl:param name="readings" as="xs:string"/>
    <xsl:param name="notes" as="element()*"/>
    <xsl:sequence select="tex:join(($readings, $notes ! (tex:term('note'), tex:note-text(.))))"/>
  </xsl:function>

</xsl:stylesheet>
