import { setTimeout } from 'node:timers/promises';
import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { declare, failureOf, give, outputOf, pipeline, RESULT, runXProc } from './support.js';

const LETTER = '<letter n="7"><p>Salve</p><p>Vale</p></letter>';

describe('an XProc inline document', () => {
  it('takes text, nodes and attributes from its templates', async () => {
    const copy = give('<copy id="l{/*/@n}">{/*/@n}{//p[2]} {1 to 3} {{x}}</copy>');
    expect(await outputOf(RESULT + give(LETTER) + copy)).to.equal(
      '<copy id="l7" n="7"><p>Vale</p> 1 2 3 {x}</copy>',
    );
  });

  it('keeps its braces where expansion is turned off', async () => {
    const content = '<a>{1}<b p:inline-expand-text="true">{2}</b></a>';
    expect(await outputOf(RESULT + give(content, 'expand-text="false"'))).to.equal('<a>{1}<b>2</b></a>');
  });

  it('can be text, JSON or encoded', async () => {
    const documents = `
      <p:inline content-type="text/plain">{//p}</p:inline>
      <p:inline content-type="application/json">{{"n": {/*/@n/string()}}}</p:inline>
      <p:inline content-type="text/plain; charset=iso-8859-1" encoding="base64">R3L832U=</p:inline>`;
    const { outputs } = await runXProc(RESULT + give(LETTER) + give(documents));
    const [text, json, encoded] = outputs.result;
    expect([text.text, json.json, encoded.text]).to.deep.equal(['Salve Vale', { n: 7 }, 'Grüße']);
  });

  it('keeps the namespaces that are not excluded', async () => {
    expect(await outputOf(RESULT + give('<e:a xmlns:k="urn:kept"/>'))).to.equal(
      '<e:a xmlns:k="urn:kept" xmlns:e="urn:edition"/>',
    );
  });

  it('has the properties that it is given, also as JSON in a variable', async () => {
    const steps = `
      <p:variable name="row" select=".">
        <p:inline content-type="application/json" document-properties="map{'siglum': 'V'}">[1]</p:inline>
      </p:variable>
      ${give(`<a>{p:document-property($row, 'siglum')}</a>`)}`;
    expect(await outputOf(RESULT + steps)).to.equal('<a>V</a>');
  });
});

describe('XProc connections', () => {
  it('read files, other steps and selections', async () => {
    const steps = `
      <p:identity name="first"><p:with-input href="letter.xml" select="//p"/></p:identity>
      ${give('<x/>', 'name="second"')}
      <p:identity><p:with-input pipe="@second result@first"/></p:identity>`;
    const files = { 'letter.xml': LETTER };
    expect(await outputOf(RESULT + steps, { files })).to.equal('<x/>|<p>Salve</p>|<p>Vale</p>');
  });

  it('apply the select of a declared port to its default only', async () => {
    const step = declare(
      'e:pick',
      `<p:input port="source" sequence="true" select="//p[1]">${LETTER}</p:input><p:identity/>`,
    );
    const calls = `
      <e:pick name="default"/>
      <e:pick name="given"><p:with-input><whole/></p:with-input></e:pick>
      <p:identity><p:with-input pipe="@default @given"/></p:identity>`;
    expect(await outputOf(RESULT + step + calls)).to.equal('<p>Salve</p>|<whole/>');
  });

  // If the second step read the first, which waits for it, there would be a loop.
  const looped = (expression) =>
    `${RESULT}<p:variable name="v" select="1" ><p:empty/></p:variable>
     ${give('<a/>', 'depends="second"')}${give(`<b>{${expression}}</b>`, 'name="second"')}`;

  for (const expression of [
    'concat("/a", $v) => upper-case()',
    '(1 to 3)[. > $v] ! string()',
    'for $i in 1 to 2 return map{"k": $i * 2}?k',
    'if ($v instance of xs:integer) then -1 else 2',
    'parse-xml("&lt;a n=\'1\'/>")/a/@n/string()',
  ]) {
    it(`do not make a step wait for the one before it because of ${expression}`, async () => {
      expect(await outputOf(looped(expression))).to.match(/^<b>.+<\/b>$/);
    });
  }

  for (const expression of [
    '.',
    'a',
    '$v * count(*)',
    'concat(name(), 1)',
    '(1)[1] + @n',
    'lang("la")',
    '[/]?1',
  ]) {
    it(`make a step wait for the one before it because of ${expression}`, async () => {
      expect((await failureOf(looped(expression))).code).to.equal('err:XS0001');
    });
  }
});

