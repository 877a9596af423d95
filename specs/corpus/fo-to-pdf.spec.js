import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { serializeXml } from 'pecia';
import { driver, foDocument } from '../catalogue/support.js';
import { createProject, repository } from '../support/project.js';

const example = join(repository, 'examples/catalogue/driver.xml');
const textOf = ({ bytes }) =>
  execFileSync('pdftotext', ['-raw', '-', '-'], { input: bytes, encoding: 'utf8' });
const toPdf = (files, parameters) =>
  createProject(files).run('fo-to-pdf', { inputs: { source: ['a.fo'] }, parameters });

describe('fo-to-pdf with Apache FOP', () => {
  it('prints FO that was kept elsewhere and edited, and gives the same bytes each time', async () => {
    const { outputs } = await createProject().run('catalogue', { inputs: { source: [example] } });
    const fo = serializeXml(outputs.result[0].tree).replace(
      'Neither manuscript exists',
      'Corrected by hand, ቃል፡',
    );
    const [first, second] = [await toPdf({ 'a.fo': fo }), await toPdf({ 'a.fo': fo })];
    expect(first.diagnostics).to.deep.equal([]);
    expect(textOf(first.outputs.result[0])).to.include('Corrected by hand, ቃል፡');
    expect(Buffer.compare(first.outputs.result[0].bytes, second.outputs.result[0].bytes)).to.equal(0);
  });

  it('fails on a missing glyph, and shows the words around it', async () => {
    const { ok, diagnostics } = await toPdf({
      'a.fo': foDocument('<block font-family="Noto Serif, Absent">The sign 漢 here</block>'),
    });
    expect(ok).to.equal(false);
    expect(diagnostics).to.have.length(1);
    expect(diagnostics[0].message).to.equal(
      'no font has a glyph for "漢" (U+6F22), as in "The sign 漢 here"',
    );
    expect(diagnostics[0].help).to.include('install Absent');
    expect(diagnostics[0].location.line).to.equal(3);
  });

  it('warns of a misspelt font that a later one in its list would hide', async () => {
    const { diagnostics } = await toPdf({
      'a.fo': foDocument('<block font-family="Abysinica SIL, Noto Serif">a</block>'),
    });
    expect(diagnostics.map(({ code, help }) => [code, help])).to.deep.equal([
      ['missing-font', 'did you mean "Abyssinica SIL"?'],
    ]);
  });

  it('names the line of invalid FO in one short message', async () => {
    const { ok, diagnostics } = await toPdf({ 'a.fo': foDocument('<block>\n\n<table-row/></block>') });
    expect(ok).to.equal(false);
    expect(diagnostics).to.have.length(1);
    expect(diagnostics[0].message).to.include('fo:table-row').and.not.include('Exception');
    expect(diagnostics[0].location.line).to.equal(5);
  });

  it("takes a font from the project's folder by its family name, in every style", async () => {
    const file = execFileSync('fc-match', ['-f', '%{file}', 'Abyssinica SIL'], { encoding: 'utf8' });
    // Renamed inside and out, so that the installed copy cannot stand in for it.
    const utf16 = (name) => Buffer.from(name, 'utf16le').swap16().toString('latin1');
    const font = readFileSync(file, 'latin1')
      .replaceAll(utf16('Abyssinica SIL'), utf16('Our house font'))
      .replaceAll('Abyssinica SIL', 'Our house font');
    const { diagnostics, outputs } = await toPdf(
      {
        'a.fo': foDocument('<block font-family="Our house font" font-style="italic">መጽሐፍ፡</block>'),
        'fonts/x.ttf': Buffer.from(font, 'latin1'),
      },
      { fonts: 'fonts' },
    );
    expect(diagnostics).to.deep.equal([]);
    expect(textOf(outputs.result[0])).to.include('መጽሐፍ፡');
  });

  it('sets footnotes from lists, tables and headings, and hyphenates no line that holds Arabic', async () => {
    const long = 'internationalization palaeographically '.repeat(12);
    const body = `<div type="section"><head>Head<note>From a heading</note></head>
      <list><item>Item<note>From a list</note></item></list>
      <table><row role="label"><cell>Label<note>From a header</note></cell></row><row><cell>Cell<note>From a cell</note></cell></row></table>
      <p>كتاب ${long} 𐩪𐩨𐩱</p></div>`;
    const { diagnostics, outputs } = await createProject({ 'driver.xml': driver([], { body }) }).run(
      'catalogue-pdf',
      {
        inputs: { source: ['driver.xml'] },
      },
    );
    expect(diagnostics).to.deep.equal([]);
    const text = textOf(outputs.result[0]).replace(/\s+/g, ' ');
    expect(text).to.include('1 From a heading 2 From a list 3 From a header 4 From a cell');
    expect(text.match(/internationalization|palaeographically/g)).to.have.length(24);
  });
});
