import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { declare, failureOf, give, library, outputOf, pipeline, RESULT } from './support.js';

const imports = (...files) => files.map((file) => `<p:import href="${file}"/>`).join('');

describe('XProc imports', () => {
  it('may form cycles and diamonds, and their steps may call each other', async () => {
    const countdown = (type, other) =>
      declare(
        type,
        `<p:option name="n" as="xs:integer"/>
         <p:choose>
           <p:when test="$n = 0">${give(`<end>${type}</end>`)}</p:when>
           <p:otherwise><p:group><${other} n="{$n - 1}"/></p:group></p:otherwise>
         </p:choose>`,
      );
    const files = {
      'even.xpl': library(imports('odd.xpl') + countdown('e:even', 'e:odd')),
      'odd.xpl': library(imports('./even.xpl', 'odd.xpl') + countdown('e:odd', 'e:even')),
    };
    const body = `${imports('even.xpl', 'odd.xpl')}${RESULT}<e:even n="5"/>`;
    expect(await outputOf(body, { files })).to.equal('<end>e:odd</end>');
  });

  it('bring public steps and static options, and hide private ones', async () => {
    const files = {
      'steps.xpl': library(`
        <p:option name="siglum" static="true" select="'V'"/>
        <p:option name="secret" static="true" visibility="private" select="'s'"/>
        ${declare('e:hidden', give('<a>{$secret}</a>'), 'visibility="private"')}
        ${declare('e:shown', '<e:hidden/>')}`),
    };
    const start = imports('steps.xpl') + RESULT;
    expect(await outputOf(`${start}<e:shown/>${give('<b>{$siglum}{string()}</b>')}`, { files })).to.equal(
      '<b>Vs</b>',
    );
    expect((await failureOf(`${start}<e:hidden/>`, { files })).code).to.equal('err:XS0044');
    expect((await failureOf(start + give('<b>{$secret}</b>'), { files })).code).to.equal('err:XS0107');
  });

  it('settle conditions that depend on later declarations, and refuse a deadlock', async () => {
    const needs = (type, other) => declare(type, give('<a/>'), `use-when="p:step-available('${other}')"`);
    const ask = give(`<a>{p:step-available('e:one')}</a>`);
    expect(await outputOf(RESULT + needs('e:one', 'e:two') + needs('e:two', 'p:count') + ask)).to.equal(
      '<a>true</a>',
    );
    expect(await outputOf(RESULT + needs('e:one', 'e:one') + ask)).to.equal('<a>false</a>');
    expect((await failureOf(needs('e:one', 'e:two') + needs('e:two', 'e:one') + ask)).code).to.equal(
      'err:XS0115',
    );
  });

  it('bring the public functions of a stylesheet', async () => {
    const files = {
      'names.xsl': `
        <xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:e="urn:edition" version="3.0">
          <xsl:function name="e:initial" visibility="public">
            <xsl:param name="name"/><xsl:sequence select="substring($name, 1, 1) || '.'"/>
          </xsl:function>
        </xsl:stylesheet>`,
    };
    const body = `<p:import-functions href="names.xsl"/>${RESULT}${give(`<a>{e:initial('Johann')}</a>`)}`;
    expect(await outputOf(body, { files })).to.equal('<a>J.</a>');
  });

  it('let XProc, YAML and TypeScript call each other', async () => {
    const project = createProject({
      'main.yaml': 'import: [outer.xpl]\nsteps:\n  - outer: { word: vale }\n',
      'outer.xpl': pipeline(
        `${imports('wrapped.yaml', 'shout.ts')}${RESULT}<p:option name="word"/>
         ${give('<p:inline content-type="text/plain">{$word}</p:inline>')}<pecia:shout/><pecia:wrapped/>`,
        'type="e:outer" xmlns:pecia="urn:pecia"',
      ),
      'wrapped.yaml': 'inputs: { source: text }\nsteps:\n  - wrap-sequence: { wrapper: closer }\n',
      'shout.ts': `
        import { defineStep } from 'pecia';
        export const shout = defineStep({
          name: 'shout', inputs: { source: 'text' }, outputs: { result: 'text' },
          run: ({ source }) => ({ result: source.toUpperCase() }),
        });`,
    });
    const { outputs, diagnostics } = await project.run('main.yaml');
    expect(diagnostics).to.deep.equal([]);
    expect(outputs.result[0].tree.children[0].name.local).to.equal('closer');
    expect(outputs.result[0].text).to.equal('VALE');
  });

  it('are read again when a library or a static option changes', async () => {
    const steps = (word) =>
      library(
        `<p:option name="mark" static="true" select="'.'"/>${declare('e:word', give(`<a>${word}{$mark}</a>`))}`,
      );
    const project = createProject({
      'main.xpl': pipeline(`${imports('steps.xpl')}${RESULT}<e:word/>`),
      'steps.xpl': steps('salve'),
    });
    const text = async (parameters) => (await project.run('main.xpl', { parameters })).outputs.result[0].text;
    expect(await text()).to.equal('salve.');
    project.write('steps.xpl', steps('vale'));
    expect(await text()).to.equal('vale.');
    expect(await text({ mark: '!' })).to.equal('vale!');
  });
});
