import { cpSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { onRoot, stylesheet, xsltProject } from './support.js';

describe('what a stylesheet reads', () => {
  const files = {
    'page.xsl': stylesheet('<xsl:import href="parts/lookup.xsl"/>'),
    'parts/lookup.xsl': onRoot(`<xsl:value-of separator="/" select="
      doc('names.xml'), doc-available('later.xml'), unparsed-text('motto.txt'), json-doc('counts.json')?n,
      count(collection('../letters?select=*.xml'))"/>`),
    'parts/names.xml': '<!DOCTYPE name [<!ENTITY who "Plinius">]><name>&who;</name>',
    'parts/motto.txt': 'vale',
    'parts/counts.json': '{ "n": 1 }',
    'letters/1.xml': '<letter/>',
  };

  // These fail if a new SaxonJS stops reading through its platform object.
  for (const [reader, path, content, result] of [
    ['doc', 'parts/names.xml', '<name>Tacitus</name>', 'Tacitus/false/vale/1/1'],
    ['doc-available', 'parts/later.xml', '<new/>', 'Plinius/true/vale/1/1'],
    ['unparsed-text', 'parts/motto.txt', 'salve', 'Plinius/false/salve/1/1'],
    ['json-doc', 'parts/counts.json', '{ "n": 22 }', 'Plinius/false/vale/22/1'],
    ['collection', 'letters/2.xml', '<letter/>', 'Plinius/false/vale/1/2'],
    ['xsl:import', 'parts/lookup.xsl', onRoot('changed'), 'changed'],
  ]) {
    it(`runs again when what ${reader} read has changed`, async () => {
      const project = xsltProject(files);
      expect(await project.result()).to.equal('Plinius/false/vale/1/1');
      project.write(path, content);
      expect(await project.result()).to.equal(result);
    });
  }

  it("runs again when one of the stylesheet's entities has changed", async () => {
    const project = xsltProject({
      'page.xsl': `<!DOCTYPE xsl:stylesheet SYSTEM "words.ent">${onRoot('&title;')}`,
      'words.ent': '<!ENTITY title "Letters">',
    });
    expect(await project.result()).to.equal('Letters');
    project.write('words.ent', '<!ENTITY title "Epistles">');
    expect(await project.result()).to.equal('Epistles');
  });

  it('never reaches the network', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(`<a>${++requests}</a>`));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    try {
      const project = xsltProject({
        'page.xsl': stylesheet(
          '<xsl:param name="url"/><xsl:template match="/"><xsl:copy-of select="doc($url)"/></xsl:template>',
        ),
      });
      const failure = await project.failure({
        parameters: { url: `http://127.0.0.1:${server.address().port}/a.xml` },
      });
      expect(failure.message).to.include('FODC0002');
      expect(requests).to.equal(0);
    } finally {
      server.close();
    }
  });

  it('knows the URI of its source', async () => {
    const project = xsltProject({ 'page.xsl': onRoot('<xsl:value-of select="document-uri(/)"/>') });
    expect(await project.result()).to.match(/^file:.*\/letter\.xml$/);
  });

  it('cannot read while it is compiled, where no one would record it', async () => {
    const project = xsltProject({
      'page.xsl': stylesheet(`<xsl:template match="/" use-when="doc-available('letter.xml')"/>`),
    });
    expect((await project.failure()).message).to.include('cannot read files');
  });

  it('is never cached if it reads the clock', async () => {
    const project = xsltProject({ 'page.xsl': onRoot('<xsl:value-of select="current-dateTime()"/>') });
    expect(await project.result()).to.not.equal(await project.result());
  });
});

describe('compiled stylesheets', () => {
  const entriesOf = (project) =>
    readdirSync(project.path('.pecia'), { recursive: true })
      .filter((name) => /\.(sef|outline)$/.test(name))
      .map((name) => project.path(`.pecia/${name}`));

  async function compiledProject(word) {
    const project = xsltProject({
      'page.xsl': stylesheet(`<xsl:import href="parts/${word}.xsl"/>`),
      [`parts/${word}.xsl`]: onRoot(`<xsl:value-of select="doc('word.xml'), */@n"/>`),
      'parts/word.xml': `<word>${word}</word>`,
    });
    expect(await project.result()).to.equal(word);
    return project;
  }

  it('serve a copy of the project, which reads its own files', async () => {
    const copy = createProject();
    cpSync((await compiledProject('original')).dir, copy.dir, { recursive: true });
    const stamps = () => entriesOf(copy).map((path) => statSync(path).ino);
    const before = stamps();
    copy.write('parts/word.xml', '<word>copy</word>');
    expect((await copy.pecia('run', 'page.yaml')).stdout.trim()).to.equal('copy');
    expect(before).to.have.length(2);
    expect(stamps()).to.deep.equal(before);
  });

  it('ship with the package, however a bundled one reaches its step', async () => {
    const project = createProject({
      'letter.xml': '<l/>',
      'page.yaml': `
        steps:
          - load: { href: 'pecia:stylesheets/html/site.xsl' }
          - { delete: { match: nothing }, name: same }
          - load: { href: letter.xml }
          - { xslt: {}, in: { stylesheet: same } }`,
    });
    expect((await project.pecia('run', 'page.yaml')).status).to.equal(0);
    expect(entriesOf(project)).to.deep.equal([]);
  });

  it('are made anew if they are damaged', async () => {
    const project = await compiledProject('damaged');
    for (const path of entriesOf(project)) writeFileSync(path, '{"N":');
    project.write('letter.xml', '<letter n="2"/>');
    expect((await project.pecia('run', 'page.yaml')).stdout.trim()).to.equal('damaged 2');
  });

  it('know their real place if they ask for it', async () => {
    const files = { 'page.xsl': onRoot('<xsl:value-of select="static-base-uri()"/>') };
    for (const project of [xsltProject(files), xsltProject(files)]) {
      expect(await project.result())
        .to.match(/^file:/)
        .and.include(project.dir.replace(/.*[\\/]/, ''));
    }
  });
});
