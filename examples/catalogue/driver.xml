<?xml version="1.0" encoding="UTF-8"?>
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0" xmlns:xi="http://www.w3.org/2001/XInclude">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Two Imaginary Ethiopic Manuscripts</title>
        <author>The pecia project</author>
      </titleStmt>
      <publicationStmt><p>An example that ships with pecia, under its licence.</p></publicationStmt>
      <sourceDesc><p>The manuscripts and their library are invented. The books cited are real.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="chapter" xml:id="collection">
        <head>The collection</head>
        <p>Neither manuscript exists. They show how a full and a brief description are printed: see
          <ref type="manuscript" target="#Example2"/> for the first kind.<note>Gǝʿǝz words are spelt as in
          <bibl><ptr target="bm:Dillmann1865"/></bibl>.</note></p>
        <p>The study of such books in Europe begins with <persName ref="Ludolf"/>
          (<bibl><ptr target="bm:Ludolf1681"/></bibl>). The Ethiopic word for a book is
          <foreign xml:lang="gez">መጽሐፍ፡</foreign>, <hi rendition="simple:italic">maṣḥaf</hi>.</p>
        <div type="section">
          <head>Quires</head>
          <p>A single leaf is held by a stub, as <ref type="figure" target="#quire"/> shows.</p>
          <table>
            <row role="label"><cell rend="40%">Shelfmark</cell><cell>Leaves</cell><cell>Quires</cell></row>
            <row><cell>Eth. 2</cell><cell>26</cell><cell>3</cell></row>
            <row><cell>Eth. 10</cell><cell>8</cell><cell>1</cell></row>
          </table>
        </div>
      </div>
    </body>
    <back>
      <figure>
        <graphic xml:id="quire" url="images/quire.svg"><desc>A quire of four bifolia and two single leaves</desc></graphic>
      </figure>
    </back>
  </text>
  <xi:include href="mss/eth-10.xml"/>
  <xi:include href="mss/eth-2.xml"/>
</teiCorpus>
