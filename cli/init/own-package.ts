// A new project gets a copy of the very pecia that made it. That installs anywhere, with no name on a registry
// to trust, and still builds the same edition in ten years.
import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import picomatch from 'picomatch';
import { create } from 'tar';
import { PACKAGE_URI } from '../../engine/index.js';

const FOLDER = fileURLToPath(PACKAGE_URI);

/** What npm adds to the `files` of every package. */
const ALWAYS = ['package.json', 'README.md', 'LICENSE'];

const manifest = JSON.parse(readFileSync(join(FOLDER, 'package.json'), 'utf8')) as {
  readonly version: string;
  readonly files: readonly string[];
};

/** The place of the copy in a project. */
export const ARCHIVE = `vendor/pecia-${manifest.version}.tgz`;

/** Writes what `npm pack` would, without needing npm or a build. */
export async function packSelf(file: string): Promise<void> {
  const excluded = manifest.files.filter((each) => each.startsWith('!')).map((each) => each.slice(1));
  const isExcluded = picomatch([...excluded, '**/{.pecia,target,node_modules}/**'], { dot: true });
  const paths = manifest.files.filter((each) => !each.startsWith('!')).flatMap(filesIn);
  const draft = `${file}.part`;
  mkdirSync(dirname(file), { recursive: true });
  await create(
    {
      file: draft,
      cwd: FOLDER,
      prefix: 'package',
      gzip: true,
      portable: true,
      mtime: new Date('2000-01-01'),
    },
    [...ALWAYS, ...paths.filter((path) => !isExcluded(path)).sort()],
  );
  renameSync(draft, file);
}

function filesIn(folder: string): string[] {
  return readdirSync(join(FOLDER, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(FOLDER, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
}
