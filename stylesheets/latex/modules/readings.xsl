<?xml version="1.0" encoding="UTF-8"?>
<!-- The formula for each type of reading. Its pieces are joined by blanks, and the sigla follow. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:mode name="tex:reading"/>

  <!-- The content of a reading, or of an add or del in one, without the signs that a formula makes needless. -->
  <xsl:function name="tex:bare" as="xs:string">
    <xsl:param name="elements" as="element()*"/>
    <xsl:sequence select="tex:join($elements ! tex:print(node() except self::tei:rdg/tei:note))"/>
  </xsl:function>

  <!-- A reading as it stands. Its additions lose their signs, unless they must be told from deletions. -->
  <xsl:function name="tex:as-written" as="xs:string">
    <xsl:param name="reading" as="element(tei:rdg)?"/>
    <xsl:sequence select="tex:print(
      ($reading/node() except $reading/tei:note) ! (if (self::tei:add and not(../tei:del)) then node() else .))"/>
  </xsl:function>

  <xsl:function name="tex:place" as="xs:string?">
    <xsl:param name="add" as="element(tei:add)?"/>
    <xsl:sequence select="tex:remark(
      if ($add/@place = ('above', 'above-line')) then 'above-line'
      else if ($add/@place = 'aboveLine') then 'between-lines'
      else if (contains($add/@place, 'margin')) then 'margin'
      else $add/@place[. = 'in-fenestra'])"/>
  </xsl:function>

  <xsl:template match="tei:rdg" mode="tex:reading" priority="-1" as="xs:string*">
    <xsl:sequence select="
      if ((node() except (tei:note, tei:gap))[normalize-space()]) then (tex:as-written(.), tex:after-previous(.), tei:sic[not(../@wit)][1] ! tex:term('manuscript'))
      else if (tei:space) then (tex:after-previous(.), tex:remark('blank'), tex:extent(tei:space[1]))
      else if (tei:gap[not(@reason = 'omission')] or tei:unclear) then tex:remark('illegible')
      else tex:remark('omitted')"/>
  </xsl:template>

  <!-- Words that are partly legible are kept. -->
  <xsl:template match="tei:rdg/tei:gap[not(@type or @reason = ('damage', 'editorial', 'reproduction', 'omission'))]" as="xs:string?">
    <xsl:sequence select="'⟨' || tex:remark('illegible') || '⟩'"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'variation-absent']" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="tex:as-written(.[tex:wording(.)]), tex:remark('omitted')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'variation-present'][@cause = 'repetition']" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="(tex:as-written(.)[.], tex:escape(../print:lemma/@previous))[1], tex:remark('repeated')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'variation-inversion']" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="
      if (tei:seg[2]) then (tex:bare(tei:seg[1]), tex:remark('before'), tex:bare(tail(tei:seg)), tex:remark('written'))
      else tex:remark('inverted')"/>
  </xsl:template>

  <!-- For a position in a pattern, as in *[2], SaxonJS would search the whole paragraph at each reading. -->
  <xsl:template match="tei:rdg[@type = 'variation-choice'][count(tei:choice/*) gt 1]" mode="tex:reading" as="xs:string*">
    <xsl:variable name="options" as="xs:string+" select="tei:choice/* ! tex:bare(.)"/>
    <xsl:sequence select="string-join($options[position() lt last()], ', '), tex:remark('and'), $options[last()]"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'correction-addition'][tei:add]" mode="tex:reading" as="xs:string*">
    <xsl:variable name="place" as="xs:string?" select="tex:place(tei:add[1])"/>
    <xsl:sequence select="
      if (tex:is-lemma(tei:add[1])) then ($place, tex:remark('added'))[1]
      else (tex:as-written(.), tex:after-previous(.), $place)"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'correction-deletion'][tei:del]" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="tex:deletion(tei:del), tex:remark('deleted')"/>
  </xsl:template>

  <!-- The deleted words, and where they stood if they are not the lemma itself. -->
  <xsl:function name="tex:deletion" as="xs:string*">
    <xsl:param name="del" as="element(tei:del)+"/>
    <xsl:variable name="reading" as="element()" select="$del[1]/ancestor::tei:rdg[1]"/>
    <xsl:variable name="before" as="xs:string?" select="tokenize(string-join($del[1]/preceding-sibling::node()))[last()]"/>
    <xsl:variable name="after" as="xs:string?" select="tokenize(string-join($del[last()]/following-sibling::node()))[1]"/>
    <xsl:sequence select="
      if ($before) then (tex:bare($del), tex:after($before))
      else if ($after) then (tex:bare($del), tex:remark('before'), tex:escape($after))
      else if (tex:is-lemma($reading)) then ()
      else (tex:bare($del), tex:after-previous($reading))"/>
  </xsl:function>

  <xsl:template match="tei:rdg[@type = 'correction-substitution'][(., tei:subst)/tei:del]" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="
      if (lower-case(normalize-unicode(normalize-space(string-join(tex:stage-nodes(., 'add'))))) = ../print:lemma/@text ! lower-case(.))
      then (tex:stage(., 'del'), tex:remark('before-correction'))
      else tex:substitution(.)"/>
  </xsl:template>

  <xsl:function name="tex:substitution" as="xs:string*">
    <xsl:param name="reading" as="element()"/>
    <xsl:sequence select="tex:stage($reading, 'add'), tex:after-previous($reading), tex:remark('corrected-from'), tex:stage($reading, 'del')"/>
  </xsl:function>

  <!-- A reading before its substitution (del) or after it (add), with the letters around it that did not change. -->
  <xsl:function name="tex:stage-nodes" as="node()*">
    <xsl:param name="reading" as="element()"/>
    <xsl:param name="side" as="xs:string"/>
    <xsl:sequence select="($reading/node() except $reading/tei:note)
      ! (if (self::tei:subst or self::tei:corr) then node() else .)
      ! (if (self::tei:add or self::tei:del) then .[local-name() = $side]/node() else .)"/>
  </xsl:function>

  <xsl:function name="tex:stage" as="xs:string">
    <xsl:param name="reading" as="element()"/>
    <xsl:param name="side" as="xs:string"/>
    <xsl:sequence select="normalize-space(tex:print(tex:stage-nodes($reading, $side)))"/>
  </xsl:function>

  <xsl:template match="tei:rdg[@type = 'correction-transposition'][tei:subst]" mode="tex:reading" as="xs:string*">
    <xsl:variable name="parts" as="element(tei:seg)*" select="sort(tei:subst/tei:del/tei:seg[@n], (), function($seg) { number($seg/@n) })"/>
    <xsl:sequence select="
      if ($parts[2]) then (tex:bare(head($parts)), tex:remark('before'), tex:bare(tail($parts)), tex:remark('transposed'))
      else if (tex:is-lemma(tei:subst[1]/tei:add[1])) then (tex:remark('inverted'), tex:remark('before-correction'))
      else tex:substitution(.)"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'deletion-of-addition'][tei:del/tei:add]" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="tex:bare(tei:del/tei:add), tex:after-previous(.), tex:remark('added-and-deleted')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'deletion-of-deletion'][tei:del/tei:del]" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="tex:bare(tei:del), tex:after-previous(.), tex:remark('deleted-and-rewritten')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'deletion-of-substitution'][tei:del/tei:subst]" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="tex:substitution(tei:del[tei:subst][1]), tex:remark('and-then'), tex:remark('correction-revoked')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'substitution-of-addition'][tei:subst]" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="tex:stage(., 'del'), tex:after-previous(.), tex:remark('added-and-deleted'), tex:remark('and-then'),
      tex:stage(., 'add'), tex:remark('written')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = ('conjecture-supplied', 'conjecture-corrected')]" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="tex:conjectured-words(.), tex:after-previous(.), tex:conjecture(.)"/>
  </xsl:template>

  <xsl:template match="tei:rdg[not(@type)][tei:corr/@type = 'conjecture']" mode="tex:reading" as="xs:string*">
    <xsl:sequence select="tex:as-written(.[not(tex:is-lemma(.))]), tex:remark('conjectured')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[@type = 'conjecture-removed']" mode="tex:reading" as="xs:string*">
    <xsl:sequence select=".[../print:lemma/@previous] ! (tex:conjectured-words(.), tex:after-previous(.)), tex:remark('removed')"/>
  </xsl:template>

  <xsl:function name="tex:conjectured-words" as="xs:string">
    <xsl:param name="reading" as="element(tei:rdg)"/>
    <xsl:sequence select="tex:bare(($reading/(tei:supplied, tei:surplus)[tex:wording(.) = tex:wording($reading)], $reading)[1])"/>
  </xsl:function>

  <!-- The editor's own emendation goes without remark. -->
  <xsl:function name="tex:conjecture" as="xs:string?">
    <xsl:param name="reading" as="element()"/>
    <xsl:variable name="terms" as="map(xs:string, xs:string)" select="map {
      'conjecture-supplied': 'supplied', 'conjecture-removed': 'removed', 'conjecture-corrected': 'conjectured' }"/>
    <xsl:sequence select="tex:remark($reading[@source]/@type ! $terms(string()))"/>
  </xsl:function>

</xsl:stylesheet>
