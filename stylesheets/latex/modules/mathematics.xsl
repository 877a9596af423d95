<?xml version="1.0" encoding="UTF-8"?>
<!-- MathML as the mathematics of plain LaTeX. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:m="http://www.w3.org/1998/Math/MathML" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:mode name="tex:math"/>

  <!-- The signs that TeX sets better than a text font does. -->
  <xsl:variable name="tex:math-signs" as="map(xs:string, xs:string)" select="map {
    '∑': '\sum ', '∏': '\prod ', '∫': '\int ', '∮': '\oint ', '−': '-', '×': '\times ', '÷': '\div ', '±': '\pm ', '⋅': '\cdot ',
    '·': '\cdot ', '≤': '\leq ', '≥': '\geq ', '≠': '\neq ', '≈': '\approx ', '≡': '\equiv ', '∞': '\infty ', '∂': '\partial ',
    '→': '\to ', '∈': '\in ', '′': '\prime ', '{': '\{', '}': '\}', '‖': '\|', '⟨': '\langle ', '⟩': '\rangle ',
    '&#x2061;': '\,', '&#x2062;': '', '&#x2063;': '', '&#x2064;': '' }"/>

  <xsl:variable name="tex:math-accents" as="map(xs:string, xs:string)" select="map {
    '^': 'widehat', 'ˆ': 'widehat', '~': 'widetilde', '˜': 'widetilde', '¯': 'overline', '‾': 'overline', '→': 'vec',
    '˙': 'dot', '¨': 'ddot', '⏞': 'overbrace' }"/>

  <xsl:template match="m:math" as="xs:string">
    <xsl:variable name="is-displayed" as="xs:boolean" select="@display = 'block' or ../@print:block"/>
    <xsl:sequence select="'\(' || '\displaystyle '[$is-displayed] || tex:math(*) || '\)'"/>
  </xsl:template>

  <xsl:function name="tex:math" as="xs:string">
    <xsl:param name="elements" as="element()*"/>
    <xsl:variable name="pieces" as="xs:string*"><xsl:apply-templates select="$elements" mode="tex:math"/></xsl:variable>
    <xsl:sequence select="string-join($pieces)"/>
  </xsl:function>

  <xsl:function name="tex:math-token" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (map:contains($tex:math-signs, $text)) then $tex:math-signs($text)
      else if (matches($text, '^[A-Za-z]{2,}$')) then tex:macro('mathrm', $text)
      else if (matches($text, '^[A-Za-z0-9.,;:!?+*/=&lt;>()\[\]|\-]*$')) then $text
      else tex:macro('peciaMathText', tex:escape($text))"/>
  </xsl:function>

  <xsl:function name="tex:is-fenced" as="xs:boolean">
    <xsl:param name="row" as="element(m:mrow)"/>
    <xsl:sequence select="count($row/*) gt 2 and $row/*[1]/@fence = 'true' and $row/*[last()]/@fence = 'true'"/>
  </xsl:function>

  <!-- A bracket that grows with what it holds. -->
  <xsl:function name="tex:fence" as="xs:string">
    <xsl:param name="side" as="xs:string"/>
    <xsl:param name="sign" as="xs:string"/>
    <xsl:sequence select="$side || (if (matches($sign, '^[()\[\]|{}‖⟨⟩]$')) then '' else '.') || tex:math-token($sign)"/>
  </xsl:function>

  <xsl:template match="*" mode="tex:math" as="xs:string">
    <xsl:sequence select="'{' || tex:math(*) || '}'"/>
  </xsl:template>

  <xsl:template match="m:mi | m:mn | m:mo" mode="tex:math" as="xs:string">
    <xsl:variable name="style" as="xs:string?" select="map { 'normal': 'mathrm', 'bold': 'mathbf' }(string(@mathvariant))"/>
    <xsl:sequence select="tex:within-macros($style, tex:math-token(.))"/>
  </xsl:template>

  <xsl:template match="m:mtext | m:ms" mode="tex:math" as="xs:string">
    <xsl:sequence select="tex:macro('peciaMathText', tex:escape(.))"/>
  </xsl:template>

  <xsl:template match="m:mspace" mode="tex:math" as="xs:string">
    <xsl:sequence select="'\,'"/>
  </xsl:template>

  <xsl:template match="m:mphantom" mode="tex:math" as="xs:string">
    <xsl:sequence select="tex:macro('phantom', tex:math(*))"/>
  </xsl:template>

  <xsl:template match="m:mfrac" mode="tex:math" as="xs:string">
    <xsl:sequence select="
      if (matches(@linethickness, '^0+(px|pt|em)?$')) then '{' || tex:math(*[1]) || '\atop ' || tex:math(*[2]) || '}'
      else tex:macro('frac', (tex:math(*[1]), tex:math(*[2])))"/>
  </xsl:template>

  <xsl:template match="m:msqrt" mode="tex:math" as="xs:string">
    <xsl:sequence select="tex:macro('sqrt', tex:math(*))"/>
  </xsl:template>

  <xsl:template match="m:mroot" mode="tex:math" as="xs:string">
    <xsl:sequence select="tex:macro('sqrt[{' || tex:math(*[2]) || '}]', tex:math(*[1]))"/>
  </xsl:template>

  <xsl:template match="m:msub | m:msup | m:msubsup | m:munder | m:mover | m:munderover" mode="tex:math" as="xs:string">
    <xsl:variable name="is-raised" as="xs:boolean" select="self::m:msup or self::m:mover"/>
    <xsl:variable name="below" as="element()?" select="if ($is-raised) then () else *[2]"/>
    <xsl:variable name="above" as="element()?" select="if ($is-raised) then *[2] else *[3]"/>
    <xsl:variable name="base" as="xs:string" select="
      if (self::m:munder or self::m:mover or self::m:munderover) then tex:macro('mathop', tex:math(*[1])) || '\limits'
      else '{' || tex:math(*[1]) || '}'"/>
    <xsl:sequence select="'{' || $base || $below ! ('_{' || tex:math(.) || '}') || $above ! ('^{' || tex:math(.) || '}') || '}'"/>
  </xsl:template>

  <xsl:template match="m:mover[map:contains($tex:math-accents, string(*[last()]))]" mode="tex:math" priority="1" as="xs:string">
    <xsl:sequence select="tex:macro($tex:math-accents(string(*[last()])), tex:math(*[1]))"/>
  </xsl:template>

  <xsl:template match="m:mrow[tex:is-fenced(.)]" mode="tex:math" as="xs:string">
    <xsl:sequence select="tex:fence('\left', *[1]) || tex:math(subsequence(*, 2, count(*) - 2)) || tex:fence('\right', *[last()])"/>
  </xsl:template>

  <xsl:template match="m:mtable" mode="tex:math" as="xs:string">
    <xsl:variable name="columns" as="xs:integer" select="max((1, * ! count(*)))"/>
    <xsl:variable name="rows" as="xs:string*" select="* ! string-join(* ! tex:math(.), '&amp;')"/>
    <xsl:sequence select="'\begin{array}{*{' || $columns || '}c}' || string-join($rows, '\\') || '\end{array}'"/>
  </xsl:template>

</xsl:stylesheet>
