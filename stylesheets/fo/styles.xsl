<?xml version="1.0" encoding="UTF-8"?>
<!-- Type and spacing. An attribute set of the same name in an importing stylesheet adds to the one here. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:attribute-set name="cat:text">
    <xsl:attribute name="font-family" select="$cat:text-fonts"/>
    <xsl:attribute name="font-size">10.5pt</xsl:attribute>
    <xsl:attribute name="line-height">12.5pt</xsl:attribute>
    <xsl:attribute name="text-align">justify</xsl:attribute>
    <xsl:attribute name="hyphenate">true</xsl:attribute>
    <xsl:attribute name="language">en</xsl:attribute>
    <xsl:attribute name="country">GB</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:book" use-attribute-sets="cat:text">
    <xsl:attribute name="font-selection-strategy">character-by-character</xsl:attribute>
    <!-- Lines keep their distance whatever scripts and raised figures they hold. -->
    <xsl:attribute name="line-stacking-strategy">font-height</xsl:attribute>
    <xsl:attribute name="hyphenation-push-character-count">3</xsl:attribute>
    <xsl:attribute name="hyphenation-remain-character-count">3</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:page">
    <xsl:attribute name="page-width">210mm</xsl:attribute>
    <xsl:attribute name="page-height">297mm</xsl:attribute>
    <xsl:attribute name="margin-top">45mm</xsl:attribute>
    <xsl:attribute name="margin-bottom">53mm</xsl:attribute>
    <xsl:attribute name="margin-left">45mm</xsl:attribute>
    <xsl:attribute name="margin-right">45mm</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:region-body">
    <xsl:attribute name="margin-top">37.5pt</xsl:attribute>
    <xsl:attribute name="margin-bottom">37.5pt</xsl:attribute>
    <xsl:attribute name="column-gap">10mm</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:small">
    <xsl:attribute name="font-size">9pt</xsl:attribute>
    <xsl:attribute name="line-height">11pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:raised">
    <xsl:attribute name="font-size">7pt</xsl:attribute>
    <xsl:attribute name="baseline-shift">3.5pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:ragged">
    <xsl:attribute name="text-align">start</xsl:attribute>
    <xsl:attribute name="hyphenate">false</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:centred">
    <xsl:attribute name="text-align">center</xsl:attribute>
    <xsl:attribute name="text-indent">0pt</xsl:attribute>
    <xsl:attribute name="hyphenate">false</xsl:attribute>
  </xsl:attribute-set>

  <!-- A block inside a paragraph must not inherit the indent of its first line. -->
  <xsl:attribute-set name="cat:block">
    <xsl:attribute name="text-indent">0pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:display" use-attribute-sets="cat:block">
    <xsl:attribute name="space-before">6.25pt</xsl:attribute>
    <xsl:attribute name="space-after">6.25pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:hanging">
    <xsl:attribute name="start-indent">inherited-property-value(start-indent) + 5mm</xsl:attribute>
    <xsl:attribute name="text-indent">-5mm</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:heading" use-attribute-sets="cat:block cat:ragged">
    <xsl:attribute name="keep-with-next.within-column">always</xsl:attribute>
    <xsl:attribute name="keep-together.within-column">always</xsl:attribute>
    <xsl:attribute name="font-weight">bold</xsl:attribute>
    <xsl:attribute name="space-before">12.5pt</xsl:attribute>
    <xsl:attribute name="space-after">3.1pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:chapter-heading" use-attribute-sets="cat:heading cat:centred">
    <xsl:attribute name="font-size">12pt</xsl:attribute>
    <xsl:attribute name="line-height">15pt</xsl:attribute>
    <xsl:attribute name="space-before">25.2pt</xsl:attribute>
    <xsl:attribute name="space-after">12.24pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:part-heading" use-attribute-sets="cat:chapter-heading">
    <xsl:attribute name="space-after">25.2pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:section-heading" use-attribute-sets="cat:heading">
    <xsl:attribute name="space-after">6.25pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:entry-heading" use-attribute-sets="cat:heading">
    <xsl:attribute name="font-weight">normal</xsl:attribute>
    <xsl:attribute name="font-style">italic</xsl:attribute>
    <xsl:attribute name="space-before">9.4pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:index-entry">
    <xsl:attribute name="start-indent">4mm</xsl:attribute>
    <xsl:attribute name="text-indent">-4mm</xsl:attribute>
    <xsl:attribute name="space-after">2pt</xsl:attribute>
  </xsl:attribute-set>

  <!-- One numbered item of an entry, and what is said about it below. -->
  <xsl:attribute-set name="cat:item" use-attribute-sets="cat:hanging">
    <xsl:attribute name="space-before">3.1pt</xsl:attribute>
  </xsl:attribute-set>

  <xsl:attribute-set name="cat:item-detail" use-attribute-sets="cat:block">
    <xsl:attribute name="start-indent">10mm</xsl:attribute>
    <xsl:attribute name="space-before">1.5pt</xsl:attribute>
  </xsl:attribute-set>

</xsl:stylesheet>
