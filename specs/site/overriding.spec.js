import { expect } from 'chai';
import { attribute, find, findAll, inspectSite, textOf, textsOf } from '../support/html.js';
import { buildSite } from '../support/site.js';

const config = (parameters) =>
  `<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step">${Object.entries(parameters)
    .map(([name, value]) => `<c:param name="${name}" value="${value}"/>`)
    .join('')}</c:param-set>`;

describe("an edition's own design", function () {
  this.timeout(60_000);
  let site;

  before(async () => {
    const body = (name) =>
      `<sp><speaker n="0">${name}</speaker><l n="1">Good day</l><l n="2" rend="plain">Sir</l></sp>`;
    site = await buildSite(
      { A: body('Ann'), B: body('Anne') },
      {},
      {
        'config.xml': config({
          'html-stylesheet': 'own.xsl',
          css: 'look',
          title: 'Greetings',
          profile: 'own.yaml',
        }),
        'own.yaml': 'extends: tei\nsite: { language: de, labels: { witnesses: Handschriften } }',
        'look/own.css': 'body { background: url(img/paper.svg) }',
        'look/img/paper.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
        'own.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:pecia="urn:pecia"
            xmlns="http://www.w3.org/1999/xhtml" xpath-default-namespace="http://www.tei-c.org/ns/1.0">
          <xsl:import href="pecia:stylesheets/html/site.xsl"/>
          <xsl:template match="speaker"><div><xsl:call-template name="pecia:attributes"/><b><xsl:apply-templates/></b></div></xsl:template>
          <xsl:template match="l[@rend = 'plain']"><p id="l1"><xsl:apply-templates/></p></xsl:template>
          <xsl:template name="pecia:footer"><footer><a href="{pecia:link[@rel = 'home']/@href}#imprint">Imprint</a></footer></xsl:template>
        </xsl:stylesheet>`,
      },
    );
  });

  it('changes a template in both views and in the variants', () => {
    expect(textsOf(site.page('print/A.html'), 'b')).to.deep.equal(['Ann']);
    expect(textsOf(site.page('app/A.html'), 'b')).to.deep.equal(['Ann']);
    expect(textsOf(site.page('print/variants/0.html'), 'b')).to.deep.equal(['Ann', 'Anne']);
  });

  it('adds its CSS last, with the files beside it', () => {
    const sheets = findAll(site.page('print/A.html'), (link) => attribute(link, 'rel') === 'stylesheet');
    expect(attribute(sheets.at(-1), 'href')).to.equal('../assets/custom/own.css');
    expect(site.project.exists('target/www/assets/custom/img/paper.svg')).to.equal(true);
  });

  it('has its own title and labels', () => {
    expect(textsOf(site.page('index.html'), 'h1')).to.deep.equal(['Greetings']);
    expect(textsOf(site.page('index.html'), 'h2')).to.deep.equal(['Handschriften 2']);
    expect(textOf(find(site.page('print/A.html'), '.views'))).to.include('Lesetext');
  });

  it('is told of a dead link once, and of an id that it repeats', () => {
    const messages = (code) =>
      site.problems.filter((each) => each.code === code).map(({ message }) => message);
    expect(messages('dead-link')).to.deep.equal([
      'print/A.html and 4 more link to index.html#imprint, which is not in the site',
    ]);
    expect(messages('duplicate-id')).to.include('print/A.html has the id "l1" twice');
  });
});

describe('the folders of a site', () => {
  it('can be moved, and the links move with them', async () => {
    const site = await buildSite(
      { A: '<l n="1">a <del>b</del></l>', 'B #ü': '<l n="1">c</l>' },
      { html: 'target/www', apphtml: 'target/other place/app', variants: 'target/v' },
    );
    expect(site.problems).to.deep.equal([]);
    expect(inspectSite(site.project.path('target')).faults).to.deep.equal([]);
    expect(attribute(find(site.page('A.html'), '#text'), 'data-folder')).to.equal('../v/');
  });
});
