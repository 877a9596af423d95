<?xml version="1.0" encoding="UTF-8"?>
<!-- The types of reading from before version 1.0.0 of the LombardPress schema. Every version understands them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:print="urn:pecia:print" xmlns:tex="urn:pecia:latex">

  <xsl:template match="tei:rdg[contains(@type, 'om.') or @type = ('omission', 'omit')]" mode="tex:reading" priority="7" as="xs:string*">
    <xsl:sequence select="tex:as-written(.[tex:wording(.)]), tex:remark('omitted')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[contains(@type, 'add.sed.del') or @type = 'corrDeletion']" mode="tex:reading" priority="6"
    name="tex:added-but-deleted" as="xs:string*">
    <xsl:variable name="deleted" as="element()*" select="(., tei:corr, tei:add)/tei:del ! (tei:add, .)[1]"/>
    <xsl:sequence select="if ($deleted) then tex:bare($deleted) else tex:as-written(.), tex:remark('added-but-deleted')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[contains(@type, 'addCorrection') or @type = ('corrAddition', 'addition')]" mode="tex:reading"
    priority="5" name="tex:added" as="xs:string*">
    <xsl:variable name="add" as="element(tei:add)*" select="(., tei:corr)/tei:add"/>
    <xsl:sequence select="if ($add) then tex:bare($add) else tex:bare(.), tex:remark('added'), tex:place($add[1])"/>
  </xsl:template>

  <xsl:template match="tei:rdg[contains(@type, 'corr.') or @type = 'corrReplace']" mode="tex:reading" priority="4"
    name="tex:corrected" as="xs:string*">
    <xsl:variable name="before" as="xs:string" select="tex:stage(., 'del')"/>
    <xsl:variable name="after" as="xs:string" select="tex:stage(., 'add')"/>
    <xsl:sequence select="
      if ($before and $before != $after) then ($after, tex:remark('corrected-from'), $before)
      else ($after, tex:remark('corrected'))"/>
  </xsl:template>

  <xsl:template match="tei:rdg[contains(@type, 'rep.')]" mode="tex:reading" priority="3" as="xs:string*">
    <xsl:sequence select=".[not(tex:is-lemma(.))] ! tex:as-written(.), tex:remark('repeated-0.0.0')"/>
  </xsl:template>

  <xsl:template match="tei:rdg[contains(@type, 'intextu')]" mode="tex:reading" priority="2" as="xs:string*">
    <xsl:sequence select="tex:as-written(.), tex:remark('in-text')"/>
  </xsl:template>

</xsl:stylesheet>
