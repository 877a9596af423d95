<?xml version="1.0" encoding="UTF-8"?>
<!-- The ways from page to page. The context of each template is the pecia:page. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="pecia:header" as="element(html:header)">
    <xsl:variable name="page" select="." as="element(pecia:page)"/>
    <xsl:variable name="labels" select="pecia:labels" as="element()"/>
    <header class="site-header">
      <xsl:if test="pecia:text">
        <a class="skip-link" href="#text">{$labels/@skip}</a>
      </xsl:if>
      <xsl:for-each select="pecia:link[@rel = 'home']">
        <a class="site-title" href="{@href}">{.}</a>
      </xsl:for-each>
      <xsl:if test="pecia:witness">
        <span class="current-witness">{pecia:witness/@sigil}</span>
        <nav class="views" aria-label="{$labels/@views}">
          <xsl:for-each select="pecia:link[@rel = ('reading', 'apparatus')]">
            <a href="{@href}" data-keeps-place="">
              <xsl:if test="@rel = $page/@view">
                <xsl:attribute name="aria-current" select="'page'"/>
              </xsl:if>
              <xsl:value-of select="if (@rel = 'reading') then $labels/@reading else $labels/@apparatus"/>
            </a>
          </xsl:for-each>
        </nav>
      </xsl:if>
      <xsl:for-each select="pecia:link[@rel = 'search']">
        <a class="search-link" href="{@href}">{$labels/@search}</a>
      </xsl:for-each>
    </header>
  </xsl:template>

  <xsl:template name="pecia:breadcrumbs" as="element(html:nav)">
    <xsl:variable name="labels" select="pecia:labels" as="element()"/>
    <nav class="breadcrumbs" aria-label="{$labels/@position}">
      <xsl:for-each select="pecia:link[@rel = 'contents']">
        <ol>
          <li><a href="{@href}">{$labels/@contents}</a></li>
          <xsl:for-each select="../pecia:link[@rel = 'up']">
            <li><a href="{@href}" dir="auto">{.}</a></li>
          </xsl:for-each>
          <li aria-current="page" dir="auto">{(../pecia:section, $labels/@whole-text)[1]}</li>
        </ol>
      </xsl:for-each>
      <xsl:for-each select="pecia:link[@rel = 'whole']">
        <a class="extent" href="{@href}" data-keeps-place="">{$labels/@whole-text}</a>
      </xsl:for-each>
      <xsl:for-each select="pecia:link[@rel = 'sections']">
        <a class="extent" href="{@href}" data-keeps-place="section">{$labels/@by-section}</a>
      </xsl:for-each>
    </nav>
  </xsl:template>

  <xsl:template name="pecia:pager" as="element(html:nav)">
    <xsl:variable name="labels" select="pecia:labels" as="element()"/>
    <nav class="pager" aria-label="{$labels/@sections}">
      <xsl:for-each select="pecia:link[@rel = ('prev', 'next')]">
        <a rel="{@rel}" href="{@href}">
          <small>{if (@rel = 'prev') then $labels/@previous else $labels/@next}</small>
          <span dir="auto">{.}</span>
        </a>
      </xsl:for-each>
    </nav>
  </xsl:template>

</xsl:stylesheet>
