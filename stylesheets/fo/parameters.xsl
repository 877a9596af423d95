<?xml version="1.0" encoding="UTF-8"?>
<!-- What a project can set without XSLT: in config.xml, or with -p. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:param name="text-font" as="xs:string" select="'Noto Serif'"/>
  <xsl:param name="ethiopic-font" as="xs:string" select="'Noto Serif Ethiopic'"/>
  <xsl:param name="arabic-font" as="xs:string" select="'Noto Naskh Arabic'"/>
  <!-- Further families, separated by commas, for characters that no other font has. -->
  <xsl:param name="fallback-fonts" as="xs:string" select="''"/>

  <!-- The profile gives the defaults of the rest. The address of a record is this, followed by its id. If it is empty, names are not linked. -->
  <xsl:param name="record-address" as="xs:string" select="string(/cat:book/@record-address)"/>
  <xsl:param name="clavis-label" as="xs:string" select="string(/cat:book/@clavis-label)"/>
  <xsl:param name="project-credit" as="xs:string" select="string(/cat:book/@project-credit)"/>
  <xsl:param name="index-credit" as="xs:string" select="string(/cat:book/@index-credit)"/>

</xsl:stylesheet>
