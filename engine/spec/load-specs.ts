import { PeciaError, type Problem } from '../diagnostics/problem.js';
import type { Reader } from '../model/context.js';
import { asFolder, fileName, resolvePath } from '../model/uri.js';
import { STANDARD_NAMESPACES } from '../syntax/step-types.js';
import { emptySpec, misnamedSpec } from './idle-specs.js';
import { applyFocus, focused, leavesOf } from './plan.js';
import { filesBelow, isEmpty, isSpecName, readSpec } from './read/read-spec.js';
import type { ScenarioResult } from './results.js';
import { reasonOf, runScenario } from './run-scenario.js';
import { XPROCSPEC, type Place, type Spec } from './scenario.js';
import { loadSubject, subjectKey, type Subject } from './subject.js';
import { openSession, type Suite } from './suite.js';

const NAMESPACES = new Map([
  ...STANDARD_NAMESPACES,
  ['', STANDARD_NAMESPACES.get('tei') ?? ''],
  ['fo', 'http://www.w3.org/1999/XSL/Format'],
  ['x', XPROCSPEC],
]);

/** A scenario that is ready to run; or a whole spec that cannot, whose result says why. */
interface Runnable extends Pick<ScenarioResult, 'label' | 'location' | 'scenario' | 'pending'> {
  run(): Promise<ScenarioResult>;
}

export interface LoadedSpec {
  readonly uri: string;
  readonly warnings: readonly Problem[];
  readonly scenarios: readonly Runnable[];
}

/**
 * Finds the specs in the given files and folders, or in the project, and loads those that have something to run.
 * `warn` is told of files that seem to be meant as specs, but are neither run nor imported.
 */
export async function loadSpecs(
  paths: readonly string[],
  suite: Suite,
  warn?: (problem: Problem) => void,
): Promise<LoadedSpec[]> {
  const { workspace } = openSession(suite);
  const { specs, others } = filesAt(paths, suite, workspace);
  const read: { uri: string; spec: Spec | PeciaError }[] = [];
  for (const uri of specs) {
    read.push({ uri, spec: await readSpec(uri, workspace, NAMESPACES).catch(keep) });
  }

  const imported = new Set(read.flatMap(({ spec }) => ('root' in spec ? spec.imports : [])));
  const idle = [
    ...read.filter(({ spec }) => 'root' in spec && isEmpty(spec.root)).map(({ uri }) => emptySpec(uri)),
    ...others.flatMap((uri) => misnamedSpec(uri, workspace) ?? []),
  ];
  for (const problem of idle) if (!imported.has(problem.location?.uri ?? '')) warn?.(problem);

  const loaded: LoadedSpec[] = [];
  for (const { uri, spec } of focused(read, (each) => 'root' in each.spec && each.spec.root.focus)) {
    if (spec instanceof PeciaError) loaded.push({ uri, warnings: [], scenarios: [broken({ uri }, spec)] });
    else loaded.push({ uri, ...(await prepare(spec, suite)) });
  }
  return loaded.filter(({ scenarios }) => scenarios.length > 0);
}

/** A file that is named is a spec, whatever it is called. */
function filesAt(
  paths: readonly string[],
  { project }: Suite,
  reader: Reader,
): { specs: Set<string>; others: string[] } {
  const specs = new Set<string>();
  const others = new Set<string>();
  for (const path of paths.length > 0 ? paths : [project.uri]) {
    const uri = resolvePath(path, project.workingUri);
    const kind = reader.kindOf(uri);
    if (!kind) throw new PeciaError({ code: 'no-spec', message: `there is no file or folder "${path}"` });
    if (kind === 'file') specs.add(uri);
    else
      for (const each of filesBelow(asFolder(uri), reader))
        (isSpecName(fileName(each)) ? specs : others).add(each);
  }
  return { specs, others: [...others].filter((uri) => !specs.has(uri)) };
}

async function prepare({ root, ...spec }: Spec, suite: Suite): Promise<Omit<LoadedSpec, 'uri'>> {
  const all = isEmpty(root) ? [] : leavesOf({ ...root, focus: false });
  const inFocus = applyFocus(all);
  const warnings = [...spec.warnings];
  if (inFocus.length < all.length) {
    const message = `focus leaves out ${all.length - inFocus.length} of ${all.length} scenarios`;
    warnings.push({
      code: 'focus',
      message,
      location: inFocus[0]?.location,
      help: 'remove it before you commit',
    });
  }
  const chosen = inFocus.filter(({ label }) => suite.options.grep?.test(label) ?? true);
  const subjects = new Map<string, Subject>();
  const scenarios: Runnable[] = [];
  for (const scenario of chosen) {
    const { label, location, call } = scenario;
    if (scenario.pending !== undefined) {
      scenarios.push(settled({ label, location, scenario, pending: reasonOf(scenario.pending) }));
      continue;
    }
    const subject = subjects.get(subjectKey(call)) ?? (await loadSubject(call, location, suite).catch(keep));
    if (subject instanceof PeciaError) return { warnings, scenarios: [broken(root.location, subject)] };
    subjects.set(subjectKey(call), subject);
    scenarios.push({ label, location, scenario, run: () => runScenario(scenario, subject, suite) });
  }
  return { warnings, scenarios };
}

function keep(error: unknown): PeciaError {
  if (error instanceof PeciaError) return error;
  throw error;
}

function broken(location: Place, { problems }: PeciaError): Runnable {
  return settled({ label: '', location, error: problems });
}

/** A result for which nothing has to run. */
function settled(known: Omit<ScenarioResult, 'started' | 'seconds' | 'tests' | 'diagnostics'>): Runnable {
  return {
    ...known,
    run: () => Promise.resolve({ ...known, started: new Date(), seconds: 0, tests: [], diagnostics: [] }),
  };
}
