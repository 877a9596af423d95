import { expect } from 'chai';
import { attributeOf, descendants, textOf } from 'pecia';
import { createProject } from '../support/project.js';
import { baseTextOf, first, importText, placesOf, sketch, treeOf, xmlOf } from './support.js';

const bodyOf = async (...args) => first(treeOf(await importText(...args)), 'div');
const numbers = (tree, name) =>
  descendants(tree, name)
    .map((each) => attributeOf(each, 'n') ?? '-')
    .join(' ');

describe('a plain text as TEI', () => {
  it('has paragraphs whose lines begin at an lb', async () => {
    expect(xmlOf(await bodyOf(' one\ntwo \n\n\nthree', { 'number-lines-every': 2 }))).to.equal(
      '<div><p><lb xml:id="L1"/>one<lb xml:id="L2" n="2"/>two</p><p><lb xml:id="L3"/>three</p></div>',
    );
  });

  it('has stanzas of verses, between which a page may turn', async () => {
    expect(xmlOf(await bodyOf('<p 1>\none\n<p 2> two\n\n<p 3>\nthree', { 'is-verse': true }))).to.equal(
      '<div><pb ed="base" n="1"/><lg><l xml:id="L1">one</l><pb ed="base" n="2"/><l xml:id="L2">two</l></lg>' +
        '<pb ed="base" n="3"/><lg><l xml:id="L3">three</l></lg></div>',
    );
  });

  it('numbers blocks in Roman numerals', async () => {
    const options = { 'number-stanzas-paragraphs': true, 'use-roman-numerals': true };
    const all = numbers(await bodyOf('a\n\n'.repeat(1994), options), 'p').split(' ');
    expect([1, 4, 9, 14, 40, 1994].map((n) => all[n - 1]).join(' ')).to.equal('I IV IX XIV XL MCMXCIV');
  });

  it('counts again after a page mark, also after one within a line, but not after a folio mark', async () => {
    const body = await bodyOf('a\n\nb\n<p 2>\nc [f.2r]\n\nd <p 3> e\nf\n\ng', {
      'number-stanzas-paragraphs': true,
      'number-lines-every': 1,
      'reset-counts-on-page-break': true,
    });
    expect([numbers(body, 'p'), numbers(body, 'lb')]).to.deep.equal(['1 2 1 1', '1 2 1 2 1 2']);
  });

  it('numbers no line if asked for every 0th, and refuses a negative step', async () => {
    expect(numbers(await bodyOf('a\nb\nc\nd', { 'number-lines-every': 0 }), 'lb')).to.equal('- - - -');
    expect((await importText('a', { 'number-lines-every': -1 })).ok).to.equal(false);
  });

  for (const [typed, expected] of [
    ['<p. 8>\n<p9><p ii-2> a', '[base 8] [base 9] [base ii-2] a'],
    ['<p title page> a', '[base title page] a'],
    ['<p 12\na', '[base 12] a'],
    ['a <p xi> b', 'a [base xi] b'],
    ['[f.1ra] a [f. 12v] b[f.3]c', '[folio 1ra] a [folio 12v] b[folio 3]c'],
    ['<place> & <p class="x"> n <p and q> [for] [f.]', '<place> & <p class="x"> n <p and q> [for] [f.]'],
  ]) {
    it(`tells marks from text in ${JSON.stringify(typed)}`, async () => {
      expect(sketch(await bodyOf(typed))).to.equal(expected);
    });
  }

  it('says that a folio mark within a word does not end it', async () => {
    const breaks = descendants(await bodyOf('win[f.1v]ter [f.2r] snow'), 'pb');
    expect(breaks.map((pb) => attributeOf(pb, 'break'))).to.deep.equal(['no', undefined]);
  });

  describe('a number at the start of a line', () => {
    for (const [what, typed, policy, expected, problems = []] of [
      ['is dropped if it counts the lines', 'a\n2 b\n3. c\n4\t[f.1r] d', 'auto', 'a b c d'],
      ['is dropped if it counts those of a page', 'a\nb\n<p 2>\nc\n2 d', 'auto', 'a b c d'],
      ['is dropped if others keep step', '310 a\nb\n312 c', 'auto', 'a b c', ['number-dropped 1:1']],
      [
        'is dropped with a warning if it counts those of a stanza',
        'a\n\nb\n2 c',
        'auto',
        'a b c',
        ['number-dropped 4:1'],
      ],
      ['is kept otherwise', 'a\n40 days\n3 7 nights', 'auto', 'a 40 days 7 nights', ['number-kept 2:1']],
      ['is kept if it is part of a word, or all of the line', '1st\n2', 'all', '1st 2'],
      ['is always dropped on request', '40 days', 'all', 'days'],
      ['is always kept on request', '1 day', 'none', '1 day'],
    ]) {
      it(what, async () => {
        const run = await importText(typed, { 'printed-line-numbers': policy });
        expect([baseTextOf(treeOf(run)), placesOf(run)]).to.deep.equal([expected, problems]);
      });
    }
  });

  it('reports a character that XML cannot hold, and an empty file', async () => {
    const run = await importText('a\n b\u0007c\fd');
    expect([baseTextOf(treeOf(run)), placesOf(run)]).to.deep.equal(['a b c d', ['control-character 2:3']]);
    expect((await importText(' \n<p 1>\n')).diagnostics.map(({ code }) => code)).to.deep.equal(['no-text']);
  });

  it("refuses a word processor's file", async () => {
    for (const file of ['PK\u0003\u0004\0\0', '{\\rtf1 a}']) {
      expect((await importText(file)).diagnostics.map(({ code }) => code)).to.deep.equal(['not-plain-text']);
    }
  });

  it('takes title, editor and language from the options, or from the text', async () => {
    const named = treeOf(await importText('a', { title: 'Song & Dance', editor: 'N. N.', language: 'fro' }));
    expect(xmlOf(first(named, 'titleStmt'))).to.equal(
      '<titleStmt><title>Song &amp; Dance</title><editor xml:id="EDT">N. N.</editor></titleStmt>',
    );
    expect(attributeOf(first(named, 'text'), 'xml:lang')).to.equal('fro');
    const guessed = treeOf(await importText('[f.1r] ὁ βίος βραχύς,\nἡ δὲ τέχνη μακρή'));
    expect(textOf(first(guessed, 'title'))).to.equal('ὁ βίος βραχύς');
    expect(attributeOf(first(guessed, 'text'), 'xml:lang')).to.equal('grc');
    expect((await importText('a', { language: 'Old French' })).diagnostics[0].message).to.include(
      'language tag',
    );
  });

  it('is read from standard input, though it begins with a page mark', async () => {
    const { status, stdout } = await createProject().pecia('run', 'import-text', '-', {
      input: '<p 1>\nVale',
    });
    expect([status, stdout.includes('<lb xml:id="L1"/>Vale')]).to.deep.equal([0, true]);
  });
});
