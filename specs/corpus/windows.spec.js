import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect } from 'chai';
import { foDocument } from '../catalogue/support.js';
import { createProject, repository, snapshotOf } from '../support/project.js';
import { witness } from '../support/site.js';
import { installForWindows, startWindows, windowsPath } from '../support/wine.js';

const FOLDER = 'Ausgabe für #1';

/** Witnesses whose sigla Windows would not take as file names, or not tell apart. */
const AWKWARD = Object.fromEntries(
  ['A*', "A'", 'Q', 'q', 'aux'].map((sigil, index) => [
    `edition/Blätter/${index}.xml`,
    witness(`<l n="1">Leaf ${index}</l>`).replace(
      '</titleStmt>',
      `</titleStmt><publicationStmt><idno type="siglum">${sigil}</idno></publicationStmt>`,
    ),
  ]),
);

/** What one of Pagefind's WebAssembly files imports and exports. */
function interfaceOf(base64) {
  const bytes = gunzipSync(Buffer.from(base64, 'base64'));
  const module = new WebAssembly.Module(bytes.subarray(bytes.indexOf('\0asm')));
  return [WebAssembly.Module.imports(module), WebAssembly.Module.exports(module)];
}

describe('on Windows, under Wine', () => {
  const disk = createProject({ 'first/package.json': '{}' });
  const linux = createProject();
  const cwd = disk.path(FOLDER);
  let windows;

  function pecia(args, env) {
    return windows.node(['node_modules\\pecia\\dist\\pecia.js', ...args], { cwd, env });
  }

  function succeeds(...args) {
    const { status, stdout, stderr } = pecia(args);
    expect(status, stdout + stderr).to.equal(0);
    return stdout + stderr;
  }

  function write(files) {
    for (const [path, text] of Object.entries(files)) {
      disk.write(`${FOLDER}/${path}`, text.replaceAll('\n', '\r\n'));
      linux.write(path, text);
    }
  }

  async function expectTheSiteOfLinux() {
    expect((await linux.pecia('run', 'generate-all')).status).to.equal(0);
    const [actual, expected] = [cwd, linux.dir].map((folder) => snapshotOf(`${folder}/target/www`, 'base64'));
    expect(Object.keys(actual)).to.deep.equal(Object.keys(expected));
    for (const path of Object.keys(expected).filter((each) => actual[each] !== expected[each])) {
      // Each build of Pagefind brings its own build of the search engine, with the paths of the machine that made it.
      expect(path).to.match(/^pagefind\/wasm\.\w+\.pagefind$/);
      expect(interfaceOf(actual[path])).to.deep.equal(interfaceOf(expected[path]));
    }
    expect(Object.keys(actual).join()).to.include('pagefind.js').and.include('aux_.html');
  }

  before('install the package, start a project with it, and install that', async () => {
    windows = startWindows();
    execFileSync('npm', ['pack', '--pack-destination', disk.dir], { cwd: repository, stdio: 'pipe' });
    installForWindows(
      disk.path('first'),
      disk.path(readdirSync(disk.dir).find((name) => name.endsWith('.tgz'))),
    );
    const init = windows.node(['first\\node_modules\\pecia\\dist\\pecia.js', 'init', FOLDER], {
      cwd: disk.dir,
    });
    expect(init.status, init.stderr).to.equal(0);
    disk.remove('first');
    installForWindows(cwd);
    await linux.pecia('init');
    write(AWKWARD);
  });

  after(() => windows?.stop());

  it('builds the site, search included, with the same bytes as Linux', async () => {
    expect(windows.node(['-p', 'process.platform']).stdout.trim()).to.equal('win32');
    succeeds('run', 'generate-all', '-p', `source=${windowsPath(cwd)}\\edition`);
    await expectTheSiteOfLinux();
  });

  it('rebuilds nothing without an edit, and little after one', async () => {
    succeeds('run', 'generate-all');
    expect(succeeds('run', 'generate-all', '--explain')).not.to.match(/^runs |written/m);
    const [[path, text]] = Object.entries(AWKWARD);
    write({ [path]: text.replace('Leaf', 'Folio') });
    expect(succeeds('run', 'generate-all')).to.match(/\d+ files? written, \d+ files up to date/);
    await expectTheSiteOfLinux();
  });

  it("passes the project's specs", () => {
    expect(succeeds('test')).to.match(/^\d+ passed$/m);
  });

  it("runs a project's own stylesheet and step", () => {
    write({
      'own/p.yaml': 'import: [shout.ts]\nsteps:\n  - xslt: { stylesheet: lines.xsl }\n  - shout\n',
      'own/lines.xsl': `<stylesheet xmlns="http://www.w3.org/1999/XSL/Transform" version="3.0">
        <template match="/"><copy-of select="//*:l"/></template></stylesheet>`,
      'own/mark.ts': "export const mark: string = '!';",
      'own/shout.ts': `import { defineStep, textOf } from 'pecia';
        import { mark } from './mark.js';
        export default defineStep({ name: 'shout', inputs: { source: 'xml' }, outputs: { result: 'text' },
          run: ({ source }) => ({ result: textOf(source) + mark }) });`,
    });
    expect(succeeds('run', 'own\\p.yaml', 'edition\\Blätter\\4.xml')).to.include('Leaf 4!');
  });

  it('starts FOP through fop.bat, and says so if there is none', () => {
    write({
      'a.fo': foDocument('<block>text</block>'),
      'my tools/fop.bat': '@echo off\necho PDF of %~4> %~6\n',
    });
    expect(pecia(['run', 'fop', 'a.fo']).stderr).to.include('"fop" is not on PATH');
    const { status, stdout, stderr } = pecia(['run', 'fop', 'a.fo'], {
      WINEPATH: windowsPath(`${cwd}/my tools`),
    });
    expect(status, stderr).to.equal(0);
    expect(stdout).to.include('PDF of input.fo');
  });
});
