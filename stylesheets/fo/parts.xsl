<?xml version="1.0" encoding="UTF-8"?>
<!-- The parts of the book that hold prose, and the titles of all parts. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:variable name="cat:part-titles" as="map(xs:string, xs:string)" select="map {
    'tableOfContents': 'Table of Contents', 'acknowledgements': 'Acknowledgements', 'listOfFigures': 'List of Figures',
    'introduction': 'Introduction', 'bibliography': 'Bibliography', 'catalogue': 'Catalogue', 'indexes': 'Indexes',
    'plates': 'Plates', 'persons': 'Index of Persons', 'places': 'Index of Places', 'works': 'Index of Texts',
    'subjects': 'Index of Subjects', 'keywords': 'Index of Keywords', 'languages': 'Index of Languages' }"/>

  <xsl:function name="cat:part-title" as="xs:string?">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="$cat:part-titles(string(($part/@type, local-name($part))[1]))"/>
  </xsl:function>

  <xsl:function name="cat:part-anchor" as="xs:string">
    <xsl:param name="part" as="element()"/>
    <xsl:sequence select="string-join(('part', local-name($part), $part/@type), '.')"/>
  </xsl:function>

  <xsl:template name="cat:part-heading" as="element(fo:block)">
    <fo:block id="{cat:part-anchor(.)}" xsl:use-attribute-sets="cat:part-heading">{cat:part-title(.)}</fo:block>
  </xsl:template>

  <xsl:template match="cat:titlePage" as="element(fo:page-sequence)">
    <xsl:call-template name="cat:pages">
      <xsl:with-param name="content" as="element()*">
        <fo:block xsl:use-attribute-sets="cat:centred" font-weight="bold" padding-before="35mm">
          <xsl:for-each select="../cat:titleStmt/tei:title">
            <fo:block font-size="{if (position() eq 1) then 18 else 13}pt" line-height="1.3" space-after="6mm">
              <xsl:apply-templates/>
            </fo:block>
          </xsl:for-each>
          <fo:block font-size="12pt" line-height="1.3" space-before="14mm">
            <xsl:sequence select="cat:each(../cat:titleStmt/tei:author, ', ')"/>
          </fo:block>
        </fo:block>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="cat:acknowledgements | cat:introduction | cat:plates" as="element(fo:page-sequence)">
    <xsl:call-template name="cat:pages">
      <xsl:with-param name="content" as="element()*">
        <xsl:call-template name="cat:part-heading"/>
        <fo:block>
          <xsl:apply-templates select="node() except cat:contributors"/>
          <xsl:if test="self::cat:acknowledgements and $project-credit">
            <fo:block xsl:use-attribute-sets="cat:display"><xsl:sequence select="cat:text($project-credit)"/></fo:block>
          </xsl:if>
          <xsl:apply-templates select="cat:contributors"/>
        </fo:block>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- Drivers often open a part with a heading that only repeats its title. -->
  <xsl:template match="cat:book/*/tei:head[cat:repeats-title(.)] | cat:book/*/tei:div[empty(preceding-sibling::tei:div[1])]/tei:head[cat:repeats-title(.)]"
    as="empty-sequence()" priority="5"/>

  <xsl:function name="cat:repeats-title" as="xs:boolean">
    <xsl:param name="head" as="element(tei:head)"/>
    <xsl:variable name="texts" as="xs:string*"
      select="($head, cat:part-title($head/ancestor::*[parent::cat:book])) ! replace(lower-case(.), 'e|s$', '')"/>
    <xsl:sequence select="$texts[1] = $texts[2]"/>
  </xsl:function>

  <xsl:template match="cat:contributors" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:display cat:ragged">
      <xsl:sequence select="cat:sentence(cat:labelled('Contributors to the descriptions: ', cat:each(cat:name, ', ')))"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="cat:bibliography" as="element(fo:page-sequence)">
    <xsl:call-template name="cat:pages">
      <xsl:with-param name="odd-head" select="cat:authors(.)"/>
      <xsl:with-param name="content" as="element()*">
        <xsl:call-template name="cat:part-heading"/>
        <xsl:apply-templates/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- Titles come in many languages, which English rules would hyphenate wrongly. -->
  <xsl:template match="cat:source" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:item cat:ragged">
      <xsl:apply-templates select="node() except cat:mention"/>
      <xsl:if test="cat:mention">
        <fo:inline font-size="9pt"> [<xsl:sequence select="cat:page-list(cat:mention)"/>]</fo:inline>
      </xsl:if>
    </fo:block>
  </xsl:template>

</xsl:stylesheet>
