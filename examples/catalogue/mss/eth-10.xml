<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="Example10" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>A word list</title></titleStmt>
      <publicationStmt><p>An invented description.</p></publicationStmt>
      <sourceDesc>
        <msDesc xml:id="ms">
          <msIdentifier><repository ref="ExampleLibrary"/><idno>Eth. 10</idno></msIdentifier>
          <msContents>
            <p>Gǝʿǝz words with Latin glosses, taken from the dictionary of <persName ref="Ludolf"/>.</p>
          </msContents>
          <physDesc>
            <objectDesc form="Booklet"><p>Eight leaves of European paper, sewn but not bound.</p></objectDesc>
          </physDesc>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <langUsage><language ident="gez">Gǝʿǝz</language><language ident="la">Latin</language></langUsage>
    </profileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
