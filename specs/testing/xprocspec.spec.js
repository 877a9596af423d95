import { expect } from 'chai';
import { strToU8, zipSync } from 'fflate';
import { createProject } from '../support/project.js';
import { declareStep, description, test } from './support.js';

const files = {
  'steps.xpl': `<p:library xmlns:p="http://www.w3.org/ns/xproc" xmlns:ex="urn:example" version="3.1">
    ${declareStep(
      'type="ex:copy"',
      `<p:input port="source" sequence="true"><default/></p:input><p:output port="result" sequence="true"/><p:identity/>`,
    )}
    ${declareStep(
      'type="ex:echo"',
      `<p:output port="result"/><p:option name="a"/><p:option name="b"/><p:option name="fixed" static="true" select="0"/>
       <p:identity><p:with-input select="map{'a': $a, 'b': $b, 'fixed': $fixed}"><x/></p:with-input></p:identity>`,
    )}
    ${declareStep(
      'type="ex:fail"',
      `<p:output port="result"/><p:error code="ex:torn"><p:with-input><m>the  leaf is torn</m></p:with-input></p:error>`,
    )}
    ${declareStep(
      'type="ex:save"',
      `<p:option name="to"/><p:store href="{$to}"><p:with-input><saved/></p:with-input></p:store>`,
    )}
    ${declareStep(
      'type="ex:named"',
      `<p:input port="context" primary="true"/><p:input port="expect" sequence="true"/><p:output port="result"/><p:option name="root"/>
       <p:identity><p:with-input>
         <x:test-result result="{if (name(/*) = $root) then 'passed' else 'failed'}"><x:was>{name(/*)}</x:was></x:test-result>
       </p:with-input></p:identity>`,
    )}
  </p:library>`,
  'old.xpl': declareStep(
    'type="ex:old" version="1.0" name="main"',
    `<p:input port="context" sequence="true"><p:empty/></p:input><p:input port="expect" sequence="true"><p:empty/></p:input>
     <p:input port="parameters" kind="parameter"/><p:output port="result"/>
     <p:template><p:input port="source"><p:empty/></p:input>
       <p:input port="template"><p:inline><x:test-result result="{$verdict}"/></p:inline></p:input>
     </p:template>`,
  ),
  'data/note.txt': 'one\r\ntwo',
  'data/page.html': '<p>a<br>b',
  'data/inner/leaf.xml': '<leaf/>',
  'book.zip': zipSync({ 'z.xml': strToU8('<z/>'), 'a/': {}, 'a/b.bin': new Uint8Array(60) }),
};

const document = (attributes, content = '') => `<x:document ${attributes}>${content}</x:document>`;
const inline = (content) => document('', content);
const call = (step, content = '') => `<x:call step="ex:${step}">${content}</x:call>`;
const context = (...documents) => `<x:context label="it">${documents.join('')}</x:context>`;
const result = context(document('type="port" port="result"'));
const errors = context(document('type="errors"'));
const claim = (attributes, content = '') => `<x:expect label="holds" ${attributes}>${content}</x:expect>`;
const equals = (content, attributes = '') => claim(`type="compare" ${attributes}`, inline(content));
const holds = (xpath) => claim(`type="xpath" test="${xpath}"`);
const of = (...documents) => call('copy') + context(...documents);
const scenario = (label, content, attributes = '') =>
  `<x:scenario label="${label}" ${attributes}>${content}</x:scenario>`;
const pattern = '<element xmlns="http://relaxng.org/ns/structure/1.0" name="a"><empty/></element>';

/** The content of each scenario; then its status and a part of its report, unless it passes. */
const CASES = {
  'uses the default of a port that is not mentioned': [call('copy') + result + equals('<default/>')],
  'gives an empty x:input no documents': [
    call('copy', '<x:input port="source"/>') + result + claim('type="count" max="0"'),
  ],
  'honours select and method in an input': [
    call(
      'copy',
      `<x:input port="source">${document('select="//b"', '<a><b/></a>')}${document('type="file" method="text" href="data/note.txt"')}</x:input>`,
    ) +
      result +
      claim('type="compare" normalize-space="false"', inline('<b/>') + inline('<c:body>one\ntwo</c:body>')),
  ],
  'reads an input port, at a position': [
    call('copy', `<x:input port="source">${inline('<a/>')}${inline('<b/>')}</x:input>`) +
      context(document('type="port" port="source" position="2"')) +
      equals('<b/>'),
  ],
  'keeps the types of options, which see those before them': [
    call(
      'echo',
      `<x:option name="a" select="map{'n': 1}"/><x:option name="b" select="$a?n + 1"/><x:option name="fixed" select="3"/>`,
    ) +
      result +
      claim(
        'type="compare"',
        document('content-type="application/json"', '{"a": {"n": 1}, "b": 2, "fixed": 3}'),
      ),
  ],
  'passes text documents': [
    call('copy', `<x:input port="source">${document('content-type="text/plain"', 'one\ntwo')}</x:input>`) +
      result +
      claim('type="compare"', document('type="file" content-type="text/plain" href="data/note.txt"')),
  ],
  'reads what the step wrote to the temporary folder': [
    call('save', `<x:option name="to" select="resolve-uri('out/a.xml')" base-uri="temp-dir"/>`) +
      context(document('type="file" base-uri="temp-dir" href="out/a.xml"')) +
      holds("/saved and base-uri() = $temp-dir || 'out/a.xml'"),
  ],
  'does not share that folder': [
    of(document('type="directory" base-uri="temp-dir" href="out"')) + claim('type="count" max="0"'),
  ],
  'gives an inline document its base URI': [
    of(document('xml:base="a/b.xml"', '<a/>')) +
      claim(`type="xpath" test="base-uri()" equals="resolve-uri('a/b.xml', $test-base-uri)"`),
  ],
  'lists a directory': [
    of(document('type="directory" href="data" recursive="true"')) +
      equals(`<c:directory name="data"><c:directory name="inner"><c:file name="leaf.xml"/></c:directory>
        <c:file name="note.txt"/><c:file name="page.html"/></c:directory>`),
  ],
  'lists a ZIP file, in its order or sorted': [
    of(document('type="zip" href="book.zip"')) +
      equals('<c:zipfile name="book.zip"><c:file name="z.xml"/><c:file name="a/b.bin"/></c:zipfile>') +
      context(document('type="zip" href="book.zip" ordered="true"')) +
      holds("/*/*[1]/@name = 'a/b.bin'"),
  ],
  'reads entries of a ZIP file, as XML and as base64': [
    of(document('type="file" href="book.zip!/z.xml"')) +
      equals('<z/>') +
      context(document('type="file" method="binary" href="book.zip!/a/b.bin"')) +
      equals(`<c:body>${'A'.repeat(76)}\nAAAA</c:body>`, 'normalize-space="false"'),
  ],
  'reads HTML that is no XML': [
    of(
      document(
        'type="file" method="html" href="data/page.html" select="//p" xmlns="http://www.w3.org/1999/xhtml"',
      ),
    ) + equals('<p xmlns="http://www.w3.org/1999/xhtml">a<br/>b</p>'),
  ],

  'overlooks all white space by default': [of(inline('<p>a<b/></p>')) + equals('<p>a <b/> </p>')],
  'offers the other ways to compare': [
    of(inline('<a id="1"><b/><c>x</c></a>')) +
      equals('<a><c>...</c><b/></a>', 'ignore-order="true" ignore-attributes="id"'),
  ],
  'fails compare': [
    of(inline('<p>a<b/></p>')) + equals('<p>a <b/></p>', 'whitespace="indentation"'),
    'failed',
    'expected "a "',
  ],
  'passes any xpath on an empty context': [of() + holds('false()')],
  'fails xpath for any one document': [
    of(inline('<a/>'), inline('<b/>')) + holds('/a'),
    'failed',
    'in document 2, /a gives nothing',
  ],
  'fails xpath with equals': [
    of(inline('<a n="1"/>')) + claim('type="xpath" test="/a/@n" equals="2"'),
    'failed',
    'expected 2',
  ],
  'fails count': [
    of(inline('<a/>')) + claim('type="count" min="2" max="3"'),
    'failed',
    'expected 2 to 3 documents, found 1',
  ],
  'holds error': [call('fail') + errors + claim('type="error" code="ex:torn" message="the leaf is torn"')],
  'fails error for a part of the message': [
    call('fail') + errors + claim('type="error" message="torn"'),
    'failed',
    'found ex:torn',
  ],
  'holds validate': [of(inline('<a/>')) + claim('type="validate" grammar="relax-ng"', inline(pattern))],
  'fails validate': [
    of(inline('<b/>')) + claim('type="validate" grammar="relax-ng"', inline(pattern)),
    'failed',
    'err:XC0155',
  ],
  'holds custom, with attributes as options': [
    of(inline('<a/>')) + claim('type="custom" href="steps.xpl" step="ex:named" root="a"'),
  ],
  'fails custom': [
    of(inline('<b/>')) + claim('type="custom" href="steps.xpl" step="ex:named" root="a"'),
    'failed',
    '+ b',
  ],
  'lets a custom step of XProc 1.0 skip, with attributes as parameters': [
    of() + claim('type="custom" href="old.xpl" step="ex:old" verdict="skipped"'),
    'pending',
  ],

  'fails a scenario whose step fails': [call('fail'), 'failed', 'ex:torn: the leaf is torn'],
  'shows that error, not the port that it left empty': [
    call('fail') + result + equals('<a/>'),
    'error',
    'ex:torn',
  ],
  'refuses an undeclared option': [
    call('copy', '<x:option name="a" select="1"/>'),
    'error',
    'has no option "a"',
  ],
  'refuses an expectation that it cannot read': [
    of() + claim('type="xpaht"'),
    'error',
    'did you mean "xpath"?',
  ],
  'refuses a document that it cannot read': [
    of(inline('<a/><b/>')) + holds('/a'),
    'error',
    'exactly one element',
  ],
  'lets a pending expectation be unfinished': [of(inline('')) + claim('type="xpath" pending=""'), 'pending'],
  'refuses a missing file': [
    of(document('type="file" href="none.xml"')) + equals('<a/>'),
    'error',
    'none.xml',
  ],
};

describe('an xprocspec file', () => {
  const run = (content, attributes = '', more = {}) =>
    test(
      createProject({
        ...files,
        'a.xprocspec': description(`script="steps.xpl" ${attributes}`, content),
        ...more,
      }),
    );
  const good = call('copy') + result + holds('true()');
  const bad = call('copy') + result + holds('false()');
  const outcomes = ({ suites }) =>
    suites.map(({ label, counts }) => [label, ...Object.values(counts)].join(' '));

  let all;
  before(async () => {
    all = await run(
      Object.entries(CASES)
        .map(([label, [content]]) => scenario(label, content))
        .join('\n'),
    );
  });
  for (const [label, [, status = 'passed', part = '']] of Object.entries(CASES)) {
    it(label, () => {
      const found = all.scenario(label) ?? { details: all.stdout };
      expect(found.status, found.details).to.equal(status);
      expect(found.details).to.include(part);
    });
  }

  it('joins labels, merges calls, and counts pending and xfail as xprocspec does', async () => {
    const options = (a) => `<x:option name="a" select="${a}"/>`;
    const found = await run(
      scenario(
        'outer',
        call('echo', `${options(1)}<x:option name="b" select="$a"/>`) +
          scenario('inner', `<x:call>${options(2)}</x:call>${result}${holds('?a = 2 and ?b = 2')}`),
      ) +
        scenario('pending', scenario('one', bad) + scenario('two', ''), 'pending=""') +
        `<x:pending label="later">${scenario('wrapped', bad)}</x:pending>` +
        scenario(
          'part',
          `${good}<x:pending>${result}${holds('false()')}</x:pending>${claim('type="count" max="0" pending="x"')}`,
        ) +
        scenario('xfail', scenario('failing', bad) + scenario('passing', good), 'xfail="false"'),
    );
    // Passed, failed, pending, errors.
    expect(outcomes(found)).to.eql([
      'outer inner 2 0 0 0',
      'pending one 0 0 1 0',
      'pending two 0 0 1 0',
      'wrapped 0 0 1 0',
      'part 2 0 2 0',
      'xfail failing 2 0 0 0',
      'xfail passing 0 2 0 0',
    ]);
    expect(found.scenario('wrapped').cases).to.eql(['pendingScenario-wrapped']);
  });

  it('keeps only what has focus: a file, and in it an expectation before a scenario', async () => {
    const content =
      scenario('a', bad, 'focus=""') + scenario('b', bad + claim('type="count" min="1" focus=""'));
    const found = await run(content, 'focus=""', {
      'b.xprocspec': description('script="steps.xpl"', scenario('c', bad)),
    });
    expect(outcomes(found)).to.eql(['b 2 0 0 0']);
    expect(found.stderr).to.include('focus leaves out 1 of 2 scenarios');
  });

  it('runs an imported file against its own script, which may be inline, and cuts a cycle', async () => {
    const script = declareStep(
      'type="ex:copy" version="3.1"',
      '<p:output port="result"/><p:load href="leaf.xml"/>',
    );
    const imported = `<x:script xml:base="inner/">${script}</x:script><x:import href="../a.xprocspec"/>
      ${scenario('imported', call('copy') + result + equals('<leaf/>'))}`;
    const found = await run(`<x:import href="data/b.xml"/>${scenario('own', good)}`, '', {
      'data/b.xml': description('', imported),
    });
    expect(outcomes(found)).to.eql(['imported 2 0 0 0', 'own 2 0 0 0']);
  });

  it('gives one error for a step that is not in the script', async () => {
    const found = await run(scenario('a', good) + scenario('b', call('cpoy')) + scenario('c', call('cpoy')));
    expect(outcomes(found)).to.eql(['compilationError 0 0 0 1']);
    expect(found.stdout).to.include('did you mean "ex:copy"?');
  });

  it('warns of what it passes over', async () => {
    const { stderr, status } = await run(
      scenario('a', `<x:like label="b"/>${bad}${scenario('b', good)}`, 'shared="yes"'),
    );
    expect(stderr)
      .to.include('x:like has no meaning')
      .and.include('no shared scenarios')
      .and.include('never checked');
    expect(status).to.equal(0);
  });
});
