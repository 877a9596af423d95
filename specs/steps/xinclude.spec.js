import { expect } from 'chai';
import { failureOf, load, outputOf } from './run-steps.js';

const XI = ' xmlns:xi="http://www.w3.org/2001/XInclude"';
const root = (content, name = 'TEI') => `<${name}${XI}>${content}</${name}>`;
const steps = (options = {}) => [load('main.xml'), { xinclude: options }];
const expanded = async (content, files, options) =>
  (await outputOf(steps(options), { 'main.xml': root(content), ...files }))
    .replaceAll(XI, '')
    .replace(/^<TEI>|<\/TEI>$/g, '');
const failure = (content, files) => failureOf(steps(), { 'main.xml': root(content), ...files });

describe('xinclude', () => {
  const people = { 'people.xml': '<list xml:lang="la"><p xml:id="a">A</p><p xmlns="urn:n">B (1)</p></list>' };

  it('resolves each include against the file that holds it', async () => {
    const files = {
      'acts/1.xml': root('<xi:include href="scenes/1.xml"/>', 'act'),
      'acts/scenes/1.xml': '<scene/>',
    };
    expect(await expanded('<xi:include href="acts/1.xml"/>', files)).to.equal('<act><scene/></act>');
  });

  it('includes text in its encoding', async () => {
    const files = { 'a.txt': Buffer.from('<Käthe>', 'latin1') };
    expect(await expanded('(<xi:include href="a.txt" parse="text" encoding="latin1"/>)', files)).to.equal(
      '(&lt;Käthe&gt;)',
    );
  });

  for (const [pointer, result] of [
    ['a', '<p xml:id="a">A</p>'],
    ['element(none) element(/1/2)', '<p xmlns="urn:n">B (1)</p>'],
    ["xmlns(n=urn:n)xpath(//n:p[contains(., '^(')]/text())", 'B (1)'],
  ]) {
    it(`selects by the pointer ${pointer}`, async () => {
      expect(await expanded(`<xi:include href="people.xml" xpointer="${pointer}"/>`, people)).to.equal(
        result,
      );
    });
  }

  it('points into the including document', async () => {
    expect(await expanded('<l xml:id="r">la</l><xi:include xpointer="xpath(id(\'r\')/text())"/>')).to.equal(
      '<l xml:id="r">la</l>la',
    );
  });

  it('keeps base URI and language when asked to', async () => {
    const options = { 'fixup-xml-base': true, 'fixup-xml-lang': true };
    const result = await expanded('<xi:include href="people.xml" xpointer="a"/>', people, options);
    expect(result).to.match(/^<p xml:id="a" xml:base="file:.*\/people\.xml" xml:lang="la">/);
  });

  it('falls back for a missing file, a pointer to nothing and a remote file', async () => {
    const targets = ['href="gone.xml"', 'href="people.xml" xpointer="z"', 'href="http://127.0.0.1:9/a.xml"'];
    const includes = targets.map(
      (target, n) => `<xi:include ${target}><xi:fallback>${n}</xi:fallback></xi:include>`,
    );
    expect(await expanded(includes.join(''), people)).to.equal('012');
  });

  it('does not let a fallback hide a file that is not well-formed', async () => {
    const { location } = await failure('<xi:include href="a.xml"><xi:fallback/></xi:include>', {
      'a.xml': '<a>\n</b>',
    });
    expect(location.uri).to.match(/a\.xml$/);
    expect(location.line).to.equal(2);
  });

  it('names a missing file, at the line of its include', async () => {
    const { code, message, location } = await failure('\n\n<xi:include href="gone.xml"/>');
    expect([code, location.line]).to.deep.equal(['err:XC0029', 3]);
    expect(message).to.include('"gone.xml"');
  });

  it('shows a loop', async () => {
    const files = { 'a.xml': root('<xi:include href="main.xml"/>') };
    expect((await failure('<xi:include href="a.xml"/>', files)).message).to.include(
      'main.xml → a.xml → main.xml',
    );
  });

  for (const [excess, levels, copies] of [
    ['depth', 45, 1],
    ['size', 12, 10],
  ]) {
    it(`limits the ${excess} of includes`, async () => {
      const include = (level) => `<xi:include href="${level}.xml"/>`.repeat(copies);
      const files = Array.from({ length: levels + 1 }, (_, n) => [
        `${n}.xml`,
        root(n < levels ? include(n + 1) : 'end'),
      ]);
      expect((await failure(include(0), Object.fromEntries(files))).code).to.equal('limit-exceeded');
    });
  }
});
