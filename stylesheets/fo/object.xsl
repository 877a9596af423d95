<?xml version="1.0" encoding="UTF-8"?>
<!-- The manuscript as an object: the opening line of an entry, and the physical description. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue" xmlns:pecia="urn:pecia">

  <!-- "Parchment codex, 200×150 mm, 96 fols, 12 quires, 1700–1750." -->
  <xsl:template match="cat:overview" as="element(fo:block)?">
    <xsl:variable name="kind" as="xs:string" select="string-join((
      'composite'[current()/@composite], string-join(tei:material/cat:words(@key), ' and ')[.], (@form/cat:words(.), 'manuscript'[current()/@composite])[1]), ' ')"/>
    <xsl:variable name="size" as="node()*"
      select="tei:dimensions[pecia:label] ! (cat:each(tei:height | tei:width, '×'), cat:labelled('&#xA0;', cat:text(@unit)))"/>
    <xsl:variable name="dates" as="array(node()*)*"
      select="tei:origDate ! [(cat:render(.), cat:text(@part ! (' (' || . || ')')))]"/>
    <xsl:sequence select="cat:paragraph(cat:sentence(cat:join((
      [cat:text(cat:capitalized($kind))], [$size], [cat:each(tei:measure, ', ')], [cat:join($dates, ', ')]), ', ')))"/>
  </xsl:template>

  <xsl:template match="cat:object" as="element(fo:block)*">
    <xsl:sequence select="cat:section('Physical description', cat:prose(tei:physDesc/node()))"/>
  </xsl:template>

  <!-- The opening line has named it. -->
  <xsl:template match="tei:support/tei:material[@pecia:filled][cat:is-field(.)]" mode="cat:field" as="empty-sequence()"/>

  <xsl:template match="tei:watermark[cat:is-field(.)]" mode="cat:field" as="node()*">
    <xsl:sequence select="cat:labelled('Watermark: ', cat:prose(node()))"/>
  </xsl:template>

  <!-- A size is not broken at the end of a line. -->
  <xsl:template match="tei:dimensions[pecia:sign = ' ×']/text() | tei:dimensions/pecia:sign/text()" as="node()*">
    <xsl:sequence select="cat:text(translate(., ' ', '&#xA0;'))"/>
  </xsl:template>

  <xsl:template match="tei:condition" mode="cat:field" as="node()*">
    <xsl:sequence select="cat:labelled('Condition: ', cat:join(([cat:sentence(cat:text(cat:words(@key)))], [cat:prose(node())]), ' '))"/>
  </xsl:template>

</xsl:stylesheet>
