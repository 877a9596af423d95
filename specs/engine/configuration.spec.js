import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { complaintsOf, resultOf } from '../support/results.js';

const config = (content) =>
  `<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step" xmlns:pecia="urn:pecia">\n${content}</c:param-set>`;
const param = (name, value) => `<c:param name="${name}" value="${value}"/>`;

describe('the configuration', () => {
  it('ranks the command line over the named pipeline, over the file, over the default', async () => {
    const project = createProject({
      'config.xml': config(`${['a', 'b', 'c'].map((name) => param(name, 'file')).join('')}
        <pecia:pipeline name="show" href="p.yaml">${param('a', 'named')}${param('b', 'named')}</pecia:pipeline>`),
      'p.yaml': `options: { a: &x { default: default }, b: *x, c: *x, d: *x }\nsteps: [{ identity: { source: { text: '{$a} {$b} {$c} {$d}' } } }]`,
    });
    expect(resultOf(await project.run('show', { parameters: { a: 'given' } }))).to.deep.equal([
      'given named file default',
    ]);
  });

  it('reaches called pipelines and stylesheets, unless the caller sets the value', async () => {
    const project = createProject({
      'config.xml': config(param('title', 'Faust') + param('depth', '2') + param('lang', 'de')),
      'p.yaml': 'import: inner.yaml\nsteps: [inner]',
      'inner.yaml':
        "options: { lang: }\nsteps: [{ xslt: { source: { xml: <a/> }, stylesheet: s.xsl, parameters: { title: 'Urfaust/{$lang}' } } }]",
      's.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <xsl:output method="text"/><xsl:param name="title"/><xsl:param name="depth" as="xs:integer"/>
        <xsl:template match="/" expand-text="yes">{$title} {$depth + 1}</xsl:template></xsl:stylesheet>`,
    });
    expect(resultOf(await project.run('p.yaml'))).to.deep.equal(['Urfaust/de 3']);
  });

  it('resolves each path against the place where it was written', async () => {
    const project = createProject({
      'edition/config.xml': config(param('a', 'from-config')),
      'pipelines/p.yaml': `
        options: { a: { type: path }, b: { type: path }, c: { type: path, default: from-default }, d: { type: path } }
        steps:
          - identity: { source: { text: x } }
          - store: { href: '{$a}' }
          - store: { href: '{$b}' }
          - store: { href: '{$c}' }
          - store: { href: '{$d}/x' }
          - store: { href: from-pipeline }`,
    });
    const parameters = { b: 'from-caller', d: `file://${project.dir}/from%20uri/` };
    const { written } = await project.run('pipelines/p.yaml', { config: 'edition/config.xml', parameters });
    expect(written).to.deep.equal([
      'edition/from-config',
      'edition/from-default',
      'from uri/x',
      'from-caller',
      'pipelines/from-pipeline',
    ]);
    expect(project.exists('edition/.pecia')).to.equal(true);
  });

  it('names a bundled pipeline, with parameters of its own', async () => {
    const project = createProject({
      'config.xml': config(
        `<pecia:pipeline name="draft" href="pipelines/apply-edits.yaml">${param('state', 'first')}</pecia:pipeline>`,
      ),
      'a.xml': '<l xmlns="http://www.tei-c.org/ns/1.0"><del>old</del><add>new</add></l>',
    });
    expect(resultOf(await project.run('draft', { inputs: ['a.xml'] }))[0]).to.match(/>old<\/l>/);
  });

  it('has its mistakes reported with their lines', async () => {
    const project = createProject({
      'config.xml': config('<c:parm name="a" value="1"/>\n<c:param name="b"/>'),
    });
    expect(complaintsOf(await project.run('identity'))).to.deep.equal([
      'invalid-config 2: <c:parm> has no meaning here (did you mean "c:param"?)',
      'invalid-config 3: a c:param needs a valid name and a value',
    ]);
  });

  it('points out a misspelled parameter', async () => {
    const project = createProject({
      'p.yaml': 'options: { depth: { default: 1 } }\nsteps: [{ identity: { source: [] } }]',
    });
    expect(complaintsOf(await project.run('p.yaml', { parameters: { depht: 2, other: 1 } }))).to.deep.equal([
      'unused-parameter: nothing uses the parameter "depht" (did you mean "depth"?)',
    ]);
  });
});
