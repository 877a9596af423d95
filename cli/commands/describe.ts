import type { ProjectFlags } from '../flags.js';
import { open } from '../open.js';
import { signatureOf } from '../signature.js';
import { displayPath } from '../terminal/diagnostic.js';
import { painterFor, table } from '../terminal/text.js';

export async function describeCommand(name: string, flags: ProjectFlags): Promise<number> {
  const { declaration } = await open(name, flags);
  const { description, location } = declaration;
  const paint = painterFor(process.stdout);
  const heading = [`${paint('bold', name)}${description ? `: ${description.trim()}` : ''}`];
  if (location?.uri !== undefined) heading.push(paint('dim', displayPath(location.uri)));
  const sections = Object.entries(signatureOf(declaration))
    .filter(([, rows]) => rows.length > 0)
    .map(([title, rows]) => `${paint('bold', title)}\n${table(rows)}`);
  console.log([heading.join('\n'), ...sections].join('\n\n'));
  return 0;
}
