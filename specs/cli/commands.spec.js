import { expect } from 'chai';
import { createProject } from '../support/project.js';

const strip =
  'description: Drops notes\noptions: { match: { default: note, description: What to drop } }\nsteps:\n  - delete: { match: "{$match}" }\n';
const copy = 'steps:\n- load-all: { from: in }\n- store-all: { to: out }';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

describe('the command', () => {
  const project = createProject({
    'config.xml':
      '<c:param-set xmlns:c="http://www.w3.org/ns/xproc-step" xmlns:pecia="urn:pecia"><pecia:pipeline name="strip" href="strip.yaml"/></c:param-set>',
    'strip.yaml': strip,
    'typo.yaml': 'steps:\n  - delet: { match: a }\n',
    'a.xml': '<p>a<note>n</note><hi/></p>',
    'broken.xml': '<p>\n  <hi>a</p>',
  });

  it('runs a pipeline from standard input to standard output, with one closing line', async () => {
    const { status, stdout, stderr } = await project.pecia('run', 'strip', '-', { input: '<p>a<note/></p>' });
    expect([status, stdout.replace(DECLARATION, '').trim()]).to.deep.equal([0, '<p>a</p>']);
    expect(stderr).to.match(/^strip: done in [\d.]+ s\n$/);
  });

  it('takes ports and parameters from flags', async () => {
    const result = await project.pecia(
      'run',
      'strip',
      '-i',
      'source=a.xml',
      '-o',
      'result=out/b.xml',
      '-p',
      'match=hi',
      '--quiet',
    );
    expect(result).to.deep.equal({ status: 0, stdout: '', stderr: '' });
    expect(project.read('out/b.xml')).to.include('<p>a<note>n</note></p>');
  });

  it('exits with 1 for a broken source, and shows the line, the step and a remedy', async () => {
    const { status, stderr } = await project.pecia('run', 'strip', 'broken.xml');
    expect(status).to.equal(1);
    expect(stderr).to.include(`error[err:XD0049]: the end tag </p> does not match the open element <hi>
  broken.xml:2:11
  2 | <hi>a</p>
    |         ^
  broken.xml:2:3 opens <hi>
  in the step delete at strip.yaml:4
  help: close the open element first, or correct the name
`);
  });

  it('exits with 2 for a wrong call or an invalid pipeline', async () => {
    for (const [args, message] of [
      [['run', 'stirp'], 'did you mean "strip"?'],
      [['run', 'strip', '-p', 'match'], 'Write it as name=value'],
      [['run', 'emend'], 'give it with -p source='],
      [['check', 'typo.yaml'], '2 | - delet: { match: a }\n    |   ^^^^^\n  help: did you mean "delete"?'],
    ]) {
      const { status, stderr } = await project.pecia(...args);
      expect(stderr).to.include(message);
      expect(status).to.equal(2);
    }
  });

  it('annotates the line under GitHub Actions', async () => {
    const { stderr } = await project.pecia('run', 'strip', 'broken.xml', {
      env: { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: project.dir },
    });
    expect(stderr).to.match(
      /^::error file=broken\.xml,line=2,col=11,title=err%3AXD0049::the end tag .*%0Ahelp: /m,
    );
  });

  it('takes a folder for the files in it, and tells text from XML where the name does not', async () => {
    const joining = createProject({
      'join.yaml': 'inputs: { source: text xml* }\nsteps: [{ identity: {} }]',
      'in/a.txt': 'first',
      'in/b': '<p 2> second',
      'in/c.docx': 'PK',
      'in/.DS_Store': '\0',
      'in/below/d.txt': 'below',
      'none/c.docx': 'PK',
    });
    const { stdout, stderr } = await joining.pecia('run', 'join.yaml', 'in', '-', { input: '<p 3> third' });
    expect(stdout).to.equal('first\n<p 2> second\n<p 3> third\n');
    expect(stderr).to.include('passed over in in: c.docx\n');
    expect((await joining.pecia('run', 'join.yaml', 'none')).stderr).to.include('holds no file that');
  });

  it('keeps the file of an output port when a failure leaves the port empty', async () => {
    const looping = createProject({
      'loop.yaml': 'steps: [{ for-each: { keep-going: true, steps: [{ delete: { match: note } }] } }]',
      'broken.xml': '<a>',
      'out.xml': '<good/>',
    });
    const { status } = await looping.pecia('run', 'loop.yaml', 'broken.xml', '-o', 'out.xml');
    expect([status, looping.read('out.xml')]).to.deep.equal([1, '<good/>']);
  });

  it('lists, describes and checks', async () => {
    expect((await project.pecia('list')).stdout).to.match(
      /this project\n {2}strip.*generate-all.*load-all.*xslt/s,
    );
    expect((await project.pecia('describe', 'strip')).stdout).to.match(
      /Drops notes.*source +any\* +primary.*match +any +default: note +What to drop/s,
    );
    expect(await project.pecia('check')).to.include({ status: 0, stderr: '1 pipeline checked: no errors\n' });
  });

  it('finds no fault in the bundled pipelines', async () => {
    expect((await createProject().pecia('check')).stderr).to.match(/^\d+ pipelines checked: no errors\n$/);
  });

  it('explains, profiles, checks outputs and cleans', async () => {
    const copying = createProject({ 'p.yaml': copy, 'in/a.xml': '<a/>' });
    const stale = await copying.pecia('run', 'p.yaml', '--check');
    expect([stale.status, copying.exists('out')]).to.deep.equal([1, false]);
    expect(stale.stderr).to.include('out of date: out/a.xml\n');
    copying.write('in/a.xml', '<b/>');
    const { stderr } = await copying.pecia('run', 'p.yaml', '--explain', '--profile-steps');
    expect(stderr)
      .to.include('runs p.yaml: in/a.xml changed')
      .and.match(/\d+ +1 +store-all \(p\.yaml:3\)/);
    await copying.pecia('clean');
    expect([copying.exists('.pecia'), copying.exists('out/a.xml')]).to.deep.equal([false, true]);
  });

  it('starts a project that builds and passes its test, and keeps files that are there', async () => {
    const fresh = createProject({ '.gitignore': 'mine' });
    expect((await fresh.pecia('init')).stderr).to.include('kept your .gitignore');
    expect(fresh.read('.gitignore')).to.equal('mine');
    expect(fresh.read('.github/workflows/edition.yml')).to.match(
      /path: \.pecia.*--no pecia test.*--no pecia run generate-all.*deploy-pages/s,
    );
    expect((await fresh.pecia('run', 'generate-all', '--strict')).status).to.equal(0);
    expect(fresh.exists('target/www/index.html')).to.equal(true);
    expect((await fresh.pecia('test')).status).to.equal(0);
  });
});
