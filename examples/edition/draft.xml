<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>The Lost Leaf</title>
      </titleStmt>
      <publicationStmt>
        <p>The sample edition of pecia. The play and its witnesses are invented.</p>
      </publicationStmt>
      <sourceDesc>
        <msDesc>
          <msIdentifier>
            <idno type="siglum">H1</idno>
          </msIdentifier>
          <head>Draft of the song and the closing lines, on both sides of a torn leaf</head>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <creation>
        <listChange>
          <change xml:id="heron">The swallow becomes a heron.</change>
        </listChange>
      </creation>
      <listTranspose>
        <transpose>
          <ptr target="#carry"/>
          <ptr target="#land"/>
        </transpose>
      </listTranspose>
      <particDesc>
        <listPerson>
          <person xml:id="clerk"><persName>Clerk</persName></person>
          <person xml:id="ferrywoman"><persName>Ferrywoman</persName></person>
          <person xml:id="boy"><persName>Boy</persName></person>
        </listPerson>
      </particDesc>
    </profileDesc>
  </teiHeader>
  <text>
    <body>
      <pb n="1r"/>
      <div type="scene">
        <head>For the second act</head>
        <sp who="#ferrywoman">
          <speaker><subst><del>Ferryman</del><add place="above">Ferrywoman</add></subst></speaker>
          <l n="30">The <subst change="#heron"><del>swallow</del><add place="above">heron</add></subst> and the king? Is that your song?</l>
          <l n="31">My <subst><del>father</del><add place="above">mother</add></subst> sang it when <add place="inline">s</add>he mended nets.</l>
          <stage><del instant="true">He</del> She sings.</stage>
          <lg type="song" rend="indent">
            <l n="33">O keep your <subst><del>gold</del><add place="above">crown</add></subst>, the <subst change="#heron"><del>swallow</del><add place="above">heron</add></subst> said,</l>
            <l n="34">And keep your walls of stone;</l>
            <l n="35"><subst change="#heron"><del>I build with mud from</del><add place="below">I stand all <subst><del>night</del><add place="above">day</add></subst> in</add></subst> the river’s bed,</l>
            <l n="36">And call no <subst change="#heron"><del>field</del><add place="above">drop</add></subst> my own.</l>
          </lg>
        </sp>
        <sp who="#clerk">
          <speaker>Clerk</speaker>
          <l n="37">That is not it. I think the word was <gap reason="damage" quantity="1" unit="words"/></l>
          <l n="38"><del>I had it in my hand an hour ago.</del></l>
        </sp>
      </div>
      <pb n="1v"/>
      <div type="scene">
        <head>To end with</head>
        <sp who="#ferrywoman">
          <speaker>Ferrywoman</speaker>
          <l n="52" xml:id="land">And land a little less, and never more.</l>
          <l n="51" xml:id="carry">We <subst><del>ferry</del><add place="above">carry</add></subst> what we can from shore to <supplied reason="damage">shore,</supplied></l>
          <l n="53">If any word was <unclear cert="low">wasted</unclear> on the way,</l>
          <l n="54"><del instant="true">Forgive</del> Dry it at home, <choice><abbr>&amp;</abbr><expan>and</expan></choice> do not blame the play.</l>
        </sp>
      </div>
    </body>
  </text>
</TEI>
