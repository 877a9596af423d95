// What the user has set up for a run, but in a way that has no effect.
import { subjectOf } from '../cache/journal.js';
import { PeciaError, type Problem } from '../diagnostics/problem.js';
import { closestTo } from '../diagnostics/suggest.js';
import type { Declaration } from '../model/pipeline.js';
import type { StepLibrary } from '../model/step-catalog.js';
import { fileIn } from '../model/uri.js';
import { expandedName } from '../xml/names.js';
import { localFile } from './files/access.js';
import type { Workspace } from './files/workspace.js';
import { bundledPipelines, findTarget, type Project } from './project.js';
import type { RunRequest } from './request.js';
import { Session, type Prepared } from './session.js';

export interface FinishedRun {
  readonly library: StepLibrary;
  readonly project: Project;
  /** The name by which the pipeline was called. */
  readonly name: string;
  readonly request: RunRequest;
  readonly prepared: Prepared;
}

/** An unused parameter is no fault, since one configuration or command line may serve several pipelines. A near miss is. */
export async function misspelledParameters(run: FinishedRun): Promise<Problem[]> {
  const { project, request } = run;
  const used = usedParameters(run.prepared);
  const given = Object.keys(request.parameters ?? {});
  const own = project.pipelines.get(run.name)?.places;
  const places = new Map([...project.places, ...(own ?? [])]);
  const problems: Problem[] = [];
  for (const name of new Set([...given, ...places.keys()])) {
    const meant = used.has(name) ? undefined : closestTo(name, used);
    if (meant === undefined) continue;
    const isConfigured = !given.includes(name);
    if (isConfigured && places.has(meant)) continue;
    if (isConfigured && !own?.has(name) && (await isOptionOfAnyPipeline(name, run))) continue;
    problems.push({
      code: 'unused-parameter',
      message: `nothing uses the parameter "${name}"`,
      location: isConfigured ? places.get(name) : undefined,
      help: `did you mean "${meant}"?`,
    });
  }
  return problems;
}

/** Files of the project that are named after an option, as `profile.yaml` is, although nothing sets that option. */
export function overlookedFiles({ project, prepared }: FinishedRun): Problem[] {
  const { program, workspace } = prepared.runtime;
  const unset = program.main.options
    .filter(({ form, defaultText = '' }) => form === 'path' && !/\.ya?ml$/.test(defaultText))
    .map(({ name }) => expandedName(name))
    .filter((name) => !workspace.settings.parameters?.has(name));
  return unset.flatMap((option) => {
    const file = [`${option}.yaml`, `${option}.yml`].find((name) =>
      liesUntouched(fileIn(project.uri, name), workspace),
    );
    if (file === undefined) return [];
    return {
      code: 'unused-file',
      message: `${file} is not used, since the parameter "${option}" is not set`,
      location: { uri: fileIn(project.uri, file) },
      help: `add <c:param name="${option}" value="${file}"/> to config.xml, or run with -p ${option}=${file}`,
    };
  });
}

function liesUntouched(uri: string, { files, journal }: Workspace): boolean {
  const file = localFile(uri);
  return (
    files.kind(file) === 'file' && !journal.reads.has(`file ${file.uri}`) && !journal.writes.has(file.uri)
  );
}

function usedParameters({ runtime: { program, workspace } }: Prepared): Set<string> {
  const pipelines = [...program.graphs.keys()].filter((each) => each.steps ?? each === program.main);
  const read = [...workspace.journal.reads.keys()].filter((each) => each.startsWith('parameter'));
  return new Set([...pipelines.flatMap(optionsOf), ...read.map(subjectOf)]);
}

async function isOptionOfAnyPipeline(option: string, { library, project }: FinishedRun): Promise<boolean> {
  const session = new Session(library, { projectUri: project.uri });
  for (const name of [...project.pipelines.keys(), ...bundledPipelines().keys()]) {
    try {
      if (optionsOf(await session.find(findTarget(project, name))).includes(option)) return true;
    } catch (error) {
      // A pipeline that is broken says so when it is run.
      if (!(error instanceof PeciaError)) throw error;
    }
  }
  return false;
}

function optionsOf({ options }: Declaration): string[] {
  return options.map(({ name }) => expandedName(name));
}
