<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="Psalter" type="work">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title xml:id="t1" xml:lang="gez">መዝሙረ፡ ዳዊት፡</title>
        <title corresp="#t1" xml:lang="gez" type="normalized">Mazmura Dāwit</title>
        <title corresp="#t1" xml:lang="en">Psalms of David</title>
      </titleStmt>
      <publicationStmt><p>An example of a record.</p></publicationStmt>
      <sourceDesc><p>Born digital.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
