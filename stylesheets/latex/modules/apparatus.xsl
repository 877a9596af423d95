<?xml version="1.0" encoding="UTF-8"?>
<!-- The critical apparatus: which parts of an entry are printed, and how it is tied to its line. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template match="tei:app[pecia:entry]" as="xs:string?">
    <xsl:variable name="text" as="xs:string" select="tex:print(node() except pecia:entry)"/>
    <xsl:variable name="entry" as="xs:string" select="if (tex:on($create-critical-apparatus)) then tex:entry(pecia:entry) else ''"/>
    <xsl:sequence select="
      if (not($entry)) then $text
      (: Within a note, variants follow their lemma in brackets. :)
      else if (tex:is-aside(.)) then tex:join(($text, tex:between(., '(', $entry, ')')))
      else tex:footnote('B', ., $text, tex:lemma(.), $entry)"/>
  </xsl:template>

  <!-- An entry that stands in a list is no note. -->
  <xsl:template match="tei:app[pecia:reading]" as="xs:string?">
    <xsl:sequence select="tex:join((pecia:heading ! (tex:print(.) || ']'), tex:entry(.)))"/>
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
    <xsl:variable name="command" as="xs:string" select="$series || (if ($lemma) then 'footnote' else 'footnote[nosep]')"/>
    <xsl:variable name="notes" as="xs:string" select="$lines || tex:macro('lemma', $lemma) || tex:macro($command, $entry)"/>
    <xsl:sequence select="
      if ($lines) then $text || tex:unmirrored($element, tex:macro('edtext', ('', $notes)))
      else tex:macro('edtext', ($text, $notes))"/>
  </xsl:function>

  <!-- The words with which the entry of an app begins. -->
  <xsl:function name="tex:lemma" as="xs:string">
    <xsl:param name="app" as="element()"/>
    <xsl:sequence select="string($app/pecia:entry/pecia:heading ! tex:directed(., tex:print(.)))"/>
  </xsl:function>

  <xsl:template match="print:ordinal" as="xs:string">
    <xsl:sequence select="tex:macro('peciaOrdinal', (@label, @before, @after))"/>
  </xsl:template>

  <xsl:function name="tex:entry" as="xs:string">
    <xsl:param name="entry" as="element()"/>
    <xsl:variable name="readings" as="xs:string*" select="$entry/pecia:reading[@kind != 'note'][tex:is-wanted(.)] ! tex:print(.)"/>
    <xsl:variable name="notes" as="element()*" select="$entry/pecia:reading[@kind = 'note'][tex:prints-notes(.)]"/>
    <xsl:sequence select="tex:with-notes(string-join($readings[.], tex:escape($app-entry-separator) || ' '), $notes)"/>
  </xsl:function>

  <xsl:function name="tex:with-notes" as="xs:string">
    <xsl:param name="readings" as="xs:string"/>
    <xsl:param name="notes" as="element()*"/>
    <xsl:sequence select="string-join(($readings, $notes ! tex:note-text(.))[.], tex:escape($app-entry-separator) || ' ')"/>
  </xsl:function>

  <xsl:function name="tex:is-wanted" as="xs:boolean">
    <xsl:param name="reading" as="element(pecia:reading)"/>
    <xsl:sequence select="
      if ($reading/@kind = 'spelling') then not(tex:on($ignore-spelling-variants))
      else if ($reading/@kind != 'witnesses') then true()
      else tex:on($positive-apparatus) or $reading/ancestor::tei:text/tokenize(@ana) = '#positive-apparatus'"/>
  </xsl:function>

  <!-- Whether the notes of the entry around a node are printed within it. -->
  <xsl:function name="tex:prints-notes" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="tex:on($include-app-notes)
      and not(tex:on($app-notes-in-separate-apparatus) and $node/ancestor::tei:app[1]/@print:label)"/>
  </xsl:function>

  <!-- What a reading says, in pieces that blanks will join. The sigla follow it. -->
  <xsl:mode name="tex:reading"/>

  <xsl:template match="tei:rdg" mode="tex:reading" priority="-1" as="xs:string*">
    <xsl:sequence select="../pecia:formula ! tex:content(.)"/>
  </xsl:template>

  <xsl:template match="pecia:reading" as="xs:string?">
    <xsl:variable name="formula" as="xs:string*">
      <xsl:apply-templates select="tei:rdg[1]" mode="tex:reading"/>
    </xsl:variable>
    <xsl:variable name="sigla" as="xs:string"
      select="normalize-space(tex:print(node() except (tei:rdg, pecia:formula, pecia:comment)))"/>
    <xsl:variable name="folios" as="xs:string" select="string-join(tei:rdg//@pecia:folio[. != ''] ! tex:escape(.), ', ')"/>
    <xsl:variable name="support" as="xs:string" select="tex:join(($sigla, $folios[.] ! ('(' || . || ')'), tex:proofing-number(.)))"/>
    <xsl:variable name="comments" as="xs:string*" select="pecia:comment[tex:prints-notes(.)] ! tex:note-text(.)"/>
    <xsl:sequence select="tex:join((tex:directed(pecia:formula, tex:join($formula)), tex:directed((), $support))) || string-join($comments)"/>
  </xsl:template>

  <xsl:function name="tex:proofing-number" as="xs:string?">
    <xsl:param name="reading" as="element()"/>
    <xsl:sequence select="$reading/@print:serial[tex:on($apparatus-numbering)] ! ('n' || .)"/>
  </xsl:function>

  <!-- For an edition's own formulas: the content of a reading or of its parts, without notes and without their signs. -->
  <xsl:function name="tex:bare" as="xs:string">
    <xsl:param name="elements" as="element()*"/>
    <xsl:sequence select="tex:join($elements ! tex:print(node() except self::tei:rdg/tei:note))"/>
  </xsl:function>

</xsl:stylesheet>
