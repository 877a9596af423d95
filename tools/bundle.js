// Bundles the TypeScript sources into dist/. All entries share their chunks, so an edition's step module,
// the command and the workers see one copy of each class.
import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

/** Libraries on the path of every run. Bundled, they load several times faster. */
const bundled = ['commander', 'picomatch', 'yaml', 'zod'];

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const libraries = { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.devDependencies };
const tools = readdirSync('tools').filter((name) => name.endsWith('.ts'));

/** zod's translations are half of its size, and pecia words its messages itself. */
const englishZod = {
  name: 'english-zod',
  setup(esbuild) {
    esbuild.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

const { outputFiles, metafile } = await build({
  entryPoints: {
    pecia: 'cli/main.ts',
    index: 'cli/index.ts',
    worker: 'cli/worker.ts',
    tei: 'tei/index.ts',
    toolkit: 'steps/toolkit.ts',
    mocha: 'cli/mocha.ts',
    ...Object.fromEntries(tools.map((name) => [`tool-${basename(name, '.ts')}`, `tools/${name}`])),
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  // Less text loads sooner. Names stay, so that a stack trace can still be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  write: false,
  metafile: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(libraries).filter((name) => !bundled.includes(name)),
  define: { PECIA_VERSION: JSON.stringify(manifest.version) },
  banner: {
    js: "import { createRequire as $require } from 'node:module'; const require = $require(import.meta.url);",
  },
  plugins: [englishZod],
  logLevel: 'warning',
});

// The cache is keyed by the code that filled it.
const digest = hash('sha256', JSON.stringify([libraries, outputFiles.map((file) => file.hash)]));

mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) if (name.endsWith('.js')) rmSync(`dist/${name}`);
for (const { path, text } of outputFiles) {
  writeFileSync(path, text.replaceAll('PECIA_BUILD', `'${digest}'`), {
    mode: text.startsWith('#!') ? 0o755 : 0o644,
  });
}

const packages = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []),
);
const notices = [...packages].sort().map((folder) => {
  const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[sc]e/i.test(each));
  return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : `By ${author}\n`}`;
});
writeFileSync('dist/BUNDLED-LICENCES.txt', notices.join('\n\n'));
