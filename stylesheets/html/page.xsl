<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of every page. Its source is a pecia:page, which holds the labels, the links and the content. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="pecia:page" as="element(html:html)">
    <html lang="{@language}">
      <head>
        <xsl:call-template name="pecia:head"/>
      </head>
      <body class="page-{@kind} view-{@view}">
        <xsl:call-template name="pecia:header"/>
        <main>
          <xsl:apply-templates select="pecia:witness, pecia:text, pecia:outline, pecia:witnesses"/>
          <xsl:if test="@kind = 'section'">
            <xsl:call-template name="pecia:pager"/>
          </xsl:if>
          <xsl:if test="@kind = 'search'">
            <xsl:call-template name="pecia:search"/>
          </xsl:if>
        </main>
        <xsl:call-template name="pecia:footer"/>
      </body>
    </html>
  </xsl:template>

  <xsl:template name="pecia:head" as="element()*">
    <meta charset="utf-8"/>
    <meta name="viewport" content="width=device-width, initial-scale=1"/>
    <title>{@title}</title>
    <!-- Keeps browsers from asking for /favicon.ico, which is outside the site. -->
    <link rel="icon" href="data:,"/>
    <xsl:for-each select="pecia:link[@rel = 'stylesheet']">
      <link rel="stylesheet" href="{@href}"/>
    </xsl:for-each>
    <xsl:for-each select="pecia:link[@rel = 'script']">
      <script defer="defer" src="{@href}"/>
    </xsl:for-each>
  </xsl:template>

  <!-- For an edition's imprint or licence. -->
  <xsl:template name="pecia:footer" as="element()*"/>

  <xsl:template match="pecia:page/pecia:witness" as="element(html:header)">
    <header class="page-header">
      <h1 dir="auto">
        <!-- The title of an early print may fill a page. -->
        <xsl:if test="string-length(@title) gt 60">
          <xsl:attribute name="class" select="'long'"/>
        </xsl:if>
        <xsl:value-of select="(@title, @sigil)[1]"/>
      </h1>
      <xsl:if test="@title or text()">
        <p class="head-note">{string-join((@sigil[../@title], text()), ' · ')}</p>
      </xsl:if>
      <xsl:for-each select="parent::pecia:page[@kind != 'text']">
        <xsl:call-template name="pecia:breadcrumbs"/>
      </xsl:for-each>
    </header>
  </xsl:template>

  <!-- Later steps find the text by this id. On the whole-text page it is empty until they fill it. -->
  <xsl:template match="pecia:text" as="element()+">
    <xsl:variable name="labels" select="../pecia:labels" as="element()"/>
    <div id="text">
      <xsl:for-each select="../pecia:link[@rel = 'variants']">
        <xsl:attribute name="data-folder" select="@href"/>
        <xsl:attribute name="data-label" select="$labels/@variants"/>
        <xsl:attribute name="data-witnesses-label" select="$labels/@witnesses"/>
        <xsl:attribute name="data-failed" select="$labels/@variants-failed"/>
      </xsl:for-each>
      <xsl:apply-templates/>
    </div>
    <xsl:if test="*[not(node())]">
      <p class="notice">{$labels/@no-text}</p>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
