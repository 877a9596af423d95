import { expect } from 'chai';
import { description, driver, settings, typeset } from './support.js';

/** The lines of one entry below its shelfmark. */
async function entry(content, parameters) {
  const { lines } = await typeset(
    {
      'driver.xml': driver(description('A', content)),
      'settings.xml': settings({ orderOfParts: ['catalogue'], cataloguesSettings: [] }),
    },
    parameters,
  );
  return lines.slice(lines.indexOf('A.') + 1);
}

const item = (content, attributes = '') =>
  `<msContents><msItem ${attributes}>${content}</msItem></msContents>`;
const support = (content, attributes = '') =>
  `<physDesc><objectDesc form="roll"><supportDesc ${attributes}>${content}</supportDesc></objectDesc></physDesc>`;
const origin = (content) => `<history><origin>${content}</origin></history>`;

describe("any library's description", () => {
  it("keeps the cataloguer's words and numbers, and names a role", async () => {
    const content = `<locus from="4r" to="6v">leaves 4 to 6</locus><title ref="https://example.org/w7">A herbal</title>
      <editor role="trl">Joan Sample</editor><textLang mainLang="nl">Middle Dutch</textLang>
      <note>Signed on leaf <locus from="6v">6v</locus>.</note><msItem n="b"><locus from="5r"/><title>Index</title></msItem>`;
    expect(await entry(item(content, 'n="7"'))).to.deep.equal([
      ...['Main Contents', '7) leaves 4 to 6: A herbal, in Middle Dutch', 'Joan Sample (translator)'],
      ...['Signed on leaf 6v.', '7-b) Fol. 5r: Index'],
    ]);
  });

  it('sets the names of one author apart, and adds no calendar to what the manuscript says', async () => {
    const date = '<date calendar="#hijri">950</date>';
    const content = `<author><persName>Avicenna</persName><persName>Ibn Sīnā</persName></author>
      <explicit>in ${date}<note>Or ${date}</note></explicit>`;
    expect((await entry(item(content))).slice(1)).to.deep.equal([
      'I) Avicenna / Ibn Sīnā',
      'Explicit: in 9501{1 Or 950 AH}',
    ]);
  });

  it('counts pages as pages', async () => {
    const content =
      '<locus scheme="#pagination" from="11" to="14"/><note>See <locus type="page" from="2"/>.</note>';
    expect(await entry(item(content))).to.deep.equal(['Main Contents', 'I) Pp. 11–14', 'See p. 2.']);
  });

  it('gives no unit twice, and says what was measured', async () => {
    const extent = `<extent><measure type="flyleaf">iv</measure> + <measure unit="leaf">88</measure> leaves
      <dimensions type="leaf"><height unit="cm">31</height><width unit="cm">22</width></dimensions></extent>
      <condition>A hole of <dimensions unit="mm"><height>9</height><width>4</width></dimensions> mm.</condition>`;
    expect(await entry(support(extent, 'material="perg"'))).to.deep.equal([
      ...['Parchment roll.', 'Physical description'],
      'iv + 88 leaves. Leaf dimensions: 31 × 22 cm. Condition: A hole of 9 × 4 mm.',
    ]);
  });

  for (const [date, printed] of Object.entries({
    '<origDate calendar="#Hijri-qamari" when="1543">950</origDate>': '950 AH.',
    '<origDate calendar="#Hijri-qamari" when="1543">950 A.H.</origDate>': '950 A.H.',
    '<origDate calendar="#Hijri-qamari" when="1543"/>': '1543.',
    '<origDate datingMethod="#hebrew" when-custom="5303"/>': '5303 AM.',
    '<origDate calendar="#saka">1465</origDate>': '1465 (Saka calendar).',
    '<origDate calendar="#Gregorian">1543</origDate>': '1543.',
  })) {
    it(`prints ${date} as ${printed}`, async () => {
      expect((await entry(origin(date))).at(-1)).to.equal(printed);
    });
  }

  it('loses no section', async () => {
    const content = `<physDesc><typeDesc><typeNote>Rotunda</typeNote></typeDesc></physDesc><additional><adminInfo>
      <recordHist><source>From the card index</source><change>Revised</change></recordHist>
      <availability><p>By appointment</p></availability><custodialHist><custEvent>Cleaned</custEvent></custodialHist>
      </adminInfo><surrogates>Fiche 3</surrogates></additional>
      <msPart><altIdentifier><idno>A, 1</idno></altIdentifier></msPart>`;
    expect(await entry(content)).to.deep.equal([
      ...['Composite manuscript.', 'Physical description', 'Rotunda.', 'Surrogates', 'Fiche 3.'],
      ...['Record and access', 'From the card index. Revised. By appointment. Cleaned.', 'Part 1', 'A, 1.'],
    ]);
  });

  it('parts the words at a line break, also in a note', async () => {
    const content = origin(
      '<p>Written<lb/>in haste<note>so it<lb/>seems</note>, un<lb break="no"/>ruled.</p>',
    );
    expect((await entry(content)).at(-1)).to.equal('Written in haste1{1 so it seems}, unruled.');
  });

  it('gets no link, credit or varia unless its profile or a parameter says so', async () => {
    const content = `<physDesc><additions><list><item xml:id="e1">By <persName ref="P1">Ann</persName></item></list></additions></physDesc>`;
    const files = (root) => ({ 'driver.xml': driver(description('A', content).replace('<TEI', root)) });
    const plain = await typeset(files('<TEI'));
    expect(plain.xml).to.not.match(/external-destination|Beta|Varia/);
    expect(plain.diagnostics).to.deep.equal([]);
    const linked = await typeset(files('<TEI'), { 'record-address': 'https://example.org/' });
    expect(linked.lines).to.include('URL: https://example.org/A#ms');
    const detected = await typeset(files('<TEI type="mss"'));
    expect(detected.lines).to.include.members(['Varia', 'URL: https://betamasaheft.eu/A#ms']);
  });
});

