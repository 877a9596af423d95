import { expect } from 'chai';
import { attribute, find, findAll, inspectSite, textOf, textsOf } from '../support/html.js';
import { buildSite } from '../support/site.js';

const witnesses = {
  A: `<l n="1">the <subst><del>long</del><add>short</add></subst> day</l><l n="2" xml:id="a">the <hi>same</hi></l>
      <del><l n="3">struck out</l></del><l n="4"><del>gone</del></l><l n="9 10">nine ten</l><l n="199 200">far apart</l>
      <l n="5" part="I">half and</l><l n="5" part="F">half</l><l n="6">only here</l>
      <l n="7">R&amp;D sh<supplied>ore</supplied> <hi>lo</hi>ng<note>a note</note></l>`,
  B: `<l n="1">the short night</l><l n="2" xml:id="b">the same</l><l n="3">kept</l><l n="9">nine</l><l n="10">ten</l>
      <l n="5">half and half</l><l n="7">R&amp;D shore wide</l><l n="200">apart</l><l n="coda">end</l>`,
  C: '<l n="1">the <hi>short</hi> day</l>',
};

const blockOf = (site, file, id) => find(site.page(`print/variants/${file}.html`), `#${id}`);

/** Each row of a block as its text and its sigla. */
const rowsOf = (block) =>
  block.childNodes
    .filter(({ tagName }) => tagName)
    .map((row) => `${textOf(row, 'sigils')} ] ${textsOf(row, '.sigil').join(' ')}`);

const countsOf = (block) => ['data-witnesses', 'data-variants'].map((name) => attribute(block, name));

describe('the variants', () => {
  let site;
  const block = (file, id) => blockOf(site, file, id);
  const line = (id) => {
    const element = find(site.page('print/A.html'), `#${id}`);
    return ['data-varcount', 'data-variants', 'data-vargroup'].map((name) => attribute(element, name));
  };

  before(async () => {
    site = await buildSite(witnesses);
  });

  it('link each sigil to a line that exists', () => {
    expect(site.problems).to.deep.equal([]);
    expect(inspectSite(site.www).faults).to.deep.equal([]);
    const hrefs = findAll(block(0, 'v1'), '.sigil').map((sigil) => attribute(sigil, 'href'));
    expect(hrefs).to.deep.equal(['../../app/A.html#l1', '../A.html#l1', '../B.html#l1', '../C.html#l1']);
  });

  it('show the changes of a witness before its reading, and keep the order of the witnesses', () => {
    const [changes, ...readings] = rowsOf(block(0, 'v1'));
    expect(changes).to.match(/^the long.*short.* day \] A$/);
    expect(readings).to.deep.equal(['the short day ] A', 'the short night ] B', 'the short day ] C']);
    expect(countsOf(block(0, 'v1'))).to.deep.equal(['3', '1']);
  });

  it('mark the words that differ, also across markup', () => {
    expect(textsOf(block(0, 'v1'), 'mark')).to.deep.equal(['day', 'night', 'day']);
    expect(textsOf(block(0, 'v7'), 'mark')).to.deep.equal(['lo', 'ng', 'wide']);
    expect(rowsOf(block(0, 'v7'))[0]).to.equal('R&D sh[ore] long ] A');
  });

  it('take lines that differ only in markup or ids as one reading', () => {
    expect(rowsOf(block(0, 'v2'))).to.deep.equal(['the same ] A B']);
  });

  it('show a line that a witness deleted, and never count below zero', () => {
    expect(rowsOf(block(0, 'v3')).slice(1)).to.deep.equal(['deleted ] A', 'kept ] B']);
    expect(rowsOf(block(0, 'v3'))[0]).to.include('struck out');
    expect(countsOf(block(0, 'v4'))).to.deep.equal(['0', '0']);
  });

  it('compare the parts of a shared verse together', () => {
    expect(rowsOf(block(0, 'v5'))).to.deep.equal(['half and | half ] A B']);
  });

  it('file a line under each of its numbers, and compare it with all those lines', () => {
    expect(rowsOf(block(0, 'v9'))).to.deep.equal(['nine ten ] A', 'nine ] B']);
    expect(rowsOf(block(1, 'v10'))).to.deep.equal(['nine ten ] A', 'ten ] B']);
    expect(rowsOf(block(0, 'v9_10'))).to.deep.equal(['nine ten ] A B']);
    expect(rowsOf(block(20, 'v200'))).to.deep.equal(['far apart ] A', 'apart ] B']);
    expect(rowsOf(block('other', 'vcoda'))).to.deep.equal(['end ] B']);
  });

  it('give their counts to the lines that have something to show', () => {
    expect(line('l1')).to.deep.equal(['3', '1', '0']);
    expect(line('l9_10')).to.deep.equal(['2', '0', '0']);
    expect(line('l199_200')).to.deep.equal(['2', '1', '20']);
    expect(line('l6')).to.deep.equal([undefined, undefined, undefined]);
  });

  it('follow an order file, and report a sigil in it that no witness has', async () => {
    const ordered = await buildSite(
      witnesses,
      { order: 'order.txt' },
      { 'order.txt': '# by date\r\nB\r\nZ\r\n\r\nC\r\n' },
    );
    expect(rowsOf(blockOf(ordered, 0, 'v1')).at(0)).to.equal('the short night ] B');
    expect(rowsOf(blockOf(ordered, 0, 'v1')).at(-1)).to.equal('the short day ] C A');
    expect(ordered.problems.map(({ code, location }) => [code, location.line])).to.deep.equal([
      ['unknown-witness', 3],
    ]);
  });

  it('can take markup into account, and numbers that start again in each scene', async () => {
    const scenes = (first) => `<div n="1"><l n="1">${first}</l></div><div n="2"><l n="1">two</l></div>`;
    const strict = await buildSite(
      { A: scenes('<hi>one</hi>'), B: scenes('<orig>one</orig>'), C: scenes('one') },
      { profile: 'own.yaml' },
      { 'own.yaml': 'extends: tei\nsite: { compare: markup, lines: { within: div } }' },
    );
    expect(rowsOf(blockOf(strict, 0, 'v1.1'))).to.deep.equal(['one ] A', 'one ] B C']);
    expect(countsOf(blockOf(strict, 0, 'v1.1'))).to.deep.equal(['3', '1']);
    expect(rowsOf(blockOf(strict, 0, 'v2.1'))).to.deep.equal(['two ] A B C']);
  });
});
