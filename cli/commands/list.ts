import { bundledPipelines, openProject, Session } from '../../engine/host.js';
import { NS, qname } from '../../engine/index.js';
import { builtInSteps } from '../../steps/index.js';
import type { ProjectFlags } from '../flags.js';
import { painterFor, table } from '../terminal/text.js';

export async function listCommand(flags: ProjectFlags): Promise<number> {
  const project = openProject(process.cwd(), flags.config);
  const session = new Session(builtInSteps, { projectUri: project.uri });
  const steps = (namespace: string): Promise<string[]>[] =>
    Object.keys(builtInSteps.get(namespace) ?? {})
      .sort()
      .map(async (name) => [name, (await session.loader.builtIn(qname(name, namespace)))?.description ?? '']);

  const bundled: string[][] = [];
  for (const [name, uri] of bundledPipelines())
    bundled.push([name, (await session.find({ name, uri })).description ?? '']);
  const sections = {
    'Pipelines of this project': [...project.pipelines].map(([name, { description, href }]) => [
      name,
      description ?? href ?? '',
    ]),
    'Bundled pipelines': bundled,
    Steps: await Promise.all(steps(NS.pecia)),
    'XProc steps': await Promise.all(steps(NS.p)),
  };
  const paint = painterFor(process.stdout);
  const shown = Object.entries(sections).filter(([, rows]) => rows.length > 0);
  console.log(shown.map(([title, rows]) => `${paint('bold', title)}\n${table(rows)}`).join('\n\n'));
  return 0;
}
