import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { baseline } from './baseline.js';
import { compare, pecia } from './measure.js';
import { timeRow, type Bench } from './row.js';

export async function benchPlays({ corpus, scratch, runs, report }: Bench): Promise<void> {
  const project = mkdtempSync(join(scratch, 'plays-'));
  const folder = join(corpus, 'tcp/plays');
  const plays = readdirSync(folder).map((name) => join(folder, name));
  const dictionary = join(corpus, 'tcp/dictionaries/standardizer_dictionary.txt');
  const result = await compare(baseline(plays, scratch), runs * 3, () => {
    rmSync(join(project, '.pecia'), { recursive: true, force: true });
    return pecia(project, 'run', 'speeches', ...plays, '-p', `dictionary=${dictionary}`);
  });
  report(timeRow('`speeches` on the plays, empty cache', result, 0.9));
}
