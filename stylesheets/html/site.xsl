<?xml version="1.0" encoding="UTF-8"?>
<!-- Every page of a site. To change one template, import this stylesheet: see docs/overriding.md. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:output method="html" html-version="5" indent="no"/>

  <xsl:include href="page.xsl"/>
  <xsl:include href="navigation.xsl"/>
  <xsl:include href="contents.xsl"/>
  <xsl:include href="witnesses.xsl"/>
  <xsl:include href="search.xsl"/>

  <xsl:include href="text.xsl"/>
  <xsl:include href="breaks.xsl"/>
  <xsl:include href="links.xsl"/>
  <xsl:include href="signs.xsl"/>
  <xsl:include href="apparatus.xsl"/>
  <xsl:include href="apparatus-criticus.xsl"/>

</xsl:stylesheet>
