<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>The Lost Leaf</title>
        <editor xml:id="editor">ed.</editor>
      </titleStmt>
      <publicationStmt>
        <p>The sample edition of pecia. The play and its witnesses are invented.</p>
      </publicationStmt>
      <sourceDesc>
        <bibl>
          <title>The Lost Leaf. A Comedy in Two Acts</title>
          <idno type="siglum">P</idno>
          <note>First print, with the readings of the manuscripts for the song</note>
        </bibl>
        <listWit>
          <witness xml:id="H1">The draft</witness>
          <witness xml:id="H2">The fair copy</witness>
          <witness xml:id="P">The first print</witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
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
    <front>
      <pb n="1"/>
      <titlePage>
        <docTitle>
          <titlePart type="main">The Lost Leaf</titlePart>
          <titlePart type="sub">A Comedy in Two Acts</titlePart>
        </docTitle>
      </titlePage>
      <pb n="2"/>
      <castList>
        <head>The Persons</head>
        <castItem corresp="#clerk"><role>A Clerk</role>, <roleDesc>late with a book</roleDesc></castItem>
        <castItem corresp="#ferrywoman"><role>A Ferrywoman</role>, <roleDesc>who has shut for the night</roleDesc></castItem>
        <castItem corresp="#boy"><role>A Boy</role>, <roleDesc>her nephew</roleDesc></castItem>
      </castList>
      <set>
        <p>The scene is a river and its two banks, between sunset and midnight.</p>
      </set>
    </front>
    <body>
      <pb n="3"/>
      <div type="act" n="1">
        <head>Act the First</head>
        <div type="scene" n="1">
          <head>Scene 1. The Landing</head>
          <stage>Dusk. A river bank, a post with a bell, a flat boat. Enter the Clerk, out of breath, with a quire of parchment under his cloak.</stage>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="1">Ho, ferry! Ferry! Is there no one there?</l>
            <l n="2">The sun is down, the abbey bell has rung,</l>
            <l n="3">And I have yet a river left to cross.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="4">Who shouts as if the water were his own?</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="5" part="I">A clerk.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="5" part="F">Then you can read the board: we close.</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="6">I carry eight leaves,<note type="commentary">A book was lent out for copying one quire at a time. Such a quire was called a <term xml:lang="la">pecia</term>.</note> borrowed for a week,</l>
            <l n="7">And due tonight. For every day they stay</l>
            <l n="8">I pay a penny which I do not have.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="9">And what is written there, to cost so dear?</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="10">A song, the only copy in the world.</l>
            <l n="11">I meant to write it out, but lacked the time.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="12" part="I">A week?</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="12" part="M">It rained.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="12" part="F">It does, upon the idle.</l>
            <l n="13">Get in. Sit low, and keep your treasure dry.</l>
          </sp>
          <stage>She unties the boat. The Boy climbs into the bow with a lantern.</stage>
        </div>
        <pb n="4"/>
        <div type="scene" n="2">
          <head>Scene 2. Midstream</head>
          <stage>Night. The Ferrywoman rows. The Clerk holds the quire on his knees.</stage>
          <sp who="#boy">
            <speaker>Boy</speaker>
            <p>Is it true that you clerks can hear a dead man talk, only by looking at a sheepskin? My aunt says that it is, and that you mostly mishear him. I should like to see where the voice is kept.</p>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="14">Then hold the lantern nearer. Not so near!</l>
            <l n="15">Each of these small black hooks has caught a sound,</l>
            <l n="16">And holds it, as it was, a hundred years.</l>
            <l n="17">The mouth forgets; the ink does not forget.</l>
            <l n="18">What once is written down is safe for good.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="19">There is a wind that lives behind that willow.</l>
            <l n="20">I would not lift the page up, were I you.</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="21">I know my trade, good woman. Look, boy, here,</l>
            <l n="22">The last leaf, and the best: the final verse,</l>
            <l n="23" part="I">Which no one living—</l>
          </sp>
          <stage>A gust. The leaf rises, turns over once, and settles on the water.</stage>
          <sp who="#boy">
            <speaker>Boy</speaker>
            <l n="23" part="F">There it goes. It swims!</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="24">It did. Sit down. The pike will read it now.</l>
          </sp>
        </div>
      </div>
      <pb n="5"/>
      <div type="act" n="2">
        <head>Act the Second</head>
        <div type="scene" n="1">
          <head>Scene 1. The Far Bank</head>
          <stage>The Clerk sits on an upturned basket, counting seven leaves again and again.</stage>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="25">Five, six and seven. Seven. Six and five.</l>
            <l n="26">I am the man who drowned the end of it.</l>
            <l n="27">Whoever asks, from now until the Doom,</l>
            <l n="28">What answer the grey heron gave the king,</l>
            <l n="29">Will find a gap, and in the gap my name.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="30">The heron and the king? Is that your song?</l>
            <l n="31">My mother sang it when she gutted fish.</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="32" part="I">It is unique.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="32" part="F">It was, the way she sang.</l>
          </sp>
          <stage>She sings, coiling the rope.</stage>
          <pb n="6"/>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <lg type="song" rend="indent">
              <l n="33">O keep your crown, the heron said,</l>
              <l n="34">And keep your <app><lem wit="#P">towers</lem><rdg wit="#H2">towns</rdg><rdg wit="#H1">walls</rdg></app> of stone;</l>
              <l n="35">I stand all day in the river’s bed,</l>
              <l n="36">And <app><lem resp="#editor">call</lem><rdg wit="#P">all</rdg><note>The printer dropped a letter; both manuscripts have the verb.</note></app> no drop my own.</l>
            </lg>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="37">That is not it. I think the word was “halls”.</l>
            <l n="38">I saw it only once, and then in flight.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="39">My aunt sang “walls”. My father only hummed.</l>
            <l n="40">The heron never wrote to put us right.</l>
          </sp>
        </div>
        <pb n="7"/>
        <div type="scene" n="2">
          <head>Scene 2. The Ferry House</head>
          <stage>A table and a candle. The Clerk rules a clean leaf. The Boy cuts him a pen.</stage>
          <sp who="#boy">
            <speaker>Boy</speaker>
            <p>If you write it down the way she sings it, and the old skin said otherwise, which of them will be the true one? And if the pike has children, will they know it by heart?</p>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="41">I shall put hers, and in the margin mine,</l>
            <l n="42">And under that her aunt’s, and by each one</l>
            <l n="43">Who told me so, and how, and on what night.</l>
            <l n="44">Then he who comes behind may choose again,</l>
            <l n="45">And know at least what I have done to it.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="46">That is a deal of margin for one word.</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="47" part="I">It is a trade.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="47" part="F">And so is mine. The fare</l>
            <l n="48">Is twopence, or a copy of the song.</l>
            <pb n="8"/>
            <l n="49">Make two, and leave one here, upon the shelf;</l>
            <l n="50">And teach the boy to sing it, for the damp.</l>
          </sp>
          <stage>She goes to the door, looks out at the river, and turns to the audience.</stage>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="51">We carry what we can from shore to shore,</l>
            <l n="52">And land a little less, or something more.</l>
            <l n="53">If any word was wetted on the way,</l>
            <l n="54">Dry it at home, and do not blame the play.</l>
          </sp>
        </div>
      </div>
      <trailer>The End</trailer>
    </body>
  </text>
</TEI>
