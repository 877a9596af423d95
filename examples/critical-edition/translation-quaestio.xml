<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>A question on the pecia</title></titleStmt>
      <publicationStmt><p>An example for pecia.</p></publicationStmt>
      <sourceDesc><p>Translated from quaestio.xml.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text xml:lang="en">
    <body>
      <div>
        <head>A question on the pecia</head>
        <p>The question is whether a book is written sooner by many scribes than by one.</p>
        <div ana="#rationes-principales">
          <head>The main arguments</head>
          <p xml:id="unum-exemplar">
            It seems not, for there is one exemplar, and what one man holds another cannot hold. So the others
            sit and wait and write nothing.
          </p>
          <p xml:id="multi-errores">
            Again, many hands make many errors; and correcting takes longer than writing.
          </p>
        </div>
        <div ana="#determinatio">
          <head>The answer</head>
          <p>
            According to the Philosopher, all that is continuous can be divided. So let the book be divided into
            pieces, and let each be hired out to one scribe, as the verse says:
          </p>
          <lg>
            <l>One has a part, and a part has another and yet another;</l>
            <l>so out of many a book grows in the space of a day.</l>
          </lg>
        </div>
        <div ana="#ad-rationes">
          <head>Replies</head>
          <p corresp="#unum-exemplar">The reply to the first is plain: the exemplar does not stay bound.</p>
          <p corresp="#multi-errores">To the second I say that only the faulty piece is written again.</p>
        </div>
      </div>
    </body>
  </text>
</TEI>
