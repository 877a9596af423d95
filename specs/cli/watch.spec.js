import { renameSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { expect } from 'chai';
import { createProject } from '../support/project.js';
import { startWatching } from '../support/watching.js';

const pipeline = (folder) =>
  `steps:\n- load-all: { from: in, include: '*.html' }\n- for-each: { steps: [xinclude, { store-all: { to: ${folder} } }] }`;
const page = (text) => `<!DOCTYPE html><title>t</title><p>${text}</p>`;

describe('pecia watch', () => {
  const project = createProject({
    'p.yaml': pipeline('out'),
    'in/index.html': page('one'),
    'secret.txt': 'private',
  });
  let watching;
  before(async () => (watching = await startWatching(project, 'p.yaml')));
  after(() => watching.stop());

  const text = async (path = '') => (await fetch(watching.address + path)).text();
  /** Sends the path as it is, which `fetch` would not. */
  const status = (path, headers) =>
    new Promise((resolve) =>
      get(watching.address, { path, headers }, (response) => resolve(response.resume().statusCode)),
    );
  async function liveState() {
    const reader = (await fetch(`${watching.address}.pecia/live`)).body.getReader();
    const { value } = await reader.read();
    await reader.cancel();
    return JSON.parse(Buffer.from(value).toString().slice('data: '.length));
  }

  it('serves the output on loopback, with the script that reloads it', async () => {
    expect(watching.address).to.match(/^http:\/\/127\.0\.0\.1:/);
    expect(await text())
      .to.include('<p>one</p>')
      .and.include('/.pecia/live.js');
  });

  it('rebuilds after an edit, and tells open pages', async () => {
    const { version } = await liveState();
    project.write('in/index.html', page('two'));
    await watching.until(/1 file written/);
    expect(await text()).to.include('<p>two</p>');
    expect((await liveState()).version).not.to.equal(version);
  });

  it('follows an editor that saves by renaming, more than once', async () => {
    for (const word of ['three', 'four']) {
      project.write('in/.index.tmp', page(word));
      renameSync(project.path('in/.index.tmp'), project.path('in/index.html'));
      await watching.until(/1 file written/);
      expect(await text()).to.include(word);
    }
  });

  it('notices a new file and a removed one', async () => {
    project.write('in/new.html', page('new'));
    await watching.until(/1 file written/);
    expect(await text('new.html')).to.include('<p>new</p>');
    project.remove('in/new.html');
    await watching.until(/1 removed/);
    expect(await status('/new.html')).to.equal(404);
  });

  it('survives a half-typed file, shows the error in the page, and recovers', async () => {
    project.write('p.yaml', 'steps:\n- load-all: { from');
    await watching.until(/error\[invalid-yaml\]/);
    expect(await text()).to.include('four');
    expect((await liveState()).errors).to.include('p.yaml:2');
    project.write('p.yaml', pipeline('out'));
    await watching.until(/done in/);
    expect((await liveState()).errors).to.equal('');
  });

  it('serves nothing but the output folder, and only under its own name', async () => {
    symlinkSync(project.path('secret.txt'), project.path('out/link.txt'));
    for (const path of [
      '/../secret.txt',
      '/%2e%2e/secret.txt',
      '/..%2fsecret.txt',
      '/link.txt',
      '/%',
      '/%00',
    ]) {
      expect(await status(path), path).to.equal(404);
    }
    expect(await status('/', { host: 'elsewhere.example' })).to.equal(403);
  });
});
