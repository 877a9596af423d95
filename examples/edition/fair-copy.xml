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
            <idno type="siglum">H2</idno>
          </msIdentifier>
          <head>Fair copy of the whole play, revised by the author and a corrector</head>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <handNotes>
        <handNote xml:id="author" scope="major">The author, in brown ink</handNote>
        <handNote xml:id="corrector" scope="minor">A corrector, in pencil</handNote>
      </handNotes>
      <listTranspose>
        <transpose>
          <ptr target="#small"/>
          <ptr target="#black"/>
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
      <div type="act" n="1">
        <head>Act the First</head>
        <div type="scene" n="1">
          <head>Scene 1. The Landing</head>
          <stage>Dusk. A river bank, a post with a bell, a flat boat. Enter the Clerk, out of breath, with a quire of parchment under his cloak.</stage>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="1">Ho, ferry! Ferry! Is there no one there?</l>
            <l n="2">The sun is <subst><del>low</del><add place="above">down</add></subst>, the abbey bell has rung,</l>
            <l n="3">And I have still a river left to cross.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="4">Who <subst><del>calls</del><add place="above">shouts</add></subst> as if the water were his own?</l>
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
            <l n="6">I carry eight leaves, <del instant="true">hir</del> borrowed for a week,</l>
            <l n="7">And due tonight. For every day they stay</l>
            <l n="8">I pay a <subst hand="#corrector"><del>farthing</del><add place="above">penny</add></subst> that I do not have.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="9">And what is written there, to cost so dear?</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="10">A song, the only copy in the <del><restore>world</restore></del>.</l>
            <l n="11">I meant to write it out, but lacked the time.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="12" xml:id="week">A week?</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="12" xml:id="rained">It rained.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="12" xml:id="idle">It does, upon the idle.</l>
            <join type="antilabe" target="#week #rained #idle"/>
            <l n="13">Get in. Sit low, and keep your <add place="above">treasure</add> dry.</l>
          </sp>
          <stage>She unties the boat. The Boy climbs into the bow with a lantern.</stage>
        </div>
        <pb n="1v"/>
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
            <l n="15">Each of these <seg xml:id="black">black</seg> <seg xml:id="small">small</seg> hooks has caught a sound,</l>
            <l n="16">And holds it, as it was, a hundred years.</l>
            <l n="17">The <subst><del><subst><del>heart</del><add place="above">tongue</add></subst></del><add place="margin">mouth</add></subst> forgets; the ink does not forget.</l>
            <delSpan spanTo="#boast-end"/>
            <l n="17a">No frost can bite it, and no summer scorch,</l>
            <l n="17b">No thief can pick its lock, no flood come near.</l>
            <anchor xml:id="boast-end"/>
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
            <l n="24">It did. Sit down. The <subst><del>eels</del><add place="above">pike</add></subst> will read it now.</l>
          </sp>
        </div>
      </div>
      <pb n="2r"/>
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
            <l n="28">What answer the <unclear cert="high">grey</unclear> heron gave the king,</l>
            <l n="29">Will find a gap, and in the gap my name.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="30">The heron and the king? Is that your song?</l>
            <l n="31">My mother sang it when she <subst><del>mended nets</del><add place="above">gutted fish</add></subst>.</l>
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
          <pb n="2v"/>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <lg type="song" rend="indent">
              <l n="33">O keep your crown, the heron said,</l>
              <l n="34">And keep your towns of stone;</l>
              <l n="35">I stand all day in the river’s bed,</l>
              <l n="36">And call no drop my own.</l>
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
        <pb n="3r"/>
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
            <addSpan spanTo="#margin-end" place="margin"/>
            <l n="44">Then he who comes behind may choose again,</l>
            <l n="45">And know at least what I have done to it.</l>
            <anchor xml:id="margin-end"/>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="46">That is a <del>great</del> deal of margin for one word.</l>
          </sp>
          <sp who="#clerk">
            <speaker>Clerk</speaker>
            <l n="47" part="I">It is a trade.</l>
          </sp>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="47" part="F">And so is mine. The fare</l>
            <l n="48">Is twopence, or a copy of the song.</l>
            <pb n="3v"/>
            <l n="49">Make two, and leave one here, upon the shelf;</l>
            <l n="50">And teach the boy to sing it, for the damp.</l>
          </sp>
          <stage>She goes to the door, looks out at the river, and turns to the audience.</stage>
          <sp who="#ferrywoman">
            <speaker>Ferrywoman</speaker>
            <l n="51">We carry what we can from shore to shore,</l>
            <l n="52">And land a little less, <subst><del>and never</del><add place="above">or something</add></subst> more.</l>
            <l n="53">If any word was wetted on the way,</l>
            <l n="54">Dry it at home, and do not blame the play.</l>
          </sp>
        </div>
      </div>
    </body>
  </text>
</TEI>
