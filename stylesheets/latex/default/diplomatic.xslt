<?xml version="1.0" encoding="UTF-8"?>
<!-- For a text that declares no version, or one that this package has no folder for. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="../1.0.0/diplomatic.xslt"/>
</xsl:stylesheet>
