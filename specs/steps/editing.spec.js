import { expect } from 'chai';
import { documentsFrom, failureOf, load, outputOf } from './run-steps.js';

const poem = '<lg n="1"><l>Habe <hi>nun</hi></l> <l>ach</l><note/></lg>';
const files = (source) => ({ 'a.xml': source, 'pb.xml': '<pb/>' });
const edit = (step, source = poem) => outputOf([load('a.xml'), step], files(source));
const codeOf = async (step, source = poem) => (await failureOf([load('a.xml'), step], files(source))).code;

describe('the editing steps', () => {
  const cases = [
    [
      { 'add-attribute': { match: 'l[2]', 'attribute-name': 'xml:id', 'attribute-value': 'a&b' } },
      '<l>ach',
      '<l xml:id="a&amp;b">ach',
    ],
    [{ 'set-attributes': { attributes: { n: 2, type: 'x' } } }, 'n="1"', 'n="2" type="x"'],
    [{ delete: { match: 'hi | @n' } }, ' n="1"><l>Habe <hi>nun</hi>', '><l>Habe '],
    [{ insert: { match: 'note', position: 'before', insertion: 'pb.xml' } }, '<note/>', '<pb/><note/>'],
    [{ insert: { match: 'hi', position: 'last-child', insertion: 'pb.xml' } }, 'nun', 'nun<pb/>'],
    [{ replace: { match: 'hi', replacement: 'pb.xml' } }, '<hi>nun</hi>', '<pb/>'],
    [{ 'string-replace': { match: 'hi', replace: 'upper-case(.)' } }, '<hi>nun</hi>', 'NUN'],
    [{ rename: { match: '@n', 'new-name': 'number' } }, 'n="1"', 'number="1"'],
    [{ unwrap: { match: 'l | hi' } }, '<l>Habe <hi>nun</hi></l> <l>ach</l>', 'Habe nun ach'],
    [{ wrap: { match: 'hi', wrapper: 'seg' } }, '<hi>nun</hi>', '<seg><hi>nun</hi></seg>'],
    [{ wrap: { match: 'l', wrapper: 'sp', 'group-adjacent': 'true()' } }, /<l>.*<\/l>/, '<sp>$&</sp>'],
    [
      { 'label-elements': { match: 'hi | note' } },
      '<hi>nun</hi></l> <l>ach</l><note',
      '<hi xml:id="_1">nun</hi></l> <l>ach</l><note xml:id="_2"',
    ],
    [{ hash: { match: '@n', algorithm: 'md', value: 'abc' } }, '"1"', '"900150983cd24fb0d6963f7d28e17f72"'],
    [{ 'namespace-rename': { to: 'urn:tei', 'apply-to': 'elements' } }, '<lg', '<lg xmlns="urn:tei"'],
  ];
  for (const [step, before, after] of cases) {
    it(`runs ${JSON.stringify(step)}`, async () => {
      expect(await edit(step)).to.equal(poem.replace(before, after));
    });
  }

  it('gives a text document when only text is left', async () => {
    const [result] = await documentsFrom([load('a.xml'), { unwrap: { match: '*' } }], files(poem));
    expect([result.contentType, result.text]).to.deep.equal(['text/plain', 'Habe nun ach']);
  });

  it('puts the same new UUID into every match', async () => {
    expect(await edit({ uuid: { match: '@n' } }, '<a n=""><b n=""/></a>')).to.match(
      /^<a n="([\da-f-]{36})"><b n="\1"\/><\/a>$/,
    );
  });

  it('resolves URIs against the xml:base in force', async () => {
    const source = '<a xml:base="https://example.org/x/"><b xml:base="y/"><ref target="../z"/></b></a>';
    expect(await edit({ 'make-absolute-uris': { match: '@target' } }, source)).to.include(
      'target="https://example.org/x/z"',
    );
    expect(await edit({ 'add-xml-base': { all: true, relative: false } }, source)).to.include(
      'xml:base="https://example.org/x/y/"/>',
    );
  });

  it('says what a pattern wrongly matches', async () => {
    const step = { 'add-attribute': { match: '@n', 'attribute-name': 'a', 'attribute-value': '' } };
    expect(await failureOf([load('a.xml'), step], files(poem))).to.include({
      code: 'err:XC0023',
      message: 'the pattern "@n" matches an attribute, which this step cannot change',
    });
  });

  it('refuses an edit that would lose an attribute', async () => {
    const source = '<a xmlns:x="urn:x" n="1" x:n="2"/>';
    expect(await codeOf({ 'namespace-rename': { from: 'urn:x' } }, source)).to.equal('err:XC0092');
    expect(await codeOf({ rename: { match: '@*', 'new-name': 'm' } }, source)).to.equal('err:XC0023');
  });
});
