<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>The Ferry: an interlude</title></titleStmt>
      <publicationStmt><p>An example that comes with pecia.</p></publicationStmt>
      <sourceDesc><p>Invented, and encoded as the Text Creation Partnership encodes early prints.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="scene">
        <stage>Enter a Ferryman and a Widow.</stage>
        <sp>
          <speaker>Widow.</speaker>
          <l>Ho, ferry<g ref="char:EOLhyphen"/>man! the tyde hath turn'd to day,</l>
          <l>And I muſt <pb n="2"/>ouer ere the <gap reason="illegible" extent="1 letter"><desc>•</desc></gap>ight.</l>
        </sp>
        <sp>
          <speaker>Ferrym.</speaker>
          <p>'Tis two pence, <stage>He bowes.</stage> paide vpo<g ref="char:cmbAbbrStroke">̄</g> the ſhore.</p>
        </sp>
        <sp>
          <speaker>Wid.</speaker>
          <l>I haue but one.</l>
        </sp>
        <sp>
          <speaker>Fer.</speaker>
          <p>Then you ſhall rowe, &amp; I ſhall ſit.</p>
        </sp>
        <sp>
          <speaker>Wid. &amp; Fer.</speaker>
          <l>Agreed.</l>
        </sp>
      </div>
    </body>
  </text>
</TEI>
