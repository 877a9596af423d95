<?xml version="1.0" encoding="UTF-8"?>
<!-- The witness list, which is the home page. -->
<xsl:stylesheet version="3.0"
  xmlns="http://www.w3.org/1999/xhtml"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns:pecia="urn:pecia"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="pecia:witnesses" as="element()+">
    <xsl:variable name="labels" select="../pecia:labels" as="element()"/>
    <header class="page-header">
      <h1>{../pecia:link[@rel = 'home']}</h1>
    </header>
    <div class="witness-bar">
      <h2 id="witnesses">{$labels/@witnesses} <span class="witness-count" role="status">{count(*)}</span></h2>
      <!-- The script that does the filtering shows it. -->
      <input type="search" id="filter" aria-label="{$labels/@filter}" placeholder="{$labels/@filter}" hidden="hidden"/>
    </div>
    <table class="witnesses" aria-labelledby="witnesses">
      <thead>
        <tr>
          <th scope="col">{$labels/@sigil}</th>
          <th scope="col">{$labels/@description}</th>
          <th scope="col">{$labels/@lines}</th>
        </tr>
      </thead>
      <tbody>
        <xsl:apply-templates/>
      </tbody>
    </table>
  </xsl:template>

  <xsl:template match="pecia:witnesses/pecia:witness" as="element(html:tr)">
    <tr>
      <th scope="row"><a href="{@href}">{@sigil}</a></th>
      <td>
        <xsl:for-each select="@title">
          <div><a href="{../@href}" dir="auto">{.}</a></div>
        </xsl:for-each>
        <xsl:value-of select="."/>
        <xsl:for-each select="@idnos">
          <div class="idnos">{.}</div>
        </xsl:for-each>
      </td>
      <td class="line-range">{@lines}</td>
    </tr>
  </xsl:template>

</xsl:stylesheet>
