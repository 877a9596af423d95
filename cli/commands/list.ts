import { openProject } from '../../engine/host.js';
import { loadCatalog } from '../catalog.js';
import type { ProjectFlags } from '../flags.js';
import { painterFor, table } from '../terminal/text.js';

export async function listCommand(flags: ProjectFlags): Promise<number> {
  const { pipelines } = openProject(process.cwd(), flags.config);
  const own = [...pipelines].map(([label, { description, href }]) => ({
    label,
    description: description ?? href,
  }));
  const paint = painterFor(process.stdout);
  const sections = Object.entries({ 'Pipelines of this project': own, ...(await loadCatalog()) })
    .filter(([, entries]) => entries.length > 0)
    .map(
      ([title, entries]) =>
        `${paint('bold', title)}\n${table(entries.map(({ label, description = '' }) => [label, description]))}`,
    );
  console.log(sections.join('\n\n'));
  return 0;
}
