// npm run bench -- [hello] [faust] [plays] [--runs N]. docs/performance.md describes the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { benchFaust } from './bench/faust.js';
import { benchHello } from './bench/hello.js';
import { benchPlays } from './bench/plays.js';
import type { Row } from './bench/row.js';

const BENCHES = { hello: benchHello, faust: benchFaust, plays: benchPlays };

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const corpus = resolve(process.env.PECIA_CORPUS ?? '../shared/data');
const scratch = mkdtempSync(join(tmpdir(), 'pecia-bench-'));

function report({ work, measured, figure }: Row): void {
  const missed = figure?.limit !== undefined && !(figure.value <= figure.limit);
  const goal = figure?.limit === undefined ? '' : `${figure.limit}${missed ? ' (missed)' : ''}`;
  console.log(
    `| ${work} | ${measured} | ${figure ? `${figure.value.toFixed(2)} ${figure.unit}` : ''} | ${goal} |`,
  );
  if (missed) process.exitCode = 1;
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}, Node ${process.version}\n`,
);
console.log('| Work | Measured | Figure | At most |\n| --- | --- | --- | --- |');
try {
  for (const [name, bench] of Object.entries(BENCHES)) {
    if (positionals.length === 0 || positionals.includes(name))
      await bench({ corpus, scratch, runs: Number(values.runs), report });
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
