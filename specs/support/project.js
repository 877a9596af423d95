import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from 'pecia';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const command = join(repository, 'dist/pecia.js');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pecia-specs-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** The environment of a user at a plain terminal, whatever runs the tests. */
export const plainEnvironment = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, GITHUB_ACTIONS: '' };

/** A temporary folder with the given files, in which pecia can be run. */
export function createProject(files = {}) {
  const dir = mkdtempSync(join(scratch, 'project-'));
  const project = {
    dir,
    path: (path) => join(dir, path),
    write(path, content) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      writeFileSync(join(dir, path), content);
    },
    read: (path) => readFileSync(join(dir, path), 'utf8'),
    exists: (path) => existsSync(join(dir, path)),
    remove: (path) => rmSync(join(dir, path), { recursive: true }),
    /** The files below a folder, as an object from path to text. */
    snapshot: (folder) => snapshotOf(join(dir, folder)),
    /** Runs a pipeline through the library. */
    run: (name, options) => run(name, { cwd: dir, ...options }),
    /** Runs the command. A last argument that is an object gives `input` and `env`. */
    pecia(...args) {
      const { input = '', env } = typeof args.at(-1) === 'object' ? args.pop() : {};
      const options = { cwd: dir, env: { ...plainEnvironment, ...env }, maxBuffer: 2 ** 28 };
      return new Promise((resolve) => {
        const child = execFile(process.execPath, [command, ...args], options, (error, stdout, stderr) =>
          resolve({ status: error?.code ?? error?.signal ?? 0, stdout, stderr }),
        );
        child.stdin.on('error', () => undefined).end(input);
      });
    },
  };
  for (const [path, content] of Object.entries(files)) project.write(path, content);
  return project;
}

export function snapshotOf(folder, encoding = 'utf8') {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.sort().map((path) => [relative(folder, path), readFileSync(path, encoding)]),
  );
}
