<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures and their captions. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:fo="http://www.w3.org/1999/XSL/Format" xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:cat="urn:pecia:catalogue">

  <xsl:template match="tei:figure" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:block">
      <xsl:apply-templates select="node() except (tei:head, tei:figDesc)[../tei:graphic]"/>
    </fo:block>
  </xsl:template>

  <xsl:template match="tei:graphic" as="element(fo:block)">
    <fo:block xsl:use-attribute-sets="cat:centred" keep-together.within-column="always" space-before="5mm" space-after="5mm">
      <xsl:apply-templates select="." mode="cat:image"/>
      <fo:block xsl:use-attribute-sets="cat:small" space-before="2mm">
        <fo:inline role="generated">Fig.&#xA0;{@figure}</fo:inline>
        <xsl:sequence select="cat:labelled('&#x2002;', cat:caption(.))"/>
      </fo:block>
    </fo:block>
  </xsl:template>

  <xsl:template match="tei:graphic[@src]" mode="cat:image" as="element(fo:block)">
    <fo:block line-stacking-strategy="max-height">
      <fo:external-graphic src="url('{replace(@src, &quot;'&quot;, '%27')}')" scaling="uniform"
        content-width="scale-down-to-fit" content-height="scale-down-to-fit"
        inline-progression-dimension.maximum="90%" block-progression-dimension.maximum="85mm"/>
    </fo:block>
  </xsl:template>

  <!-- An image that is missing leaves a frame with its address, so that the proofs show what to find. -->
  <xsl:template match="tei:graphic[not(@src)]" mode="cat:image" as="element(fo:block)">
    <fo:block role="generated" xsl:use-attribute-sets="cat:small" border="0.4pt solid gray" color="gray" padding="12mm 3mm" margin-left="3mm" margin-right="3mm">
      <xsl:sequence select="cat:text(cat:breakable(string(@url)))"/>
    </fo:block>
  </xsl:template>

  <xsl:function name="cat:caption" as="node()*">
    <xsl:param name="graphic" as="element(tei:graphic)"/>
    <xsl:variable name="shared" as="element()*"
      select="$graphic[not(following-sibling::tei:graphic)]/parent::tei:figure/(tei:head | tei:figDesc)"/>
    <xsl:sequence select="cat:join(($graphic/tei:desc | $shared) ! [if (self::tei:head) then cat:render(node()) else cat:aside(cat:render(node()))], ' ')"/>
  </xsl:function>

</xsl:stylesheet>
