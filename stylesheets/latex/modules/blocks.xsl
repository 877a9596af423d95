<?xml version="1.0" encoding="UTF-8"?>
<!-- Headings, paragraphs, verse, drama and lists. Each element with print:block is one reledmac paragraph. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <!-- The space before a block, and how the block is set. -->
  <xsl:mode name="tex:space-before"/>
  <xsl:mode name="tex:style"/>

  <xsl:variable name="tex:numbers-verses" as="xs:boolean" select="exists($tex:text/@print:numbers-verses)"/>

  <xsl:template match="*[@print:block]" mode="tex:frame" priority="3" as="xs:string?">
    <xsl:variable name="space" as="xs:string?"><xsl:apply-templates select="." mode="tex:space-before"/></xsl:variable>
    <xsl:variable name="style" as="xs:string?"><xsl:apply-templates select="." mode="tex:style"/></xsl:variable>
    <xsl:variable name="content" as="item()*"><xsl:next-match/></xsl:variable>
    <xsl:variable name="after" as="xs:string?"
      select="if (@print:block = 'head') then '\peciaAfterHeading{}' else @print:block[. = ('speaker', 'label')] ! '\nobreak{}'"/>
    <xsl:variable name="paragraph" as="xs:string" select="
      '\pstart' || $space ! ('[][' || . || ']') || ancestor::*[@xml:lang][1][not(self::tei:text)] ! tex:hyphenation(.)
      || $style || tex:alignment(.) || @print:flow[. = 'rtl'] ! '\peciaFromTheRight{}' || '\leavevmode{}'
      || tex:counted(., tex:paragraph-mark(.) || tex:numbers(.) || tex:with-looks(tokenize(@print:rend), string-join($content))) || '%&#xA;\pend' || $after ! ('[][' || . || ']')"/>
    <xsl:sequence select="$paragraph || '&#xA;&#xA;'"/>
  </xsl:template>

  <!-- Verses set the count, and a verse that is turned over is still one. Other lines show no number. -->
  <xsl:function name="tex:counted" as="xs:string">
    <xsl:param name="block" as="element()"/>
    <xsl:param name="content" as="xs:string"/>
    <xsl:variable name="verse" as="xs:string?" select="($block/@pecia:verse, $block/../@pecia:verse)[1]"/>
    <xsl:sequence select="
      if (not($tex:numbers-verses)) then $content
      else if ($verse) then tex:macro('peciaNumberedVerse', ($verse, $content))
      else '\peciaUnnumbered{}' || $content"/>
  </xsl:function>

  <!-- The numbers of the chapters, items and notes that begin with a block. Those of a verse must not move it. -->
  <xsl:function name="tex:numbers" as="xs:string?">
    <xsl:param name="block" as="element()"/>
    <xsl:if test="$block/@print:numbers">
      <xsl:variable name="numbers" as="xs:string" select="tex:escape(replace($block/@print:numbers, '\t', '&#xA0;'))"/>
      <xsl:sequence select="
        if ($block/@print:block = 'l') then tex:macro('peciaLineMark', $numbers)
        else if ($block/self::tei:item and not($block/@n)) then $numbers || '.\enskip{}'
        else if ($block/self::tei:item) then $numbers || '\enskip{}'
        else tex:macro('peciaChapterNumber', $numbers)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="tex:alignment" as="xs:string?">
    <xsl:param name="block" as="element()"/>
    <xsl:variable name="look" as="xs:string?"
      select="(($block/@print:rend, $block/@pecia:rend) ! tokenize(.))[. = ('left', 'center', 'right')][last()]"/>
    <xsl:sequence select="$look ! map { 'left': '\peciaFlush{}', 'center': '\peciaCentred{}', 'right': '\peciaFlushRight{}' }(.)"/>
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
      else if ($opens = 'typed-div' and ancestor::*[@pecia:question][1]/@n) then ()
      else if ($opens = ('typed-div', 'titlePage', 'docTitle')) then '\peciaSpace{1}'
      else if ($opens = 'lg' and @print:after = 'stage') then ()
      else if ($opens = ('sp', 'lg', 'list', 'table', 'figure', 'opener', 'closer', 'castList', 'quote', 'listWit', 'listBibl')) then '\peciaSpace{.5}'
      else if (@print:block = ('p', 'ab') and @print:after = ('l', 'item', 'row', 'figDesc', 'graphic')) then '\peciaSpace{.5}'
      else if (@print:block = ('quote', 'formula') or @print:after = ('quote', 'formula')) then '\peciaSpace{.5}'
      else if (@print:block = 'stage' and not(ancestor::tei:sp)) then '\peciaSpace{.5}'
      else ()"/>
  </xsl:template>

  <xsl:template match="tei:head[not(parent::tei:figure)] | tei:trailer" mode="tex:space-before" as="xs:string?">
    <xsl:sequence select="if (@print:after != 'head') then '\peciaSpace{1.3}' else ()"/>
  </xsl:template>

  <xsl:template match="*" mode="tex:style" as="xs:string?">
    <xsl:variable name="continues" as="xs:boolean" select="@print:after = ('p', 'ab') and not(parent::tei:p and preceding-sibling::*[1])"/>
    <xsl:sequence select="
      if (ancestor-or-self::tei:quote) then '\peciaQuotation{}'
      else if (contains-token(@pecia:rend, 'indent')) then ''
      else if ($continues and not(tokenize(@print:opens) = ('sp', 'typed-div'))) then ''
      else '\peciaFlush{}'"/>
  </xsl:template>

  <xsl:template match="tei:head[not(parent::tei:figure)]" mode="tex:style" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaHeading', string(max((1, count(ancestor::*[@print:headed])))))"/>
  </xsl:template>

  <!-- The later parts of a verse that several speakers share move to the right. -->
  <xsl:template match="*[@print:block = 'l']" mode="tex:style" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaVerse',
      if (@pecia:part = 'F') then '10' else if (@pecia:part = 'M') then '5' else if (contains-token(@pecia:rend, 'indent')) then '2' else '0')"/>
  </xsl:template>

  <xsl:template match="tei:speaker" mode="tex:style" as="xs:string?">
    <xsl:sequence select="'\peciaSpeaker{}'"/>
  </xsl:template>

  <xsl:template match="*[@print:block = 'stage']" mode="tex:style" as="xs:string?">
    <xsl:sequence select="'\peciaStage{}'"/>
  </xsl:template>

  <xsl:template match="*[@print:block = ('item', 'castItem', 'roleDesc', 'bibl', 'biblStruct', 'row', 'note', 'witness', 'person', 'place', 'org',
    'entry', 'app')]" mode="tex:style" as="xs:string?">
    <xsl:sequence select="tex:macro('peciaItem', string(max((0, count(ancestor::tei:list) - 1))))"/>
  </xsl:template>

  <xsl:template match="tei:titlePage//* | tei:figure/* | tei:graphic | tei:formula | tei:trailer | tei:byline" mode="tex:style"
    priority="1" as="xs:string?">
    <xsl:sequence select="'\peciaCentred{}' || self::tei:titlePart[not(@type != 'main')] ! '\Large{}'"/>
  </xsl:template>

  <xsl:template match="tei:list[not(tei:label)]/tei:item[@print:block][not(@pecia:number)]" as="xs:string?">
    <xsl:sequence select="'–\enskip{}' || tex:content(.)"/>
  </xsl:template>

  <!-- Blocks within a note or a cell cannot be paragraphs of their own. -->
  <xsl:template match="*[@pecia:role = 'block'][not(@print:block or @print:group or self::tei:cell)]" mode="tex:frame" priority="2"
    as="item()*">
    <xsl:variable name="break" as="xs:string" select="if (not(tex:is-aside(.))) then '\newline{}' else if (self::tei:l) then ' / ' else ' '"/>
    <xsl:if test="preceding-sibling::node()[normalize-space()][1]">
      <xsl:sequence select="$break"/>
    </xsl:if>
    <xsl:sequence select="@pecia:number ! (tex:escape(.) || '~')"/>
    <xsl:next-match/>
    <xsl:if test="following-sibling::node()[1][normalize-space()][not(@pecia:role)]">
      <xsl:sequence select="$break"/>
    </xsl:if>
  </xsl:template>

  <!-- Whether nothing precedes an element in its block, or in its column of a table. -->
  <xsl:function name="tex:opens-block" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="every $each in $element/ancestor-or-self::*[ancestor::*/@print:block][not(@print:width)]
      satisfies empty($each/preceding-sibling::node()[normalize-space()][not(@pecia:role = ('data', 'note'))][1])"/>
  </xsl:function>

</xsl:stylesheet>
