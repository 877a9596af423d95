<?xml version="1.0" encoding="UTF-8"?>
<!-- The print parameters. A stylesheet that imports these may declare any of them again, with another default. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:param name="standalone-document" as="xs:string" select="'yes'"/>
  <xsl:param name="font" as="xs:string" select="'Linux Libertine O'"/>
  <xsl:param name="font-size" as="xs:string" select="'12'"/>
  <xsl:param name="title-heading-level" as="xs:string" select="'section'"/>

  <xsl:param name="create-critical-apparatus" as="xs:string" select="'yes'"/>
  <xsl:param name="positive-apparatus" as="xs:string" select="'no'"/>
  <xsl:param name="ignore-spelling-variants" as="xs:string" select="'no'"/>
  <xsl:param name="app-entry-separator" as="xs:string" select="';'"/>
  <xsl:param name="apparatus-numbering" as="xs:string" select="'no'"/>
  <xsl:param name="include-app-notes" as="xs:string" select="'yes'"/>
  <xsl:param name="app-notes-in-separate-apparatus" as="xs:string" select="'no'"/>
  <xsl:param name="app-fontium-quote" as="xs:string" select="'no'"/>

  <xsl:param name="create-structure-numbers" as="xs:string" select="'yes'"/>
  <xsl:param name="create-sigla-list" as="xs:string" select="'yes'"/>
  <xsl:param name="create-indexes" as="xs:string" select="'yes'"/>
  <xsl:param name="keep-lines" as="xs:string" select="'no'"/>
  <xsl:param name="original-spelling" as="xs:string" select="'no'"/>

  <xsl:param name="apparatus-language" as="xs:string" select="'la'"/>
  <xsl:param name="localisation-file" as="xs:string?" select="()"/>

  <xsl:function name="tex:on" as="xs:boolean">
    <xsl:param name="switch" as="xs:string"/>
    <xsl:sequence select="lower-case($switch) = ('yes', 'true', '1')"/>
  </xsl:function>

  <xsl:function name="tex:refuse" as="item()*">
    <xsl:param name="message" as="xs:string"/>
    <xsl:sequence select="error(xs:QName('tex:invalid-parameter'), $message)"/>
  </xsl:function>

</xsl:stylesheet>
