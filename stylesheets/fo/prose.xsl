<?xml version="1.0" encoding="UTF-8"?>
<!-- Descriptions hold fields, with or without a closing stop. These functions make sentences of them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue" xmlns:pecia="urn:pecia">

  <xsl:function name="cat:render" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <!-- Without an element around them, SaxonJS gives the results of nested calls in the wrong order. -->
    <xsl:variable name="wrapper" as="element()"><fo:wrapper><xsl:apply-templates select="$nodes"/></fo:wrapper></xsl:variable>
    <xsl:sequence select="$wrapper/node()"/>
  </xsl:function>

  <!-- Generated words, set like any other text. -->
  <xsl:function name="cat:text" as="node()*">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="$text[. ne ''] ! cat:in-scripts(.)"/>
  </xsl:function>

  <!-- What a reader sees in the line. -->
  <xsl:function name="cat:wording" as="xs:string">
    <xsl:param name="content" as="node()*"/>
    <xsl:sequence select="normalize-space(string-join($content ! descendant-or-self::text()[not(ancestor::fo:inline/@role = 'note')]))"/>
  </xsl:function>

  <xsl:function name="cat:is-blank" as="xs:boolean">
    <xsl:param name="content" as="node()*"/>
    <xsl:sequence select="not(some $node in $content satisfies (normalize-space($node) or $node/descendant-or-self::fo:external-graphic))"/>
  </xsl:function>

  <!-- The members that say something, with a separator between them. -->
  <xsl:function name="cat:join" as="node()*">
    <xsl:param name="members" as="array(node()*)*"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:for-each select="$members[not(cat:is-blank(?*))]">
      <xsl:if test="position() gt 1">{$separator}</xsl:if>
      <xsl:sequence select="?*"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="cat:each" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:sequence select="cat:join($nodes ! [cat:render(.)], $separator)"/>
  </xsl:function>

  <xsl:function name="cat:labelled" as="node()*">
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:if test="not(cat:is-blank($content))">
      <xsl:sequence select="cat:text($label), $content"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cat:sentence" as="node()*">
    <xsl:param name="content" as="node()*"/>
    <xsl:variable name="end" as="xs:integer?"
      select="(1 to count($content))[not(cat:is-blank(subsequence($content, ., 1)))][last()]"/>
    <xsl:for-each select="$end">
      <xsl:variable name="last" as="node()" select="$content[$end]"/>
      <xsl:sequence select="subsequence($content, 1, $end - 1)"/>
      <xsl:sequence select="if ($last instance of text()) then cat:text(replace($last, '\s+$', '')) else $last"/>
      <xsl:if test="not($last/(self::fo:block, self::fo:list-block, self::fo:table, self::fo:block-container)
        or matches(cat:wording($content), '([.!?:;…؟፡-፨][’”''&quot;]?|\.\))&#x200E;*$'))">.</xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- Sentences from mixed content: each field is one, and so is each stretch of running text. -->
  <xsl:function name="cat:prose" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:variable name="sentences" as="array(node()*)*">
      <xsl:for-each-group select="$nodes" group-adjacent="if (cat:is-field(.)) then generate-id() else generate-id(..)">
        <xsl:variable name="content" as="node()*">
          <xsl:apply-templates select="current-group()" mode="cat:field"/>
        </xsl:variable>
        <xsl:sequence select="[cat:sentence($content)][matches(string-join($content), '[^\s.,;]') or $content/descendant-or-self::fo:external-graphic]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="cat:join($sentences, ' ')"/>
  </xsl:function>

  <xsl:function name="cat:is-field" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node instance of element() and (
      exists($node/(self::tei:p, self::tei:ab, self::tei:desc, self::tei:note[not(@footnote)], self::tei:dimensions/pecia:label[@key eq 'kind']))
      or cat:runs-on($node)
      or not($node/../text()[matches(., '[^\s.,;]')] or $node/self::tei:note))"/>
  </xsl:function>

  <!-- In an entry, the blocks of a description run on as sentences, unless they have a shape of their own. -->
  <xsl:function name="cat:runs-on" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/@pecia:role = 'block' and not(local-name($node) = ('list', 'listBibl', 'table', 'lg', 'figure', 'graphic'))"/>
  </xsl:function>

  <!-- An element without the block that it would have to itself. -->
  <xsl:function name="cat:in-line" as="node()*">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="content" as="node()*" select="cat:render($node)"/>
    <xsl:variable name="block" as="element(fo:block)?" select="$content[last() eq 1][cat:runs-on($node)]/self::fo:block"/>
    <xsl:choose>
      <xsl:when test="$block/@id"><fo:inline><xsl:sequence select="$block/(@id, node())"/></fo:inline></xsl:when>
      <xsl:otherwise><xsl:sequence select="if ($block) then $block/node() else $content"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- As a field, an element may get a label. -->
  <xsl:template match="node()" mode="cat:field" as="node()*" priority="-2">
    <xsl:sequence select="cat:in-line(.)"/>
  </xsl:template>

  <xsl:template match="tei:*[local-name() = $cat:sections]" mode="cat:field" as="node()*" priority="-0.5">
    <xsl:sequence select="cat:anchored(., cat:prose(node()))"/>
  </xsl:template>

  <xsl:variable name="cat:sections" as="xs:string+" select="tokenize('origin provenance acquisition summary objectDesc supportDesc support
    extent foliation signatures accMat scriptDesc scriptNote typeDesc typeNote musicNotation sealDesc seal binding decoNote
    adminInfo recordHist source change availability custodialHist custEvent surrogates')"/>

  <xsl:template match="tei:p | tei:ab | tei:desc | tei:note[not(@footnote)]" mode="cat:field" as="node()*" priority="-1">
    <xsl:sequence select="cat:anchored(., cat:render(node()))"/>
  </xsl:template>

  <!-- A second printing, as in a running head, has neither the footnotes nor the ids of the first. -->
  <xsl:function name="cat:repeated" as="node()*">
    <xsl:param name="content" as="node()*"/>
    <xsl:apply-templates select="$content" mode="cat:repeated"/>
  </xsl:function>

  <xsl:mode name="cat:repeated" on-no-match="shallow-copy"/>
  <xsl:template match="fo:inline[@role eq 'note'] | @id" mode="cat:repeated" as="empty-sequence()"/>

  <!-- "SewingStations" as "sewing stations". -->
  <xsl:function name="cat:words" as="xs:string">
    <xsl:param name="key" as="xs:string?"/>
    <xsl:sequence select="lower-case(replace(string($key), '(\p{Ll})(\p{Lu})', '$1 $2'))"/>
  </xsl:function>

  <xsl:function name="cat:capitalized" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="upper-case(substring($text, 1, 1)) || substring($text, 2)"/>
  </xsl:function>

</xsl:stylesheet>
