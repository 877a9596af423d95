<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Sayings on the Weather, with a commentary</title>
      </titleStmt>
      <publicationStmt>
        <p>An invented text, written as an example for pecia.</p>
      </publicationStmt>
      <sourceDesc>
        <listWit>
          <witness xml:id="A">The schoolmaster's copy</witness>
          <witness xml:id="B">A pupil's copy</witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text xml:lang="en">
    <body>
      <p/>
    </body>
  </text>
</TEI>
