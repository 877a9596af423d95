import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { complaintsOf, resultOf } from '../support/results.js';

const runYaml = (yaml, options, files) => createProject({ 'p.yaml': yaml, ...files }).run('p.yaml', options);
const say = (template) => `identity: { source: { text: "${template}" } }`;

describe('a YAML pipeline', () => {
  it('passes each result to the next step, and takes its input on the first', async () => {
    const yaml = 'steps:\n- delete: { match: b }\n- rename: { match: a, new-name: z }';
    expect(resultOf(await runYaml(yaml, { inputs: ['a.xml'] }, { 'a.xml': '<a>1<b/>2</a>' }))).to.deep.equal([
      '<z>12</z>',
    ]);
  });

  it('connects ports by name, to steps before and after', async () => {
    const result = await runYaml(
      `
      inputs: { source: xml, extra: { type: text, default: { text: more } } }
      outputs: { result: { from: all }, copy: { type: xml, from: source } }
      steps:
        - identity:
          name: all
          in: [result@late, extra, source, { json: [1] }]
        - identity: { source: { xml: <late/> } }
          name: late`,
      { inputs: ['a.xml'] },
      { 'a.xml': '<a/>' },
    );
    expect(resultOf(result)).to.deep.equal(['<late/>', 'more', '<a/>', [1]]);
    expect(resultOf(result, 'copy')).to.deep.equal(['<a/>']);
  });

  it('gives options their types, and lets a default use earlier options', async () => {
    const yaml = `
      options:
        depth: { type: integer, default: 2 }
        deeper: { type: integer, default: '{$depth + 1}' }
        draft: { default: false }
      steps:
        - ${say('{$deeper * 2} {not($draft)} {{x}}')}`;
    expect(resultOf(await runYaml(yaml))).to.deep.equal(['6 true {x}']);
    expect(resultOf(await runYaml(yaml, { parameters: { depth: '10', draft: 'yes' } }))).to.deep.equal([
      '22 false {x}',
    ]);
  });

  it('keeps variables, which can hold nodes', async () => {
    const result = await runYaml(`
      steps:
        - identity: { source: { xml: <a><n>1</n><n>2</n></a> } }
        - variable: { name: last, select: '//n[last()]' }
        - ${say('{$last/preceding-sibling::n}{$last}')}`);
    expect(resultOf(result)).to.deep.equal(['12']);
  });

  it('loops over selected parts, and knows its position', async () => {
    const result = await runYaml(`
      steps:
        - identity: { source: { xml: <lg><l>a</l><l>b</l></lg> } }
        - for-each: { select: //l, steps: [{ ${say('{.} {p:iteration-position()}/{p:iteration-size()}')} }] }`);
    expect(resultOf(result)).to.deep.equal(['a 1/2', 'b 2/2']);
  });

  it('loops over groups of documents that share a property', async () => {
    const result = await runYaml(
      `
      steps:
        - load-all: { from: in }
        - for-each: { steps: [{ set-properties: { properties: { hand: '{string(/*/@hand)}' } } }] }
        - for-each: { group-by: hand, steps: [{ wrap-sequence: { wrapper: all } }] }`,
      {},
      { 'in/1.xml': '<a hand="x"/>', 'in/2.xml': '<b hand="y"/>', 'in/3.xml': '<c hand="x"/>' },
    );
    expect(resultOf(result)).to.deep.equal([
      '<all><a hand="x"/><c hand="x"/></all>',
      '<all><b hand="y"/></all>',
    ]);
  });

  it('reports a broken document and builds the others, with keep-going', async () => {
    const project = createProject({
      'p.yaml':
        'steps:\n- load-all: { from: in }\n- for-each: { keep-going: true, steps: [{ store-all: { to: out } }] }',
      'in/1.xml': '<a>\n<b></a>',
      'in/2.xml': '<a/>',
    });
    const result = await project.run('p.yaml');
    expect([result.ok, result.written]).to.deep.equal([false, ['out/2.xml']]);
    expect(complaintsOf(result)[0]).to.match(/^err:XD0049 2: the end tag/);
  });

  it('changes the matched parts of a document in a viewport', async () => {
    const result = await runYaml(`
      steps:
        - identity: { source: { xml: <p>a<hi>b<hi>c</hi></hi>d<hi>e</hi></p> } }
        - viewport: { match: hi, steps: [{ ${say('{upper-case(.)}')} }] }`);
    expect(resultOf(result)).to.deep.equal(['<p>aBCdE</p>']);
  });

  it('chooses the first true branch; an "if" that is false passes its input on', async () => {
    const yaml = `
      options: { n: { type: integer } }
      steps:
        - choose:
            when: [{ test: $n = 1, steps: [{ ${say('one')} }] }, { test: $n < 3, steps: [{ ${say('few')} }] }]
            otherwise: { steps: [{ ${say('many')} }] }
        - if: { test: $n > 99, steps: [{ ${say('too {.}')} }] }`;
    const results = [];
    for (const n of [1, 2, 3, 100]) results.push(...resultOf(await runYaml(yaml, { parameters: { n } })));
    expect(results).to.deep.equal(['one', 'few', 'many', 'too many']);
  });

  it('catches an error by its code, and runs "finally" either way', async () => {
    const project = createProject({
      'p.yaml': `
        steps:
          - try:
              steps: [{ load: { href: absent.xml } }]
              catch:
                - { code: err:XD0049, steps: [{ ${say('malformed')} }] }
                - { code: err:XD0011, steps: [{ ${say('{//c:error/@code}')} }] }
              finally: { steps: [{ store: { href: log.xml } }] }`,
    });
    expect(resultOf(await project.run('p.yaml'))).to.deep.equal(['err:XD0011']);
    expect(project.read('log.xml')).to.include('absent.xml');
  });

  it('calls another pipeline as a step; an empty value leaves its default in force', async () => {
    const files = {
      'lib/greet.yaml': `options: { who: { default: world } }\nsteps: [{ ${say('hello {$who}')} }]`,
    };
    const yaml =
      "import: lib/greet.yaml\noptions: { name: { type: string } }\nsteps: [{ greet: { who: '{$name}' } }]";
    expect(resultOf(await runYaml(yaml, {}, files))).to.deep.equal(['hello world']);
    expect(resultOf(await runYaml(yaml, { parameters: { name: 'you' } }, files))).to.deep.equal([
      'hello you',
    ]);
  });

  it('waits for a step that it depends on', async () => {
    const result = await runYaml(`
      outputs: { result: { from: read } }
      steps:
        - { load: { href: made.txt }, name: read, depends: write }
        - { store: { source: { text: ready }, href: made.txt }, name: write }`);
    expect(resultOf(result)).to.deep.equal(['ready']);
  });

  it('takes a name from a document as a file name, not as URI syntax', async () => {
    const project = createProject({
      'p.yaml': "steps: [{ store: { href: 'out/{/*/@n}.xml' } }]",
      'a.xml': '<a n="H #1 100%?"/>',
    });
    expect((await project.run('p.yaml', { inputs: ['a.xml'] })).written).to.deep.equal([
      'out/H #1 100%?.xml',
    ]);
  });

  it('warns if two iterations write different things to one file', async () => {
    const files = { 'in/1.xml': '<a/>', 'in/2.xml': '<b/>' };
    const result = await runYaml(
      'steps:\n- load-all: { from: in }\n- for-each: { steps: [{ store: { href: one.xml } }] }',
      {},
      files,
    );
    expect(complaintsOf(result))
      .to.have.length(1)
      .and.match(/^output-overwritten/);
  });
});
