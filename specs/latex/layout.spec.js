import { expect } from 'chai';
import { attempt, entriesOf, latexOf, paragraphsOf } from './support.js';

/** For each row, where its cells begin and end, in characters. */
async function columnsOf(rows) {
  const latex = await latexOf(`<table>${rows}</table>`);
  return latex.match(/^\\pstart.*/gm).map((row) => {
    let end = 0;
    return Array.from(row.matchAll(/\\peciaCell\{(\d+)\}\{(\d+)\}/g), ([, indent, width]) => [
      (end += Number(indent)),
      (end += Number(width)),
    ]);
  });
}

const row = (...cells) => `<row>${cells.map((cell) => `<cell>${cell}</cell>`).join('\n')}</row>`;

describe('a table in LaTeX', () => {
  it('has columns as wide as their widest cell', async () => {
    const [first, second] = await columnsOf(row('a', 'longer words') + row('middling', ''));
    expect(first).to.deep.equal(second);
    expect(first.map(([start, end]) => end - start)).to.deep.equal([10, 14]);
  });

  it('wraps long cells to stay within the line', async () => {
    const [[short, long]] = await columnsOf(row('unbreakable', 'word '.repeat(40)));
    expect(short[1]).to.be.at.least('unbreakable'.length);
    expect(long[1]).to.be.within(55, 60);
  });

  it('joins cells across columns and rows', async () => {
    const [[a, b, c], [joined], [wide]] = await columnsOf(
      '<row><cell rows="2">a</cell><cell>b</cell><cell>c</cell></row><row><cell cols="2">d</cell></row>' +
        '<row><cell cols="2">e</cell></row>',
    );
    expect([joined, wide]).to.deep.equal([
      [b[0], c[1]],
      [a[0], b[1]],
    ]);
  });

  it('lets a row run on that might not fit on a page', async () => {
    const rows = await columnsOf(row('a', 'b') + row('c', 'word '.repeat(400)));
    expect(rows.map((cells) => cells.length)).to.deep.equal([2, 0]);
  });

  it('keeps the variants of its cells', async () => {
    const latex = await latexOf(`<table>${row('<app><lem>30</lem><rdg wit="#A">29</rdg></app>')}</table>`);
    expect(entriesOf(latex)).to.deep.equal(['30] 29 A']);
  });
});

describe('markup that is nested too deeply for TeX', () => {
  it('is reported, and its words are kept', async () => {
    const deep = `${'<hi>a '.repeat(200)}<app><lem>b</lem><rdg>c</rdg></app>${'</hi>'.repeat(200)}`;
    const { latex, codes } = await attempt(`<p>${deep}</p>`);
    expect([codes, paragraphsOf(latex)]).to.deep.equal([['deep-nesting'], [`${'a '.repeat(200)}b c`]]);
  });
});