describe('XProc options', () => {
  const HEADING = declare(
    'e:heading',
    `<p:option name="depth" as="xs:integer" select="1"/>
     <p:option name="labels" as="map(xs:QName, item()*)" select="map{}"/>
     ${give(`<h>{$depth + 1}{$labels(xs:QName('en'))}</h>`)}`,
  );

  it('take shortcuts as templates, or as expressions if they are maps', async () => {
    const call = `<e:heading depth="{2 * 2}" labels="map{'en': ' Act'}"/>`;
    expect(await outputOf(RESULT + HEADING + call)).to.equal('<h>5 Act</h>');
  });

  it('take the parameters of the run', async () => {
    expect(await outputOf(`${RESULT}${HEADING}<e:heading/>`, { parameters: { depth: '8' } })).to.equal(
      '<h>9</h>',
    );
  });

  it('read a parameter for a URI as a path from the working folder', async () => {
    const project = createProject({
      'pipelines/main.xpl': pipeline(
        `${RESULT}<p:option name="file" as="xs:anyURI"/><p:load href="{$file}"/>`,
      ),
      'letter #1.xml': LETTER,
    });
    const { outputs } = await project.run('pipelines/main.xpl', { parameters: { file: 'letter #1.xml' } });
    expect(outputs.result[0].text).to.equal('SalveVale');
  });

  it("keep the caller's prefixes in a pattern that is passed on", async () => {
    const step = declare(
      'e:drop',
      '<p:input port="source"/><p:option name="what"/><p:delete><p:with-option name="match" select="$what"/></p:delete>',
    );
    const call = `${give('<a><note xmlns="urn:tei"/></a>')}<e:drop xmlns:tei="urn:tei" what="tei:note"/>`;
    expect(await outputOf(RESULT + step + call)).to.equal('<a/>');
  });

  it('decide through use-when, if they are static, which steps there are', async () => {
    const body = `${RESULT}<p:option name="draft" static="true" as="xs:boolean" select="false()"/>
      ${give('<fair/>')}${give('<draft/>', 'use-when="$draft"')}`;
    expect(await outputOf(body)).to.equal('<fair/>');
    expect(await outputOf(body, { parameters: { draft: 'True' } })).to.equal('<draft/>');
  });
});

