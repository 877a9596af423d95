import { bundledPipelines, openProject } from '../../engine/host.js';
import { PeciaError } from '../../engine/index.js';
import type { ProjectFlags } from '../flags.js';
import { openAll } from '../open.js';
import { Reporter } from '../terminal/reporter.js';
import { plural } from '../terminal/text.js';

/** Without a name, checks the configuration's pipelines; or, if it names none, the bundled ones. */
export async function checkCommand(given: readonly string[], flags: ProjectFlags): Promise<number> {
  const { pipelines } = openProject(process.cwd(), flags.config);
  const names = given.length > 0 ? given : [...(pipelines.size > 0 ? pipelines : bundledPipelines()).keys()];
  const reporter = new Reporter();
  let faulty = 0;
  for (const name of names) {
    try {
      const { session, declarations } = await openAll(name, flags);
      const [first, ...others] = declarations;
      if (first) await session.prepare(first, undefined, others);
      for (const diagnostic of session.diagnostics) reporter.diagnostic(diagnostic);
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      for (const problem of error.problems) reporter.diagnostic({ ...problem, severity: 'error' });
      faulty++;
    }
  }
  console.error(
    `${plural(names.length, 'pipeline')} checked: ${faulty > 0 ? `${faulty} with errors` : 'no errors'}`,
  );
  return faulty > 0 ? 2 : 0;
}
