import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { baseline } from './baseline.js';
import { median, pecia } from './measure.js';
import { timeRow, type Bench } from './row.js';

export async function benchPlays({ corpus, scratch, runs, report }: Bench): Promise<void> {
  const project = mkdtempSync(join(scratch, 'plays-'));
  const folder = join(corpus, 'tcp/plays');
  const plays = readdirSync(folder).map((name) => join(folder, name));
  const per = { seconds: await baseline(plays, scratch, runs), unit: 'baselines' };
  report(timeRow(`Plays baseline (${plays.length} files)`, per.seconds));

  const dictionary = join(corpus, 'tcp/dictionaries/standardizer_dictionary.txt');
  const { seconds } = await median(runs, () => {
    rmSync(join(project, '.pecia'), { recursive: true, force: true });
    return pecia(project, 'run', 'speeches', ...plays, '-p', `dictionary=${dictionary}`);
  });
  report(timeRow('`speeches` (extract, clean, translate), empty cache', seconds, per, 0.9));
}
