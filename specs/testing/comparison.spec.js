import fc from 'fast-check';
import { scenarios } from './support.js';

const same = (input, equals, rules) => ({ input, expect: { equals, ...rules } });
const differs = (input, equals, fails, rules) => ({ ...same(input, equals, rules), fails });

describe('comparison in scenario specs', () => {
  describe('of XML', () => {
    scenarios(
      { run: 'identity' },
      {
        'overlooks prefixes, attribute order, comments and processing instructions': same(
          '<t:p xmlns:t="urn:t" a="1" b="2">x<!-- note -->y<?pi?></t:p>',
          '<p xmlns="urn:t" b="2" a="1">xy</p>',
        ),
        'names the path of the first difference': differs(
          '<lg><l>a</l><l>b <hi>c</hi></l></lg>',
          '<lg><l>a</l><l>b <hi>d</hi></l></lg>',
          'at /lg/l[2]/hi: expected "d", found "c"',
        ),
        'sees another namespace': differs('<p xmlns=""/>', '<p/>', 'found it in no namespace'),
        'sees another attribute value': differs('<p n="1"/>', '<p n="2"/>', '/p/@n: expected "2", found "1"'),
        'sees a missing attribute': differs('<p/>', '<p n="2"/>', '/p/@n: this attribute is missing'),
        'sees an extra attribute': differs('<p n="1"/>', '<p/>', '/p/@n: this attribute is not expected'),
        'sees a missing element': differs('<p><lb/></p>', '<p><lb/><pb/></p>', 'nothing here matches <pb>'),
        'sees an extra element': differs('<p><lb/><pb/></p>', '<p><lb/></p>', '/p/pb: <pb> is not expected'),
        'sees a missing document': differs('<p/>', ['<p/>', '<p/>'], 'expected 2 documents, found 1'),
        'names the document that differs': differs(['<a/>', '<b/>'], ['<a/>', '<c/>'], 'at document 2, /b'),
        'sees another kind of document': differs('<p/>', { text: '<p/>' }, 'expected text/plain'),
        'shows only the lines around a difference': differs(
          `<lg>${'<l/>'.repeat(50)}<pb/></lg>`,
          `<lg>${'<l/>'.repeat(50)}<cb/></lg>`,
          'found <pb>\n    <l/>\n    <l/>\n-   <cb/>\n+   <pb/>\n  </lg>',
        ),
        'reads what is expected of HTML in its namespace': {
          input: { html: '<p>a<br>b' },
          expect: { select: '//p', equals: '<p>a<br/>b</p>' },
        },

        'tolerates indentation': same(
          '<div><p>a <hi>b</hi> c</p></div>',
          '<div>\n <p>\n  a\n  <hi>b</hi> c\n </p>\n</div>',
        ),
        'tolerates indented elements in a text': same(
          '<p>a <choice><sic>b</sic><corr>c</corr></choice></p>',
          '<p>a <choice>\n <sic>b</sic>\n <corr>c</corr>\n</choice></p>',
        ),
        'sees a space lost beside an element': differs(
          '<p>a<hi>b</hi></p>',
          '<p>a\n<hi>b</hi></p>',
          'expected "a "',
        ),
        'sees a space lost inside an element': differs(
          '<p>a<hi>b</hi></p>',
          '<p>a<hi>\nb</hi></p>',
          'expected " b"',
        ),
        'sees a space lost between words': differs(
          '<l><w>a</w><w>b</w></l>',
          '<l><w>a</w> <w>b</w></l>',
          'expected " "',
        ),
        'sees a space lost between elements of a text': differs(
          '<p>a <hi>b</hi><hi>c</hi></p>',
          '<p>a <hi>b</hi>\n<hi>c</hi></p>',
          'expected " "',
        ),
        'sees an added space': differs('<p>a <hi>b</hi></p>', '<p>a<hi>b</hi></p>', 'found "a "'),
        'tells a no-break space from a space': differs('<p>a\u00A0b</p>', '<p>a b</p>', 'at /p'),
        'ignores white space on request': same('<p>a<hi>b</hi></p>', '<p>a\u00A0<hi> b</hi> </p>', {
          whitespace: 'ignore',
        }),
        'is exact on request': differs('<p>a  b</p>', '<p>a b</p>', 'found "a  b"', { whitespace: 'exact' }),

        'takes ... for any attribute value': same('<p n="1"/>', '<p n="..."/>'),
        'still wants the attribute of a wildcard': differs('<p/>', '<p n="..."/>', 'is missing'),
        'takes ... for any content': same('<div><p>a<lb/></p><p/></div>', '<div><p>...</p><p>...</p></div>'),
        'takes ... for any siblings': same(
          '<a><b/><c/><d/><e/><f/></a>',
          '<a>\n <b/>\n <c/>\n ...\n <e/>...</a>',
        ),
        'keeps the order between wildcards': differs(
          '<a><b/><c/></a>',
          '<a>...<c/>...<b/>...</a>',
          'nothing here matches <b>',
        ),
        'does not match one element twice': differs(
          '<a><b/></a>',
          '<a><b/>...<b/></a>',
          'nothing here matches <b>',
        ),
        'takes three dots in a text as they are': differs('<p>a b</p>', '<p>a ...</p>', 'expected "a ..."'),
        'takes ... as it is on request': differs('<p>a</p>', '<p>...</p>', 'expected "..."', {
          wildcards: false,
        }),

        'minds the order': differs('<a><b/><c/></a>', '<a><c/><b/></a>', 'expected <c>, found <b>'),
        'ignores the order of documents': same(['<a/>', '<b/>'], ['<b/>', '<a/>'], { 'ignore-order': true }),
        'pairs wildcards so that all elements match': same(
          '<a><b n="1" m="1"/><b n="1" m="2"/></a>',
          '<a><b n="1" m="..."/><b n="..." m="1"/></a>',
          { 'ignore-order': true },
        ),
        'counts repeated elements in any order': differs(
          '<a><b/><b/><c/></a>',
          '<a><c/><c/><b/></a>',
          'expected <c>, found <b>',
          {
            'ignore-order': true,
          },
        ),
        'keeps the order of a text': differs('<p>a <b/> <c/></p>', '<p>a <c/> <b/></p>', 'expected <c>', {
          'ignore-order': true,
        }),
        'ignores chosen attributes': same('<p xml:id="a" n="1"/>', '<p rend="x" n="1"/>', {
          'ignore-attributes': ['xml:id', 'rend'],
        }),
      },
    );
  });

  describe('of text and JSON', () => {
    const json = (value) => ({ json: value });
    scenarios(
      { run: 'identity' },
      {
        'names the line that differs': differs('a\nb\n', 'a\nc\n', 'at line 2: expected "c", found "b"'),
        'overlooks a final line break': same({ text: 'a' }, 'a\n'),
        'sees a final line break on request': differs({ text: 'a' }, 'a\n', 'is missing', {
          whitespace: 'exact',
        }),
        'sees a space at the end of a line': differs('a \nb\n', 'a\nb\n', 'found "a "'),
        'takes ... for any lines': same('a\nb\nc\nd\n', 'a\n...\nd\n'),
        'ignores the order of lines': same('a\nb\n', 'b\na\n', { 'ignore-order': true }),
        'counts many equal lines in any order': differs(
          'a\n'.repeat(20_000) + 'b',
          'a\n'.repeat(20_001),
          'found "b"',
          {
            'ignore-order': true,
          },
        ),
        'overlooks the order of keys': same(json({ a: 1, b: [2] }), json({ b: [2], a: 1 })),
        'names the value that differs': differs(
          json({ a: [1, { b: 2 }] }),
          json({ a: [1, { b: '2' }] }),
          'at $.a[1].b',
        ),
        'sees an extra key': differs(
          json({ a: 1, constructor: 2 }),
          json({ a: 1 }),
          'expected nothing, found 2',
        ),
        'takes ... for any value or members': same(
          json({ a: { b: 1 }, c: [1, 2, 3] }),
          json({ a: '...', c: ['...', 3] }),
        ),
        'still wants the key of a wildcard': differs(json({}), json({ a: '...' }), 'found nothing'),
        'ignores the order of members': same(json([1, [2, 3]]), json([[3, 2], 1]), { 'ignore-order': true }),
      },
    );
  });

  describe('of random trees', () => {
    const words = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 2, maxLength: 4 });
    const { block } = fc.letrec((tie) => ({
      line: fc.record({ name: fc.constantFrom('l', 'p'), words }),
      block: fc.record({
        name: fc.constantFrom('div', 'lg'),
        children: fc.array(fc.oneof({ maxDepth: 3 }, tie('line'), tie('block')), {
          minLength: 1,
          maxLength: 3,
        }),
      }),
    }));
    const write = ({ name, words, children }, { gap = '', space = ' ', arrange = (list) => list } = {}) => {
      const content = words
        ? words.map((word, index) => (index % 2 ? `<hi>${word}</hi>` : word)).join(space)
        : arrange(children.map((child) => write(child, { gap, space, arrange }))).join(gap);
      return `<${name}>${gap}${content}${gap}</${name}>`;
    };
    const cases = fc.sample(block, { seed: 4, numRuns: 15 }).flatMap((tree, index) => {
      const plain = write(tree);
      const indented = write(tree, { gap: '\n  ', space: '\n' });
      const reversed = write(tree, { arrange: (list) => list.toReversed() });
      const squeezed = plain.replace(' ', '');
      return [
        [`tree ${index} equals itself indented`, same(plain, indented)],
        [
          `tree ${index} equals itself reversed, in any order`,
          same(reversed, indented, { 'ignore-order': true }),
        ],
        [`tree ${index} differs without one space`, differs(squeezed, indented, 'expected')],
        [
          `tree ${index} differs without one space, in any order`,
          differs(squeezed, reversed, 'at /', { 'ignore-order': true }),
        ],
      ];
    });
    scenarios({ run: 'identity' }, Object.fromEntries(cases));
  });
});
