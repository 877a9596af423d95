<?xml version="1.0" encoding="UTF-8"?>
<!-- Divisions, headings, paragraphs, verse and lists. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="tei:div" as="element(fo:block)">
    <fo:block><xsl:apply-templates/></fo:block>
  </xsl:template>

  <xsl:template match="tei:head" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:heading" font-weight="normal"><xsl:apply-templates/></fo:block>
  </xsl:template>

  <xsl:template match="tei:div[@type eq 'chapter']/tei:head" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:chapter-heading"><xsl:apply-templates/></fo:block>
  </xsl:template>

  <xsl:template match="tei:div[@type eq 'section']/tei:head" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:section-heading">
      <xsl:number value="ancestor::tei:div ! cat:position(.)" format="1.1"/>
      <xsl:text>&#x2002;</xsl:text>
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <xsl:template match="tei:div[@type eq 'subsection']/tei:head" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:heading"><xsl:apply-templates/></fo:block>
  </xsl:template>

  <xsl:template match="tei:p | tei:ab" as="element(fo:block)?">
    <xsl:if test="node()">
      <!-- Within an entry's indented lines, a further indent would only look like a slip. -->
      <fo:block text-indent="{if (preceding-sibling::*[1]/self::tei:p and not(ancestor::cat:unit)) then '0.43cm' else '0pt'}">
        <xsl:apply-templates/>
      </fo:block>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:lg" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:display" margin-left="1cm"><xsl:apply-templates/></fo:block>
  </xsl:template>

  <xsl:template match="tei:lg/tei:l" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:hanging cat:ragged"><xsl:apply-templates/></fo:block>
  </xsl:template>

  <!-- In a description, a milestone marks something in the manuscript, not a page of the catalogue. -->
  <xsl:template match="tei:milestone[not(ancestor::cat:entry)]" as="element(fo:block)">
    <fo:block break-after="page"/>
  </xsl:template>

  <xsl:variable name="cat:list-formats" as="map(xs:string, xs:string)" select="map {
    'ordered:loweralpha': 'a', 'ordered:upperalpha': 'A', 'ordered:lowerroman': 'i', 'ordered:upperroman': 'I' }"/>

  <xsl:template match="tei:list" as="node()*">
    <xsl:apply-templates select="node() except (tei:item, tei:label[following-sibling::*[1]/self::tei:item])"/>
    <xsl:if test="tei:item">
      <xsl:variable name="longest" as="xs:integer" select="max(tei:item ! string-length(cat:wording(cat:list-label(.))))"/>
      <fo:list-block xsl:use-attribute-sets="cat:display" provisional-label-separation="0.4em"
        provisional-distance-between-starts="{min((0.9 + 0.55 * $longest, 10))}em">
        <xsl:apply-templates select="tei:item"/>
      </fo:list-block>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:list/tei:item" as="element(fo:list-item)">
    <fo:list-item>
      <fo:list-item-label end-indent="label-end()">
        <fo:block xsl:use-attribute-sets="cat:ragged"><xsl:sequence select="cat:list-label(.)"/></fo:block>
      </fo:list-item-label>
      <fo:list-item-body start-indent="body-start()">
        <fo:block><xsl:apply-templates select="node() except tei:label[1]"/></fo:block>
      </fo:list-item-body>
    </fo:list-item>
  </xsl:template>

  <xsl:function name="cat:list-label" as="node()*">
    <xsl:param name="item" as="element(tei:item)"/>
    <xsl:variable name="label" as="element()?" select="($item/tei:label, $item/preceding-sibling::*[1]/self::tei:label)[1]"/>
    <xsl:choose>
      <xsl:when test="$label"><xsl:apply-templates select="$label"/></xsl:when>
      <xsl:when test="$item/../(@type, @rend) = ('bulleted', 'unordered')">–</xsl:when>
      <xsl:otherwise>
        <xsl:number value="cat:position($item)" format="{($cat:list-formats(string($item/../@type)), '1')[1]})"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
