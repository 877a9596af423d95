// Runs the test suite of XProc 3 or of XProc 1.0. docs/xproc.md says how to call it and what it found.
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { Piscina } from 'piscina';
import { messageOf } from '../engine/index.js';
import type { Assignment } from './conformance-worker.js';
import type { Verdict } from './conformance/verdict.js';

type Verdicts = ReadonlyMap<string, Verdict>;

const SECONDS_PER_TEST = 120;

const command = new Command('npm run conformance --')
  .argument('<suite>', 'the folder that holds tests/')
  .option('--report <file>', 'write a row "file<TAB>pass|fail|skip" for each test')
  .option('--grep <pattern>', 'run only the tests whose file names match', (pattern) => new RegExp(pattern))
  .option('--known <file>', 'fail unless just the tests in this list of "file<TAB>reason" rows fail')
  .parse();
const flags = command.opts<{ report?: string; grep?: RegExp; known?: string }>();

/** npm runs a script in the package's folder, and says where it was called. */
const asCalled = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

const suite = asCalled(command.args[0] ?? '');
if (!existsSync(join(suite, 'tests')))
  command.error(`error: ${suite} has no folder "tests"`, { exitCode: 2 });
const isXProc1 = existsSync(join(suite, 'tests/required'));
const files = (isXProc1 ? ['required/', 'optional/'] : [''])
  .flatMap((folder) => readdirSync(join(suite, 'tests', folder)).map((file) => folder + file))
  .filter((file) => file.endsWith('.xml') && (flags.grep?.test(file) ?? true));
const verdicts = await runAll(files.sort());

for (const [file, { outcome, reason = '' }] of verdicts) {
  const label = outcome === 'fail' ? 'FAIL' : 'NOTE';
  if (outcome !== 'skip' && reason) console.log(`${label} ${file}: ${reason.replace(/\s+/g, ' ')}`);
}
console.log(`\n${summarize(verdicts)}`);
if (flags.report !== undefined) {
  writeFileSync(
    asCalled(flags.report),
    [...verdicts].map(([file, { outcome }]) => `${file}\t${outcome}\n`).join(''),
  );
}
if (flags.known !== undefined) {
  const surprises = compare(verdicts, readFileSync(asCalled(flags.known), 'utf8'));
  for (const surprise of surprises) console.error(surprise);
  process.exitCode = surprises.length > 0 ? 1 : 0;
}

async function runAll(names: readonly string[]): Promise<Verdicts> {
  const threads = Math.min(availableParallelism(), 4, Math.ceil(names.length / 200)) || 1;
  const filename = new URL('tool-conformance-worker.js', import.meta.url).href;
  const pool = new Piscina<Assignment, Verdict>({
    filename,
    minThreads: threads,
    maxThreads: threads,
    atomics: 'disabled',
  });
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pecia-conformance-')));
  const found: [string, Verdict][] = [];
  // The lanes share one iterator, so that a test's clock starts only when a thread is free for it.
  const queue = names.entries();
  const lane = async (): Promise<void> => {
    for (const [index, file] of queue) {
      const verdict = await pool
        .run({ suite, scratch, file, isXProc1 }, { signal: AbortSignal.timeout(SECONDS_PER_TEST * 1000) })
        .catch((error: unknown): Verdict => ({
          outcome: 'fail',
          group: 'crashed',
          reason: messageOf(error),
        }));
      found[index] = [file, verdict];
    }
  };
  try {
    await Promise.all(Array.from({ length: threads }, lane));
    return new Map(found);
  } finally {
    await pool.destroy();
    rmSync(scratch, { recursive: true, force: true });
  }
}

function summarize(all: Verdicts): string {
  const values = [...all.values()];
  const line = (name: string, cells: readonly (string | number)[]): string =>
    name.padEnd(48) + cells.map((cell) => String(cell).padStart(7)).join('');
  const row = (name: string, some: readonly Verdict[]): string => {
    const count = (wanted: string): number => some.filter(({ outcome }) => outcome === wanted).length;
    const share = `${((100 * count('pass')) / (some.length || 1)).toFixed(1)}%`;
    return line(name, [some.length, count('pass'), count('fail'), count('skip'), share]);
  };
  const groups = [...new Set(values.map(({ group }) => group))].sort();
  return [
    line('group', ['tests', 'pass', 'fail', 'skip', 'share']),
    ...groups.map((name) =>
      row(
        name,
        values.filter(({ group }) => group === name),
      ),
    ),
    row('all', values),
  ].join('\n');
}

/** Where the verdicts and the list of known failures disagree. */
function compare(all: Verdicts, list: string): string[] {
  const known = new Set(list.split('\n').map((row) => row.split('\t')[0]));
  return [...all].flatMap(([file, { outcome }]) => {
    if (outcome === 'fail' && !known.has(file)) return `${file} fails, and is not a known failure`;
    return outcome === 'pass' && known.has(file)
      ? `${file} passes: take it off the list of known failures`
      : [];
  });
}
