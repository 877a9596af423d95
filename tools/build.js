// Builds dist/, and says so. With --package it adds what only an installed package needs.
// npm asks for a build at each install, pack, start and test; a part whose sources are unchanged is passed over.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const PARTS = [
  { name: 'code', command: ['tools/bundle.js'] },
  {
    name: 'stylesheets',
    note: ' (a minute or so, the first time)',
    command: ['dist/tool-compile-stylesheets.js'],
  },
];

const PACKAGE_PARTS = [
  { name: 'schemas', command: ['dist/tool-schemas.js', 'dist/schemas'] },
  { name: 'types', command: ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'] },
];

const NO_SOURCE = /^(\.|(dist|docs|examples|node_modules|specs|target)$)|\.(md|tgz)$/;

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (NO_SOURCE.test(path)) return [];
    return entry.isDirectory() ? sourcesIn(path) : entry.isFile() ? [path] : [];
  });
}

function digestOfSources() {
  const hash = createHash('sha256');
  for (const path of sourcesIn('.').sort()) hash.update(`${path}\0`).update(readFileSync(path));
  return hash.digest('hex');
}

if (!existsSync('node_modules/esbuild')) {
  console.error(`pecia cannot be built yet: run "npm install" in ${process.cwd()} first`);
  process.exit(1);
}

const digest = digestOfSources();
for (const { name, note = '', command } of process.argv.includes('--package')
  ? [...PARTS, ...PACKAGE_PARTS]
  : PARTS) {
  // Like the tools, the stamps stay out of the package.
  const stamp = `dist/tool-built-${name}`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) continue;
  console.error(`Building pecia: ${name}${note}`);
  rmSync(stamp, { force: true });
  const { status } = spawnSync(process.execPath, command, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, digest);
}
