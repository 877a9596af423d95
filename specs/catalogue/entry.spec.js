import { expect } from 'chai';
import fc from 'fast-check';
import { BETAMASAHEFT, description, driver, record, settings, typeset } from './support.js';

const contents = (items) => `<msContents>${items}</msContents>`;
const object = (inner) => `<physDesc><objectDesc form="Codex">${inner}</objectDesc></physDesc>`;

/** The lines of one entry, with only the given sections switched on. */
async function entry(content, sections, { more = {}, files = {}, ...options } = {}) {
  const { lines } = await typeset(
    {
      'driver.xml': driver(description('A', content, options)),
      'settings.xml': settings({
        orderOfParts: ['catalogue'],
        cataloguesSettings: [],
        catalogueEntries: sections,
        ...more,
      }),
      ...files,
    },
    BETAMASAHEFT,
  );
  return lines.slice(1);
}

describe('a catalogue entry in the manner of Beta maṣāḥǝft', () => {
  it('prints the sections that are on, in the order of the settings', async () => {
    const content = `<history><origin>From Aksum</origin></history>
      <physDesc><bindingDesc><binding><decoNote>Boards</decoNote></binding></bindingDesc>
      <handDesc><handNote xml:id="h2"><desc>Fine</desc></handNote></handDesc></physDesc>`;
    expect(await entry(content, ['header', 'URI', 'binding', 'history', 'layout'])).to.deep.equal([
      ...['A', 'Title of A', 'URL: https://betamasaheft.eu/A#ms'],
      ...['Binding', 'Boards.', 'History', 'From Aksum.'],
    ]);
  });

  it('names the repository, and keeps other shelfmarks apart', async () => {
    const identifier = `<repository>A library</repository>
      <altIdentifier><idno>Or. 1</idno></altIdentifier><altIdentifier><idno>Or. 2</idno></altIdentifier>`;
    expect(await entry('', ['shelfmark'], { identifier })).to.deep.equal([
      'A library, A. Also identified as Or. 1; Or. 2.',
    ]);
  });

  it('words each kind of locus', async () => {
    const items = [
      '<locus from="1r" to="2v"/>',
      '<locus from="3r"/>',
      '<locus target="#4r"/>',
      '<locus target="#5r #6v"/>\n <locus from="8" to="9"/>',
      '<locus>Inner cover</locus>',
    ].map((locus) => `<msItem>${locus}<title>T</title></msItem>`);
    const note =
      '<msItem><note>Torn at <locus target="#7v"/>. <locus target="#8r"/> is blank.</note></msItem>';
    expect(await entry(contents(items.join('') + note), ['contents'])).to.deep.equal([
      ...['Main Contents', 'I) Fols 1r–2v: T', 'II) Fols 3r and following: T', 'III) Fol. 4r: T'],
      ...['IV) Fols 5r, 6v, 8–9: T', 'V) Inner cover: T', 'VI)', 'Torn at fol. 7v. Fol. 8r is blank.'],
    ]);
  });

  it('takes the titles of works from their records', async () => {
    const original = '<title xml:id="t1" xml:lang="gez">መጽሐፍ፡</title>';
    const files = {
      'authority/LIT1001A.xml': record(`${original}<title type="main" xml:lang="en">Hours</title>`),
      'authority/LIT1002B.xml': record(`${original}<title corresp="#t1" xml:lang="en">Book</title>`),
      'authority/LIT1003C.xml': record('<title xml:id="t1">Praise</title>', '<div xml:id="FirstDay"/>'),
    };
    const items = [
      '<title ref="LIT1001A" type="incomplete">Terce only</title>',
      '<title ref="LIT1002B"/><textLang mainLang="am" otherLangs="gez"/>',
      '<title ref="LIT1003C#FirstDay"/><textLang mainLang="gez"/>',
      '<title>From <ref type="work" corresp="LIT1002B"/> 1:3</title>',
    ].map((item) => `<msItem>${item}</msItem>`);
    expect((await entry(contents(items.join('')), ['contents'], { files })).slice(1)).to.deep.equal([
      'I) Hours (መጽሐፍ፡), incomplete, CAe 1001. Terce only.',
      'II) ‘Book’ (መጽሐፍ፡), CAe 1002, in Amharic and Gǝʿǝz.',
      'III) Praise, CAe 1003. First Day.',
      'IV) From “Book” (መጽሐፍ፡), CAe 1002 1:3',
    ]);
  });

  it('obeys the levels, details and exceptions for contents, and keeps a deep colophon', async () => {
    const items = contents(`
      <msItem><title ref="LIT9999X#part">Unwanted</title></msItem>
      <msItem><title>One</title><note>A note</note><incipit>In</incipit><explicit>Out</explicit>
        <msItem><title>Two</title><msItem><title>Three</title>
          <colophon><locus target="#9v"/>Finished</colophon></msItem></msItem></msItem>`);
    const more = { levelsOfContents: 2, contentsStructure: ['explicit'], contentsExceptions: 'a,LIT9999X' };
    expect(await entry(items, ['contents'], { more })).to.deep.equal([
      ...['Main Contents', 'I) One', 'Explicit: Out', 'I-1) Two'],
      ...['Colophon', '1) Fol. 9v: Finished'],
    ]);
  });

  it('numbers additions and varia apart, leaving out excepted types', async () => {
    const additions = `<physDesc><additions><list>
      <item xml:id="a1"><desc type="Gloss">A gloss</desc></item>
      <item xml:id="e1"><desc>A stamp</desc></item>
      <item xml:id="a2"><locus target="#1r"/><locus target="#2r"/><desc type="OwnershipNote"/>
        <q xml:lang="la">Liber meus</q><q xml:lang="en">My book</q><q xml:lang="am"/></item>
      </list></additions></physDesc>`;
    expect(await entry(additions, ['additions'], { more: { additionsExceptions: 'Gloss' } })).to.deep.equal([
      ...[
        'Additional notes',
        '1) Fols 1r, 2r: Ownership note.',
        'Liber meus',
        '‘My book’',
        'Text in Amharic.',
      ],
      ...['Varia', '1) A stamp.'],
    ]);
  });

  it('prints the physical description, collation and layout', async () => {
    const content = `${object(`<supportDesc><support><material key="parchment"/><p>Thick skins</p></support>
      <extent><measure unit="leaf">12</measure><measure unit="leaf" type="blank">1</measure><locus target="#12"/>
        <measure unit="quire">2</measure>
        <dimensions type="outer" unit="mm"><height>200</height><width>150</width></dimensions></extent>
      <collation><signatures>No marks</signatures><list>
        <item n="A"><dim unit="leaf">2</dim><locus from="1r" to="2v"/></item>
        <item n="4"><dim unit="leaf">10</dim><locus from="3r" to="12v"/> 3, stub after 7; 8, stub after 2</item>
      </list></collation><condition key="good"/></supportDesc>
      <layoutDesc><layout columns="2" writtenLines="18 20"><locus from="1r" to="9v"/>
        <dimensions unit="mm"><height>120</height><width>90</width></dimensions>
        <ab type="ruling" subtype="pattern">1A-1A/0-0/0-0/C</ab></layout></layoutDesc>`)}
      <history><origin><origDate notBefore="1700" notAfter="1750"/></origin></history>`;
    expect(await entry(content, ['objectDesc', 'collation', 'layout'])).to.deep.equal([
      'Parchment codex, 200×150 mm, 12 fols, 2 quires, 1700–1750.',
      ...['Physical description', 'Thick skins. 1 blank fol. (12). Condition: good.'],
      ...['Quire structure', '2 quires. A2 (1–2) – IV8+2 (3–12).'],
      ...['Quire IV: 3, stub after 7; 8, stub after 2.', 'No marks.', 'Layout'],
      '1) Fols 1r–9v: 2 columns (18–20 written lines), text area 120 × 90 mm. Ruling pattern: 1A-1A/0-0/0-0/C.',
    ]);
  });

  it('prints hands, decoration and each part, and one version of a bilingual field', async () => {
    const content = `<history><origin><origDate xml:lang="ar">القرن</origDate><origDate when="1867"/>by a monk</origin></history>
      <msPart xml:id="p1"><physDesc>
        <handDesc><handNote xml:id="h3"><locus from="1r" to="9v"/><seg type="ink">Black</seg>
          <seg type="script">Square</seg><desc>Careful</desc></handNote></handDesc>
        <decoDesc><decoNote><locus target="#5r"/><desc>A cross</desc>
          <q xml:lang="gez">መስቀል፡</q><q xml:lang="en">Cross</q></decoNote></decoDesc>
      </physDesc></msPart>`;
    expect(await entry(content, ['history', 'hands', 'decorations'])).to.deep.equal([
      ...['History', '1867 by a monk.', 'Part p1'],
      ...['Palaeography', 'Hand 3 (Fols 1r–9v): Square. Careful. Ink: Black.'],
      ...['Decoration', '1) Fol. 5r: A cross. Legend: መስቀል፡ ‘Cross’.'],
    ]);
  });

  it('prints the signs of transcription, and no space that only indents the source', async () => {
    const incipit = `<incipit> a<supplied>b</supplied> <del>c</del> <subst> <del>d</del> <add>e</add> </subst>
      <choice> <corr>f</corr> <sic>g</sic> </choice> <space/> <gap reason="illegible"/> <gap quantity="3" unit="lines"/>
      (<foreign> h </foreign>), ቃል ፡ቃል᎓ </incipit>`;
    expect((await entry(contents(`<msItem>${incipit}</msItem>`), ['contents'])).at(-1)).to.equal(
      'Incipit: a[b] [...] {e} g (!) [////] <...> [- ca. 3 lines -] (h), ቃል፡ ቃል፡',
    );
  });

  it('loses no word, however the elements of a description are nested', async () => {
    const names = 'p note desc q seg locus date foreign hi title bibl cit measure dim ab sic'.split(' ');
    const { nodes } = fc.letrec((tie) => ({
      nodes: fc.array(fc.oneof({ maxDepth: 3 }, fc.constant(' WORD '), tie('element')), { maxLength: 4 }),
      element: fc
        .tuple(fc.constantFrom(...names), tie('nodes'), fc.boolean())
        .map(([name, content, listed]) =>
          listed && name === 'p'
            ? `<list><item>${content.join('')}</item></list>`
            : `<${name}>${content.join('')}</${name}>`,
        ),
    }));
    const places = [
      'history/origin',
      'msContents/msItem',
      'msContents/msItem/colophon',
      'physDesc/additions/list/item',
      'physDesc/objectDesc/supportDesc/collation/list/item',
      'physDesc/objectDesc/supportDesc/extent',
      'physDesc/objectDesc/layoutDesc/layout',
      'physDesc/handDesc/handNote',
      'physDesc/decoDesc/decoNote',
      'physDesc/bindingDesc/binding/decoNote',
    ];
    let count = 0;
    const entries = fc.sample(nodes, { seed: 7, numRuns: 60 }).map((content, index) => {
      const inner = content.join('').replaceAll('WORD', () => `w${++count}w`);
      const path = places[index % places.length].split('/');
      return description(
        `M${index}`,
        path.reduceRight((xml, name) => `<${name}>${xml}</${name}>`, inner),
      );
    });
    const text = (await typeset({ 'driver.xml': driver(entries) })).lines.join(' ');
    const words = Array.from({ length: count }, (_, index) => `w${index + 1}w`);
    expect(count).to.be.above(100);
    for (const word of words)
      expect(text.includes(word), `${word} in ${entries.find((xml) => xml.includes(word))}`).to.equal(true);
  });
});
