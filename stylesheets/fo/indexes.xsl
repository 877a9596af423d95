<?xml version="1.0" encoding="UTF-8"?>
<!-- The indexes, in two columns. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="cat:indexes" as="element(fo:page-sequence)">
    <xsl:call-template name="cat:pages">
      <xsl:with-param name="master" select="'index'"/>
      <xsl:with-param name="content" as="element()*">
        <fo:block span="all">
          <xsl:call-template name="cat:part-heading"/>
          <fo:block><xsl:sequence select="cat:text($index-credit)"/></fo:block>
        </fo:block>
        <xsl:apply-templates/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="cat:index" as="element(fo:block)+">
    <!-- FOP drops spaces, but not padding, at the edge of a block that spans the columns. -->
    <fo:block id="{cat:part-anchor(.)}" span="all" font-weight="bold" padding-after="9.4pt" xsl:use-attribute-sets="cat:centred">
      <xsl:choose>
        <xsl:when test="preceding-sibling::cat:index"><xsl:attribute name="break-before">page</xsl:attribute></xsl:when>
        <xsl:otherwise><xsl:attribute name="padding-before">18.75pt</xsl:attribute></xsl:otherwise>
      </xsl:choose>
      <xsl:value-of select="cat:part-title(.)"/>
    </fo:block>
    <fo:block xsl:use-attribute-sets="cat:small cat:ragged">
      <xsl:apply-templates/>
    </fo:block>
    <xsl:if test="not(following-sibling::cat:index)">
      <!-- A spanning block balances the columns above it. -->
      <fo:block span="all"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="cat:heading[cat:mention]" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:index-entry">
      <fo:block keep-with-next.within-column="always" keep-together.within-column="always">
        <xsl:apply-templates select="cat:name"/>
        <xsl:if test="cat:occupation"> (<xsl:sequence select="cat:each(cat:occupation, '; ')"/>)</xsl:if>
      </fo:block>
      <fo:block text-indent="0pt">
        <xsl:sequence select="cat:text((@clavis/normalize-space($clavis-label || ' ' || .), @record)[1] ! (. || ': ')), cat:page-list(cat:mention)"/>
      </fo:block>
    </fo:block>
  </xsl:template>

  <xsl:template match="cat:heading[cat:mention][not(@record)]" as="element(fo:block)" priority="1">
    <fo:block xsl:use-attribute-sets="cat:index-entry">
      <xsl:sequence select="cat:render(cat:name), cat:text(': '), cat:page-list(cat:mention)"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="cat:name[@transliterated]" as="element(fo:inline)">
    <fo:inline font-style="italic"><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="cat:heading[cat:manuscript]" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:index-entry">
      <xsl:sequence select="cat:render(cat:name), cat:labelled(': ', cat:each(cat:manuscript, ', '))"/>
    </fo:block>
  </xsl:template>

  <xsl:key name="cat:entry" match="cat:entry" use="@record"/>

  <xsl:template match="cat:manuscript[key('cat:entry', @record)]" as="element(fo:basic-link)">
    <fo:basic-link internal-destination="{key('cat:entry', @record)[1]/@anchor}"><xsl:apply-templates/></fo:basic-link>
  </xsl:template>

  <!-- The role tells the fop step to print each page once. -->
  <xsl:function name="cat:page-list" as="element(fo:wrapper)">
    <xsl:param name="mentions" as="element(cat:mention)*"/>
    <fo:wrapper role="page-list">
      <xsl:for-each select="$mentions">
        <xsl:if test="position() gt 1">, </xsl:if>
        <fo:basic-link internal-destination="{@to}">
          <fo:page-number-citation ref-id="{@to}"/>
          <xsl:if test="@note">&#xA0;n</xsl:if>
        </fo:basic-link>
      </xsl:for-each>
    </fo:wrapper>
  </xsl:function>

</xsl:stylesheet>
