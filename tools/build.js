// Bundles the TypeScript sources into dist/. All entries share their chunks, so a user's step module,
// the command and the workers see one copy of each class.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Libraries on the path of every run. Bundled, they load several times faster. */
const bundled = ['commander', 'picomatch', 'saxes', 'yaml', 'zod'];

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const libraries = { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.devDependencies };
const tools = readdirSync('tools').filter((name) => name.endsWith('.ts'));

for (const name of readdirSync('.').includes('dist') ? readdirSync('dist') : []) {
  if (/\.js(\.map)?$/.test(name)) rmSync(`dist/${name}`);
}

await build({
  entryPoints: {
    index: 'cli/index.ts',
    ...Object.fromEntries(tools.map((name) => [`tool-${name.replace(/\.ts$/, '')}`, `tools/${name}`])),
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  sourcesContent: false,
  external: Object.keys(libraries).filter((name) => !bundled.includes(name)),
  banner: {
    js: "import { createRequire as $require } from 'node:module'; const require = $require(import.meta.url);",
  },
  logLevel: 'warning',
});
