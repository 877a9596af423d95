<?xml version="1.0" encoding="UTF-8"?>
<!-- The page of version 0.0.0: seven by ten inches within crop marks, with numbered paragraphs. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:variable name="tex:geometry" as="xs:string" select="
    'papersize={8in,11in},layoutsize={7in,10in},layoutoffset=.5in,showcrop,hmargin=1.15in,vmargin=1.1in,headheight=2\baselineskip'"/>

  <xsl:function name="tex:paragraph-mark" as="xs:string?">
    <xsl:param name="block" as="element()"/>
    <xsl:sequence select="$block/@print:serial ! tex:in-margin($block, tex:macro('textbf', string()))"/>
  </xsl:function>

</xsl:stylesheet>
