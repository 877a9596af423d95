import { expect } from 'chai';
import fc from 'fast-check';
import { createProject } from '../support/project.js';
import { documentsFrom, failureOf, load, loadAll, outputOf, runSteps } from './run-steps.js';

const cast = (type) => ({ 'cast-content-type': { 'content-type': type } });

describe('the sequence steps', () => {
  const files = { 'in/1.xml': '<a/>', 'in/2.xml': '<a/>', 'in/3.xml': '<b/>' };
  const cases = [
    [{ count: {} }, '<c:result>3</c:result>'],
    [{ 'wrap-sequence': { wrapper: 'all' } }, '<all><a/><a/><b/></all>'],
    [
      { 'wrap-sequence': { wrapper: 'run', 'group-adjacent': 'name(*)' } },
      '<run><a/><a/></run>|<run><b/></run>',
    ],
    [{ 'split-sequence': { test: 'position() > 1' } }, '<a/>|<b/>'],
    [
      { pack: { wrapper: 'pair', alternate: 'in/3.xml' } },
      '<pair><a/><b/></pair>|<pair><a/></pair>|<pair><b/></pair>',
    ],
  ];
  for (const [step, expected] of cases) {
    it(`runs ${JSON.stringify(step)}`, async () => {
      expect(await outputOf([loadAll(), step], files)).to.equal(expected);
    });
  }
});

describe('the steps that take markup or text', () => {
  for (const type of ['text/xml', 'text/html', 'text/plain', 'application/xhtml+xml', 'application/xquery']) {
    it(`take ${type}`, async () => {
      const steps = [load('a', { 'content-type': type }), { 'wrap-sequence': { wrapper: 'all' } }];
      expect(await outputOf(steps, { a: '<p>Ruh</p>' })).to.match(/^<all>.*Ruh.*<\/all>$/);
    });
  }
});

describe('the text steps', () => {
  const files = { 'a.txt': 'Zelter\r\nÄgypten\r\namor\r\n' };
  const cases = [
    [{ 'text-count': {} }, '<c:result>3</c:result>'],
    [{ 'text-head': { count: 1 } }, 'Zelter\n'],
    [{ 'text-tail': { count: -1 } }, 'Zelter\nÄgypten\n'],
    [{ 'text-sort': {} }, 'Zelter\namor\nÄgypten\n'],
    [{ 'text-sort': { lang: 'de' } }, 'Ägypten\namor\nZelter\n'],
    [{ 'text-sort': { 'sort-key': 'string-length() > 4', order: 'descending' } }, 'Zelter\nÄgypten\namor\n'],
    [{ 'text-replace': { pattern: '(\\w)\\w+\\s+', replacement: '$1.' } }, 'Z.Ä.a.'],
  ];
  for (const [step, expected] of cases) {
    it(`runs ${JSON.stringify(step)}`, async () => {
      expect(await outputOf([load('a.txt'), step], files)).to.equal(expected);
    });
  }
});

describe('loading', () => {
  it('reads HTML as a browser does, in the encoding that it declares', async () => {
    const files = {
      'a.html': Buffer.from('<meta charset=iso-8859-2><p data-x @click=go>\xB3<p>b', 'latin1'),
    };
    expect(await outputOf([load('a.html'), cast('application/xml')], files)).to.include(
      '<body><p data-x="" U000040click="go">ł</p><p>b</p></body>',
    );
  });

  it('lets the charset of a content type overrule a byte order mark', async () => {
    const steps = [load('a.txt', { 'content-type': 'text/plain; charset=iso-8859-1' })];
    expect(await outputOf(steps, { 'a.txt': '\uFEFFa' })).to.equal('ï»¿a');
    expect(await outputOf([load('a.txt')], { 'a.txt': '\uFEFFa' })).to.equal('a');
  });

  it('validates against a DTD when asked to', async () => {
    const steps = [load('a.xml', { parameters: { 'dtd-validate': true } })];
    const files = (content) => ({
      'a.xml': `<!DOCTYPE lg SYSTEM "a.dtd">\n<lg>${content}</lg>`,
      'a.dtd': '<!ELEMENT lg (l)> <!ELEMENT l EMPTY>',
    });
    expect(await outputOf(steps, files('<l/>'))).to.equal('<lg><l/></lg>');
    expect(await failureOf(steps, files(''))).to.nested.include({ code: 'err:XD0023', 'location.line': 2 });
  });

  it('reads any JSON as it was written', async () => {
    const values = fc.sample(fc.jsonValue({ stringUnit: 'grapheme' }), { seed: 1832, numRuns: 300 });
    const text = JSON.stringify(values, undefined, '\t');
    const [document] = await documentsFrom([load('a.json')], { 'a.json': text });
    expect(document.json).to.deep.equal(JSON.parse(text));
  });

  it('treats duplicate JSON keys as it is told', async () => {
    const files = { 'a.json': '{"n": 1,\n"n": 2}' };
    const loading = (duplicates) => [load('a.json', { parameters: { duplicates } })];
    expect(await outputOf([load('a.json')], files)).to.equal('{"n":1}');
    expect(await outputOf(loading('use-last'), files)).to.equal('{"n":2}');
    expect(await failureOf(loading('reject'), files)).to.nested.include({
      code: 'err:XD0058',
      'location.line': 2,
    });
  });
});

