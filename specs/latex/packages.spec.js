import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { attempt, edition, latexOf, paragraphsOf } from './support.js';

const stylesheet = (content, namespaces = '') =>
  `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:tei="http://www.tei-c.org/ns/1.0" ${namespaces}>${content}</xsl:stylesheet>`;

const declaring = (name) => edition('<p>a</p>', { encoding: `<schemaRef n="${name}"/>` });

describe('LaTeX packages', () => {
  describe('choose a stylesheet', () => {
    const all = ['0.0.0/critical', '1.0.0/critical', '1.0.0/diplomatic', 'default/critical'];
    async function chosen(xml, parameters = {}, names = all) {
      const files = Object.fromEntries(names.map((name) => [`package/${name}.xslt`, stylesheet('')]));
      const { outputs, diagnostics } = await createProject({ 'text.xml': xml, ...files }).run(
        'select-stylesheet',
        {
          inputs: { source: ['text.xml'] },
          parameters: { package: 'package', ...parameters },
        },
      );
      return diagnostics[0]?.message ?? /package\/(.*)\.xslt/.exec(outputs.stylesheet[0].baseUri)[1];
    }

    it('by what the text declares', async () => {
      expect(await chosen(declaring('lbp-diplomatic-1.0.0'))).to.equal('1.0.0/diplomatic');
      expect(await chosen(edition('', { text: 'type="diplomatic"' }))).to.equal('1.0.0/diplomatic');
    });

    it('by the parameters, whatever it declares', async () => {
      const parameters = { kind: 'critical', version: '0.0.0' };
      expect(await chosen(declaring('lbp-diplomatic-1.0.0'), parameters)).to.equal('0.0.0/critical');
    });

    it('from default for an unknown version, or none', async () => {
      expect(await chosen(declaring('lbp-critical-2.0.0'))).to.equal('default/critical');
      expect(await chosen(edition('', { text: 'type="translation"' }))).to.equal('default/critical');
    });

    it('or say where they looked', async () => {
      expect(await chosen(declaring('lbp-diplomatic-0.0.0'))).to.equal(
        'the package "package" has no diplomatic.xslt in 0.0.0 or default',
      );
    });
  });

  it('of other authors get the text as it is, switches as yes and no, and their own defaults', async () => {
    const own = stylesheet(
      `<xsl:output method="text"/><xsl:param name="positive-apparatus"/><xsl:param name="font-size">9</xsl:param>
      <xsl:function name="my:body"><xsl:param name="root"/><xsl:value-of select="$root//tei:body"/></xsl:function>
      <xsl:template match="/"><xsl:value-of select="$positive-apparatus, $font-size, my:body(.)" separator="|"/></xsl:template>`,
      'xmlns:my="my functions"',
    );
    const parameters = { package: 'own', 'positive-apparatus': 'true' };
    expect(await latexOf('<p> a  b </p>', parameters, { 'own/default/critical.xslt': own })).to.equal(
      'yes|9| a  b ',
    );
  });

  it('can be extended one template at a time', async () => {
    const own = stylesheet(`<xsl:import href="pecia:stylesheets/latex/default/critical.xslt"/>
      <xsl:template match="tei:supplied">(<xsl:apply-templates/>)</xsl:template>`);
    const latex = await latexOf(
      '<p><supplied>a_b</supplied> <del>c</del></p>',
      { stylesheet: 'own.xsl' },
      { 'own.xsl': own },
    );
    expect(paragraphsOf(latex)).to.deep.equal(['(a_b) ⟦c⟧']);
  });

  it('refuse values that make no sense', async () => {
    for (const parameters of [
      { 'font-size': 0 },
      { 'positive-apparatus': 'maybe' },
      { 'apparatus-language': 'xx' },
    ]) {
      const { ok, diagnostics } = await attempt('<p>a</p>', parameters);
      expect(ok).to.equal(false);
      expect(diagnostics[0].message).to.include(Object.keys(parameters)[0]);
    }
  });
});

describe('latex-pdf', () => {
  it('says what to install when xelatex is missing', async () => {
    const project = createProject({ 'text.xml': edition('<p>a</p>') });
    const env = { PATH: project.path('nothing') };
    const { status, stderr } = await project.pecia('run', 'latex-pdf', 'text.xml', '-o', 'result=a.pdf', {
      env,
    });
    expect(status).to.equal(1);
    expect(stderr).to.include('"xelatex" is not on PATH').and.include('texlive-xetex');
    expect(project.exists('a.pdf')).to.equal(false);
  });
});
