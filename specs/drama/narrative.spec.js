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
  it('list books and chapters, with their text as it is written', async () => {
    const front =
      '<front><div><title type="main">Oil  and\nWicks</title><byline>By nobody</byline></div></front>';
    const heads = '<head type="chapterTitle">Boats</head><head type="chapterNumber">I</head>';
    const books =
      book(`<div><div type="chapter" n="1" resp="#ed">${heads}</div></div>`, 1, front) +
      book(chapter('', 7), 2);
    expect((await rowsOf('books', books)).join('\n')).to.equal(
      '1,b1,"Oil  and\nWicks",NA,By nobody\n2,b2,NA,NA,NA',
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
      ['en-en', true, 2],
      ['la', false, 1],
    ]);
  });

  it('warn of a said that they leave out, and of a file that is no novel', async () => {
    const complaint = async (books) => complaintsOf(await attempt('narrative-tables', novel(books))).join();
    expect(await complaint(book('\n<p><said>a</said></p>'))).to.match(/^said-outside-paragraph 2: /);
    expect(await complaint('')).to.match(/^no-narrative/);
  });
});
