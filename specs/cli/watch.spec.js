import { renameSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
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

  async function expectToHear(path, word) {
    project.write(path, page(word));
    while (!(await text()).includes(word)) await watching.until(/done in|failed in/);
  }

  it('keeps hearing after the folder is deleted and put back as it was, more than once', async () => {
    for (const word of ['restored', 'four']) {
      const before = project.read('in/index.html');
      project.remove('in');
      project.write('in/index.html', before);
      await sleep(300);
      await expectToHear('in/index.html', word);
    }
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

describe('pecia watch goes on', () => {
  const saying = (imports, word) => `${imports}
    import { defineStep } from 'pecia';
    export const say = defineStep({ name: 'say', run: (_, __, context) => context.info('says ' + (${word})) });`;
  let watching;
  afterEach(() => watching.stop());

  it('after a folder above the sources is swapped for another, as when a branch is switched', async () => {
    const project = createProject({
      'say.js': saying("import word from './edition/texts/word.js';", 'word'),
      'edition/texts/word.js': "export default 'one';",
      'branch/texts/word.js': "export default 'two';",
    });
    watching = await startWatching(project, 'say.js');
    renameSync(project.path('edition'), project.path('former'));
    renameSync(project.path('branch'), project.path('edition'));
    await watching.until(/says two/);
    project.write('edition/texts/word.js', "export default 'three';");
    expect(await watching.until(/says \w+/)).to.match(/says three$/);
  });

  it('with the new version of a package', async () => {
    const project = createProject({ 'say.js': saying("import word from 'word';", 'word') });
    const install = (version) => {
      project.write('node_modules/word/index.js', `module.exports = 'v${version}';`);
      project.write('node_modules/word/package.json', `{ "version": "${version}.0.0" }`);
    };
    install(1);
    watching = await startWatching(project, 'say.js');
    install(2);
    expect(await watching.until(/says \w+/)).to.match(/says v2$/);
  });

  it('after a run has ended its thread', async () => {
    const project = createProject({ 'say.js': saying('', "'one'") });
    watching = await startWatching(project, 'say.js');
    project.write('say.js', saying('', 'process.exit(3)'));
    await watching.until(/failed in/);
    project.write('say.js', saying('', "'two'"));
    expect(await watching.until(/says \w+/)).to.match(/says two$/);
  });
});
