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
import { SaxesParser } from 'saxes';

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

/** Copies of a text, in each of which up to three stretches are cut out or replaced by some of `signs`. */
function damaged(whole, signs) {
  const put = fc.string({ unit: fc.constantFrom(...signs), maxLength: 3 });
  return fc
    .array(fc.tuple(fc.nat(whole.length), fc.nat(6), put), { maxLength: 3 })
    .map((edits) =>
      edits.reduce((all, [at, cut, add]) => all.slice(0, at) + add + all.slice(at + cut), whole),
    );
}

/** The infoset by an independent parser; undefined if that refuses the text. */
function infosetBySaxes(xml) {
  const open = [[]];
  const name = ({ uri, local }) => `{${uri}}${local}`;
  const add = (node) => open.at(-1).push(node);
  const addText = (value) => {
    const last = open.at(-1).at(-1);
    if (last?.kind === 'text') last.value += value;
    else if (value !== '' && open.length > 1) add({ kind: 'text', value });
  };
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => {
    const own = Object.values(tag.attributes).filter((each) => !/^xmlns(:|$)/.test(each.name));
    const children = [];
    add([name(tag), own.map((each) => [name(each), each.value]), children]);
    open.push(children);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (value) => add({ kind: 'comment', value }));
  parser.on('processinginstruction', ({ target, body }) => add({ kind: 'instruction', target, value: body }));
  try {
    parser.write(xml).close();
    return open[0];
  } catch {
    return undefined;
  }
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

    it('accepts what an independent parser accepts, and reads it alike', () => {
      const whole = `<?xml version="1.0" encoding='UTF-8'?>\n<!-- c --><?pi x?><a k="&lt;&#65;\n" m='"'>t&#x41;<b/>]] <![CDATA[x]]><é k = "1" l="" z="2" ></é ></a>\n`;
      const signs = [...'<>&;"\'[]!#x0-?/= \n\t\x01é😀', '--', ']]>', '<!--', '&amp;', '<b>', '</b>'];
      let accepted = 0;
      // Only pecia forgives white space before the declaration.
      const texts = damaged(whole, signs).map((xml) => xml.trimStart());
      const property = fc.property(texts, (xml) => {
        const expected = infosetBySaxes(xml);
        if (expected) expect(infoset(parseXml(xml))).to.deep.equal(expected);
        else expect(problemOf(xml).code).to.equal('err:XD0049');
        if (expected && xml !== whole) accepted++;
      });
      fc.assert(property, { seed: 3, numRuns: 5000, unbiased: true });
      expect(accepted).to.be.above(100);
    });

    it('reads the control characters and line ends of XML 1.1', () => {
      expect(textOf(parseXml('<?xml version="1.1"?><a>&#1;\x85\u2028</a>'))).to.equal('\x01\n\n');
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

    it('supplies the files that it declares with NDATA', () => {
      const xml = `<!DOCTYPE a [<!NOTATION png SYSTEM "image/png"><!ENTITY t "text">
        <!ENTITY f1 PUBLIC "-//folio 1" "scans/1.png" NDATA png>]><a/>`;
      expect(parseXml(xml, { uri: 'file:///texts/a.xml' }).unparsedEntities).to.deep.equal([
        { name: 'f1', uri: 'file:///texts/scans/1.png', publicId: '-//folio 1' },
      ]);
    });

    // A caret stands where the fault is to be shown.
    for (const [marked, complaint] of [
      ['[^<!ATTLIST a n CDATA IMPLIED xmlns CDATA #FIXED "urn:a">]><a/>', '"<!ATTLIST a" is malformed'],
      ['[<!ENTITY e "x">^<!ATTLIST b n STRING #IMPLIED>]><a/>', '"<!ATTLIST b" is malformed'],
      ['[^<!ELEMENT a (b, c | d)>]><a/>', '"<!ELEMENT a" is malformed'],
      ['[^<!ELEMENT c EMPTY <!ELEMENT b ANY>]><a/>', '"<!ELEMENT c" is malformed'],
      ['[^<!ENTITY e "R & D">]><a/>', '"<!ENTITY e" is malformed'],
      ['[^<!entity e "x">]><a/>', '"<!entity e" is malformed'],
      ['[^<!NOTATION n>]><a/>', '"<!NOTATION n" is malformed'],
      ['[^<!-- 1--2 -->]><a/>', 'is malformed'],
      ['[^<![INCLUDE[]]>]><a/>', 'may stand only in a DTD file'],
      ['[<!ENTITY % p "x">^<!ENTITY e "%p;">]><a/>', 'a parameter entity stands inside a declaration'],
      ['[^<!ATTLIST a n CDATA "&e;">]><a/>', '"&e;" is not declared'],
      ['[<!ENTITY e SYSTEM "e.png" NDATA png>]><a>^&e;</a>', 'only an attribute can name it'],
      ['[<!ENTITY e "&#38;">]><a n="^&e;"/>', 'puts "&" into an attribute value'],
    ]) {
      it(`is refused: ${complaint}`, () => {
        const xml = `<!DOCTYPE a ${marked}`;
        const { code, message, location } = problemOf(xml.replace('^', ''));
        expect(message).to.include(complaint);
        expect([code, location.column]).to.deep.equal(['err:XD0049', xml.indexOf('^') + 1]);
      });
    }

    it('is refused if it has a public identifier but no file', () => {
      expect(problemOf('<!DOCTYPE a PUBLIC "-//a"><a/>').help).to.include('<!DOCTYPE TEI SYSTEM');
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

    // A caret stands where the fault is to be shown.
    for (const [marked, complaint] of [
      ['^<a n="1" n="2"/>', 'duplicate attribute "n"'],
      ['^<a m="1" n="1" o="1" m="2"/>', 'duplicate attribute "m"'],
      ['^<a xmlns:x="u" xmlns:y="u" x:n="1" y:n="2"/>', 'same name and namespace'],
      ['<a>^<x:a/></a>', 'the prefix "x" is not bound'],
      ['<a>^<1/></a>', '"1" is not a valid name'],
      ['<a>so ^&nbsp;</a>', '"&nbsp;" is not declared'],
      ['<a n="so ^&shy;"/>', '"&shy;" is not declared'],
      ['<a>Tom ^& Jerry; and</a>', 'this "&" does not start a reference'],
      ['<a>^&#xD800;</a>', '"&#xD800;" is not a character'],
      ['<a>1 ^< 2</a>', 'this "<" does not start a tag'],
      ['<a>x^]]></a>', '"]]>" stands in the text'],
      ['<a>page^\f</a>', 'the character U+000C'],
      ['<a>😀^\uD83D</a>', 'the character U+D83D'],
      ['<a n=^1/>', 'not in quotation marks'],
      ['<a n=^"1>x</a>', 'the value of "n" does not end'],
      ['<a ^checked/>', '"checked" in the tag <a> has no value'],
      ['<a m="1"^n="2"/>', 'no blank before the attribute "n"'],
      ['<a>^<b</a>', 'the tag <b lacks its ">"'],
      ['<a>^<b>', '<b> is not closed'],
      ['<a/>^</b>', '</b> has no start tag'],
      ['<a><!-- 1^--2 --></a>', 'a comment holds "--"'],
      ['<a>^<!-- </a>', 'this comment is not closed'],
      ['<!-- c -->^<?xml version="1.0"?><a/>', 'XML declaration is misspelled or misplaced'],
      ['<a/>^<!DOCTYPE a>', 'before the root element'],
      ['<a/> ^x', 'text outside the root element'],
      ['<a/>^<b/>', 'only one root'],
      ['^', 'must contain a root'],
    ]) {
      it(`is refused: ${complaint}`, () => {
        const { message, location } = problemOf(marked.replace('^', ''));
        expect(message).to.include(complaint);
        expect([location.line, location.column]).to.deep.equal([1, marked.indexOf('^') + 1]);
      });
    }

    it('gives a diagnostic or a tree, however it is damaged', () => {
      const whole = `<!DOCTYPE a [<!ENTITY % p "<!ENTITY e 'x<b/>&#38;#60;'>">%p;<!ATTLIST a n (x|y) "x"><!ENTITY % s "<![IGNORE[ ]]>">%s;]><a xmlns:p="u" p:n="&lt;">&e;<![CDATA[x]]></a>`;
      const property = fc.property(damaged(whole, '<>&%;"\'[]!#: x0'), (xml) => {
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
