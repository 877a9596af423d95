import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type BuildFailure, type Message } from 'esbuild';
import { installHelp } from '../diagnostics/missing-package.js';
import { messageOf, PeciaError, throwProblems, type Problem } from '../diagnostics/problem.js';
import { thrownFrom } from '../diagnostics/stack.js';
import type { Reader } from '../model/context.js';
import { isDefinedStep } from '../model/define-step.js';
import type { Module } from './module.js';
import { OWN_PLACE, projectImports } from './step-imports.js';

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
      // Node's own conditions, without the one that esbuild adds for bundlers.
      conditions: [],
      define: OWN_PLACE,
      // For helpers in CommonJS.
      banner: {
        js: `import { createRequire as $require } from 'node:module'; const require = $require(${JSON.stringify(uri)});`,
      },
      plugins: [projectImports(reader)],
    });
    return outputFiles[0]?.text ?? '';
  } catch (error) {
    throwProblems(((error as Partial<BuildFailure>).errors ?? []).map((message) => toProblem(message, uri)));
    throw error;
  }
}

function toProblem({ text, location }: Message, uri: string): Problem {
  return {
    code: 'invalid-step',
    message: text,
    help: installHelp(text),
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
    throw new PeciaError({
      help: installHelp(problem.message),
      ...problem,
      location: thrownFrom(error) ?? { uri },
    });
  }
}
