<?xml version="1.0" encoding="UTF-8"?>
<!-- Page masters, page sequences and running heads. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template name="cat:page-masters" as="element(fo:layout-master-set)">
    <fo:layout-master-set>
      <xsl:for-each select="'text', 'index'">
        <xsl:variable name="name" as="xs:string" select="."/>
        <xsl:for-each select="'first', 'odd', 'even', 'blank'">
          <fo:simple-page-master master-name="{$name}-{.}" xsl:use-attribute-sets="cat:page">
            <fo:region-body column-count="{if ($name eq 'index') then 2 else 1}" xsl:use-attribute-sets="cat:region-body"/>
            <xsl:if test=". = ('odd', 'even')">
              <fo:region-before region-name="{.}-head" extent="37.5pt"/>
            </xsl:if>
          </fo:simple-page-master>
        </xsl:for-each>
        <fo:page-sequence-master master-name="{$name}">
          <fo:repeatable-page-master-alternatives>
            <fo:conditional-page-master-reference master-reference="{$name}-blank" blank-or-not-blank="blank"/>
            <fo:conditional-page-master-reference master-reference="{$name}-first" page-position="first"/>
            <fo:conditional-page-master-reference master-reference="{$name}-odd" odd-or-even="odd"/>
            <fo:conditional-page-master-reference master-reference="{$name}-even" odd-or-even="even"/>
          </fo:repeatable-page-master-alternatives>
        </fo:page-sequence-master>
      </xsl:for-each>
    </fo:layout-master-set>
  </xsl:template>

  <!-- The pages of the current part or entry. In a book they start on the right, and front matter is numbered in roman. -->
  <xsl:template name="cat:pages" as="element(fo:page-sequence)">
    <xsl:param name="content" as="element()*"/>
    <xsl:param name="odd-head" as="node()*" select="cat:text(cat:part-title(.))"/>
    <xsl:param name="even-head" as="node()*" select="cat:text(cat:part-title(.))"/>
    <xsl:param name="master" as="xs:string" select="'text'"/>
    <xsl:variable name="part" as="element()" select="ancestor-or-self::*[parent::cat:book]"/>
    <xsl:variable name="is-book" as="xs:boolean" select="/cat:book/@format eq 'book'"/>
    <xsl:variable name="is-front" as="xs:boolean"
      select="empty(($part, $part/preceding-sibling::*)/(self::cat:catalogue, self::cat:indexes, self::cat:plates))"/>
    <fo:page-sequence master-reference="{$master}" format="{if ($is-book and $is-front) then 'i' else '1'}"
      initial-page-number="{if ($is-book) then 'auto-odd' else 'auto'}">
      <fo:static-content flow-name="odd-head">
        <xsl:sequence select="cat:running-head($odd-head, 'odd')"/>
      </fo:static-content>
      <fo:static-content flow-name="even-head">
        <xsl:sequence select="cat:running-head($even-head, 'even')"/>
      </fo:static-content>
      <fo:static-content flow-name="xsl-footnote-separator">
        <fo:block line-height="9pt">&#xA0;</fo:block>
      </fo:static-content>
      <fo:flow flow-name="xsl-region-body">
        <xsl:sequence select="$content"/>
      </fo:flow>
    </fo:page-sequence>
  </xsl:template>

  <xsl:function name="cat:running-head" as="element()">
    <xsl:param name="text" as="node()*"/>
    <xsl:param name="side" as="xs:string"/>
    <fo:table table-layout="fixed" width="100%" xsl:use-attribute-sets="cat:small">
      <fo:table-column column-width="12mm"/>
      <fo:table-column column-width="proportional-column-width(1)"/>
      <fo:table-column column-width="12mm"/>
      <fo:table-body>
        <fo:table-row>
          <fo:table-cell>
            <fo:block text-align="start"><xsl:if test="$side eq 'even'"><fo:page-number/></xsl:if></fo:block>
          </fo:table-cell>
          <fo:table-cell>
            <fo:block xsl:use-attribute-sets="cat:centred"><xsl:sequence select="$text"/></fo:block>
          </fo:table-cell>
          <fo:table-cell>
            <fo:block text-align="end"><xsl:if test="$side eq 'odd'"><fo:page-number/></xsl:if></fo:block>
          </fo:table-cell>
        </fo:table-row>
      </fo:table-body>
    </fo:table>
  </xsl:function>

  <xsl:function name="cat:authors" as="node()*">
    <xsl:param name="place" as="node()"/>
    <xsl:sequence select="cat:repeated(cat:each(root($place)/cat:book/cat:titleStmt/tei:author, ', '))"/>
  </xsl:function>

</xsl:stylesheet>
