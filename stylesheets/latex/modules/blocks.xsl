<?xml version="1.0" encoding="UTF-8"?>
<!-- Headings, paragraphs, verse, drama and lists. Each element with print:block is one reledmac paragraph. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <!-- The space before a block, and how the block is set. -->
  <xsl:mode name="tex:space-before"/>
  <xsl:mode name="tex:style"/>

  <xsl:variable name="tex:numbers-verses" as="xs:boolean" select="exists($tex:text//@print:verse)"/>

  <xsl:template match="*[@print:block]" mode="tex:frame" priority="3" as="xs:string?">
    <xsl:variable name="space" as="xs:string?"><xsl:apply-templates select="." mode="tex:space-before"/></xsl:variable>
    <xsl:variable name="style" as="xs:string?"><xsl:apply-templates select="." mode="tex:style"/></xsl:variable>
    <xsl:variable name="content" as="item()*"><xsl:next-match/></xsl:variable>
    <xsl:variable name="after" as="xs:string?"
      select="if (@print:block = 'head') then '\peciaAfterHeading{}' else @print:block[. = ('speaker', 'label')] ! '\nobreak{}'"/>
    <xsl:variable name="paragraph" as="xs:string" select="
      '\pstart' || $space ! ('[][' || . || ']') || ancestor::*[@xml:lang][1][not(self::tei:text)] ! tex:hyphenation(.)
      || $style || @print:flow[. = 'rtl'] ! '\peciaFromTheRight{}' || '\leavevmode{}'
      || tex:counted(., tex:paragraph-mark(.) || string-join($content)) || '%&#xA;\pend' || $after ! ('[][' || . || ']')"/>
    <xsl:sequence select="$paragraph || '&#xA;&#xA;'"/>
  </xsl:template>

  <!-- Verses set the count, and a verse that is turned over is still one. Other lines show no number. -->
  <xsl:function name="tex:counted" as="xs:string">
    <xsl:param name="block" as="element()"/>
    <xsl:param name="content" as="xs:string"/>
    <xsl:sequence select="
      if (not($tex:numbers-verses)) then $content
      else if ($block/@print:verse) then tex:macro('peciaNumberedVerse', ($block/@print:verse, $content))
      else '\peciaUnnumbered{}' || $content"/>
  </xsl:function>

  <!-- What is to stand beside the first line of a block. -->
  <xsl:function name="tex:paragraph-mark" as="xs:string?">
    <xsl:param name="block" as="element()"/>
  </xsl:function>

  <xsl:template match="*" mode="tex:space-before" as="xs:string?">
    <xsl:variable name="opens" as="xs:string*" select="tokenize(@print:opens)"/>
    <xsl:variable name="is-led" as="xs:boolean" select="empty(@print:after) or @print:after = ('head', 'speaker', 'label')"/>
    <xsl:sequence select="
      if ($is-led) then ()
      else if (@print:after = ('titlePart', 'docAuthor', 'docImprint', 'castItem') and $opens = ('div', 'body')) then '\peciaSpace{2}'
      else if ($opens = 'typed-div' and ancestor::*[@print:typed][1]/@n) then ()
      else if ($opens = ('typed-div', 'titlePage', 'docTitle')) then '\peciaSpace{1}'
      else if ($opens = 'lg' and @print:after = 'stage') then ()
      else if ($opens = ('sp', 'lg', 'list', 'table', 'figure', 'opener', 'closer', 'castList')) then '\peciaSpace{.5}'
      else if (@print:block = ('p', 'ab') and @print:after = ('l', 'item', 'row', 'figDesc', 'graphic')) then '\peciaSpace{.5}'
      else if (@print:block = 'stage' and not(ancestor::tei:sp)) then '\peciaSpace{.5}'
      else ()"/>
  </xsl:template>

  <xsl:template match="tei:head[not(parent::tei:figure)] | tei:trailer" mode="tex:space-before" as="xs:string?">
    <xsl:sequence select="if (@print:after != 'head') then '\peciaSpace{1.3}' else ()"/>
  </xsl:template>

  <xsl:template match="*" mode="tex:style" as="xs:string?">
    <xsl:variable name="continues" as="xs:boolean" select="@print:after = ('p', 'ab') and not(parent::tei:p and preceding-sibling::*[1])"/>
    <xsl:sequence select="if ($continues and not(tokenize(@print:opens) = ('sp', 'typed-div'))) then '' else '\peciaFlush{}'"/>
  </xsl:template>

  <xsl:template match="tei:head[not(parent::tei:figure)]" mode="tex:style" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaHeading', string(max((1, count(ancestor::*[@print:headed])))))"/>
  </xsl:template>

  <!-- The later parts of a verse that several speakers share move to the right. -->
  <xsl:template match="*[@print:block = 'l']" mode="tex:style" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaVerse',
      if (@part = 'F') then '10' else if (@part = 'M') then '5' else if (contains(@rend, 'indent')) then '2' else '0')"/>
  </xsl:template>

  <xsl:template match="tei:speaker" mode="tex:style" as="xs:string?">
    <xsl:sequence select="'\peciaSpeaker{}'"/>
  </xsl:template>

  <xsl:template match="*[@print:block = 'stage']" mode="tex:style" as="xs:string?">
    <xsl:sequence select="'\peciaStage{}'"/>
  </xsl:template>

  <xsl:template match="*[@print:block = ('item', 'castItem', 'roleDesc', 'bibl', 'biblStruct', 'row')]" mode="tex:style"
    as="xs:string?">
    <xsl:sequence select="tex:macro('peciaItem', string(max((0, count(ancestor::tei:list) - 1))))"/>
  </xsl:template>

  <xsl:template match="tei:titlePage//* | tei:figure/* | tei:graphic | tei:trailer | tei:byline" mode="tex:style"
    priority="1" as="xs:string?">
    <xsl:sequence select="'\peciaCentred{}' || self::tei:titlePart[not(@type != 'main')] ! '\Large{}'"/>
  </xsl:template>

  <xsl:template match="tei:item[@print:block][@print:position]" as="xs:string?">
    <xsl:variable name="is-numbered" as="xs:boolean" select="some $kind in ../(@type, @rend) satisfies matches($kind, '^(ordered|numbered)')"/>
    <xsl:variable name="mark" as="xs:string"
      select="(@n, if ($is-numbered) then @print:position || '.' else '–')[1]"/>
    <xsl:sequence select="tex:escape($mark) || '\enskip{}' || tex:print(node())"/>
  </xsl:template>

  <xsl:template match="print:number" as="xs:string?">
    <xsl:if test="tex:on($create-structure-numbers)">
      <xsl:sequence select="tex:macro('peciaNumber', tex:join((@reply ! tex:term('reply'), tex:escape(@n))))"/>
    </xsl:if>
  </xsl:template>

  <!-- Lines within a lemma, an addition or a note cannot be paragraphs of their own. -->
  <xsl:template match="(tei:l | tei:p | tei:ab | tei:item | tei:row | tei:head | tei:speaker)[not(@print:block)]
    [ancestor::*/@print:block]" mode="tex:frame" priority="2" as="item()*">
    <xsl:sequence select="
      if (tex:is-aside(.)) then self::tei:l[preceding-sibling::tei:l[1]] ! '/ ' else if (tex:opens-block(.)) then () else '\newline{}'"/>
    <xsl:next-match/>
  </xsl:template>

  <!-- Whether nothing precedes an element in its block, or in its column of a table. -->
  <xsl:function name="tex:opens-block" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="every $each in $element/ancestor-or-self::*[ancestor::*/@print:block][not(@print:width)]
      satisfies empty($each/preceding-sibling::node()[normalize-space()][1])"/>
  </xsl:function>

</xsl:stylesheet>
