<?xml version="1.0" encoding="UTF-8"?>
<!-- A manuscript catalogue in XSL-FO, from the result of prepare-catalogue. Import this file to override a template. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:include href="parameters.xsl"/>
  <xsl:include href="styles.xsl"/>
  <xsl:include href="prose.xsl"/>
  <xsl:include href="numbers.xsl"/>
  <xsl:include href="scripts.xsl"/>

  <xsl:include href="pages.xsl"/>
  <xsl:include href="parts.xsl"/>
  <xsl:include href="navigation.xsl"/>
  <xsl:include href="indexes.xsl"/>

  <xsl:include href="entry.xsl"/>
  <xsl:include href="contents.xsl"/>
  <xsl:include href="additions.xsl"/>
  <xsl:include href="object.xsl"/>
  <xsl:include href="collation.xsl"/>
  <xsl:include href="writing.xsl"/>

  <xsl:include href="blocks.xsl"/>
  <xsl:include href="tables.xsl"/>
  <xsl:include href="figures.xsl"/>
  <xsl:include href="notes.xsl"/>
  <xsl:include href="quotations.xsl"/>
  <xsl:include href="phrases.xsl"/>
  <xsl:include href="references.xsl"/>

  <xsl:output method="xml" indent="no"/>

  <xsl:template match="cat:book" as="element(fo:root)">
    <fo:root xsl:use-attribute-sets="cat:book">
      <xsl:call-template name="cat:page-masters"/>
      <xsl:apply-templates select="cat:titleStmt" mode="cat:metadata"/>
      <xsl:apply-templates select=".[@bookmarks = 'yes']" mode="cat:bookmarks"/>
      <xsl:apply-templates select="* except cat:titleStmt"/>
    </fo:root>
  </xsl:template>

  <xsl:template match="cat:titleStmt" mode="cat:metadata" as="element(fo:declarations)">
    <fo:declarations>
      <x:xmpmeta xmlns:x="adobe:ns:meta/">
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
          <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">
            <dc:title>{tei:title[1]}</dc:title>
            <dc:creator>{string-join(tei:author, ', ')}</dc:creator>
          </rdf:Description>
        </rdf:RDF>
      </x:xmpmeta>
    </fo:declarations>
  </xsl:template>

</xsl:stylesheet>
