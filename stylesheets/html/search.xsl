<?xml version="1.0" encoding="UTF-8"?>
<!-- The search page. assets/search.js fills it, and takes its words from the data attributes. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="pecia:search" as="element()+">
    <xsl:variable name="labels" select="pecia:labels" as="element()"/>
    <header class="page-header">
      <h1>{$labels/@search}</h1>
    </header>
    <form id="search" role="search"
      data-found="{$labels/@search-found}" data-none="{$labels/@search-none}" data-failed="{$labels/@search-failed}">
      <input type="search" name="q" aria-label="{$labels/@search}" autofocus="autofocus" dir="auto"/>
      <button>{$labels/@search}</button>
    </form>
    <noscript>
      <p class="notice">{$labels/@search-failed}</p>
    </noscript>
    <p id="search-status" class="notice" role="status"/>
    <ol id="search-results"/>
    <button id="search-more" type="button" hidden="hidden">{$labels/@search-more}</button>
  </xsl:template>

</xsl:stylesheet>
