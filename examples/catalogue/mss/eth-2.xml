<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:id="Example2" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Psalms and prayers</title></titleStmt>
      <publicationStmt><p>An invented description.</p></publicationStmt>
      <sourceDesc>
        <msDesc xml:id="ms">
          <msIdentifier>
            <repository ref="ExampleLibrary"/>
            <idno>Eth. 2</idno>
            <altIdentifier><idno>Or. 41</idno></altIdentifier>
          </msIdentifier>
          <msContents>
            <msItem xml:id="i1">
              <locus from="1r" to="24v"/>
              <title ref="Psalter" type="incomplete"/>
              <msItem>
                <locus from="1r" to="12r"/>
                <title>Psalms 1–20</title>
                <incipit xml:lang="gez">ብፁዕ፡ ብእሲ፡ ዘኢሖረ፡ በምክረ፡ <supplied reason="lost">ረ</supplied>ሲዓን።</incipit>
              </msItem>
              <msItem>
                <locus from="12r" to="24v"/>
                <title>Psalms 21–40</title>
                <note>The text breaks off at the foot of <locus target="#24v"/>.</note>
              </msItem>
            </msItem>
            <msItem xml:id="i2">
              <locus from="25r" to="26r"/>
              <title>Prayers for the evening</title>
              <colophon xml:id="colophon">
                <locus target="#26r"/>
                <foreign xml:lang="gez">ተፈጸመ፡ በሰላመ፡ እግዚአብሔር፡ አሜን።</foreign>
                <note>The scribe gives neither a name nor a date.</note>
              </colophon>
            </msItem>
          </msContents>
          <physDesc>
            <objectDesc form="Codex">
              <supportDesc>
                <support><material key="parchment"/></support>
                <extent>
                  <measure unit="leaf">26</measure>
                  <measure unit="quire">3</measure>
                  <dimensions type="outer" unit="mm"><height>200</height><width>150</width></dimensions>
                </extent>
                <collation>
                  <list>
                    <item n="1"><dim unit="leaf">8</dim><locus from="1r" to="8v"/></item>
                    <item n="2"><dim unit="leaf">10</dim><locus from="9r" to="18v"/> 3, stub after 7; 8, stub after 2</item>
                    <item n="3"><dim unit="leaf">8</dim><locus from="19r" to="26v"/></item>
                  </list>
                </collation>
                <condition key="good">The last leaf is stained by water.</condition>
              </supportDesc>
              <layoutDesc>
                <layout columns="1" writtenLines="18 20">
                  <locus from="1r" to="26r"/>
                  <dimensions unit="mm"><height>120</height><width>90</width></dimensions>
                  <ab type="ruling" subtype="pattern">1A-1A/0-0/0-0/C</ab>
                </layout>
              </layoutDesc>
            </objectDesc>
            <handDesc>
              <handNote xml:id="h1">
                <seg type="script">A careful script of the eighteenth century</seg>
                <seg type="ink">Black and red</seg>
              </handNote>
            </handDesc>
            <decoDesc>
              <decoNote type="frame"><locus target="#1r"/><desc>An interlaced band in red and yellow.</desc></decoNote>
            </decoDesc>
            <additions>
              <list>
                <item xml:id="a1">
                  <locus target="#26v"/>
                  <desc type="OwnershipNote">A note in Arabic, written in <placeName ref="Gondar"/>.</desc>
                  <q xml:lang="ar">هذا كتاب المزامير</q>
                  <q xml:lang="en">This is the book of Psalms</q>
                </item>
                <item xml:id="e1"><locus target="#1r #26v"/><desc>Stamp of the library.</desc></item>
              </list>
            </additions>
            <bindingDesc>
              <binding><decoNote xml:id="b1">Two wooden boards without a cover.</decoNote></binding>
            </bindingDesc>
          </physDesc>
          <history>
            <origin>Written in <placeName ref="Gondar"/>, <origDate notBefore="1700" notAfter="1750"/>, to judge by
              <ref target="#h1"/>.</origin>
          </history>
        </msDesc>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <textClass><keywords><term key="Psalms"/><term key="Prayers"/></keywords></textClass>
      <langUsage><language ident="gez">Gǝʿǝz</language><language ident="ar">Arabic</language></langUsage>
    </profileDesc>
  </teiHeader>
  <text><body><p/></body></text>
</TEI>
