<?xml version="1.0" encoding="UTF-8"?>
<!-- Text becomes LaTeX here and nowhere else: every string from a document, a parameter or a list passes tex:escape. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:tex="urn:pecia:latex">

  <xsl:variable name="tex:escapes" as="map(xs:string, xs:string)" select="map {
    '\': '\textbackslash{}', '{': '\{', '}': '\}', '$': '\$', '&amp;': '\&amp;', '#': '\#', '%': '\%', '_': '\_',
    '^': '\textasciicircum{}', '~': '\textasciitilde{}', '&#xA0;': '~', '&#xAD;': '\-',
    '&#x200B;': '\allowbreak{}', '&#x2060;': '\nobreak{}', '&#xFEFF;': '', '&#x7F;': '' }"/>

  <!-- The scripts that need a font of their own: the font's name, and the characters. -->
  <xsl:variable name="tex:script-fonts" as="map(xs:string, xs:string)" select="map {
    'Noto Naskh Arabic': '&#x600;-&#x6FF;&#x750;-&#x77F;&#xFB50;-&#xFDFF;&#xFE70;-&#xFEFC;',
    'Noto Serif Hebrew': '&#x590;-&#x5FF;&#xFB1D;-&#xFB4F;',
    'Noto Sans Syriac': '&#x700;-&#x74F;',
    'Noto Serif Armenian': '&#x530;-&#x58F;',
    'Noto Serif Georgian': '&#x10A0;-&#x10FF;',
    'Noto Serif Devanagari': '&#x900;-&#x97F;',
    'Noto Serif Ethiopic': '&#x1200;-&#x139F;&#x2D80;-&#x2DDF;',
    'Noto Sans Coptic': '&#x2C80;-&#x2CFF;' }"/>

  <xsl:variable name="tex:right-to-left" as="xs:string"
    select="'[&#x590;-&#x77F;&#xFB1D;-&#xFDFF;&#xFE70;-&#xFEFC;]'"/>

  <!-- Anything but Latin, Greek, Cyrillic and the signs that a book face has. -->
  <xsl:variable name="tex:rare" as="xs:string" select="
    '[^&#x9;-&#x24F;&#x300;-&#x45F;&#x1E00;-&#x1EF9;&#x1F00;-&#x1FFF;&#x200B;-&#x200D;&#x2013;-&#x2026;&#x2060;&#xFEFF;⌜⌝⟦-⟩]'"/>

  <xsl:function name="tex:escape" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="
      (: Most text is letters and stops, which stay as they are. :)
      if (not(matches($text, '[^ !''-\[\]a-z&#xC0;-&#x24F;]'))) then string($text)
      else let $line := translate($text, '&#x9;&#xA;&#xD;', '   ')
        return if (matches($line, $tex:rare)) then tex:escape-directions($line) else tex:escape-signs($line)"/>
  </xsl:function>

  <xsl:function name="tex:escape-signs" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="[\\{{}}$&amp;#%_^~&#xA0;&#xAD;&#x200B;&#x2060;&#xFEFF;&#x7F;]">
        <xsl:matching-substring><xsl:value-of select="$tex:escapes(.)"/></xsl:matching-substring>
        <xsl:non-matching-substring><xsl:value-of select="."/></xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="tex:escape-directions" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="{$tex:right-to-left}([^\p{{Lu}}\p{{Ll}}\d]*{$tex:right-to-left})?">
        <xsl:matching-substring>
          <xsl:value-of select="tex:macro('peciaRightToLeft', tex:escape-scripts(.))"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring><xsl:value-of select="tex:escape-scripts(.)"/></xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="tex:escape-scripts" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="fonts" as="xs:string*" select="map:keys($tex:script-fonts)"/>
    <xsl:variable name="words" as="xs:string*"
      select="$fonts ! replace('[S]([S &#x200C;&#x200D;]*[S])?', 'S', $tex:script-fonts(.))"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="{string-join($words, '|')}|{$tex:rare}\p{{M}}*">
        <xsl:matching-substring>
          <xsl:variable name="run" as="xs:string" select="."/>
          <xsl:variable name="font" as="xs:string?" select="$fonts[matches($run, '^[' || $tex:script-fonts(.) || ']')][1]"/>
          <xsl:value-of select="
            if ($font) then tex:macro('peciaScript', ($font, $run))
            else tex:macro('peciaGlyph', (string(string-to-codepoints($run)[1]), $run))"/>
        </xsl:matching-substring>
        <xsl:non-matching-substring><xsl:value-of select="tex:escape-signs(.)"/></xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

  <!-- A call of a macro. Its arguments are LaTeX already. -->
  <xsl:function name="tex:macro" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="arguments" as="xs:string+"/>
    <xsl:sequence select="'\' || $name || '{' || string-join($arguments, '}{') || '}'"/>
  </xsl:function>

  <!-- Pieces of LaTeX with a blank between them; empty ones leave no trace. -->
  <xsl:function name="tex:join" as="xs:string">
    <xsl:param name="pieces" as="xs:string*"/>
    <xsl:sequence select="string-join($pieces[.], ' ')"/>
  </xsl:function>

  <xsl:function name="tex:lines" as="xs:string">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:sequence select="string-join($lines[.] ! (. || '&#xA;'))"/>
  </xsl:function>

</xsl:stylesheet>
