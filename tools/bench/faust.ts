import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { baseline } from './baseline.js';
import {
  compare,
  PECIA,
  pecia,
  probedPecia,
  type Comparison,
  type Measurement,
  type Yardstick,
} from './measure.js';
import { timeRow, type Bench } from './row.js';

interface Witness {
  readonly sigil: string;
  readonly metadata: string;
  readonly transcript: string;
}

const FAUST = ['-p', 'source=xml', '-p', 'profile=faust'];
const SITE = ['generate-all', ...FAUST, '-p', 'search=false'];
const VERSE = /<l n="\d+"[^>]*(?<!\/)>/;

export async function benchFaust({ corpus, scratch, runs, report }: Bench): Promise<void> {
  const project = mkdtempSync(join(scratch, 'faust-'));
  copyWritable(join(corpus, 'faust/xml'), join(project, 'xml'));
  const witnesses = JSON.parse(
    readFileSync(join(corpus, 'faust/expected/transcripts.json'), 'utf8'),
  ) as Witness[];
  const transcripts = [...new Set(witnesses.map(({ transcript }) => join(project, 'xml', transcript)))];
  const per = baseline(transcripts, scratch);

  const emend = cold(project, 'emend', ...FAUST);
  report(timeRow('`emend`, empty cache', await compare(per, runs, emend), 0.85));
  const searchable = await compare(per, 1, cold(project, 'generate-all', ...FAUST));
  report(timeRow('`generate-all` with the search index, empty cache', searchable));
  const site = await compare(per, runs, cold(project, ...SITE));
  report(timeRow('`generate-all`, empty cache', site, 10));
  report({
    work: 'its peak memory',
    measured: `${site.megabytes.toFixed(0)} MB`,
    figure: { value: site.megabytes / 1024, unit: 'GB', limit: 1.5 },
  });
  const rebuild = (): Promise<Measurement> => pecia(project, 'run', ...SITE);
  report(timeRow('`generate-all`, nothing changed', await compare(per, runs, rebuild), 0.35));

  // The small witness is the one of median size among those that have a numbered verse.
  const withVerse = transcripts.filter((file) => VERSE.test(readFileSync(file, 'utf8')));
  const small = withVerse.sort((a, b) => statSync(a).size - statSync(b).size)[withVerse.length >> 1] ?? '';
  const large = join(project, 'xml', witnesses.find(({ sigil }) => sigil === '2 H')?.transcript ?? '');
  for (const [work, file, limit] of [
    ['a small witness', small, 0.8],
    ['2 H', large, 1.5],
  ] as const) {
    const edited = await compare(per, runs, () => {
      editVerse(file);
      return rebuild();
    });
    report(timeRow(`after editing a verse of ${work}`, edited, limit));
  }
  report(timeRow('the small edit under `watch`', await watchEdits(project, small, per, runs), 0.3));

  const larger = cold(multiply(project, witnesses, 10, scratch), 'emend', ...FAUST);
  const tenfold = await compare({ unit: '× the time', measure: emend }, 1, larger);
  report(timeRow('`emend` on ten times the witnesses', tenfold, 11));
  const [own, other] = [tenfold.megabytes, tenfold.yardstick.megabytes];
  report({
    work: 'its peak memory',
    measured: `${own.toFixed(0)} MB against ${other.toFixed(0)} MB`,
    figure: { value: own / other, unit: '× the memory', limit: 2 },
  });
}

/** A run with no cache and no outputs. */
function cold(project: string, ...args: string[]): () => Promise<Measurement> {
  return () => {
    for (const name of ['.pecia', 'target']) rmSync(join(project, name), { recursive: true, force: true });
    return probedPecia(project, 'run', ...args);
  };
}

function copyWritable(from: string, to: string): void {
  cpSync(from, to, { recursive: true });
  for (const name of ['', ...readdirSync(to, { recursive: true, encoding: 'utf8' })])
    chmodSync(join(to, name), 0o755);
}

function editVerse(file: string): void {
  writeFileSync(file, readFileSync(file, 'utf8').replace(VERSE, '$&Ach '));
}

/** From saving the file to the end of the run, which is when open pages are told to reload. */
async function watchEdits(project: string, file: string, per: Yardstick, runs: number): Promise<Comparison> {
  const child = spawn(process.execPath, [PECIA, 'watch', ...SITE], {
    cwd: project,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let printed = '';
  child.stderr.on('data', (data: Buffer) => (printed += data.toString()));
  const until = async (pattern: RegExp): Promise<void> => {
    while (!pattern.test(printed)) await once(child.stderr, 'data', { signal: AbortSignal.timeout(120_000) });
    printed = '';
  };
  try {
    await until(/watching for changes/);
    return await compare(per, runs + 2, async () => {
      const start = performance.now();
      editVerse(file);
      await until(/done in .* written/);
      return { seconds: (performance.now() - start) / 1000, megabytes: NaN };
    });
  } finally {
    child.kill();
  }
}

/** A project with `times` copies of each witness, each with a sigil and a transcript of its own. */
function multiply(project: string, witnesses: readonly Witness[], times: number, scratch: string): string {
  const larger = mkdtempSync(join(scratch, 'faust-larger-'));
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(larger, 'xml', path)), { recursive: true });
    writeFileSync(join(larger, 'xml', path), text);
  };
  const read = (path: string): string => readFileSync(join(project, 'xml', path), 'utf8');
  for (let copy = 0; copy < times; copy++) {
    for (const { metadata, transcript } of witnesses) {
      const description = read(metadata)
        .replaceAll('faust://xml/', `faust://xml/copy${copy}/`)
        .replace(/(?<=<idno type="faustedition">)[^<]*/, `$& c${copy}`);
      write(metadata.replace('document/', `document/copy${copy}/`), description);
      write(`copy${copy}/${transcript}`, `${read(transcript)}<!-- copy ${copy} -->`);
    }
  }
  return larger;
}
