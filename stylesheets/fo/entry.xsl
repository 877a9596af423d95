<?xml version="1.0" encoding="UTF-8"?>
<!-- A catalogue entry: its pages, head, shelfmarks, history and address. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <!-- In a book each entry has pages of its own; in an article the entries run on. -->
  <xsl:template match="cat:catalogue" as="element(fo:page-sequence)+">
    <xsl:for-each-group select="cat:entry | cat:group/cat:entry" group-adjacent="if (/cat:book/@format eq 'book') then position() else 0">
      <xsl:call-template name="cat:pages">
        <xsl:with-param name="odd-head" as="element()">
          <fo:retrieve-marker retrieve-class-name="shelfmark" retrieve-position="first-including-carryover"/>
        </xsl:with-param>
        <xsl:with-param name="even-head" select="cat:authors(.)"/>
        <xsl:with-param name="content" as="element()*">
          <xsl:for-each select="ancestor::cat:catalogue[current-group()[1] is descendant::cat:entry[1]]">
            <xsl:call-template name="cat:part-heading"/>
          </xsl:for-each>
          <xsl:for-each select="current-group()">
            <xsl:apply-templates select="preceding-sibling::*[1]/self::cat:repository, ."/>
          </xsl:for-each>
        </xsl:with-param>
      </xsl:call-template>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:template match="cat:repository" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:chapter-heading" font-weight="normal" font-style="italic">
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <xsl:template match="cat:entry" as="element(fo:block)">
    <fo:block space-before="25.2pt">
      <fo:marker marker-class-name="shelfmark"><xsl:apply-templates select="cat:shelfmark"/></fo:marker>
      <xsl:apply-templates select="* except cat:shelfmark"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="cat:header" as="element(fo:block)">
    <xsl:variable name="originals" as="element(tei:idno)*" select="tei:idno[@id]"/>
    <fo:block xsl:use-attribute-sets="cat:centred" space-after="12.5pt"
      keep-together.within-column="always" keep-with-next.within-column="always">
      <fo:block font-size="12pt" line-height="15pt" font-weight="bold" space-after="3.1pt">
        <xsl:apply-templates select="../cat:shelfmark"/>
      </fo:block>
      <xsl:if test="$originals">
        <fo:block line-height="15pt">(<xsl:sequence select="cat:repeated(cat:each($originals, '; '))"/>)</fo:block>
        <xsl:if test="tei:idno[@corresp]">
          <fo:block space-after="3.1pt">[<xsl:sequence select="cat:repeated(cat:each(tei:idno[@corresp], '; '))"/>]</fo:block>
        </xsl:if>
      </xsl:if>
      <fo:block><xsl:apply-templates select="tei:title/node()"/></fo:block>
    </fo:block>
  </xsl:template>

  <xsl:template match="cat:unit" as="element(fo:block)">
    <fo:block>
      <xsl:if test="parent::cat:unit">
        <fo:block xsl:use-attribute-sets="cat:section-heading" space-before="18.75pt">
          <xsl:sequence select="cat:text('Part ' || (@n, count(preceding-sibling::cat:unit) + 1)[1])"/>
        </fo:block>
      </xsl:if>
      <xsl:apply-templates/>
    </fo:block>
  </xsl:template>

  <!-- A section of an entry, unless it has nothing to say. -->
  <xsl:function name="cat:section" as="element(fo:block)*">
    <xsl:param name="heading" as="xs:string"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:if test="not(cat:is-blank($content))">
      <fo:block xsl:use-attribute-sets="cat:entry-heading">{$heading}</fo:block>
      <fo:block><xsl:sequence select="$content"/></fo:block>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cat:paragraph" as="element(fo:block)?">
    <xsl:param name="content" as="node()*"/>
    <xsl:if test="not(cat:is-blank($content))">
      <fo:block xsl:use-attribute-sets="cat:block" space-before="3.1pt"><xsl:sequence select="$content"/></fo:block>
    </xsl:if>
  </xsl:function>

  <!-- "2) Fol. 5r: " and what follows. -->
  <xsl:function name="cat:item" as="element(fo:block)">
    <xsl:param name="number" as="xs:anyAtomicType"/>
    <xsl:param name="loci" as="element(tei:locusGrp)*"/>
    <xsl:param name="content" as="node()*"/>
    <fo:block xsl:use-attribute-sets="cat:item">
      <xsl:text>{$number})&#xA0;</xsl:text>
      <xsl:sequence select="cat:join(([cat:loci($loci)], [$content]), ': ')"/>
    </fo:block>
  </xsl:function>

  <xsl:function name="cat:loci" as="node()*">
    <xsl:param name="loci" as="element(tei:locusGrp)*"/>
    <xsl:sequence select="cat:join($loci ! [cat:in-line(.)], ', ')"/>
  </xsl:function>

  <xsl:function name="cat:detail" as="element(fo:block)?">
    <xsl:param name="source" as="element()"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:if test="not(cat:is-blank($content))">
      <!-- A weak keep, so that the line of an item is not left alone at the foot of a page. -->
      <fo:block xsl:use-attribute-sets="cat:item-detail" keep-with-previous.within-column="1">
        <xsl:sequence select="cat:alignment($source), $content"/>
      </fo:block>
    </xsl:if>
  </xsl:function>

  <xsl:template match="cat:identifier/tei:msIdentifier" as="element(fo:block)?">
    <xsl:variable name="own" as="node()*" select="cat:join((
      [cat:each(* except (tei:idno, tei:altIdentifier), ', ')], [cat:each(tei:idno, ' / ')]), ', ')"/>
    <xsl:variable name="others" as="node()*"
      select="cat:labelled(if ($own) then 'Also identified as ' else '', cat:each(tei:altIdentifier[(tei:idno, tei:note)/node()], '; '))"/>
    <xsl:sequence select="cat:paragraph(cat:join(([cat:sentence($own)], [cat:sentence($others)]), ' '))"/>
  </xsl:template>

  <xsl:template match="cat:unit//tei:altIdentifier[tei:idno/node()]" as="node()*">
    <xsl:variable name="keepers" as="node()*" select="cat:each(* except tei:idno, ', ')"/>
    <xsl:sequence select="cat:each(tei:idno, ' / ')"/>
    <xsl:if test="$keepers"> (<xsl:sequence select="$keepers"/>)</xsl:if>
  </xsl:template>

  <xsl:template match="cat:unit/tei:altIdentifier" as="element(fo:block)?" priority="1">
    <xsl:variable name="content" as="node()*"><xsl:next-match/></xsl:variable>
    <xsl:sequence select="cat:paragraph(cat:sentence($content))"/>
  </xsl:template>

  <xsl:template match="cat:history" as="element(fo:block)*">
    <xsl:sequence select="cat:section('History', cat:prose(tei:history/node()))"/>
  </xsl:template>

  <!-- A place or date that heads the origin is no part of the sentence that follows it. -->
  <xsl:template match="(tei:origPlace | tei:origDate)[not(preceding-sibling::text()[normalize-space()])]" mode="cat:field" as="node()*">
    <xsl:variable name="content" as="node()*" select="cat:render(.)"/>
    <xsl:variable name="next" as="node()?" select="following-sibling::node()[self::* or normalize-space()][1]"/>
    <xsl:variable name="stands-alone" as="xs:boolean" select="not(cat:is-field(.)) and (
      exists($next/(self::tei:origPlace, self::tei:origDate)) or matches(string($next/self::text()), '^( \p{Lu}|\p{L})'))"/>
    <xsl:sequence select="if ($stands-alone) then (cat:sentence($content), cat:text(' ')) else $content"/>
  </xsl:template>

  <xsl:template match="cat:literature" as="element(fo:block)*">
    <xsl:variable name="parts" as="node()*" select="tei:additional/node()"/>
    <xsl:sequence select="
      cat:section('Literature', cat:join(.//tei:listBibl[cat:is-literature(.)] ! [cat:sentence(cat:references(.))], ' ')),
      cat:section('Surrogates', cat:prose($parts[self::tei:surrogates])),
      cat:section('Record and access', cat:prose($parts[not(self::tei:surrogates)]))"/>
  </xsl:template>

  <!-- A list that no sentence leads up to. -->
  <xsl:function name="cat:is-literature" as="xs:boolean">
    <xsl:param name="list" as="element(tei:listBibl)"/>
    <xsl:sequence select="exists($list/(parent::tei:additional, parent::tei:source[empty(node() except tei:listBibl)]))"/>
  </xsl:function>

  <xsl:template match="cat:literature//tei:listBibl" mode="cat:field" as="node()*">
    <xsl:sequence select="cat:labelled(' ', .[not(cat:is-literature(.))] ! cat:references(.))"/>
  </xsl:template>

  <xsl:function name="cat:references" as="node()*">
    <xsl:param name="list" as="element(tei:listBibl)"/>
    <xsl:variable name="head" as="xs:string" select="
      replace(if ($list/tei:head) then string-join($list/tei:head, ' ') else cat:capitalized(cat:words($list[tei:bibl or tei:biblStruct]/@type)), '[:.]$', '')"/>
    <xsl:sequence select="cat:labelled(string($head[.] ! (. || ': ')),
      cat:join(($list/* except $list/tei:head) ! [if (self::tei:listBibl) then cat:references(.) else cat:in-line(.)], '; '))"/>
  </xsl:function>

  <xsl:template match="cat:address" as="element(fo:block)?">
    <xsl:variable name="fragment" as="xs:string?" select="parent::cat:unit/@id ! ('#' || .)"/>
    <xsl:for-each select="ancestor::cat:entry/@record[$record-address] ! ($record-address || . || $fragment)">
      <fo:block xsl:use-attribute-sets="cat:ragged" space-before="9.4pt" keep-with-previous.within-column="always">
        <xsl:text>URL: </xsl:text>
        <xsl:sequence select="cat:web-link(., cat:text(.))"/>
      </fo:block>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