describe("a driver's text", () => {
  const introduction = async (body, parameters) =>
    (await typeset({ 'driver.xml': driver([], { body }) }, parameters)).part('Introduction');

  it('follows the view', async () => {
    const body = '<p>A <choice><sic>lyon</sic><corr>lion</corr></choice> <del>ran</del><lb/>slept</p>';
    expect(await introduction(body)).to.deep.equal(['A lyon ⟦ran⟧ slept']);
    expect(await introduction(body, { view: 'normalised' })).to.deep.equal(['A lion slept']);
    expect(await introduction(body, { view: 'diplomatic' })).to.deep.equal(['A lyon ⟦ran⟧', 'slept']);
  });

  it('has one reading in the line, and the others in a lettered note', async () => {
    const body = `<p>A <app><rdg wit="#V">tall</rdg><rdg wit="#W">small</rdg></app> tree<note n="8">Oak</note></p>`;
    expect(await introduction(body)).to.deep.equal(['A talla{a tall] V; small W} tree8{8 Oak}']);
  });

  it('keeps blocks, numbers, gaps and formulas', async () => {
    const body = `<div n="4"><head>Sums</head><sp><speaker>Eve</speaker><l>Half is <formula notation="TeX">\\frac{1}{2}</formula></l>
      <l>or <gap/></l></sp><list><item n="iv">Last</item><trailer>End</trailer></list></div>`;
    expect(await introduction(body)).to.deep.equal([
      '4 Sums',
      'Eve',
      'Half is 1/2',
      'or […]',
      'iv) Last',
      'End',
    ]);
  });

  it('shows looks, and marks what is no part of its words', async () => {
    const body = '<p><hi rend="bold red">A</hi> <supplied>b</supplied> <del>c</del></p>';
    const { all } = await typeset({ 'driver.xml': driver([], { body }) });
    const having = (name, value) =>
      all('inline')
        .filter((inline) => inline.getAttribute(name) === value)
        .map((inline) => inline.textContent);
    expect(having('font-weight', 'bold')).to.deep.equal(['A']);
    expect(having('role', 'generated')).to.deep.equal(['[', ']', '⟦', '⟧']);
    expect(having('role', 'aside')).to.deep.equal(['⟦c⟧']);
  });
});
