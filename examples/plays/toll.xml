<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>The Toll: a sketch</title></titleStmt>
      <publicationStmt><p>An example that comes with pecia.</p></publicationStmt>
      <sourceDesc><p>Invented, and encoded with a pointer on each speech.</p></sourceDesc>
    </fileDesc>
    <profileDesc>
      <particDesc>
        <listPerson>
          <person xml:id="keeper" sex="FEMALE"><persName>The Keeper</persName></person>
          <person xml:id="drover" sex="MALE"><persName>A Drover</persName></person>
          <personGrp xml:id="geese"><name>Geese</name></personGrp>
        </listPerson>
      </particDesc>
    </profileDesc>
  </teiHeader>
  <text>
    <front>
      <castList>
        <castItem><role corresp="#keeper">The Keeper</role>, <roleDesc>of the bridge</roleDesc></castItem>
        <castItem><role corresp="#drover">A Drover</role></castItem>
      </castList>
    </front>
    <body>
      <sp who="#keeper">
        <speaker>Keeper</speaker>
        <p>A penny for each pair of feet.</p>
      </sp>
      <sp who="#drover">
        <speaker>Drover</speaker>
        <p>And for wings? <stage>He claps; the geese rise.</stage> I thought so.</p>
      </sp>
      <sp who="#keeper #drover">
        <speaker>Both</speaker>
        <p>Come back!</p>
      </sp>
    </body>
  </text>
</TEI>
