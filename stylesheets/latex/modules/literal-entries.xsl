<?xml version="1.0" encoding="UTF-8"?>
<!-- What all but the critical stylesheet of 1.0.0 share: sources that quote the text, and names in small capitals. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:param name="app-fontium-quote" as="xs:string" select="'yes'"/>

  <xsl:template match="tei:text//tei:name[not(@pecia:role)]" as="xs:string?">
    <xsl:sequence select="tex:macro('textsc', tex:print(node()))"/>
  </xsl:template>

</xsl:stylesheet>
