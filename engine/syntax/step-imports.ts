// How the imports of a step module are found and read, so that each of them is known to the cache.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ImportKind, OnResolveResult, Plugin } from 'esbuild';
import { PeciaError } from '../diagnostics/problem.js';
import type { Reader } from '../model/context.js';
import { PACKAGE_URI } from '../model/uri.js';

/** In a bundle, each file would take the bundle's place for its own. These names give it back. */
export const OWN_PLACE = {
  'import.meta.url': '__peciaFile.url',
  'import.meta.dirname': '__peciaFile.dirname',
  'import.meta.filename': '__peciaFile.filename',
  __dirname: '__peciaFile.dirname',
  __filename: '__peciaFile.filename',
};

/** esbuild follows only the global `require`, so what a module's own one loads would go unrecorded. */
const OWN_REQUIRE = /\b(const|let|var) +require *= *(\w+\.)?createRequire\(import\.meta\.url\)(?= *(;|$))/gm;

const OWN_MODULES = new Map([
  ['pecia', 'index.js'],
  ['pecia/tei', 'tei.js'],
  ['pecia/toolkit', 'toolkit.js'],
]);

/** Bundles the project's files, reading them through `reader`, and leaves installed packages to Node. */
export function projectImports(reader: Reader): Plugin {
  const NESTED = Symbol('nested');
  return {
    name: 'pecia',
    setup(esbuild) {
      esbuild.onResolve({ filter: /^[^.]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        if (pluginData === NESTED || isAbsolute(path)) return undefined;
        // The running pecia, even if the project has another copy or none.
        const own = OWN_MODULES.get(path);
        if (own) return leftToNode(fileURLToPath(`${PACKAGE_URI}dist/${own}`), kind);
        if (path.startsWith('file:')) return { path: fileURLToPath(path) };
        const found = await esbuild.resolve(path, { kind, importer, resolveDir, pluginData: NESTED });
        const folder = packageFolderOf(found.path);
        if (found.errors.length > 0 || found.external || folder === undefined) return undefined;
        noteFile(join(folder, 'package.json'), reader);
        // npm lists here all that it has installed, and so the packages that this one needs.
        noteFile(nearest(join('node_modules', '.package-lock.json'), folder), reader);
        return /\.(json|[cm]?tsx?)$/.test(found.path) ? undefined : leftToNode(found.path, kind);
      });
      esbuild.onLoad({ filter: /./ }, ({ path }) => {
        for (const name of ['package.json', 'tsconfig.json']) noteFile(nearest(name, dirname(path)), reader);
        const text = reader.readText(pathToFileURL(path).href);
        return {
          contents: /\.[cm]?[jt]sx?$/.test(path) ? knowingItsPlace(text, path) : text,
          loader: 'default',
        };
      });
    },
  };
}

function leftToNode(path: string, kind: ImportKind): OnResolveResult {
  return { path: kind.startsWith('require') ? path : pathToFileURL(path).href, external: true };
}

/** The folder of the installed package that a file belongs to, if it belongs to one. */
function packageFolderOf(path: string): string | undefined {
  const names = path.split(sep);
  const start = names.lastIndexOf('node_modules') + 1;
  if (start === 0) return undefined;
  const isScoped = names[start]?.startsWith('@');
  return names.slice(0, start + (isScoped ? 2 : 1)).join(sep);
}

function nearest(name: string, folder: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name);
  return dirname(folder) === folder ? undefined : nearest(name, dirname(folder));
}

/** Records a file that decides what an import means. One that lies outside `--root` stays unrecorded. */
function noteFile(path: string | undefined, reader: Reader): void {
  try {
    if (path !== undefined) reader.readBytes(pathToFileURL(path).href);
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
  }
}

/** No line is added, so that the lines in messages stay right. */
function knowingItsPlace(code: string, path: string): string {
  if (!Object.keys(OWN_PLACE).some((name) => code.includes(name))) return code;
  const place = { url: pathToFileURL(path).href, dirname: dirname(path), filename: path };
  const body = code.replace(/^#!/, '//').replace(OWN_REQUIRE, (found) => ' '.repeat(found.length));
  return `const __peciaFile = ${JSON.stringify(place)}; ${body}`;
}
