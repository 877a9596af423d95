// pecia finds variables and calls with a parser of its own. Wherever they stand, SaxonJS must come to know of them.
import { expect } from 'chai';
import fc from 'fast-check';
import { failureOf, load, outputOf } from '../steps/run-steps.js';

/** Each gives the integer that takes the place of its `§`, and is fit to be an argument. */
const SURROUNDINGS = [
  'let $a := §, $b := $a return $b',
  'for $return in §, $for in 1 return $return * $for',
  'if (some $x in (1, 2) satisfies $x gt 1) then § else ./div div ./div',
  "map { 'k' : §, 1: () }?k",
  '[0, §](2)',
  'array { § }?*',
  "map { 'k': § } ! ?k",
  '-(§) => abs()',
  '(§) => (abs#1)()',
  '(: a (: nested :) $comment( :) §',
  "(§) + string-length('it''s $not (: a call()') - 21",
  'function($f as function(item()*) as item()*, $x as xs:integer?) as item()* { $f($x) }(head#1, §)',
  'subsequence(?, 2)((0, §))',
  '((§) treat as xs:integer+)[. instance of xs:integer] cast as xs:integer?',
  '(/)/child::*[self::element(*)][not(@*:n | attribute::Q{urn:x}*)]/(§)',
  '(//text() except //comment(), ../if, §)[last()]',
  'xs:integer((§) * .5e0 idiv 1.) * 0 + (§)',
];

const FIVES = [
  '$five',
  "string-length(p:system-property('p:product-name'))",
  "('p:product-name' => p:system-property() => string-length())",
];

const files = { 'a.xml': '<a/>' };
const valueOf = (select) => [
  { variable: { name: 'it', select } },
  { 'add-attribute': { 'attribute-name': 'is', 'attribute-value': '{$it}' } },
];

describe('the syntax of XPath', () => {
  it('hides no variable and no call', async () => {
    const nested = fc
      .tuple(fc.constantFrom(...FIVES), fc.array(fc.constantFrom(...SURROUNDINGS), { maxLength: 3 }))
      .map(([five, outer]) => outer.reduce((inner, each) => each.replaceAll('§', () => inner), five));
    const each = SURROUNDINGS.map((surrounding) => surrounding.replaceAll('§', () => FIVES[1]));
    const sources = [...each, ...fc.sample(nested, { seed: 15, numRuns: 40 })];
    const five = { variable: { name: 'five', select: '5' } };
    expect(
      await outputOf([load('a.xml'), five, ...valueOf(`string-join((${sources.join(', ')}))`)], files),
    ).to.equal(`<a is="${'5'.repeat(sources.length)}"/>`);
  });

  it('takes a lone slash as an argument', async () => {
    const select = "ends-with(base-uri(/), '/a.xml') and deep-equal(., . | /)";
    expect(await outputOf([load('a.xml'), ...valueOf(select)], files)).to.equal('<a is="true"/>');
  });

  it('knows where the scope of a variable ends', async () => {
    for (const select of [
      '(let $x := 1 return $x) + $x',
      'for $x in $x return 1',
      'function($x) { 1 }($x)',
    ]) {
      const { code, message } = await failureOf([load('a.xml'), ...valueOf(select)], files);
      expect([code, message], select).to.deep.equal(['err:XS0107', 'there is no option or variable "x"']);
    }
  });
});
