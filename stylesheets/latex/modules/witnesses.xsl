<?xml version="1.0" encoding="UTF-8"?>
<!-- Who has a reading, in whose hand, and how surely. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:key name="tex:by-id" match="tei:witness | tei:bibl" use="@xml:id"/>

  <xsl:function name="tex:attestation" as="xs:string">
    <xsl:param name="reading" as="element()"/>
    <xsl:variable name="certainty" as="xs:string?"
      select="($reading/@cert[. = ('low', 'medium', 'high')], 'low'[tex:own($reading, $reading//tei:unclear[node()])])[1]"/>
    <xsl:variable name="hands" as="xs:string*"
      select="distinct-values(tex:own($reading, $reading/descendant-or-self::*[@hand]) ! tokenize(@hand)) ! tex:sigla(.)"/>
    <xsl:variable name="folios" as="xs:string*"
      select="tex:own($reading, $reading/self::tei:rdg//*[@print:folio != '']) ! tex:escape(@print:folio)"/>
    <xsl:sequence select="tex:join((
      tex:remark($certainty),
      tex:details($reading) ! tex:italic(.),
      tex:sigla($reading/@wit) || string-join($hands, ',')[.] ! tex:macro('textsuperscript', .),
      string-join($folios, ', ')[.] ! ('(' || . || ')'),
      tex:authorities($reading),
      ('(' || tex:remark('homeoteleuton') || ')')[$reading[@type = 'variation-absent']/@cause = 'homeoteleuton']))"/>
  </xsl:function>

  <!-- Those of some elements within a reading that no nested app has a better claim to. -->
  <xsl:function name="tex:own" as="element()*">
    <xsl:param name="reading" as="element()"/>
    <xsl:param name="elements" as="element()*"/>
    <xsl:sequence select="$elements[ancestor::tei:app[1] is $reading/..]"/>
  </xsl:function>

  <xsl:function name="tex:details" as="element(tei:witDetail)*">
    <xsl:param name="reading" as="element()"/>
    <xsl:sequence select="$reading/following-sibling::tei:witDetail[
      if (@target) then tokenize(@target) = $reading/@xml:id ! ('#' || .) else @wit = $reading/@wit]"/>
  </xsl:function>

  <!-- A siglum is the id of its witness, unless the witness spells one out. -->
  <xsl:function name="tex:sigla" as="xs:string">
    <xsl:param name="pointers" as="xs:string?"/>
    <xsl:sequence select="tex:join(
      for $id in tokenize($pointers) ! replace(., '^.*#', '')
      return (key('tex:by-id', $id, root($tex:text))/tex:siglum-of(.) ! tex:print(node()), tex:escape($id))[1])"/>
  </xsl:function>

  <xsl:function name="tex:siglum-of" as="element()?">
    <xsl:param name="witness" as="element()"/>
    <xsl:sequence select="$witness/(tei:abbr | tei:idno)[@type = ('siglum', 'sigil')][1]"/>
  </xsl:function>

  <!-- The scholars who proposed a reading. -->
  <xsl:function name="tex:authorities" as="xs:string">
    <xsl:param name="reading" as="element()"/>
    <xsl:sequence select="string-join(
      for $id in tokenize($reading/@source) ! replace(., '^#', '')
      return tex:escape((key('tex:by-id', $id, root($reading))/@rend, $id)[1]), ', ')"/>
  </xsl:function>

</xsl:stylesheet>
