<?xml version="1.0" encoding="UTF-8"?>
<!-- The critical apparatus: which readings an entry reports, and how it is put together. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template match="tei:app" as="xs:string?">
    <xsl:variable name="text" as="xs:string" select="tex:print(tei:lem)"/>
    <xsl:variable name="entry" as="xs:string" select="if (tex:on($create-critical-apparatus)) then tex:entry(.) else ''"/>
    <xsl:sequence select="
      if (not($entry)) then $text
      (: Within a note or a reading, variants follow their lemma in brackets. :)
      else if (empty(print:lemma)) then tex:join(($text, tex:between(., '(', $entry, ')')))
      else tex:footnote('B', ., $text, tex:lemma(.), $entry)"/>
  </xsl:template>

  <!-- The text, with a note in one apparatus. Without a lemma there is no bracket either. -->
  <xsl:function name="tex:footnote" as="xs:string">
    <xsl:param name="series" as="xs:string"/>
    <xsl:param name="element" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="lemma" as="xs:string"/>
    <xsl:param name="entry" as="xs:string"/>
    <xsl:variable name="lines" as="xs:string?"
      select="$element[@print:from] ! tex:macro('xxref', (@print:from, @print:to))"/>
    <xsl:variable name="note" as="xs:string" select="tex:macro($series || 'footnote' || '[nosep]'[not($lemma)], $entry)"/>
    <xsl:variable name="notes" as="xs:string" select="$lines || tex:macro('lemma', $lemma) || $note"/>
    <xsl:sequence select="
      if ($lines) then $text || tex:unmirrored($element, tex:macro('edtext', ('', $notes)))
      else tex:macro('edtext', ($text, $notes))"/>
  </xsl:function>

  <xsl:function name="tex:entry" as="xs:string">
    <xsl:param name="app" as="element(tei:app)"/>
    <xsl:variable name="notes" as="element(tei:note)*"
      select="tex:notes-of($app)[not(tex:on($app-notes-in-separate-apparatus) and $app/@print:label)]"/>
    <xsl:variable name="parts" as="xs:string*">
      <xsl:apply-templates select="$app/(tei:lem, tei:rdg, tei:witDetail, tei:wit)" mode="tex:report"/>
    </xsl:variable>
    <xsl:sequence select="tex:with-notes(string-join($parts[.], tex:escape($app-entry-separator) || ' '), $notes)"/>
  </xsl:function>

  <xsl:function name="tex:with-notes" as="xs:string">
    <xsl:param name="readings" as="xs:string"/>
    <xsl:param name="notes" as="element(tei:note)*"/>
    <xsl:sequence select="string-join(($readings, $notes ! tex:note-text(.))[.], tex:escape($app-entry-separator) || ' ')"/>
  </xsl:function>

  <xsl:function name="tex:notes-of" as="element(tei:note)*">
    <xsl:param name="app" as="element(tei:app)"/>
    <xsl:sequence select="$app/tei:note[tex:on($include-app-notes)][node()]"/>
  </xsl:function>

  <xsl:function name="tex:is-positive" as="xs:boolean">
    <xsl:param name="app" as="element(tei:app)"/>
    <xsl:sequence select="tex:on($positive-apparatus) or $app/@type = 'positive'
      or $app/ancestor::tei:text/tokenize(@ana) = '#positive-apparatus'"/>
  </xsl:function>

  <!-- What an entry says about one child of its app; nothing, if there is nothing to say. -->
  <xsl:mode name="tex:report"/>

  <xsl:template match="tei:lem" mode="tex:report" as="xs:string?">
    <xsl:if test="tex:is-positive(..) or tei:unclear or starts-with(@type, 'conjecture-') or tex:details(.)">
      <xsl:sequence select="tex:directed((), tex:join((tex:conjecture(.), tex:attestation(.))))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:rdg" mode="tex:report" as="xs:string?">
    <xsl:variable name="formula" as="xs:string*"><xsl:apply-templates select="." mode="tex:reading"/></xsl:variable>
    <xsl:sequence select="tex:join(($formula ! tex:directed(current(), .),
      (tex:attestation(.), tex:proofing-number(.), tei:note[node()] ! ('(' || tex:note-text(.) || ')')) ! tex:directed((), .)))"/>
  </xsl:template>

  <xsl:template match="tei:rdg[tex:agrees(.)]" mode="tex:report" priority="1" as="xs:string?">
    <xsl:sequence select="if (tex:is-positive(..)) then tex:directed((), tex:attestation(.)) else ()"/>
  </xsl:template>

  <xsl:template match="tei:rdg[tex:on($ignore-spelling-variants)][(@type, ../@type) = ('variation-orthography', 'variation-spelling')]"
    mode="tex:report" priority="2" as="empty-sequence()"/>

  <!-- A detail that belongs to no one reading stands by itself. -->
  <xsl:template match="tei:witDetail | tei:wit" mode="tex:report" as="xs:string?">
    <xsl:if test="empty(. intersect ../(tei:lem, tei:rdg)/tex:details(.))">
      <xsl:sequence select="tex:directed((),
        tex:join((self::tei:wit ! tex:print(node()), self::tei:witDetail ! tex:italic(.), tex:sigla(@wit))))"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="tex:proofing-number" as="xs:string?">
    <xsl:param name="reading" as="element()"/>
    <xsl:sequence select="$reading/@print:serial[tex:on($apparatus-numbering)] ! ('n' || .)"/>
  </xsl:function>

</xsl:stylesheet>
