<?xml version="1.0" encoding="UTF-8"?>
<!-- The words with which an entry begins. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <!-- A lemma of more words is shortened to its first and last. -->
  <xsl:variable name="tex:longest-lemma" as="xs:integer" select="4"/>

  <!-- German capitals tell nouns from other words, so they stay. -->
  <xsl:variable name="tex:lowers-lemmas" as="xs:boolean" select="tex:language-of($tex:text) != 'de'"/>

  <xsl:function name="tex:lemma" as="xs:string">
    <xsl:param name="entry" as="element()"/>
    <xsl:sequence select="tex:lemma($entry, $tex:longest-lemma)"/>
  </xsl:function>

  <xsl:function name="tex:lemma" as="xs:string">
    <xsl:param name="entry" as="element()"/>
    <xsl:param name="longest" as="xs:integer"/>
    <xsl:variable name="words" as="element(print:word)*" select="$entry/print:lemma/print:word"/>
    <xsl:variable name="lemma" as="xs:string" select="tex:join(
      if (count($words) gt $longest) then (tex:print($words[1]), '…', tex:print($words[last()]))
      else $words ! tex:print(.))"/>
    <xsl:sequence select="if (matches($words[1], $tex:right-to-left)) then tex:macro('peciaRightToLeft', $lemma) else tex:directed((), $lemma)"/>
  </xsl:function>

  <xsl:template match="print:lemma" as="empty-sequence()"/>

  <xsl:template match="print:word" as="xs:string?">
    <xsl:variable name="varies-in-case" as="xs:boolean" select="exists(../../tei:rdg[tex:is-lemma(.)][tex:wording(.) != ../print:lemma/@text])"/>
    <xsl:variable name="ordinal" as="xs:string?"
      select="@label ! tex:macro('peciaOrdinal', (., ../@before, ../@after) ! translate(., ' ', ','))"/>
    <xsl:sequence select="tex:escape(if ($tex:lowers-lemmas and not(@name or $varies-in-case)) then lower-case(.) else .) || $ordinal"/>
  </xsl:template>

  <!-- The words of a reading or of a part of one, without its notes. -->
  <xsl:function name="tex:wording" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="normalize-unicode(normalize-space(string-join($element//text()[not(ancestor::tei:note[. >> $element])])))"/>
  </xsl:function>

  <!-- Whether a reading, or a part of one, spells its lemma, capitals aside. -->
  <xsl:function name="tex:is-lemma" as="xs:boolean">
    <xsl:param name="part" as="element()?"/>
    <xsl:sequence select="$part ! lower-case(tex:wording(.)) = $part/ancestor::tei:app[1]/print:lemma/@text ! lower-case(.)"/>
  </xsl:function>

  <!-- Whether a reading has nothing to report but that its witnesses have the lemma. -->
  <xsl:function name="tex:agrees" as="xs:boolean">
    <xsl:param name="reading" as="element(tei:rdg)"/>
    <xsl:sequence select="tex:wording($reading) = $reading/../print:lemma/@text
      and not($reading/@type[not(. = ('variation-substance', 'variation-orthography', 'manual'))])
      and not($reading/(@hand, @cert, @source, tex:details(.)))
      and not($reading//(tei:unclear, tei:add, tei:del, tei:gap, tei:note, tei:pb, tei:cb, tei:corr[@type = 'conjecture']))"/>
  </xsl:function>

  <!-- "post luna", for something that a witness has after the word before an empty lemma. -->
  <xsl:function name="tex:after-previous" as="xs:string?">
    <xsl:param name="reading" as="element()"/>
    <xsl:sequence select="$reading/../print:lemma/@previous ! tex:after(.)"/>
  </xsl:function>

  <xsl:function name="tex:after" as="xs:string">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="tex:remark('after') || ' ' || tex:escape($word)"/>
  </xsl:function>

</xsl:stylesheet>
