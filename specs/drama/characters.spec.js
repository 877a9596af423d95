import { expect } from 'chai';
import { complaintsOf } from '../support/results.js';
import { attempt, linesOf, output, tei } from './support.js';

const name = (type, text) => `<persName type="${type}">${text}</persName>`;
const person = (id, content = '', attributes = '') =>
  `<person xml:id="${id}" ${attributes}>${content}</person>`;
const characters = (content) =>
  tei(`<standOff><listPerson type="characters">${content}</listPerson></standOff>`);
const rowsOf = async (xml, parameters, files) =>
  linesOf(await output('characters', { 'a.xml': xml, ...files }, parameters)).slice(1);

describe('the character table', () => {
  it('has each person of the list and its sub-lists once, in order, and no others', async () => {
    const inner = `<listPerson type="characters">${person('b')}<personGrp xml:id="crowd"/></listPerson>`;
    const xml = tei(
      `<listPerson type="characters">${person('z')}${inner}${person('a')}</listPerson><listPerson>${person('x')}</listPerson>`,
    );
    expect(await rowsOf(xml, { columns: 'id' })).to.deep.equal(['#z', '#b', '#a']);
  });

  for (const [promise, content, row] of [
    ['falls back on the full name', name('primary', 'Ida Roe'), 'NA,Ida Roe,Ida Roe'],
    ['prefers the short name', name('primary', 'Ida Roe') + name('short', 'Ida'), 'NA,Ida,Ida Roe'],
    ['keeps an empty name empty', name('short', '') + name('primary', 'Ida'), 'NA,,Ida'],
    [
      'adds no blank between the parts of a name',
      name('short', '\n <b>I</b><b>da</b>\n <b>Roe</b> '),
      'NA,Ida Roe,NA',
    ],
    ['keeps a no-break space', name('short', '\u00A0Ida'), 'NA,\u00A0Ida,NA'],
    ['takes no name from a note', `<note>${name('short', 'Eve')}</note>`, 'NA,NA,NA'],
    ['copies an emoji sequence', name('emoji', '🧑‍✈️'), '🧑‍✈️,NA,NA'],
    ['quotes commas and quotation marks', name('short', 'Ida "Oar", Jr.'), 'NA,"Ida ""Oar"", Jr.",NA'],
    ['tells the name NA from a missing one', name('short', 'NA'), 'NA,"NA",NA'],
    ['keeps a formula text', name('short', '=1+1') + name('primary', '@home'), "NA,'=1+1,'@home"],
  ]) {
    it(promise, async () =>
      expect(await rowsOf(characters(person('a', content)))).to.deep.equal([`#a,${row},NA`]),
    );
  }

  it('repeats a row for each sameAs', async () => {
    const xml = characters(person('a', '', 'sameAs=" #b  #c"') + person('b', '', 'sameAs=""'));
    expect(await rowsOf(xml, { columns: 'sameAs,id' })).to.deep.equal(['#b,#a', '#c,#a', 'NA,#b']);
  });

  it('writes formulas and missing values as it is told', async () => {
    const parameters = { 'escape-formulas': false, missing: '-' };
    expect(await rowsOf(characters(person('a', name('short', '=1'))), parameters)).to.deep.equal([
      '#a,-,=1,-,-',
    ]);
  });

  it('gives JSON with null for what is missing, and text as it is', async () => {
    const table = await output(
      'characters',
      { 'a.xml': characters(person('a', name('short', '=1'))) },
      { format: 'json' },
    );
    expect(table).to.deep.equal([{ id: '#a', emoji: null, name: '=1', fullName: null, sameAs: null }]);
  });

  it('warns of a person without an id, and of a second name of one type', async () => {
    const xml = characters(`\n<person>${name('short', 'Ida')}\n${name('short', 'Eve')}</person>`);
    const result = await attempt('characters', { 'a.xml': xml });
    expect(result.outputs.result[0].text).to.include('\nNA,NA,Ida,NA,NA\n');
    expect(complaintsOf(result).join('\n')).to.match(/^missing-value 2: .*\nrepeated-value 3: /);
  });

  it('names the other lists when it finds nobody', async () => {
    expect(complaintsOf(await attempt('characters', { 'a.xml': tei('') })).join()).to.match(
      /^no-characters.*particDesc/,
    );
  });

  it('takes a list of another type', async () => {
    const xml = tei(
      `<listPerson type="gods">${person('a')}</listPerson><listPerson type="characters">${person('b')}</listPerson>`,
    );
    expect(await rowsOf(xml, { 'list-type': 'gods', columns: 'id' })).to.deep.equal(['#a']);
  });

  it('suggests the column that was meant', async () => {
    const result = await attempt('characters', { 'a.xml': characters(person('a')) }, { columns: 'fullname' });
    expect(complaintsOf(result).join()).to.match(/^unknown-column.*"fullName"/);
  });

  describe('of a play', () => {
    const speeches = `<text>
      <sp who="#a"><speaker>A</speaker><l>One<stage>Aside</stage>two</l><l>three – <note>No</note>fo<pb/>ur</l></sp>
      <sp who="#a #b #a"><p>Five<lb/>6</p></sp><sp><p>Nobody</p></sp></text>`;

    it('counts a shared speech for each participant', async () => {
      const list = `<particDesc>${person('a', '<persName>A</persName><sex value="F"/>')}<personGrp xml:id="b"><name>B</name></personGrp>${person('c')}</particDesc>`;
      expect(await rowsOf(tei(list + speeches), { list: 'particDesc' })).to.deep.equal([
        'a,person,A,F,2,6',
        'b,personGrp,B,NA,1,2',
        'c,person,NA,NA,0,0',
      ]);
    });

    it('counts for a role by its id or pointer, and not for one that has neither', async () => {
      const list = `<castList><castGroup><castItem><role xml:id="a">A</role><roleDesc>a cook</roleDesc></castItem></castGroup>
        <castItem corresp="#b">B</castItem><castItem>Guests</castItem></castList>`;
      expect(await rowsOf(tei(list + speeches), { list: 'castList' })).to.deep.equal([
        'a,A,a cook,NA,2,6',
        'NA,B,NA,NA,1,2',
        'NA,Guests,NA,NA,NA,NA',
      ]);
    });
  });

  describe("by an edition's own list", () => {
    const xml = characters(
      `<head>The\n crew</head>${person('a', '<birth when="1701"/><faith>x</faith><faith>y</faith>')}`,
    );
    const own = (columns) => ({
      'a.xml': xml,
      'list.yaml': `list: listPerson\nentries: person\ncolumns:\n${columns}`,
    });

    it('has columns from attributes of children, and from XPath', async () => {
      const columns = `  born: { child: birth, attribute: when }
  group: { select: ../head }
  faith: { select: faith, prefix: '#' }
  dead: { select: exists(death) }
  names: [{ select: persName }, { select: count(persName) }]`;
      expect(await output('characters', own(columns), { list: 'list.yaml', format: 'json' })).to.deep.equal(
        ['#x', '#y'].map((faith) => ({ born: '1701', group: 'The crew', faith, dead: false, names: 0 })),
      );
    });

    it('names the line of a misspelled key, and the column of a faulty expression', async () => {
      const complaint = async (columns) =>
        complaintsOf(await attempt('characters', own(columns), { list: 'list.yaml' })).join();
      expect(await complaint('  born: { chlid: birth }')).to.match(/^\S+ 4: .*chlid/);
      expect(await complaint('  born: { select: "birth[" }')).to.match(/^err:XPST0003.*in the column "born"/);
    });
  });
});
