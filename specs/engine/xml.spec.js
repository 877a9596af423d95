import { expect } from 'chai';
import fc from 'fast-check';
import {
  attributeOf,
  createDocument,
  createElement,
  descendants,
  parseXml,
  PeciaError,
  qname,
  rewrite,
  rootElement,
  serializeXml,
  textOf,
  withAttribute,
} from 'pecia';

const roundTrip = (xml) => serializeXml(parseXml(xml));

function problemOf(xml) {
  try {
    parseXml(xml, { uri: 'file:///a.xml' });
  } catch (error) {
    return error.problem;
  }
  throw new Error('the text was accepted');
}

/** A tree without what may differ between equal documents: prefixes, bindings and locations. */
function infoset(node) {
  const name = (each) => `{${each.name.namespace}}${each.name.local}`;
  if (node.kind === 'document') return node.children.map(infoset);
  if (node.kind !== 'element') return node;
  return [name(node), node.attributes.map((each) => [name(each), each.value]), node.children.map(infoset)];
}

const text = fc.string({ unit: fc.constantFrom(...'a <>&"\'\t\n\r]ſ\u00A0😀') });
const names = fc.constantFrom(
  qname('a'),
  qname('a', 'urn:1'),
  qname('x:b', 'urn:1'),
  qname('x:b', 'urn:2'),
  qname('y:c', 'urn:2'),
  qname('xml:lang'),
);
const attributes = fc.uniqueArray(fc.record({ kind: fc.constant('attribute'), name: names, value: text }), {
  maxLength: 3,
  selector: ({ name }) => `${name.namespace} ${name.local}`,
});
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(names, attributes, fc.array(tie('node'), { maxLength: 4 }))
    .map((parts) => createElement(...parts)),
  node: fc.oneof(
    { depthSize: 'small' },
    text,
    fc.constant({ kind: 'comment', value: ' c ' }),
    fc.constant({ kind: 'instruction', target: 'pi', value: 'x' }),
    tie('element'),
  ),
}));

