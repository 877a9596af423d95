import { expect } from 'chai';
import { failureOf, loadAll, outputOf } from './run-steps.js';

const files = {
  'in/1.xml': '<play><sp who="b"/><sp who="a"/></play>',
  'in/2.xml': '<play/>',
  'cast.xml': '<cast>Faust</cast>',
};
const steps = (options) => [loadAll(), { xquery: { query: 'query.xq', ...options } }];
const answer = (query, options) => outputOf(steps(options), { ...files, 'query.xq': query });
const failure = (query, options) => failureOf(steps(options), { ...files, 'query.xq': query });

describe('xquery', () => {
  it('makes a document of each item', async () => {
    const query =
      'for $sp in //sp order by $sp/@who return <role>{ string($sp/@who) }</role>, text { "t" }, 2, xs:date("1808-01-01")';
    expect(await answer(query)).to.equal('<role>a</role>|<role>b</role>|t|2|"1808-01-01"');
  });

  it('reads the other sources, and files beside the query', async () => {
    expect(
      await answer('<n>{ count(collection()), string(doc("cast.xml")), doc-available("no.xml") }</n>'),
    ).to.equal('<n>2 Faust false</n>');
  });

  it('sees text as a document node and JSON as its value', async () => {
    const on = (name, content, query) => outputOf(steps(), { [`in/${name}`]: content, 'query.xq': query });
    expect(await on('a.txt', 'a < b', '. instance of document-node(), count(/text()), .')).to.equal(
      'true|1|a < b',
    );
    expect(await on('a.json', '{ "n": [0] }', '?n?1 + 1')).to.equal('1');
  });

  it('binds external variables with their types, as values and never as code', async () => {
    const query = `declare variable $n external; declare variable $s external; declare variable $d external := "default";
      <a>{ $n instance of xs:integer, $s, $d }</a>`;
    expect(await answer(query, { parameters: { n: 2, s: '"), 1 &amp;' } })).to.equal(
      '<a>true "), 1 &amp;amp; default</a>',
    );
  });

  it('tells static errors from dynamic ones', async () => {
    expect(await failure('1 +\n(')).to.include({ code: 'err:XC0103' });
    expect(await failure('xs:integer(name(*))')).to.include({ code: 'err:XC0104' });
    expect(await failure('1', { version: '2.0' })).to.include({ code: 'err:XC0009' });
  });

  it('says when a query needs what is not implemented', async () => {
    const { help } = await failure('for $sp in //sp group by $who := $sp/@who return $who');
    expect(help).to.include('docs/xquery.md');
  });
});