describe('casting', () => {
  it('turns JSON into XML and back', async () => {
    const json = '{"acts":[1,true,null,"x"]}';
    expect(
      await outputOf([load('a.json'), cast('application/xml'), cast('application/json')], { 'a.json': json }),
    ).to.equal(json);
  });

  it('decodes what encode made', async () => {
    const steps = [
      load('a.txt'),
      { encode: { serialization: { encoding: 'ISO-8859-1' } } },
      cast('text/plain'),
    ];
    expect(await outputOf(steps, { 'a.txt': 'Tragödie' })).to.equal('Tragödie');
  });

  it('reads a c:param-set with typed values', async () => {
    const set = (params) => ({
      'a.xml': `<param-set xmlns="http://www.w3.org/ns/xproc-step" xmlns:xs="http://www.w3.org/2001/XMLSchema">${params}</param-set>`,
    });
    const steps = [load('a.xml'), cast('application/json')];
    expect(
      await outputOf(steps, set('<param name="a" value="1"/><param name="b" as="xs:integer">2</param>')),
    ).to.equal('{"a":"1","b":2}');
    expect(await failureOf(steps, set('<param name="b" as="xs:integer" value="two"/>'))).to.include({
      code: 'err:XD0082',
    });
  });

  it('joins and merges JSON', async () => {
    const files = { 'in/1.json': '{"a":1}', 'in/2.json': '[2,[3]]' };
    expect(await outputOf([loadAll(), { 'json-join': { 'flatten-to-depth': 1 } }], files)).to.equal(
      '[{"a":1},2,[3]]',
    );
    expect(await outputOf([loadAll(), { 'json-merge': {} }], files)).to.equal('{"a":1,"_2":[2,[3]]}');
  });

  it('encodes and decodes the fields of a form', async () => {
    expect(await outputOf([{ 'www-form-urlencode': { parameters: { q: 'ä & b', n: [1, 2] } } }])).to.equal(
      'q=%C3%A4+%26+b&n=1&n=2',
    );
    expect(await outputOf([{ 'www-form-urldecode': { value: 'q=%C3%A4+%26+b&' } }])).to.equal(
      '{"q":"ä & b"}',
    );
  });
});

describe('the steps on single documents', () => {
  const files = {
    'a.xml': '<p a="1" b="2">No  <hi>witness</hi></p>',
    'b.xml': '<p b="2" a="1">No  <hi>witness</hi></p>',
  };

  it('compares content, not spelling', async () => {
    expect(await outputOf([load('a.xml'), { compare: { alternate: 'b.xml' } }], files)).to.equal(
      '<c:result>true</c:result>',
    );
  });

  it('makes a document of each selected item', async () => {
    expect(await outputOf([load('a.xml'), { filter: { select: '//hi, count(//@*)' } }], files)).to.equal(
      '<hi>witness</hi>|2',
    );
  });

  it('stores only on the file system', async () => {
    const pipeline = `<declare-step xmlns="http://www.w3.org/ns/xproc" version="3.1"><store href="urn:a"><with-input href="a.xml"/></store></declare-step>`;
    const { diagnostics } = await createProject({ ...files, 'a.xpl': pipeline }).run('a.xpl');
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['err:XC0050']);
  });

  it('fails with the text of a document', async () => {
    expect(await failureOf([load('a.xml'), { error: { code: 'no-witness' } }], files)).to.include({
      code: 'no-witness',
      message: 'No witness',
    });
  });

  it("lets a document's serialization overrule that of store", async () => {
    const { project } = await runSteps(
      [
        load('a.xml'),
        { 'set-properties': { properties: { serialization: { method: 'text' } } } },
        { store: { href: 'out', serialization: { method: 'html' } } },
      ],
      files,
    );
    expect(project.read('out')).to.equal('No  witness');
  });
});
