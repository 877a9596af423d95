<?xml version="1.0" encoding="UTF-8"?>
<!-- What follows the text: the notes of the apparatus, the sigla and the indexes. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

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
    <xsl:variable name="notes" as="element(tei:note)*" select="/tei:TEI//tei:app[@print:label] ! tex:notes-of(.)"/>
    <xsl:if test="$notes">
      <xsl:sequence select="tex:macro('peciaSection', tex:term('apparatus-notes')),
        $notes ! tex:macro('peciaListed', (tex:macro('peciaPlaces', ../@print:label),
          tex:join((tex:lemma(..)[.] ! (. || ']'), tex:note-text(.)))))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template name="tex:sigla-list" as="xs:string*">
    <xsl:variable name="witnesses" as="element(tei:witness)*" select="$tex:header//tei:witness"/>
    <xsl:if test="$witnesses">
      <xsl:sequence select="tex:macro('peciaSection', tex:term('sigla')),
        $witnesses ! tex:macro('peciaListed', (tex:sigla((@xml:id, @n)[1]), tex:print(node() except tex:siglum-of(.))))"/>
    </xsl:if>
  </xsl:template>

  <!-- The parts of a shelfmark are written without punctuation between them. -->
  <xsl:template match="tei:witness//tei:msIdentifier" as="xs:string?">
    <xsl:sequence select="string-join(* ! tex:print(.)[.], ', ')"/>
  </xsl:template>

  <xsl:template match="print:index" as="xs:string*">
    <xsl:sequence select="tex:macro('peciaIndex', (tex:term(@type), '%&#xA;' || tex:lines(
      print:entry ! (tex:macro('peciaIndexEntry', (tex:escape(.), tex:macro('peciaPlaces', translate(@target, ' ', ',')))) || '%'))))"/>
  </xsl:template>

</xsl:stylesheet>
