<?xml version="1.0" encoding="UTF-8"?>
<!-- What prepared TEI says of any element: its looks, signs and number. An element without a template prints its content. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:cat="urn:pecia:catalogue" xmlns:pecia="urn:pecia">

  <xsl:variable name="cat:looks" as="map(xs:string, map(xs:string, xs:string))" select="map {
    'italic': map { 'font-style': 'italic' },
    'upright': map { 'font-style': 'normal' },
    'bold': map { 'font-weight': 'bold' },
    'underline': map { 'text-decoration': 'underline' },
    'double-underline': map { 'text-decoration': 'underline', 'border-bottom': '0.4pt solid' },
    'dotted': map { 'border-bottom': '0.6pt dotted' },
    'overline': map { 'text-decoration': 'overline' },
    'strike': map { 'text-decoration': 'line-through' },
    'superscript': map { 'font-size': '70%', 'baseline-shift': 'super' },
    'subscript': map { 'font-size': '70%', 'baseline-shift': 'sub' },
    'small-caps': map { 'font-size': '75%', 'text-transform': 'uppercase' },
    'uppercase': map { 'text-transform': 'uppercase' },
    'spaced': map { 'letter-spacing': '0.15em' },
    'larger': map { 'font-size': '115%' },
    'smaller': map { 'font-size': '85%' },
    'sans': map { 'font-family': 'Noto Sans, ' || $cat:text-fonts },
    'monospace': map { 'font-family': 'Noto Sans Mono, DejaVu Sans Mono, ' || $cat:text-fonts },
    'boxed': map { 'border': '0.4pt solid' },
    'highlight': map { 'background-color': '#e6e6e6' },
    'red': map { 'color': '#a61c1c' },
    'blue': map { 'color': '#1c3fa6' },
    'green': map { 'color': '#1c6e2e' },
    'left': map { 'text-align': 'start', 'text-indent': '0pt' },
    'center': map { 'text-align': 'center', 'text-indent': '0pt' },
    'right': map { 'text-align': 'end' },
    'indent': map { 'text-indent': '0.43cm' } }"/>

  <!-- The role tells whoever reads the FO what is no part of the text's words. -->
  <xsl:template match="*[@pecia:rend or @pecia:css or @pecia:wording]" as="node()*" priority="9">
    <xsl:variable name="content" as="node()*">
      <xsl:next-match/>
    </xsl:variable>
    <xsl:variable name="properties" as="attribute()*">
      <xsl:for-each select="tokenize(@pecia:rend) ! $cat:looks(.)">
        <xsl:variable name="look" as="map(*)" select="."/>
        <xsl:for-each select="sort(map:keys(.))">
          <xsl:attribute name="{.}" select="$look(.)"/>
        </xsl:for-each>
      </xsl:for-each>
      <!-- Of CSS, only these values are sure to mean the same to FOP. -->
      <xsl:for-each select="tokenize(@pecia:css, ';')[matches(., '^(background-)?color:#([0-9a-f]{3}){1,2}$', 'i')]">
        <xsl:attribute name="{substring-before(., ':')}" select="substring-after(., ':')"/>
      </xsl:for-each>
      <xsl:if test="self::tei:gap or @pecia:wording eq ''">
        <xsl:attribute name="role" select="if (self::tei:gap) then 'gap' else 'aside'"/>
      </xsl:if>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="empty($properties) or empty($content)"><xsl:sequence select="$content"/></xsl:when>
      <xsl:when test="@pecia:role eq 'block' and (every $node in $content satisfies $node instance of element())">
        <xsl:for-each select="$content">
          <xsl:copy><xsl:sequence select="@*, $properties, node()"/></xsl:copy>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise><fo:inline><xsl:sequence select="$properties, $content"/></fo:inline></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="cat:generated" as="element(fo:inline)?">
    <xsl:param name="content" as="node()*"/>
    <xsl:if test="$content"><fo:inline role="generated"><xsl:sequence select="$content"/></fo:inline></xsl:if>
  </xsl:function>

  <xsl:function name="cat:aside" as="element(fo:inline)?">
    <xsl:param name="content" as="node()*"/>
    <xsl:if test="$content"><fo:inline role="aside"><xsl:sequence select="$content"/></fo:inline></xsl:if>
  </xsl:function>

  <xsl:template match="pecia:sign | pecia:label" as="element(fo:inline)?">
    <xsl:sequence select="cat:generated(cat:render(node()))"/>
  </xsl:template>

  <xsl:template match="pecia:remark | pecia:siglum" as="element(fo:inline)">
    <fo:inline role="generated" font-style="{if (self::pecia:remark) then 'italic' else 'normal'}"><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="pecia:position" as="element(fo:inline)">
    <xsl:sequence select="cat:raised(.)"/>
  </xsl:template>

  <xsl:function name="cat:raised" as="element(fo:inline)">
    <xsl:param name="text" as="xs:string"/>
    <fo:inline role="generated" xsl:use-attribute-sets="cat:raised"><xsl:sequence select="cat:text($text)"/></fo:inline>
  </xsl:function>

  <!-- These elements print their own signs, so that a template which overrides one of them can put others. -->
  <xsl:template match="tei:*[pecia:sign][local-name() = $cat:signed]" as="node()*" priority="-0.4">
    <xsl:for-each select="node()">
      <xsl:sequence select="if (self::pecia:sign/@type = ('open', 'close')) then cat:generated(cat:text(.)) else cat:render(.)"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="pecia:sign[@type = ('open', 'close')][parent::tei:*/local-name() = $cat:signed]" as="empty-sequence()"/>

  <xsl:variable name="cat:signed" as="xs:string+"
    select="'add', 'del', 'subst', 'supplied', 'sic', 'unclear', 'surplus', 'secl', 'damage', 'q', 'quote'"/>

  <xsl:template match="tei:del[@pecia:wording][/cat:book/@deletion]" as="node()*">
    <xsl:sequence select="cat:text(/cat:book/@deletion[not(current()/parent::tei:subst)])"/>
  </xsl:template>

  <xsl:template match="tei:space[pecia:sign]" as="element(fo:inline)">
    <fo:inline keep-together.within-line="always"><xsl:apply-templates/></fo:inline>
  </xsl:template>

  <xsl:template match="tei:certainty" as="element(fo:inline)">
    <xsl:sequence select="cat:generated(cat:text('(?)'))"/>
  </xsl:template>

  <xsl:template match="tei:choice" as="node()*">
    <xsl:apply-templates select="*[not(@pecia:role eq 'data')]"/>
  </xsl:template>

  <xsl:template match="tei:formula[@pecia:wording]" as="node()*" priority="-0.4">
    <xsl:sequence select="cat:text(@pecia:wording)"/>
  </xsl:template>

  <xsl:template match="tei:rt" as="element(fo:inline)">
    <fo:inline font-size="70%">(<xsl:apply-templates/>)</fo:inline>
  </xsl:template>

  <xsl:template match="tei:lb[@pecia:line]" as="element()+">
    <fo:block/>
    <xsl:sequence select="@pecia:number ! cat:raised(. || '&#xA0;')"/>
  </xsl:template>

  <xsl:template match="tei:pb[@label]" as="element(fo:inline)">
    <xsl:sequence select="cat:raised('[' || string-join((@pecia:siglum, @label), '&#xA0;') || ']')"/>
  </xsl:template>

  <xsl:template match="*[@pecia:number][not(self::tei:note or tei:head)]" as="node()*" priority="-0.35">
    <xsl:sequence select="cat:number(.)"/>
    <xsl:next-match/>
  </xsl:template>

  <!-- The source's own number, to stand before what it counts. -->
  <xsl:function name="cat:number" as="element(fo:inline)?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/@pecia:number ! cat:generated(cat:text('[' || string-join((../@pecia:siglum, .), '&#xA0;') || ']&#xA0;'))"/>
  </xsl:function>

</xsl:stylesheet>
