import { expect } from 'chai';
import { attributeOf, descendants } from 'pecia';
import { documentsFrom, failureOf, load, outputOf, runSteps } from './run-steps.js';

const files = { 'in/b #1.txt': 'b', 'in/a/c.xml': '<c/>', 'in/a/d.txt': 'd' };
const namesIn = ({ tree }) => descendants(tree).map((element) => attributeOf(element, 'name'));

describe('the file steps', () => {
  it('list a folder in a fixed order, with the folders above each match', async () => {
    const list = async (options) =>
      namesIn((await documentsFrom([{ 'directory-list': { path: 'in', ...options } }], files))[0]);
    expect(await list()).to.deep.equal(['in', 'a', 'b #1.txt']);
    expect(await list({ 'max-depth': 'unbounded', 'include-filter': '\\.xml$' })).to.deep.equal([
      'in',
      'a',
      'c.xml',
    ]);
  });

  it('list a folder anew when a file is added', async () => {
    const { project } = await runSteps([{ 'directory-list': { path: 'in/a' } }], files);
    project.write('in/a/e.txt', '');
    expect(namesIn((await project.run('steps.yaml')).outputs.result[0])).to.deep.equal([
      'a',
      'c.xml',
      'd.txt',
      'e.txt',
    ]);
  });

  it('copy, move and delete', async () => {
    const { project } = await runSteps(
      [
        { 'file-copy': { href: 'in', target: 'out' }, name: 'copied' },
        { 'file-move': { href: 'out/in/b #1.txt', target: 'out/b.txt' }, name: 'moved', depends: 'copied' },
        { 'file-delete': { href: 'out/in/a/c.xml' }, depends: 'moved' },
      ],
      files,
    );
    expect(project.snapshot('out')).to.deep.equal({ 'b.txt': 'b', 'in/a/d.txt': 'd' });
  });

  it('report the time that they set', async () => {
    const steps = [
      { 'file-touch': { href: 'new.txt', timestamp: '1982-03-22T11:30:00+01:00' }, name: 'touched' },
      { 'file-info': { href: 'new.txt' }, depends: 'touched' },
    ];
    expect(await outputOf(steps)).to.include('last-modified="1982-03-22T10:30:00Z" size="0"');
  });

  it('destroy nothing unless told to', async () => {
    for (const [step, code] of [
      [{ 'file-delete': { href: 'in' } }, 'err:XC0113'],
      [{ 'file-move': { href: 'in/a/c.xml', target: 'in/a/d.txt' } }, 'err:XC0115'],
      [{ 'file-copy': { href: 'in', target: 'in/a' } }, 'err:XC0050'],
    ]) {
      const { project, diagnostics } = await runSteps([step], files);
      expect(diagnostics.map((diagnostic) => diagnostic.code)).to.deep.equal([code]);
      expect(Object.keys(project.snapshot('in'))).to.have.length(3);
    }
  });

  it('give a c:error instead of failing, if asked', async () => {
    expect(await outputOf([{ 'file-info': { href: 'nothing', 'fail-on-error': false } }])).to.match(
      /^<c:error code="\{.*\}XD0011"/,
    );
  });
});

describe('os-exec', () => {
  const node = (script, ...args) => ({ command: process.execPath, args: ['-e', script, ...args] });

  it('pipes a document through a program', async () => {
    const step = {
      'os-exec': { ...node('process.stdin.pipe(process.stdout)'), 'result-content-type': 'application/xml' },
    };
    expect(await outputOf([load('in/a/c.xml'), step], files)).to.equal('<c/>');
  });

  it('passes arguments as they are, through no shell', async () => {
    const argument = '$HOME; "a b" *';
    expect(
      await outputOf([{ 'os-exec': node('process.stdout.write(process.argv[1])', argument), in: [] }]),
    ).to.equal(argument);
  });

  it('fails above the threshold, with what the program said', async () => {
    const step = {
      'os-exec': { ...node('console.error("no font"); process.exit(3)'), 'failure-threshold': 0 },
      in: [],
    };
    const { code, message } = await failureOf([step]);
    expect([code, message.replace(/.* ended/, '')]).to.deep.equal(['err:XC0064', ' with status 3: no font']);
  });
});
