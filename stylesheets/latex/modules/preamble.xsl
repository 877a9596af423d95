<?xml version="1.0" encoding="UTF-8"?>
<!-- The page: paper, type, running heads and the settings of reledmac. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:variable name="tex:geometry" as="xs:string" select="'a4paper,hmargin=4cm,vmargin=3cm,headheight=2\baselineskip'"/>

  <!-- Where the count of lines starts again: on each page, or (section) never. -->
  <xsl:variable name="tex:lineation" as="xs:string" select="if ($tex:numbers-verses) then 'section' else 'page'"/>

  <xsl:variable name="tex:is-draft" as="xs:boolean" select="$tex:header/tei:revisionDesc/@status = 'draft'"/>
  <xsl:variable name="tex:watermarks" as="xs:boolean" select="$tex:is-draft"/>

  <xsl:template name="tex:preamble" as="xs:string*">
    <xsl:if test="not(matches($font-size, '^\d+(\.\d+)?$') and number($font-size) ge 5 and number($font-size) le 30)">
      <xsl:sequence select="tex:refuse('font-size must be a number of points from 5 to 30, not ' || $font-size)"/>
    </xsl:if>
    <xsl:sequence select="
      '% Compile with XeLaTeX, again and again until the apparatus and the references have settled.',
      '\documentclass[twoside]{article}',
      '\usepackage[fontsize=' || $font-size || 'pt]{scrextend}',
      '\usepackage[' || $tex:geometry || ']{geometry}',
      '\usepackage{fontspec,graphicx,color,fancyhdr,multicol}',
      '\usepackage[series={A,B},noend,noeledsec,noledgroup]{reledmac}',
      '\usepackage{reledpar}'[$tex:translation],
      unparsed-text('steady-pages.tex'),
      '\defaultfontfeatures[\rmfamily]{}',
      tex:macro('setmainfont', tex:escape($font)),
      '\XeTeXgenerateactualtext=1',
      '\linespread{1.1}\frenchspacing\raggedbottom',
      '\tolerance=1000 \emergencystretch=3em \clubpenalty=10000 \widowpenalty=10000',
      tex:macro('lineation', $tex:lineation),
      '\Xlinerangeseparator{–}\Xbeforenotes{1.2em}\Xafterrule{3pt}\afterruleX{3pt}\Xlemmadisablefontselection\fnpos{familiar-critical}',
      '\Xinplaceoflemmaseparator{0pt}\Xlemmaseparator{]}\Xbeforelemmaseparator{0pt}\Xnotenumfont{\bfseries}',
      '\linenummargin{outer}\setsidenotesep{, }\setlength{\ledlsnotewidth}{3cm}\setlength{\ledrsnotewidth}{3cm}',
      (tex:macro('lineationR', $tex:lineation) || '\linenummarginR{outer}\setRlineflag{}')[$tex:translation]"/>
    <xsl:call-template name="tex:apparatus-layout"/>
    <xsl:call-template name="tex:running-heads"/>
  </xsl:template>

  <!-- Series A holds the sources, and series B the variants. -->
  <xsl:template name="tex:apparatus-layout" as="xs:string*">
    <xsl:sequence select="
      unparsed-text('from-the-right.tex')[$tex:runs-from-right],
      '\Xarrangement{paragraph}\Xnumberonlyfirstinline\Xnumberonlyfirstintwolines',
      '\Xnonbreakableafternumber\Xinplaceofnumber{0pt}\Xafternote{1em plus .4em minus .2em}',
      '\AtBeginDocument{\Xmaxhnotes{.5\textheight}}'"/>
  </xsl:template>

  <xsl:template name="tex:running-heads" as="xs:string*">
    <xsl:sequence select="
      '\pagestyle{fancy}\fancyhf{}\fancyfoot[C]{\thepage}',
      '\fancyhead[L]{\small ' || string-join(($tex:author, $tex:title)[.], ': ') || '}'"/>
  </xsl:template>

  <!-- The place for an edition's own packages and settings. -->
  <xsl:template name="tex:own-preamble" as="xs:string*"/>

</xsl:stylesheet>
