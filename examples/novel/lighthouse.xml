<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>The Lighthouse Accounts</title></titleStmt>
      <publicationStmt><p>An example that comes with pecia.</p></publicationStmt>
      <sourceDesc><p>Invented, as are its characters.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <standOff>
    <listPerson type="characters">
      <person xml:id="keeper" sameAs="#stranger">
        <persName type="emoji">🕯</persName>
        <persName type="short">Keeper</persName>
        <persName type="primary">The Keeper of the Light</persName>
      </person>
      <listPerson>
        <head>From the mainland</head>
        <person xml:id="auditor">
          <persName type="primary">The Auditor, Second Class</persName>
        </person>
        <person xml:id="stranger" sameAs="#keeper">
          <persName type="primary">The Stranger</persName>
        </person>
      </listPerson>
    </listPerson>
    <listPerson type="mentioned">
      <person xml:id="admiral"><persName type="primary">The Admiral</persName></person>
    </listPerson>
    <listPlace>
      <place xml:id="jetty"><placeName>The jetty</placeName></place>
    </listPlace>
  </standOff>
  <text>
    <group>
      <text type="book" n="1" xml:id="oil">
        <front>
          <titlePage>
            <titlePart><title type="main">Oil and Wicks</title></titlePart>
          </titlePage>
        </front>
        <body>
          <div type="chapter" n="1">
            <head type="chapterNumber">Chapter the First</head>
            <head type="chapterTitle">A Boat Is Seen</head>
            <pb n="3"/>
            <milestone unit="scene" type="location" ana="#jetty"/>
            <milestone unit="scene" type="present" ana="#keeper #auditor"/>
            <p>The boat came in with the morning tide.</p>
            <p>
              <said who="#auditor" toWhom="#keeper">The <persName ref="#admiral">Admiral</persName> misses nine barrels.</said>
              <said who="#keeper" aloud="false">Ten.</said>
            </p>
          </div>
        </body>
      </text>
    </group>
  </text>
</TEI>
