import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { onRoot } from './support.js';

describe('a result whose root is html, from a stylesheet that names no method', () => {
  async function runWith(steps, type = 'any') {
    const project = createProject({
      'letter.xml': '<letter/>',
      'page.xsl': onRoot('<html><body>one<br/>two</body></html>'),
      'page.yaml': JSON.stringify({
        outputs: { result: type },
        steps: [{ load: { href: 'letter.xml' } }, { xslt: { stylesheet: 'page.xsl' } }, ...steps],
      }),
    });
    const { diagnostics, outputs } = await project.run('page.yaml');
    expect(diagnostics).to.deep.equal([]);
    return { contentType: outputs.result[0].contentType, files: project.snapshot('out') };
  }
  const store = (options) => ({ store: { href: 'out/page', ...options } });

  it('is XML, and HTML only for a port that takes no XML', async () => {
    expect((await runWith([])).contentType).to.equal('application/xml');
    expect((await runWith([], 'xml')).contentType).to.equal('application/xml');
    expect((await runWith([], 'html')).contentType).to.equal('text/html');
  });

  it('is stored as HTML, even after a change', async () => {
    const change = { 'add-attribute': { 'attribute-name': 'lang', 'attribute-value': 'la' } };
    const { files } = await runWith([change, store()]);
    expect(files.page).to.equal('<!DOCTYPE html>\n<html lang="la"><body>one<br>two</body></html>');
  });

  it('is stored as XML if the pipeline says so', async () => {
    const cast = { 'cast-content-type': { 'content-type': 'application/xml' } };
    expect((await runWith([cast, store()])).files.page).to.include('<br/>');
    expect((await runWith([store({ serialization: { method: 'xml' } })])).files.page).to.include('<br/>');
  });
});
