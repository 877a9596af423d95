import { PeciaError, type Diagnostic, type Location } from '../diagnostics/problem.js';
import { suggestFrom } from '../diagnostics/suggest.js';
import type { Declaration, Ports } from '../model/pipeline.js';
import type { Sequence } from '../model/values.js';
import { findTarget } from '../run/project.js';
import type { Session } from '../run/session.js';
import { createDocument } from '../xml/build.js';
import { expandedName, lexicalName, sameName } from '../xml/names.js';
import type { Call, Place, Script, StepName } from './scenario.js';
import { openSession, type Suite } from './suite.js';

/** What a scenario calls. */
export interface Subject {
  readonly declaration: Declaration;
  /** Documents that come with it: a stylesheet is `p:xslt` with that on a port. */
  readonly inputs: Ports;
  /** The parameters that the configuration has for it. */
  readonly parameters: ReadonlyMap<string, Sequence>;
  /** The warnings of loading it. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Loads and checks the subject of a call. `statics` are values for its static options. */
export async function loadSubject(
  { script, step, parameters: own }: Call,
  location: Place,
  suite: Suite,
  statics?: ReadonlyMap<string, Sequence>,
): Promise<Subject> {
  if (!script) {
    const help = 'name it with "run" in YAML, or with "script" in xprocspec';
    throw new PeciaError({
      code: 'invalid-spec',
      message: 'this scenario has nothing to call',
      location,
      help,
    });
  }
  return placing(script.location, async () => {
    const target =
      'name' in script
        ? findTarget(suite.project, script.name)
        : { name: script.uri, uri: script.uri, parameters: suite.project.parameters };
    const { uri, parameters } = target;
    const names = new Map(own.map(({ name }) => [expandedName(name), []]));
    const session = openSession(suite, parameters, { parameters: names, statics });
    const isStylesheet = /\.xslt?$/i.test(uri ?? '');
    const declaration = isStylesheet
      ? await session.find({ name: 'p:xslt' })
      : uri === undefined
        ? await session.find(target)
        : await pickStep(uri, script, step, session);
    await session.prepare(declaration);
    const inputs = new Map(isStylesheet ? [['stylesheet', [session.workspace.readDocument(uri ?? '')]]] : []);
    return { declaration, inputs, parameters, diagnostics: session.diagnostics };
  });
}

async function pickStep(
  uri: string,
  script: Script,
  step: StepName | undefined,
  session: Session,
): Promise<Declaration> {
  const inline = 'inline' in script ? script.inline : undefined;
  const { main, declarations } = await session.load(inline ? createDocument(inline, uri) : uri);
  const offered = [...new Set([main ?? [], declarations].flat())];
  const found = step
    ? offered.find(({ type, label }) =>
        typeof step.name === 'string'
          ? [type?.local, label].includes(step.name)
          : type && sameName(type, step.name),
      )
    : (main ?? (offered.length === 1 ? offered[0] : undefined));
  if (found) return found;

  const wanted = step && (typeof step.name === 'string' ? step.name : lexicalName(step.name));
  throw new PeciaError({
    code: 'unknown-step',
    message: wanted
      ? `the script has no step "${wanted}"`
      : `the script has ${offered.length} steps, so "step" must name one`,
    location: (step ?? script).location,
    help: suggestFrom(
      wanted ?? '',
      offered.flatMap(({ type }) => (type ? lexicalName(type) : [])),
    ),
  });
}

/** Does some work. A problem that names no line of its own, such as a missing file, gets that of the spec. */
export async function placing<Result>(
  location: Location,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof PeciaError) || error.problem.location?.line !== undefined) throw error;
    throw new PeciaError({ ...error.problem, location }, error.others);
  }
}

/** Tells the calls apart that need a subject of their own. */
export function subjectKey({ script, step, parameters }: Call): string {
  return JSON.stringify([script?.location, step?.name, parameters.map(({ name }) => name)]);
}
