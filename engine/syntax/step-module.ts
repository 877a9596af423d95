import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type BuildFailure, type Message, type Plugin } from 'esbuild';
import { messageOf, PeciaError, throwProblems, type Problem } from '../diagnostics/problem.js';
import { thrownFrom } from '../diagnostics/stack.js';
import type { Reader } from '../model/context.js';
import { isDefinedStep } from '../model/define-step.js';
import { PACKAGE_URI } from '../model/uri.js';
import type { Module } from './module.js';

/**
 * Loads an edition's own `.ts` or `.js` steps. The module and its local imports are bundled in memory. That needs
 * no build step, records each file as read, and gives new code after an edit, which Node's module cache would not.
 */
export async function readStepModule(uri: string, reader: Reader): Promise<Module> {
  reader.readText(uri);
  const exported = await load(await bundle(uri, reader), uri);
  const steps = new Set(Object.values(exported).flat().filter(isDefinedStep));
  if (steps.size === 0) {
    throw new PeciaError({
      code: 'no-steps',
      message: 'this module exports no step',
      location: { uri },
      help: 'write: export const myStep = defineStep({ … })',
    });
  }
  return { declarations: [...steps].map((step) => step.declaration), statics: new Map() };
}

async function bundle(uri: string, reader: Reader): Promise<string> {
  try {
    const { outputFiles } = await build({
      entryPoints: [fileURLToPath(uri)],
      absWorkingDir: dirname(fileURLToPath(uri)),
      outfile: 'steps.js',
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      sourcemap: 'inline',
      sourceRoot: new URL('.', uri).href,
      sourcesContent: false,
      logLevel: 'silent',
      define: { 'import.meta.url': JSON.stringify(uri) },
      plugins: [projectFiles(reader)],
    });
    return outputFiles[0]?.text ?? '';
  } catch (error) {
    throwProblems(((error as Partial<BuildFailure>).errors ?? []).map((message) => toProblem(message, uri)));
    throw error;
  }
}

/** Reads the project's files through `reader`, and leaves packages to Node. */
function projectFiles(reader: Reader): Plugin {
  const NESTED = Symbol('nested');
  return {
    name: 'pecia',
    setup(esbuild) {
      esbuild.onResolve({ filter: /^[^.]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData === NESTED || isAbsolute(path)) return undefined;
        // The running pecia, even if the project has another copy or none.
        if (path === 'pecia') return { path: `${PACKAGE_URI}dist/index.js`, external: true };
        const found = await esbuild.resolve(path, { kind, resolveDir, pluginData: NESTED });
        if (found.errors.length > 0) return { errors: found.errors };
        return { path: found.external ? found.path : pathToFileURL(found.path).href, external: true };
      });
      esbuild.onLoad({ filter: /./ }, ({ path }) => ({
        contents: reader.readText(pathToFileURL(path).href),
        loader: 'default',
      }));
    },
  };
}

function toProblem({ text, location }: Message, uri: string): Problem {
  return {
    code: 'invalid-step',
    message: text,
    location: location
      ? { uri: new URL(encodeURI(location.file), uri).href, line: location.line, column: location.column + 1 }
      : { uri },
  };
}

async function load(code: string, uri: string): Promise<Record<string, unknown>> {
  try {
    return (await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)) as Record<
      string,
      unknown
    >;
  } catch (error) {
    const problem =
      error instanceof PeciaError ? error.problem : { code: 'invalid-step', message: messageOf(error) };
    throw new PeciaError({ ...problem, location: thrownFrom(error) ?? { uri } });
  }
}
