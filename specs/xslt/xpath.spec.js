import { expect } from 'chai';
import fc from 'fast-check';
import { parseXml } from 'pecia';
import { documentsFrom, failureOf, load, loadAll, outputOf } from '../steps/run-steps.js';
import { onRoot } from './support.js';

const poem = {
  'poem.xml': '<lg xmlns:e="urn:e" n="1"><l e:n="a">one</l><!--c--><l xml:id="b">two<hi/></l></lg>',
};
const print = (template) => [{ 'add-attribute': { 'attribute-name': 'is', 'attribute-value': template } }];

async function valueOf(template, before = []) {
  const output = await outputOf([load('poem.xml'), ...before, ...print(template)], poem);
  return /is="([^"]*)"/.exec(output)[1];
}

describe('XPath', () => {
  it('keeps the type of a value from one expression to the next', async () => {
    const select =
      "map { 'v': [xs:date('1808-01-01'), 1.50, 2e0, 12345678901234567890, QName('urn:q', 'q:a'), ()] }";
    const tests =
      '$v?1 instance of xs:date, $v?2 instance of xs:decimal, $v?3 instance of xs:double, $v?4, namespace-uri-from-QName($v?5), count($v?6)';
    const variables = [{ variable: { name: 'm', select } }, { variable: { name: 'v', select: '$m?v' } }];
    expect(await valueOf(`{string-join((${tests}), ' ')}`, variables)).to.equal(
      'true true true 12345678901234567890 urn:q 0',
    );
  });

  it('keeps the identity of a node', async () => {
    const variables = [{ variable: { name: 'nodes', select: '(//hi, //@*:n[2 = 2], //comment())' } }];
    expect(await valueOf("{string-join($nodes ! (name(..), . is (//hi)[1]), ' ')}", variables)).to.equal(
      'l true lg false l false lg false',
    );
  });

  it('sees outer variables and prefixes from inside let and xs:QName', async () => {
    const variables = [{ variable: { name: 'b', select: '1' } }];
    expect(
      await valueOf(
        "{let $a := 1 return $a + $b} {namespace-uri-from-QName(xs:QName('xs:' || 'a'))}",
        variables,
      ),
    ).to.equal('2 http://www.w3.org/2001/XMLSchema');
  });

  it('gives the context to functions that do not mention it', async () => {
    expect(await valueOf("{string-length()} {name(id('b'))}")).to.equal('6 l');
  });

  it('calls the p: functions in every spelling', async () => {
    const calls = [
      "p:document-property(., 'content-type')",
      "(. => p:document-property('content-type'))",
      "p:document-property#2(., 'content-type')",
      "p:document-property(let $a := 1, $b := . return $b, 'content-type')",
    ];
    expect(await valueOf(`{distinct-values((${calls.join()}))} {'p:document-property(1)'}`)).to.equal(
      'application/xml p:document-property(1)',
    );
  });

  it('keeps the code of an error in a p: function', async () => {
    const failure = await failureOf([load('poem.xml'), ...print("{p:system-property('none:x')}")], poem);
    expect(failure.code).to.equal('err:XD0015');
  });

  it('knows the position in a sequence of documents', async () => {
    const files = { 'in/1.xml': '<a/>', 'in/2.xml': '<b/>', 'in/3.xml': '<c/>' };
    for (const test of [
      'position() = last() - 1',
      'last()-position() = 1',
      '*[position() = last()] and position() = 2',
    ]) {
      expect(await outputOf([loadAll(), { 'split-sequence': { test } }], files)).to.equal('<b/>');
    }
  });

  it('finds a static error before anything runs', async () => {
    const failure = await failureOf([load('missing.xml'), ...print('{1 +}')]);
    expect(failure.code).to.equal('err:XS0107');
  });
});

describe('selection patterns', () => {
  const without = (match, files = poem) => outputOf([load('poem.xml'), { delete: { match } }], files);

  for (const [pattern, rest] of [
    ['l[1] | comment()', '<l xml:id="b">two<hi/></l>'],
    ['/lg/l[last()]//node() union @*:n[. = "a"]', '<l>one</l><!--c--><l xml:id="b"/>'],
    ['*/* except l', '<l e:n="a">one</l><!--c--><l xml:id="b">two</l>'],
    ['id("b")', '<l e:n="a">one</l><!--c-->'],
    ['.[. instance of text()]', '<l e:n="a"/><!--c--><l xml:id="b"><hi/></l>'],
  ]) {
    it(`matches ${pattern}`, async () => {
      expect(await without(pattern)).to.equal(`<lg xmlns:e="urn:e" n="1">${rest}</lg>`);
    });
  }

  it('refuses an expression that is no pattern', async () => {
    const failure = await failureOf([load('poem.xml'), { delete: { match: 'hi/..' } }], poem);
    expect(failure.message).to.include('not a selection pattern');
  });

  it('leaves any tree as it was, on the way through SaxonJS', async () => {
    const { element } = fc.letrec((tie) => ({
      element: fc
        .tuple(
          fc.constantFrom('a', 'p:b', 'q:c'),
          fc.constantFrom('', ' xmlns="urn:d"', ' xmlns=""', ' xmlns:p="urn:other"'),
          fc.constantFrom('', ' n="1"', ' p:n="&lt;" xml:lang="la"'),
          fc.array(
            fc.oneof({ maxDepth: 3 }, fc.constantFrom('x', ' ', '<!--c-->', '<?p q?>'), tie('element')),
            { maxLength: 3 },
          ),
        )
        .map(
          ([name, declaration, attributes, content]) =>
            `<${name}${declaration}${attributes}>${content.join('')}</${name}>`,
        ),
    }));
    const trees = fc.sample(element, { seed: 1808, numRuns: 60 }).join('');
    const files = { 'poem.xml': `<all xmlns:p="urn:p" xmlns:q="urn:q">${trees}</all>` };
    const copy = { 'copy.xsl': onRoot('<xsl:copy-of select="."/>') };
    const copied = await documentsFrom([load('poem.xml'), { xslt: { stylesheet: 'copy.xsl' } }], {
      ...files,
      ...copy,
    });
    const contentOf = (tree) =>
      JSON.stringify(tree.children, (key, value) => (key === 'location' ? undefined : value));
    expect(contentOf(copied[0].tree)).to.equal(contentOf(parseXml(files['poem.xml'])));
  });
});