describe('XProc compound steps', () => {
  it('loop, choose and replace', async () => {
    const steps = `${give(LETTER)}
      <p:viewport match="p">
        <p:choose>
          <p:when test="p:iteration-position() = p:iteration-size()"><p:rename match="p" new-name="closer"/></p:when>
        </p:choose>
      </p:viewport>
      <p:for-each><p:with-input select="/*/*"/>${give('<n>{name(*)}</n>')}</p:for-each>`;
    expect(await outputOf(RESULT + steps)).to.equal('<n>p</n>|<n>closer</n>');
  });

  it('catch an error by its code, with the step and content that raised it', async () => {
    const steps = `
      <p:try>
        <p:error name="guard" code="e:lacuna"><p:with-input><gap/></p:with-input></p:error>
        <p:catch code="e:other">${give('<wrong/>')}</p:catch>
        <p:catch code="e:lacuna">${give('<a>{/*/*/(@name, @type, @code, *) ! (self::*, string())}</a>')}</p:catch>
      </p:try>`;
    expect(await outputOf(RESULT + steps)).to.equal('<a>guard p:error e:lacuna<gap/></a>');
  });

  it('report the first failure if finally fails too', async () => {
    const fail = (code) => `<p:error code="${code}"><p:with-input><p:empty/></p:with-input></p:error>`;
    const { code } = await failureOf(
      `<p:try>${fail('e:first')}<p:finally>${fail('e:second')}<p:sink/></p:finally></p:try>`,
    );
    expect(code).to.equal('e:first');
  });

  it('show the message of the branch that runs', async () => {
    const { diagnostics } = await runXProc(`
      <p:choose>
        <p:when test="false()" message="first">${give('<a/>')}</p:when>
        <p:otherwise message="branch {1 + 1}">${give('<b/>')}</p:otherwise>
      </p:choose>`);
    expect(diagnostics.map(({ message }) => message)).to.deep.equal(['branch 2']);
  });

  it('start no further step once their time is up', async () => {
    const steps = `<p:group timeout="0.01">${give('<a/>')}<p:sleep duration="0.05"/><p:store href="late.xml"/></p:group>`;
    const project = createProject({ 'main.xpl': pipeline(steps) });
    const { diagnostics } = await project.run('main.xpl');
    await setTimeout(200);
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['err:XD0053']);
    expect(project.exists('late.xml')).to.equal(false);
  });

  it('go on after a failed iteration under pecia:keep-going', async () => {
    const steps = `
      <p:for-each xmlns:pecia="urn:pecia" pecia:keep-going="true">
        <p:with-input><n>0</n><n>2</n></p:with-input>${give('<half>{4 idiv /n}</half>')}
      </p:for-each>`;
    const { ok, outputs } = await runXProc(RESULT + steps);
    expect(ok).to.equal(false);
    expect(outputs.result.map(({ text }) => text)).to.deep.equal(['2']);
  });
});

describe('p:run', () => {
  const run = (content) => `${RESULT}<p:run><p:with-input href="inner.xpl"/>${content}</p:run>`;
  const inner = `<p:input port="source"/>${RESULT}<p:option name="mark" static="true"/><p:option name="n"/>
    <p:for-each><p:with-input select="//p"/>${give('<l>{$mark}{$n}{string()}</l>')}</p:for-each>`;
  const files = { 'inner.xpl': pipeline(inner) };

  it('gives a pipeline its inputs, options and static options', async () => {
    const content = `<p:run-input port="source">${LETTER}</p:run-input>${RESULT}
      <p:run-option name="mark" static="true" select="'§'"/><p:run-option name="n" select="1"/>`;
    expect(await outputOf(run(content), { files })).to.equal('<l>§1Salve</l>|<l>§1Vale</l>');
  });

  it('refuses a pipeline whose primary port is another', async () => {
    const content = `<p:run-input port="text">${LETTER}</p:run-input>${RESULT}`;
    expect((await failureOf(run(content), { files })).code).to.equal('err:XC0206');
  });

  it('says where the pipeline is wrong', async () => {
    const { code, location } = await failureOf(run(RESULT), {
      files: { 'inner.xpl': pipeline('<p:count/>') },
    });
    expect(code).to.equal('err:XC0200');
    expect(location.uri).to.match(/inner\.xpl$/);
  });
});

describe('a simple XProc pipeline', () => {
  it('runs without loading SaxonJS', async () => {
    const project = createProject({
      'main.xpl': pipeline(`<p:output port="result" serialization="map{'omit-xml-declaration': true()}"/>
        <p:option name="who" as="xs:string" select="'world'"/>${give('<p>Hello, {$who}</p>')}`),
      'spy.cjs': `process.on('exit', () => console.error('saxon:', Object.keys(require.cache).some((path) => path.includes('saxon-js'))))`,
      'other.xpl': pipeline(RESULT + give('<p>{1 + 1}</p>')),
    });
    const env = { NODE_OPTIONS: '--require ./spy.cjs' };
    const { stdout, stderr } = await project.pecia('run', 'main.xpl', { env });
    expect(stdout).to.equal('<p>Hello, world</p>\n');
    expect(stderr).to.include('saxon: false');
    expect((await project.pecia('run', 'other.xpl', { env })).stderr).to.include('saxon: true');
  });
});
