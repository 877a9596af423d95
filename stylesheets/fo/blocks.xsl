<?xml version="1.0" encoding="UTF-8"?>
<!-- Divisions, headings, paragraphs, verse and lists. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue" xmlns:pecia="urn:pecia">

  <xsl:template match="*[@pecia:role eq 'block']" as="element(fo:block)" priority="-0.3">
    <fo:block xsl:use-attribute-sets="cat:block"><xsl:next-match/></fo:block>
  </xsl:template>

  <xsl:template match="tei:head" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:heading" font-weight="normal"><xsl:sequence select="cat:heading(., ())"/></fo:block>
  </xsl:template>

  <xsl:template match="tei:div[@type eq 'chapter']/tei:head" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:chapter-heading"><xsl:sequence select="cat:heading(., ())"/></fo:block>
  </xsl:template>

  <xsl:template match="tei:div[@type eq 'section']/tei:head" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:section-heading">
      <xsl:sequence select="cat:heading(., string-join(ancestor::tei:div ! cat:position(.), '.'))"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="tei:div[@type eq 'subsection']/tei:head" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:heading"><xsl:sequence select="cat:heading(., ())"/></fo:block>
  </xsl:template>

  <!-- The source's own number wins over the counted one. -->
  <xsl:function name="cat:heading" as="node()*">
    <xsl:param name="head" as="element(tei:head)"/>
    <xsl:param name="counted" as="xs:string?"/>
    <xsl:variable name="number" as="xs:string?" select="($head/../@pecia:number/string(), $counted)[1][not($head/preceding-sibling::tei:head)]"/>
    <xsl:sequence select="cat:generated(cat:text($number ! (. || '&#x2002;'))), cat:render($head/node())"/>
  </xsl:function>

  <xsl:template match="tei:p | tei:ab" as="element(fo:block)?">
    <xsl:if test="node()">
      <!-- Within an entry's indented lines, a further indent would only look like a slip. -->
      <fo:block text-indent="{if (preceding-sibling::*[1]/self::tei:p and not(ancestor::cat:unit)) then '0.43cm' else '0pt'}">
        <xsl:sequence select="cat:number(.)"/>
        <xsl:apply-templates/>
      </fo:block>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:speaker" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:heading" space-before="6.25pt" space-after="0pt"><xsl:apply-templates/></fo:block>
  </xsl:template>

  <xsl:template match="tei:eg" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:display cat:ragged" linefeed-treatment="preserve" white-space-collapse="false"
      white-space-treatment="preserve">{.}</fo:block>
  </xsl:template>

  <xsl:template match="tei:lg" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:display" margin-left="1cm"><xsl:next-match/></fo:block>
  </xsl:template>

  <xsl:template match="tei:l" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:hanging cat:ragged"><xsl:apply-templates/></fo:block>
  </xsl:template>

  <xsl:template match="*[@page-break]" as="element(fo:block)">
    <fo:block break-after="page"/>
  </xsl:template>

  <xsl:variable name="cat:list-formats" as="map(xs:string, xs:string)" select="map {
    'ordered:loweralpha': 'a', 'ordered:upperalpha': 'A', 'ordered:lowerroman': 'i', 'ordered:upperroman': 'I' }"/>

  <xsl:template match="tei:list" as="node()*">
    <xsl:for-each-group select="node() except tei:label[following-sibling::*[1]/self::tei:item]" group-adjacent="exists(self::tei:item)">
      <xsl:choose>
        <xsl:when test="current-grouping-key()">
          <xsl:variable name="longest" as="xs:integer" select="max(current-group() ! string-length(cat:wording(cat:list-label(.))))"/>
          <fo:list-block xsl:use-attribute-sets="cat:display" provisional-label-separation="0.4em"
            provisional-distance-between-starts="{min((0.9 + 0.55 * $longest, 10))}em">
            <xsl:apply-templates select="current-group()"/>
          </fo:list-block>
        </xsl:when>
        <xsl:otherwise><xsl:apply-templates select="current-group()"/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="tei:list/tei:item" as="element(fo:list-item)">
    <fo:list-item>
      <fo:list-item-label end-indent="label-end()">
        <fo:block xsl:use-attribute-sets="cat:ragged"><xsl:sequence select="cat:list-label(.)"/></fo:block>
      </fo:list-item-label>
      <fo:list-item-body start-indent="body-start()">
        <fo:block><xsl:apply-templates select="node() except cat:label-of(.)"/></fo:block>
      </fo:list-item-body>
    </fo:list-item>
  </xsl:template>

  <xsl:function name="cat:label-of" as="element(tei:label)?">
    <xsl:param name="item" as="element(tei:item)"/>
    <xsl:sequence select="($item/preceding-sibling::*[1] | $item/node()[1])[self::tei:label][1]"/>
  </xsl:function>

  <xsl:function name="cat:list-label" as="node()*">
    <xsl:param name="item" as="element(tei:item)"/>
    <xsl:variable name="mark" as="text()">
      <xsl:choose>
        <xsl:when test="$item/@pecia:number">{replace($item/@pecia:number, '([^.)])$', '$1)')}</xsl:when>
        <xsl:when test="$item/../(@type, @rend) = ('bulleted', 'unordered', 'simple')">–</xsl:when>
        <xsl:otherwise>
          <xsl:number value="cat:position($item)" format="{($cat:list-formats(string($item/../@type)), '1')[1]})"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="if (cat:label-of($item)) then cat:render(cat:label-of($item)) else cat:generated(cat:text($mark))"/>
  </xsl:function>

</xsl:stylesheet>
