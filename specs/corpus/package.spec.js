import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { createProject, plainEnvironment, repository } from '../support/project.js';

const PROGRAM = `
import { defineStep, Document, parseXml, rewriteTei, run, textOf, z, type Diagnostic } from 'pecia';

export const shout = defineStep({
  name: 'shout',
  inputs: { source: 'xml' },
  outputs: { result: 'text' },
  options: z.object({ times: z.number().default(1) }),
  run: ({ source }, { times }) => ({ result: textOf(rewriteTei(source, { note: () => undefined })).repeat(times) }),
});
// @ts-expect-error A step must return what its ports declare.
defineStep({ name: 'wrong', outputs: { result: 'text' }, run: () => ({ result: 1 }) });

const line = parseXml('<l xmlns="http://www.tei-c.org/ns/1.0"><del>old</del><add>new</add></l>');
const { outputs, diagnostics } = await run('apply-edits', { inputs: [Document.xml(line)] });
const messages: readonly Diagnostic[] = diagnostics;
console.log(outputs.result?.[0]?.text, messages.length);
`;

function sh(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, env: plainEnvironment, encoding: 'utf8', stdio: 'pipe' });
}

describe('the package, installed outside the checkout', () => {
  const source = createProject();

  // A repository of the files as they are now, committed or not, and with nothing built.
  before(() => {
    const files = sh(repository, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
      '\0',
    );
    for (const file of files.filter(Boolean)) cpSync(join(repository, file), source.path(file));
    sh(source.dir, 'git', 'init');
    sh(source.dir, 'git', 'add', '.');
    sh(
      source.dir,
      'git',
      '-c',
      'user.name=pecia',
      '-c',
      'user.email=pecia@example.org',
      'commit',
      '-m',
      'Release',
    );
  });

  function pack() {
    sh(source.dir, 'npm', 'ci');
    sh(source.dir, 'npm', 'pack');
    return source.path(readdirSync(source.dir).find((name) => name.endsWith('.tgz')));
  }

  for (const [origin, specifier] of [
    ['npm pack', pack],
    ['a git URL', () => `git+${pathToFileURL(source.dir)}`],
  ]) {
    it(`works at once from ${origin}`, () => {
      const project = createProject({
        'package.json': '{ "private": true, "type": "module" }',
        'program.ts': PROGRAM,
      });
      const pecia = (...args) => sh(project.dir, project.path('node_modules/.bin/pecia'), ...args);
      sh(project.dir, 'npm', 'install', specifier());
      pecia('init');
      pecia('run', 'generate-all', '--strict');
      pecia('test');
      expect(project.read('target/www/index.html')).to.include('<html');
      expect(
        Object.keys(project.snapshot('.pecia')).filter((path) => path.includes('stylesheets')),
        'compiled on first use',
      ).to.be.empty;
      expect(project.exists('node_modules/pecia/dist/schemas/pipeline.json')).to.equal(true);

      // What CI does with a project that this pecia has started.
      pecia('init', 'edition 2');
      const started = project.path('edition 2');
      sh(started, 'npm', 'install');
      expect(existsSync(join(started, 'node_modules/pecia/dist/schemas/pipeline.json'))).to.equal(true);
      sh(started, 'npx', '--no', 'pecia', 'test');
      sh(started, 'npm', 'run', 'build');
      expect(project.snapshot('edition 2/target/www')).to.deep.equal(project.snapshot('target/www'));

      const compiler = join(repository, 'node_modules/typescript/bin/tsc');
      sh(
        project.dir,
        process.execPath,
        compiler,
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2023',
        'program.ts',
      );
      expect(sh(project.dir, process.execPath, 'program.js')).to.equal('new 0\n');
    });
  }
});
