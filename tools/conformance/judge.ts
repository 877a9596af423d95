import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeOf, PLATFORM_PARAMETER, Session, type Settings } from '../../engine/host.js';
import {
  atomic,
  Document,
  expandedName,
  messageOf,
  PeciaError,
  serializeDocument,
  truthOf,
  type Expression,
  type Sequence,
} from '../../engine/index.js';
import { builtInSteps } from '../../steps/index.js';
import { failedAssertions } from './assertions.js';
import { groupOf, UNSUPPORTED_FEATURES } from './features.js';
import { createEnvironment, removeEnvironment, restrictsAccess } from './file-environment.js';
import { readTestCase, type TestCase } from './test-case.js';
import type { Verdict } from './verdict.js';

/** Runs one test. `suite` is a copy of the suite's folder that no other thread uses. */
export async function judge(suite: string, file: string): Promise<Verdict> {
  const test = readTestCase(join(suite, 'tests', file));
  const group = groupOf(test.features);
  const settings = settingsFor(test, suite);
  const folder = join(suite, 'testfolder');
  try {
    const obstacle = await reasonToSkip(test, settings);
    if (obstacle !== undefined) return { outcome: 'skip', group, reason: obstacle };
    if (test.files) createEnvironment(folder, test.files);
    const reason = await faultOf(test, settings);
    return { outcome: reason === undefined ? 'pass' : 'fail', group, reason };
  } catch (error) {
    return { outcome: 'fail', group, reason: `it could not be judged: ${messageOf(error)}` };
  } finally {
    removeEnvironment(folder);
  }
}

function settingsFor({ features }: TestCase, suite: string): Settings {
  const platform = features.includes('urify-windows')
    ? 'windows'
    : features.includes('urify-non-windows') && 'posix';
  return {
    projectUri: pathToFileURL(join(suite, '/')).href,
    parameters: new Map(platform ? [[PLATFORM_PARAMETER, [atomic('string', platform)]]] : []),
    xprocStrict: true,
    network: false,
  };
}

async function reasonToSkip(
  { features, when, files }: TestCase,
  settings: Settings,
): Promise<string | undefined> {
  if (when && !truthOf(await evaluate(when, settings))) return 'its condition is false';
  if (files && restrictsAccess(files) && process.getuid?.() === 0)
    return 'file permissions do not bind the superuser';
  return features.map((feature) => UNSUPPORTED_FEATURES.get(feature)).find(Boolean);
}

/** What is wrong with pecia's behaviour in a test, if anything. */
async function faultOf(test: TestCase, settings: Settings): Promise<string | undefined> {
  const { codes, schema } = test;
  let results: readonly Document[];
  try {
    results = await execute(test, settings);
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    const { problem } = error;
    if (codes?.includes(expandedName(codeOf(problem)))) return undefined;
    return `${codes ? `expected ${show(codes)}, but ` : ''}it raised ${problem.code}: ${problem.message}`;
  }
  if (codes) return `expected ${show(codes)}, but it succeeded`;
  if (!schema) return 'it asserts nothing: it expects no error, and has no schema';

  const [result] = results;
  if (!result || results.length > 1) return `it gave ${results.length} results`;
  const session = new Session(builtInSteps, settings);
  const [failed] = await session.withContext((context) => failedAssertions(schema, result, context));
  if (failed === undefined) return undefined;
  return `${failed} of ${Buffer.from(serializeDocument(result)).toString('utf8', 0, 400)}`;
}

async function execute(
  { pipeline, inputs, options }: TestCase,
  settings: Settings,
): Promise<readonly Document[]> {
  const [statics, dynamics] = [new Map<string, Sequence>(), new Map<string, Sequence>()];
  for (const { name, select, isStatic } of options) {
    (isStatic ? statics : dynamics).set(name, await evaluate(select, settings));
  }
  const session = new Session(builtInSteps, settings, undefined, statics);
  const { main, declarations } = await session.load(pipeline);
  const declaration = main ?? declarations[0];
  if (!declaration) throw new Error('its library declares no step');
  const prepared = await session.prepare(declaration);

  const ports = new Map<string, Document[]>();
  for (const { port, document } of inputs) {
    const read =
      typeof document === 'string' ? session.workspace.readDocument(document) : Document.xml(document);
    ports.set(port, [...(ports.get(port) ?? []), read]);
  }
  const outputs = await session.run(prepared, { inputs: ports, options: dynamics });
  const reported = session.diagnostics.find(({ severity }) => severity === 'error');
  if (reported) throw new PeciaError(reported);
  return outputs.get('result') ?? [];
}

function evaluate(expression: Expression, settings: Settings): Promise<Sequence> {
  return new Session(builtInSteps, settings).withContext((context) => context.evaluate(expression));
}

function show(codes: readonly string[]): string {
  return codes.map((code) => code.replace(/^Q\{.*\}/, '')).join(' or ');
}
