import { once } from 'node:events';
import { symlinkSync, truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { complaintsOf, resultOf } from '../support/results.js';

const include = (href) => `<a><xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="${href}"/></a>`;

describe('the network', () => {
  let requests = 0;
  let address;
  const server = createServer((_, response) => {
    requests++;
    response.setHeader('content-type', 'application/xml').end('<remote/>');
  });
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    address = `http://127.0.0.1:${server.address().port}/a.xml`;
  });
  after(() => server.close());

  it('is not reached without --network, by any way of reading', async () => {
    const project = createProject({
      'include.xml': include(address),
      'entity.xml': `<!DOCTYPE a SYSTEM "${address}" [<!ENTITY e SYSTEM "${address}">]><a>&e;</a>`,
      'import.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:import href="${address}"/></xsl:stylesheet>`,
    });
    for (const step of [
      `load: { href: '${address}' }`,
      `http-request: { source: [], href: '${address}' }`,
      `identity: { source: { text: "{doc('${address}')}" } }`,
      `identity: { source: { text: "{unparsed-text('${address}')}" } }`,
      'xinclude: { source: include.xml }',
      'load: { href: entity.xml }',
      'xslt: { source: include.xml, stylesheet: import.xsl }',
    ]) {
      project.write('p.yaml', `steps:\n- ${step}`);
      expect((await project.run('p.yaml')).ok, step).to.equal(false);
    }
    expect(requests).to.equal(0);
  });

  it('is reached with it, and never cached', async () => {
    const project = createProject({ 'p.yaml': `steps:\n- load: { href: '${address}' }` });
    for (const expected of [requests + 1, requests + 2]) {
      expect(resultOf(await project.run('p.yaml', { network: true }))).to.deep.equal(['<remote/>']);
      expect(requests).to.equal(expected);
    }
  });
});

describe('a document', () => {
  for (const [href, name] of [
    ['out/{/*/@n}.xml', '../escaped'],
    ['out/{string(/*/@n)}.xml', 'a/../../escaped'],
    ['out/{/*/@n}.xml', '..\\escaped'],
    ['out/{/*/@n}{/*/@n}/escaped.xml', '.'],
    ['{/*/@n}', '../escaped.xml'],
  ]) {
    it(`cannot lead ${href} out of its folder with "${name}"`, async () => {
      const project = createProject({
        'in/p.yaml': `steps: [{ store: { href: '${href}' } }]`,
        'a.xml': `<a n="${name}"/>`,
      });
      const result = await project.run('in/p.yaml', { inputs: ['a.xml'] });
      expect([complaintsOf(result)[0].split(' ')[0], result.written]).to.deep.equal(['unsafe-name', []]);
    });
  }

  it('cannot read an entity from outside the project and its sources, even through a link', async () => {
    const outside = createProject({ 'secret.txt': 'private' });
    const project = createProject();
    symlinkSync(outside.path('secret.txt'), project.path('link.txt'));
    for (const path of [outside.path('secret.txt'), 'link.txt']) {
      project.write('a.xml', `<!DOCTYPE a [<!ENTITY e SYSTEM "${path}">]><a>&e;</a>`);
      expect(complaintsOf(await project.run('identity', { inputs: ['a.xml'] }))).to.match(
        /must exist in the project or among its sources/,
      );
    }
  });

  it('can read an entity from a source folder outside the project', async () => {
    const sources = createProject({
      'names.ent': '<!ENTITY e "Eckermann">',
      'texts/a.xml': '<!DOCTYPE a SYSTEM "../names.ent"><a>&e;</a>',
    });
    expect(
      resultOf(await createProject().run('load-all', { parameters: { from: sources.dir } })),
    ).to.deep.equal(['<a>Eckermann</a>']);
  });

  it('is never overwritten by a run that reads it', async () => {
    const project = createProject({
      'p.yaml': 'steps:\n- load-all: { from: in }\n- store-all: { to: in }',
      'in/a.xml': '<a />',
    });
    expect(complaintsOf(await project.run('p.yaml'))).to.match(/^source-overwritten/);
    expect(project.read('in/a.xml')).to.equal('<a />');
  });
});

describe('--root', () => {
  const outside = createProject({ 'a.xml': '<outside/>' });
  const project = createProject({ 'a.xml': '<a/>', 'include.xml': include(outside.path('a.xml')) });
  symlinkSync(outside.dir, project.path('link'));
  const runStep = (step, options) => {
    project.write('p.yaml', `steps:\n- ${step}`);
    return project.run('p.yaml', options);
  };

  for (const step of [
    `load: { href: ${outside.path('a.xml')} }`,
    'load: { href: link/a.xml }',
    'load-all: { from: link }',
    'xinclude: { source: include.xml }',
    `identity: { source: { text: "{doc('link/a.xml')}" } }`,
    'store: { source: a.xml, href: link/new/b.xml }',
    'file-touch: { href: link/a.xml }',
  ]) {
    it(`refuses ${step.replace(outside.dir, 'OUTSIDE')}, even when it is cached`, async () => {
      expect((await runStep(step)).ok).to.equal(true);
      expect(complaintsOf(await runStep(step, { root: '.' }))).to.match(/outside the folder given by --root/);
    });
  }

  it("allows what lies inside, and pecia's own files", async () => {
    expect(
      (await project.run('apply-edits', { root: '.', inputs: ['a.xml'], outputs: { result: 'out/a.xml' } }))
        .written,
    ).to.deep.equal(['out/a.xml']);
  });
});

describe('past a limit, the refusal is clear even with a small heap', () => {
  const laughs = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join(
    '',
  );
  const entityChain = Array.from({ length: 60 }, (_, n) => `<!ENTITY e${n} "&e${n + 1};">`);
  const chain = Array.from({ length: 60 }, (_, n) => [`${n}.xml`, include(`${n + 1}.xml`)]);

  for (const [limit, files, message] of [
    ['nesting', { '0.xml': '<a>'.repeat(100_000) }, 'nested more than 500 deep'],
    [
      'entity expansion in text',
      { '0.xml': `<!DOCTYPE a [<!ENTITY e0 "ha">${laughs}]><a>&e12;</a>` },
      'entities expand to more than',
    ],
    [
      'entity expansion in an attribute',
      { '0.xml': `<!DOCTYPE a [<!ENTITY e0 "">${laughs}]><a n="&e12;"/>` },
      'entities expand to more than',
    ],
    ['include depth', Object.fromEntries(chain), 'more than 40'],
    ['entity depth', { '0.xml': `<!DOCTYPE a [${entityChain.join('')}]><a>&e0;</a>` }, 'more than 40'],
    ['file size', { '0.xml': '<a>' }, 'larger than 64 MB'],
  ]) {
    it(limit, async () => {
      const project = createProject(files);
      if (limit === 'file size') truncateSync(project.path('0.xml'), 3 * 2 ** 30);
      const { status, stderr } = await project.pecia('run', 'xinclude', '0.xml', {
        env: { NODE_OPTIONS: '--max-old-space-size=512' },
      });
      expect(stderr)
        .to.include(message)
        .and.not.match(/^\s+at /m);
      expect(status).to.equal(1);
    });
  }
});
