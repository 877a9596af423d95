import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { resolveUri } from '../../engine/index.js';
import { ARCHIVE, packSelf } from '../init/own-package.js';

/** Folders of the package, and where in the new project their files go. */
const TEMPLATES = { 'pecia:examples/project': '.', 'pecia:examples/edition': 'edition' };

/** How the templates name the copy of pecia. */
const PLACEHOLDER = 'vendor/pecia-VERSION.tgz';

/** A dependency on pecia that any machine can follow: an address, or an archive inside the project. */
const PORTABLE =
  /"pecia"\s*:\s*"(?:(?:git\+)?(?:https?|ssh):|git(?:hub|lab)?:|file:(?!\.\.|[/\\~]|\w:).*\.tgz")/;

/** Copies the starter project, and pecia itself for it to install. A file that is already there is left as it is. */
export async function initCommand(folder: string): Promise<number> {
  const manifest = join(folder, 'package.json');
  const own = existsSync(manifest) ? readFileSync(manifest, 'utf8') : undefined;
  const needsCopy = own === undefined || own.includes(ARCHIVE) || !PORTABLE.test(own);
  if (needsCopy && !existsSync(join(folder, ARCHIVE))) await packSelf(join(folder, ARCHIVE));
  for (const path of copyTemplates(folder)) console.error(`kept your ${path}`);

  const steps = [
    folder !== '.' && `cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`,
    ...(own === undefined
      ? ['npm install', 'npm start', 'npm test']
      : [
          needsCopy && `npm install --save-dev ./${ARCHIVE}`,
          'npx --no pecia watch generate-all --serve',
          'npx --no pecia test',
        ]),
  ].filter((step) => step !== false);
  console.error(
    `The project is ready, with a sample in ${join(folder, 'edition')} for your TEI to replace. Try:\n`,
  );
  for (const step of steps) console.error(`  ${step}`);
  return 0;
}

/** Gives the files that were there already. */
function copyTemplates(folder: string): string[] {
  const kept: string[] = [];
  for (const [template, place] of Object.entries(TEMPLATES)) {
    const from = fileURLToPath(resolveUri(template));
    for (const entry of readdirSync(from, { recursive: true, withFileTypes: true })) {
      if (!entry.isFile()) continue;
      const source = join(entry.parentPath, entry.name);
      // npm leaves files such as .gitignore out of a package, so the template has them without their dot.
      const target = join(folder, place, relative(from, source).replace(/^git(ignore|hub)\b/, '.$&'));
      mkdirSync(dirname(target), { recursive: true });
      if (existsSync(target)) kept.push(target);
      else writeFileSync(target, contentOf(source), { flag: 'wx' });
    }
  }
  return kept.sort();
}

function contentOf(source: string): Buffer | string {
  const bytes = readFileSync(source);
  return bytes.includes(PLACEHOLDER) ? bytes.toString().replaceAll(PLACEHOLDER, ARCHIVE) : bytes;
}