describe('XML', () => {
  describe('parsing and serializing', () => {
    for (const [what, xml] of Object.entries({
      'white space in mixed content': '<p>a <hi>b</hi>\n  <hi>c</hi> </p>',
      'comments and instructions':
        '<?xml-model href="a.rng"?><!-- before --><p><!--in--><?pi?></p><!--after-->',
      'prefixes and unused declarations': '<t:a xmlns:t="urn:t" xmlns:u="urn:u"><t:b u:n="1"/></t:a>',
      'a default namespace that is switched off':
        '<a xmlns="urn:a"><p:b xmlns:p="urn:p" xmlns=""><c/></p:b></a>',
      'white space characters in attributes': '<a n="&#x9;&#xA;&#xD;&quot;">&#xD;</a>',
    })) {
      it(`keeps ${what}`, () => expect(roundTrip(xml)).to.equal(xml));
    }

    it('gives back any tree that it has written', () => {
      const property = fc.property(element, (root) => {
        const document = createDocument(root);
        expect(infoset(parseXml(serializeXml(document)))).to.deep.equal(infoset(document));
      });
      fc.assert(property, { seed: 1, numRuns: 300 });
    });

    it('joins CDATA sections with the text around them', () => {
      expect(rootElement(parseXml('<a>1<![CDATA[<2>]]>3</a>')).children).to.deep.equal([
        { kind: 'text', value: '1<2>3' },
      ]);
    });

    it('knows the line and column of each start tag, whatever the line ends', () => {
      for (const end of ['\n', '\r\n', '\r']) {
        const found = descendants(
          parseXml(['', '<?xml version="1.0"?>', '<a>', '  <b', ' n="1"/><c/></a>'].join(end)),
        );
        expect(found.map(({ location }) => [location.line, location.column])).to.deep.equal([
          [3, 1],
          [4, 3],
          [5, 9],
        ]);
      }
    });
  });

  describe('a DOCTYPE', () => {
    it('supplies entities, with markup and nested', () => {
      const xml =
        '<!DOCTYPE a [<!ENTITY g "G&#246;the"><!ENTITY by "by <name>&g;</name>">]><a n="&g;">&by;.</a>';
      expect(roundTrip(xml)).to.equal('<a n="Göthe">by <name>Göthe</name>.</a>');
    });

    it('supplies default attributes, namespaces among them', () => {
      const root = rootElement(
        parseXml(
          '<!DOCTYPE a [<!ATTLIST a xmlns CDATA #FIXED "urn:a" n CDATA "1" id ID #IMPLIED>]><a id=" x "/>',
        ),
      );
      expect([root.name.namespace, attributeOf(root, 'n'), attributeOf(root, 'id')]).to.deep.equal([
        'urn:a',
        '1',
        'x',
      ]);
    });

    it('follows parameter entities, and the first declaration of a name', () => {
      const xml = `<!DOCTYPE a [<!-- > --><!ENTITY % p "<!ENTITY e 'first'>">%p;<!ENTITY e "second">]><a>&e;</a>`;
      expect(roundTrip(xml)).to.equal('<a>first</a>');
    });

    it('cannot make an entity refer to itself', () => {
      expect(problemOf('<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&e;">]><a>&e;</a>').message).to.include(
        'refers to itself',
      );
    });
  });

  describe('a malformed document', () => {
    it('names the open element that an end tag misses', () => {
      const { message, location, related } = problemOf('<a>\n<hi>\n</a>');
      expect(message).to.equal('the end tag </a> does not match the open element <hi>');
      expect([location.line, related[0].location.line]).to.deep.equal([3, 2]);
    });

    for (const [xml, complaint] of [
      ['<a n="1" n="2"/>', 'duplicate attribute'],
      ['<a xmlns:x="u" xmlns:y="u" x:n="1" y:n="2"/>', 'same name and namespace'],
      ['<x:a/>', 'the prefix "x" is not bound'],
      ['<a>&nbsp;</a>', '"&nbsp;" is not declared'],
      ['<a/><b/>', 'only one root'],
      ['', 'must contain a root'],
    ]) {
      it(`is refused: ${complaint}`, () => expect(problemOf(xml).message).to.include(complaint));
    }

    it('gives a diagnostic or a tree, however it is damaged', () => {
      const whole = `<!DOCTYPE a [<!ENTITY % p "<!ENTITY e 'x<b/>&#38;#60;'>">%p;<!ATTLIST a n (x|y) "x"><![IGNORE[ ]]>]><a xmlns:p="u" p:n="&lt;">&e;<![CDATA[x]]></a>`;
      const damage = fc.tuple(
        fc.nat(whole.length),
        fc.nat(6),
        fc.string({ unit: fc.constantFrom(...'<>&%;"\'[]!#: x0'), maxLength: 3 }),
      );
      const property = fc.property(fc.array(damage, { maxLength: 3 }), (edits) => {
        const xml = edits.reduce(
          (all, [at, length, put]) => all.slice(0, at) + put + all.slice(at + length),
          whole,
        );
        try {
          expect(roundTrip(roundTrip(xml))).to.equal(roundTrip(xml));
        } catch (error) {
          expect(error).to.be.instanceOf(PeciaError);
          expect(error.message).not.to.match(/undefined|Cannot read|Invalid (code|regular|array)/);
        }
      });
      fc.assert(property, { seed: 2, numRuns: 1500 });
    });
  });

  describe('rewrite', () => {
    it('drops, unwraps and replaces elements, and merges the text that meets', () => {
      const result = rewrite(parseXml('<p>a<del>b</del>c<add>d<lb/></add><hi>e</hi></p>'), {
        del: () => undefined,
        add: (add, { children }) => children(add),
        lb: () => ' ',
        hi: (hi, { copy, parent }) => withAttribute(copy(hi), 'in', parent.name.local),
      });
      expect(serializeXml(result)).to.equal('<p>acd <hi in="p">e</hi></p>');
      expect(rootElement(result).children).to.have.length(2);
    });

    it('shares what it leaves alone, and never changes its source', () => {
      const source = parseXml('<text><p>kept</p><p><del>x</del></p></text>');
      const result = rewrite(source, { del: () => undefined });
      expect(descendants(result, 'p')[0]).to.equal(descendants(source, 'p')[0]);
      expect(textOf(source)).to.equal('keptx');
    });

    it('keeps all text when it unwraps', () => {
      const property = fc.property(element, (root) => {
        expect(textOf(rewrite(root, { b: (b, { children }) => children(b) }))).to.equal(textOf(root));
      });
      fc.assert(property, { seed: 3, numRuns: 200 });
    });
  });
});
