import { expect } from 'chai';
import fc from 'fast-check';
import { parse } from 'parse5';
import {
  createElement,
  Document,
  parseXml,
  PeciaError,
  qname,
  serializeDocument,
  serializeXml,
  textOf,
} from 'pecia';

const XHTML = 'http://www.w3.org/1999/xhtml';
const seeded = { seed: 1808, numRuns: 200 };

const bytesOf = (document, serialization = {}) =>
  Buffer.from(serializeDocument(document.withProperties({ serialization })));
const write = (document, serialization) => bytesOf(document, serialization).toString();
const xml = (source, serialization) =>
  write(Document.xml(parseXml(source)), { 'omit-xml-declaration': true, ...serialization });
const page = (root, contentType = 'text/html') =>
  Document.xml(typeof root === 'string' ? parseXml(root) : root, { contentType });
const html = (root, serialization) => write(page(root), serialization);

function codeOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof PeciaError) return error.problem.code;
    throw error;
  }
  return 'no error';
}

/** Text made of all that means something in XML, HTML, JavaScript or CSS. */
const awkward = fc
  .array(
    fc.constantFrom(
      ...'< > & " \' ]]> ]] &amp; &{ &lt </script> </SCRIPT <script> <!-- --> </style> \\ a ä ſ — 𝔊'.split(
        ' ',
      ),
      ' ',
      '\n',
      '\r',
      '\t',
    ),
  )
  .map((parts) => parts.join(''));

const treesOf = (names) =>
  fc.letrec((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom(...names),
        awkward,
        fc.array(fc.oneof({ maxDepth: 3 }, awkward, tie('element')), { maxLength: 4 }),
      )
      .map(([name, title, content]) => createElement(name, { title }, content)),
  })).element;

const outline = (node) =>
  node.kind === 'text'
    ? node.value
    : [node.name.local, node.attributes.map(({ value }) => value), node.children.map(outline)];

const browserOutline = (node) =>
  node.value ?? [node.tagName, node.attrs.map(({ value }) => value), node.childNodes.map(browserOutline)];

function bodyInBrowser(content) {
  const [, root] = parse(html(createElement('html', {}, createElement('body', {}, content)))).childNodes;
  return root.childNodes[1].childNodes;
}

