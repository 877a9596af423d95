<?xml version="1.0" encoding="UTF-8"?>
<?pecia entry?>
<!-- A critical text. The other stylesheets import this one and say only where they differ. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:include href="../modules/parameters.xsl"/>
  <xsl:include href="../modules/escape.xsl"/>
  <xsl:include href="../modules/localisation.xsl"/>
  <xsl:include href="../modules/preamble.xsl"/>
  <xsl:include href="../modules/document.xsl"/>
  <xsl:include href="../modules/blocks.xsl"/>
  <xsl:include href="../modules/tables.xsl"/>
  <xsl:include href="../modules/looks.xsl"/>
  <xsl:include href="../modules/phrases.xsl"/>
  <xsl:include href="../modules/signs.xsl"/>
  <xsl:include href="../modules/mathematics.xsl"/>
  <xsl:include href="../modules/milestones.xsl"/>
  <xsl:include href="../modules/direction.xsl"/>
  <xsl:include href="../modules/references.xsl"/>
  <xsl:include href="../modules/apparatus.xsl"/>
  <xsl:include href="../modules/sources.xsl"/>
  <xsl:include href="../modules/back-matter.xsl"/>

</xsl:stylesheet>
