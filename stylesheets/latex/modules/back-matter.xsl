<?xml version="1.0" encoding="UTF-8"?>
<!-- What follows the text: the notes of the apparatus, the sigla and the indexes. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:pecia="urn:pecia" xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template name="tex:back-matter" as="xs:string*">
    <xsl:variable name="parts" as="xs:string*">
      <xsl:if test="tex:on($app-notes-in-separate-apparatus) and tex:on($create-critical-apparatus)">
        <xsl:call-template name="tex:apparatus-notes"/>
      </xsl:if>
      <xsl:if test="tex:on($create-sigla-list)">
        <xsl:call-template name="tex:sigla-list"/>
      </xsl:if>
      <xsl:if test="tex:on($create-indexes)">
        <xsl:apply-templates select="/tei:TEI/print:index[print:entry]"/>
      </xsl:if>
    </xsl:variable>
    <!-- On the last page of the text they would come between it and its apparatus. -->
    <xsl:sequence select="if (exists($parts)) then ('\clearpage', $parts) else ()"/>
  </xsl:template>

  <xsl:template name="tex:apparatus-notes" as="xs:string*">
    <xsl:variable name="notes" as="element()*"
      select="/tei:TEI//tei:app[@print:label]/pecia:entry/pecia:reading/(.[@kind = 'note'], pecia:comment)"/>
    <xsl:if test="$notes and tex:on($include-app-notes)">
      <xsl:sequence select="tex:macro('peciaSection', tex:term('apparatus-notes'))"/>
      <xsl:for-each select="$notes">
        <xsl:variable name="app" as="element()" select="ancestor::tei:app[1]"/>
        <xsl:variable name="subject" as="xs:string*" select="tex:lemma($app)[.] ! (. || ']'), ../pecia:formula ! tex:note-text(.)"/>
        <xsl:sequence select="tex:macro('peciaListed',
          (tex:macro('peciaPlaces', $app/@print:label), tex:join(($subject, normalize-space(tex:note-text(.))))))"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:template>

  <xsl:template name="tex:sigla-list" as="xs:string*">
    <xsl:variable name="witnesses" as="element(tei:witness)*" select="$tex:header//tei:witness"/>
    <xsl:if test="$witnesses">
      <xsl:sequence select="tex:macro('peciaSection', tex:term('sigla')),
        $witnesses ! tex:macro('peciaListed', (tex:print(print:siglum), tex:description(.)))"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="tex:description" as="xs:string">
    <xsl:param name="witness" as="element(tei:witness)"/>
    <xsl:sequence select="replace(tex:print($witness/node() except $witness/print:siglum), '^[ ,]+', '')"/>
  </xsl:function>

  <xsl:template match="print:index" as="xs:string*">
    <xsl:sequence select="tex:macro('peciaIndex', (tex:term(@type), '%&#xA;' || tex:lines(
      print:entry ! (tex:macro('peciaIndexEntry', (tex:escape(.), tex:macro('peciaPlaces', translate(@target, ' ', ',')))) || '%'))))"/>
  </xsl:template>

</xsl:stylesheet>
