import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolveUri } from '../../engine/index.js';

/** Folders of the package, and where in the new project their files go. */
const TEMPLATES = { 'pecia:examples/project': '.', 'pecia:examples/edition': 'edition' };

/** Copies the starter project. A file that is already there is left as it is. */
export function initCommand(folder: string): number {
  const kept: string[] = [];
  for (const [template, place] of Object.entries(TEMPLATES)) {
    const from = fileURLToPath(resolveUri(template));
    for (const entry of readdirSync(from, { recursive: true, withFileTypes: true })) {
      const source = join(entry.parentPath, entry.name);
      // npm leaves files such as .gitignore out of a package, so the template has them without their dot.
      const target = join(folder, place, relative(from, source).replace(/^git(ignore|hub)\b/, '.$&'));
      if (!entry.isFile()) continue;
      mkdirSync(dirname(target), { recursive: true });
      if (existsSync(target)) kept.push(target);
      else writeFileSync(target, readFileSync(source), { flag: 'wx' });
    }
  }
  for (const path of kept.sort()) console.error(`kept your ${path}`);
  const steps = [
    folder !== '.' && `cd ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`,
    'pecia watch generate-all --serve',
    'pecia test',
  ];
  console.error(
    `The project is ready, with a sample in ${join(folder, 'edition')} for your TEI to replace. Try:\n`,
  );
  console.error(
    steps
      .filter(Boolean)
      .map((step) => `  ${String(step)}`)
      .join('\n'),
  );
  return 0;
}
