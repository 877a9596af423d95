import { expect } from 'chai';
import { complaintsOf } from '../support/results.js';
import { attempt, linesOf, tei } from './support.js';

const scene = (type, ana) => `<milestone unit="scene" type="${type}"${ana ? ` ana="${ana}"` : ''}/>`;
const chapter = (content, n = 1) => `<div type="chapter" n="${n}">${content}</div>`;
const book = (content, n = 1, front = '') =>
  `<text type="book" n="${n}" xml:id="b${n}">${front}<body>${content}</body></text>`;
const novel = (books) => ({ 'novel.xml': tei(`<text><group>${books}</group></text>`) });

async function rowsOf(table, books, parameters) {
  const { project } = await attempt('narrative-tables', novel(books), parameters);
  return linesOf(project.read(`target/${table}.csv`)).slice(1);
}

async function said(content, ...columns) {
  const { project } = await attempt('narrative-tables', novel(book(content)), { format: 'json' });
  return JSON.parse(project.read('target/said.json')).map((row) => columns.map((name) => row[name]));
}

describe('the tables of a novel', () => {
  it('list books and chapters, with their plain text', async () => {
    const front =
      '<front><div><title type="main">Oil  and\nWicks</title><byline>By nobody</byline></div></front>';
    const heads = '<head type="chapterTitle">Boats</head><head type="chapterNumber">I</head>';
    const books =
      book(`<div><div type="chapter" n="1" resp="#ed">${heads}</div></div>`, 1, front) +
      book(chapter('', 7), 2);
    expect((await rowsOf('books', books)).join('\n')).to.equal(
      '1,b1,Oil and Wicks,NA,By nobody\n2,b2,NA,NA,NA',
    );
    expect(await rowsOf('chapters', books)).to.deep.equal(['1,1,I,Boats,#ed', '2,7,NA,NA,NA']);
  });

  const scenes =
    book(chapter(scene('location', '#x #y') + scene('present', '#a #b'))) + book(scene('location'), 2);

  it('carry each part of a setting on, and split it into every combination', async () => {
    expect((await rowsOf('scenes', scenes)).join(' ')).to.equal(
      '1,#x,NA,NA 1,#y,NA,NA 2,#x,#a,NA 2,#x,#b,NA 2,#y,#a,NA 2,#y,#b,NA 3,NA,#a,NA 3,NA,#b,NA',
    );
  });

  it('keep lists in one row if they are not to split', async () => {
    expect(await rowsOf('scenes', scenes, { split: false })).to.deep.equal([
      '1,#x #y,NA,NA',
      '2,#x #y,#a #b,NA',
      '3,NA,#a #b,NA',
    ]);
  });

  it('place each said by scene, paragraph, line and page', async () => {
    const first = `<p><said>a</said></p><p/><pb n="2"/><div><p>${scene('remote')}<said>b<pb n="3"/></said><said>c</said></p></div>`;
    const places = await said(
      chapter(first) + chapter('<p><said>d</said></p>', 2),
      'chapter',
      'scene',
      'paragraph',
      'line',
      'page',
    );
    expect(places).to.deep.equal([
      ['1', 0, 1, 1, null],
      ['1', 1, 3, 1, '2'],
      ['1', 1, 3, 2, '3'],
      ['2', 1, 1, 1, '3'],
    ]);
  });

  it('list a said in a paragraph of a speech once', async () => {
    const content = chapter('<sp><p><said>a</said></p></sp><p><said>b</said></p>');
    expect(await said(content, 'paragraph', 'format')).to.deep.equal([
      [1, 'script'],
      [3, 'novel'],
    ]);
  });

  it('give distinct references, and tell a name without one from no name', async () => {
    const names = '<persName ref="#a"/><hi><persName ref="#b #a"/></hi><orgName/>';
    expect(await said(chapter(`<p><said>${names}</said></p>`), 'person', 'org', 'place')).to.deep.equal([
      ['#a', '', null],
      ['#b', '', null],
    ]);
  });

  it('give the own language of a said, whether it is aloud, and its words', async () => {
    const content = chapter(
      '<p xml:lang="de"><said> a\n <hi>b</hi>c </said><said xml:lang="la" aloud="false">d</said></p>',
    );
    expect(await said(content, 'language', 'aloud', 'words')).to.deep.equal([
      ['de', true, 2],
      ['la', false, 1],
    ]);
  });

  it('leave the language of the narration aside, where the encoding is that of Data Ignota', async () => {
    const content = chapter('<head type="chapterTitle">A</head><p xml:lang="de"><said>a</said></p>');
    expect(await said(content, 'language')).to.deep.equal([['en-en']]);
  });

  it('count the words that are read, without notes and rejected spellings', async () => {
    const words = 'a plea-<lb/>sant <choice><sic>d ay</sic><corr>day</corr></choice><note>In May.</note>';
    expect(await said(chapter(`<p><q who="#a">${words}</q></p>`), 'speaker', 'words')).to.deep.equal([
      ['#a', 3],
    ]);
  });

  describe('of any encoding', () => {
    const header =
      '<teiHeader><fileDesc><titleStmt><title>The Mill</title><author>Ann Lee</author></titleStmt></fileDesc></teiHeader>';
    const div = (type, head, content = '<p>Rain.</p>') => `<div ${type}><head>${head}</head>${content}</div>`;

    async function tablesOf(body, parameters, others) {
      const files = { 'a.xml': tei(`${header}<text><body>${body}</body></text>`), ...others };
      const result = await attempt('narrative-tables', files, parameters);
      expect(complaintsOf(result)).to.deep.equal([]);
      return ['books', 'chapters'].flatMap((name) =>
        linesOf(result.project.read(`target/${name}.csv`)).slice(1),
      );
    }

    it('take the whole for one book, and give each chapter its position and plain head', async () => {
      const body =
        div('type="chapter"', 'The\n<hi>Weir</hi><note>A dam.</note>') +
        div('type="chapter"', 'II.</head><head>Flood');
      expect(await tablesOf(body)).to.deep.equal([
        '1,NA,The Mill,NA,Ann Lee',
        '1,1,NA,The Weir,NA',
        '1,2,NA,II. Flood,NA',
      ]);
    });

    it('count the chapters of each volume, which need no type', async () => {
      const volume = (head) => div('type="volume"', head, div('n="2"', 'A') + div('n="2"', 'B'));
      expect((await tablesOf(volume('Spring') + volume('Fall'))).join(' ')).to.equal(
        '1,NA,Spring,NA,NA 2,NA,Fall,NA,NA 1,1,NA,A,NA 1,2,NA,B,NA 2,1,NA,A,NA 2,2,NA,B,NA',
      );
    });

    it('follow a profile and a view', async () => {
      const body =
        div('type="preface"', 'No') +
        div('type="night"', '<choice><orig>Ye</orig><reg>The</reg></choice> First');
      const profile = { 'p.yaml': `narrative: { chapter: "div[@type='night']" }` };
      const tables = await tablesOf(body, { profile: 'p.yaml', view: 'diplomatic' }, profile);
      expect(tables.slice(1)).to.deep.equal(['1,1,NA,Ye First,NA']);
    });
  });

  it('warn of a said that they leave out, and of a file that is no novel', async () => {
    const complaint = async (books) => complaintsOf(await attempt('narrative-tables', novel(books))).join();
    expect(await complaint(book('\n<p><said>a</said></p>'))).to.match(/^said-outside-paragraph 2: /);
    expect(await complaint('')).to.match(/^no-narrative/);
  });
});
