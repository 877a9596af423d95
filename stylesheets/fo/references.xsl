<?xml version="1.0" encoding="UTF-8"?>
<!-- Anchors, names and cross references. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:key name="cat:links" match="cat:target | cat:mention | cat:citation" use="@to"/>

  <!-- Whatever template prints an element, its anchor goes on the result. -->
  <xsl:template match="*[@anchor]" as="node()*" priority="10">
    <xsl:variable name="content" as="node()*">
      <xsl:next-match/>
    </xsl:variable>
    <xsl:sequence select="cat:anchored(., $content)"/>
  </xsl:template>

  <xsl:function name="cat:anchored" as="node()*">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:variable name="anchor" as="attribute()?"
      select="$source/@anchor[key('cat:links', ., root($source)) or $source/(self::cat:entry, self::tei:graphic)]"/>
    <xsl:choose>
      <xsl:when test="empty($anchor) or empty($content)">
        <xsl:sequence select="$content"/>
      </xsl:when>
      <xsl:when test="$content[1][self::*][not(@id)][not(self::fo:bidi-override)]">
        <xsl:copy select="$content[1]">
          <xsl:attribute name="id" select="$anchor"/>
          <xsl:sequence select="@*, node()"/>
        </xsl:copy>
        <xsl:sequence select="tail($content)"/>
      </xsl:when>
      <xsl:when test="$content[1]/self::fo:block">
        <fo:block id="{$anchor}"><xsl:sequence select="$content"/></fo:block>
      </xsl:when>
      <xsl:otherwise>
        <fo:inline id="{$anchor}"><xsl:sequence select="$content[1]"/></fo:inline>
        <xsl:sequence select="tail($content)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cat:web-link" as="element(fo:basic-link)">
    <xsl:param name="url" as="xs:string"/>
    <xsl:param name="content" as="node()*"/>
    <fo:basic-link external-destination="url('{replace(iri-to-uri($url), &quot;'&quot;, '%27')}')">
      <xsl:sequence select="$content"/>
    </fo:basic-link>
  </xsl:function>

  <xsl:function name="cat:record-link" as="node()*">
    <xsl:param name="id" as="xs:string?"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:sequence select="if ($id and $record-address and $content) then cat:web-link($record-address || $id, $content) else $content"/>
  </xsl:function>

  <!-- FOP breaks an address after each slash by itself. A longer stretch needs more places. -->
  <xsl:function name="cat:breakable" as="xs:string">
    <xsl:param name="url" as="xs:string"/>
    <xsl:sequence select="replace($url, '([^/]{36})', '$1&#x200B;')"/>
  </xsl:function>

  <xsl:template match="tei:*[@record]" as="node()*" priority="0.25">
    <xsl:sequence select="cat:record-link(@record, cat:render(node()))"/>
  </xsl:template>

  <xsl:template match="tei:ref | tei:ptr" as="node()*" priority="0.3">
    <xsl:variable name="own" as="node()*" select="cat:render(node() except cat:target)"/>
    <xsl:choose>
      <xsl:when test="empty($own)"><xsl:sequence select="cat:generated(cat:each(cat:target, ', '))"/></xsl:when>
      <xsl:when test="cat:work"><xsl:sequence select="$own"/></xsl:when>
      <xsl:when test="cat:target[@to or @url]"><xsl:sequence select="cat:link(cat:target[@to or @url][1], $own)"/></xsl:when>
      <xsl:otherwise><xsl:sequence select="cat:record-link(@record, $own)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="cat:link" as="node()*">
    <xsl:param name="target" as="element(cat:target)"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:choose>
      <xsl:when test="$target/@to">
        <fo:basic-link internal-destination="{$target/@to}"><xsl:sequence select="$content"/></fo:basic-link>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="if ($target/@url) then cat:web-link($target/@url, $content) else $content"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:template match="cat:target" as="node()*">
    <xsl:sequence select="cat:link(., cat:text(@name))"/>
  </xsl:template>

  <xsl:template match="cat:target[@url]" as="node()*" priority="2">
    <xsl:text>&lt;</xsl:text>
    <xsl:sequence select="cat:link(., cat:text(cat:breakable(@url)))"/>
    <xsl:text>&gt;</xsl:text>
  </xsl:template>

  <xsl:template match="cat:target[@figure]" as="node()*">
    <xsl:sequence select="cat:link(., cat:text('Fig.&#xA0;' || @figure))"/>
  </xsl:template>

  <xsl:template match="*[@type eq 'internal']/cat:target[@to]" as="element(fo:basic-link)" priority="1">
    <xsl:sequence select="cat:page-reference(@to)"/>
  </xsl:template>

  <xsl:template match="tei:ref[@type eq 'manuscript'][@empty]" as="node()*">
    <xsl:variable name="own" as="node()*" select="cat:render(node() except cat:target)"/>
    <xsl:text>Ms.&#xA0;</xsl:text>
    <xsl:sequence select="cat:join(cat:target ! [(
      if ($own and last() eq 1) then $own else cat:text((@shelfmark, @name, @url)[1]),
      @to ! (cat:text(', '), cat:page-reference(.)))], '; ')"/>
  </xsl:template>

  <xsl:function name="cat:page-reference" as="element(fo:basic-link)">
    <xsl:param name="anchor" as="xs:string"/>
    <fo:basic-link internal-destination="{$anchor}">p.&#xA0;<fo:page-number-citation ref-id="{$anchor}"/></fo:basic-link>
  </xsl:function>

</xsl:stylesheet>