describe('serialization', () => {
  describe('as XML', () => {
    const trees = treesOf(['l', 'lg', qname('tei:l', 'urn:tei'), qname('note', 'urn:notes')]);

    it('reads back as the same tree, in any encoding and with CDATA sections', () => {
      const settings = fc.record({
        encoding: fc.constantFrom('UTF-8', 'ISO-8859-1', 'US-ASCII'),
        'cdata-section-elements': fc.constantFrom('', 'l Q{urn:notes}note'),
      });
      const roundTrip = fc.property(trees, settings, (tree, serialization) => {
        const text = bytesOf(Document.xml(tree), serialization).toString(
          serialization.encoding === 'UTF-8' ? 'utf8' : 'latin1',
        );
        expect(serializeXml(parseXml(text))).to.equal(serializeXml(tree));
      });
      fc.assert(roundTrip, seeded);
    });

    it('changes only white space when it indents, and nothing the second time', () => {
      const indented = fc.property(trees, (tree) => {
        const once = xml(serializeXml(tree), { indent: true });
        expect(textOf(parseXml(once)).replace(/\s/g, '')).to.equal(textOf(tree).replace(/\s/g, ''));
        expect(xml(once, { indent: true })).to.equal(once);
      });
      fc.assert(indented, seeded);
    });

    it('never indents inside mixed content, xml:space or suppress-indentation', () => {
      const lines = [
        '<l>O <hi><w>weh</w></hi></l>',
        '<code xml:space="preserve"><w/></code>',
        '<choice><sic/></choice>',
      ];
      expect(xml(`<lg>${lines.join('')}</lg>`, { indent: true, 'suppress-indentation': 'choice' })).to.equal(
        `<lg>\n  ${lines.join('\n  ')}\n</lg>\n`,
      );
    });

    it('writes the declaration and the doctype', () => {
      const serialization = { standalone: true, 'doctype-public': '-//TEI//EN', 'doctype-system': 'tei.dtd' };
      expect(write(Document.xml(parseXml('<TEI/>')), serialization)).to.equal(
        '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<!DOCTYPE TEI PUBLIC "-//TEI//EN" "tei.dtd">\n<TEI/>',
      );
    });

    it('marks the byte order of UTF-16', () => {
      expect(bytesOf(Document.text('ä'), { encoding: 'UTF-16' }).toString('hex')).to.equal('feff00e4');
    });

    it('applies character maps without escaping, and normalizes the rest', () => {
      const serialization = { 'use-character-maps': { '§': '&sect;' }, 'normalization-form': 'NFC' };
      expect(xml('<p n="§">§ a\u0308 &amp;</p>', serialization)).to.equal('<p n="&sect;">&sect; ä &amp;</p>');
    });

    it('refuses a character that it cannot write, rather than dropping it', () => {
      expect(codeOf(() => xml('<p><!-- ſ --></p>', { encoding: 'ISO-8859-1' }))).to.equal('err:SERE0008');
      expect(codeOf(() => write(Document.xml(createElement('p', {}, 'a\fb'))))).to.equal('err:SERE0006');
      expect(write(Document.xml(createElement('p', {}, 'a\fb')), { version: '1.1' })).to.include('a&#xC;b');
    });

    for (const wrong of [
      { method: 'htlm' },
      { indent: 'maybe' },
      { encoding: 'runes' },
      { standalone: true },
      { version: '2.0' },
      { 'undeclare-prefixes': true },
    ]) {
      it(`refuses ${JSON.stringify(wrong)}`, () => {
        expect(codeOf(() => xml('<p/>', wrong))).to.equal('err:XD0020');
      });
    }
  });

  describe('as HTML', () => {
    it('writes HTML5 with no trace of XML', () => {
      const source = `<html xmlns="${XHTML}" xmlns:tei="urn:tei"><head><meta charset="utf-8"/></head><body><p/><br/><input checked="checked"/></body></html>`;
      expect(html(source)).to.equal(
        '<!DOCTYPE html>\n<html><head><meta charset="utf-8"></head><body><p></p><br><input checked></body></html>',
      );
    });

    it('declares the encoding once, and truly', () => {
      expect(html('<head/>')).to.equal(
        '<head><meta http-equiv="Content-Type" content="text/html; charset=UTF-8"></head>',
      );
      expect(html('<head><meta charset="latin1"/></head>')).to.equal('<head><meta charset="UTF-8"></head>');
    });

    it('is read by a browser as the same tree', () => {
      const roundTrip = fc.property(
        treesOf(['div', 'span', 'pre', qname('h:section', XHTML), 'tei-l']),
        (tree) => {
          expect(bodyInBrowser(tree).map(browserOutline)).to.deep.equal([outline(tree)]);
        },
      );
      fc.assert(roundTrip, seeded);
    });

    it('lets no data end its script', () => {
      const confined = fc.property(awkward, (text) => {
        const [script, after, ...more] = bodyInBrowser([
          createElement('script', {}, JSON.stringify(text)),
          createElement('hr'),
        ]);
        expect(JSON.parse(script.childNodes[0].value)).to.equal(text);
        expect([after.tagName, more]).to.deep.equal(['hr', []]);
      });
      fc.assert(confined, seeded);
    });

    it('lets no text end a style or a comment, in SVG or outside it', () => {
      const confined = fc.property(awkward, (text) => {
        const style = createElement('style', {}, `${text}<b>`);
        const nodes = bodyInBrowser([
          style,
          createElement('svg', {}, style),
          { kind: 'comment', value: `${text}<b>` },
        ]);
        expect(nodes.map(({ nodeName }) => nodeName)).to.deep.equal(['style', 'svg', '#comment']);
      });
      fc.assert(confined, seeded);
    });

    it('lets no text end the noscript around a style', () => {
      const style = createElement('style', {}, '</noscript><b>');
      expect(bodyInBrowser(createElement('noscript', {}, style))).to.have.length(1);
    });

    it('indents between blocks only', () => {
      expect(html('<div><p><b>a</b><i>b</i></p><pre><p/></pre></div>', { indent: true })).to.equal(
        '<div>\n  <p><b>a</b><i>b</i></p>\n  <pre><p></p></pre>\n</div>\n',
      );
    });

    it('escapes links, unless told not to', () => {
      expect(html('<a href="Tragödie.html"/>')).to.equal('<a href="Trag%C3%B6die.html"></a>');
      expect(html('<a href="Tragödie.html"/>', { 'escape-uri-attributes': false })).to.include('Tragödie');
    });

    it('writes XHTML that both kinds of parser accept', () => {
      const document = page(`<h:p xmlns:h="${XHTML}"><h:br/><h:span/></h:p>`, 'application/xhtml+xml');
      expect(write(document, { 'omit-xml-declaration': true })).to.equal(
        `<p xmlns="${XHTML}"><br /><span></span></p>`,
      );
    });
  });

  describe('as JSON', () => {
    it('reads back as the same data, in any encoding', () => {
      const roundTrip = fc.property(
        fc.jsonValue({ stringUnit: 'binary' }),
        fc.boolean(),
        fc.constantFrom('UTF-8', 'US-ASCII'),
        (json, indent, encoding) => {
          const expected = JSON.parse(JSON.stringify(json));
          expect(JSON.parse(write(Document.json(json), { indent, encoding }))).to.deep.equal(expected);
        },
      );
      fc.assert(roundTrip, seeded);
    });

    it('lays data out alike whether or not its characters need expanding', () => {
      const document = Document.json({ a: [1, { b: null }, []], c: '</x>' });
      expect(write(document, { indent: true, 'normalization-form': 'NFC' })).to.equal(
        write(document, { indent: true }),
      );
    });

    it('shows any value with the adaptive method', () => {
      expect(write(Document.json({ a: [1.5, true, null, 'say "ah"'] }), { method: 'adaptive' })).to.equal(
        'map{"a":[1.5e0,true(),(),"say ""ah"""]}',
      );
    });

    it('refuses to write a map as XML', () => {
      expect(codeOf(() => write(Document.json({}), { method: 'xml' }))).to.equal('err:SENR0001');
    });
  });

  it('writes only the text with the text method', () => {
    expect(xml('<l>Habe <hi>nun</hi> &amp; ach</l>', { method: 'text' })).to.equal('Habe nun & ach');
  });
});
