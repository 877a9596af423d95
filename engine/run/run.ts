import { Journal, subjectOf, type Observation } from '../cache/journal.js';
import { keepWithin } from '../cache/prune.js';
import { StaleError } from '../cache/store.js';
import { primaryOf } from '../compile/signature.js';
import { CountedDiagnostics } from '../diagnostics/counted.js';
import { PeciaError, type Diagnostic } from '../diagnostics/problem.js';
import type { Ports } from '../model/pipeline.js';
import type { StepLibrary } from '../model/step-catalog.js';
import { PACKAGE_URI, relativePath, resolvePath } from '../model/uri.js';
import { isCostly, whenSourcesAbound, type Tuner } from './workers/cost.js';
import { findPort, inputsOf, readInputs, serializePort } from './main-ports.js';
import { localFile } from './files/access.js';
import { buildOf, identityOf, type Build, type Call } from './files/build.js';
import { settleOutputs } from './files/settle-outputs.js';
import type { Pool } from './workers/pool.js';
import { findTarget, openProject, type Project, type Target } from './project.js';
import { settingsFor, type RunReport, type RunRequest } from './request.js';
import { Session, type Prepared } from './session.js';
import { Tally, type RunEvent, type Settings } from './settings.js';
import { misspelledParameters, overlookedFiles } from './unused.js';
import type { Workers } from './workers/task.js';
import { Workspace } from './files/workspace.js';

const DEFAULT_CACHE_MEGABYTES = 1024;

/** One run of a named pipeline, from reading the configuration to removing the last stale output. */
export class Run {
  readonly #diagnostics: Diagnostic[] = [];
  readonly #counted = new CountedDiagnostics();
  readonly #explanations: { unit: string; reason: string }[] = [];
  readonly #tally = new Tally();
  /** What opening the project read. */
  readonly #opening = new Journal();
  #project: Project | undefined;
  #session: Session | undefined;
  #prepared: Prepared | undefined;
  #build: Build | undefined;
  #started = false;
  #ports: Ports = new Map();
  #removed: string[] = [];

  constructor(
    private readonly library: StepLibrary,
    private readonly name: string,
    private readonly request: RunRequest,
    private readonly pool: Pool | undefined,
    private readonly tuner: Tuner | undefined,
  ) {}

  /** Gives what turned out to be stale, if the run has to be attempted again. */
  async attempt(extra: Pick<Settings, 'overlay' | 'refresh'>, id: string): Promise<Tally['stale']> {
    const told = new Set(this.#diagnostics.map((diagnostic) => JSON.stringify(diagnostic)));
    let failure: PeciaError | undefined;
    try {
      const project = (this.#project = openProject(this.request.cwd, this.request.config, this.#opening));
      const target = findTarget(project, this.name);
      const settings = { ...settingsFor(project, target.parameters, this.request), ...extra };
      this.#session = new Session(this.library, settings, (event) => this.#hear(event, told));
      await this.#execute(project, target, this.#session, id);
    } catch (error) {
      if (error instanceof PeciaError) failure = error;
      else if (!(error instanceof StaleError)) throw error;
    }
    const tally = this.#session?.workspace.tally ?? new Tally();
    this.#tally.add(tally);
    if (tally.stale) return tally.stale;
    for (const diagnostic of this.#counted.totals()) this.note(diagnostic);
    for (const problem of failure?.problems ?? []) this.note({ ...problem, severity: 'error' });
    if (this.#project && this.#prepared) await this.#warnOfWhatIsUnused(this.#project, this.#prepared);
    if (this.#started && this.#session && this.#prepared && this.#build) {
      this.#settleOutputs(this.#session, this.#prepared, this.#build);
      this.#tidyCache(this.#session, this.#prepared);
    }
    return undefined;
  }

  note(diagnostic: Diagnostic): void {
    this.#diagnostics.push(diagnostic);
    this.request.listener?.({ type: 'diagnostic', diagnostic });
    this.request.onDiagnostic?.(diagnostic);
  }

  report(): RunReport {
    const { strict, check } = this.request;
    const { settings, journal } = this.#session?.workspace ?? {};
    const paths = (uris: readonly string[]): string[] =>
      [...new Set(uris)].map((uri) => relativePath(this.#project?.workingUri ?? '', uri)).sort();
    const [written, removed] = [paths(this.#tally.written), paths(this.#removed)];
    const reads = [...this.#opening.reads, ...(journal?.reads ?? [])].filter(([each]) => !isParameter(each));
    // An option or input of the main pipeline is missing or wrong: no step in a file is to blame.
    const wrongCall = this.#diagnostics.some(
      ({ code, step }) => /^err:X(S0018|S0114|D0006|D0011|D0019|D0036)$/.test(code) && !step?.location,
    );
    return {
      ok:
        !this.#has('error') &&
        !(strict && this.#has('warning')) &&
        !(check && written.length + removed.length > 0),
      invalid: !this.#started || wrongCall,
      outputs: Object.fromEntries(this.#ports),
      primaryPort: primaryOf(this.#prepared?.runtime.program.main.outputs ?? [])?.port,
      diagnostics: this.#diagnostics,
      explanations: this.#explanations,
      written,
      removed,
      tally: this.#tally,
      made: [...(journal?.writes.keys() ?? [])],
      read: [...new Set(reads.map(([observation]) => subjectOf(observation)))],
      changed: changeFinder(reads, settings ?? { projectUri: this.#project?.uri ?? PACKAGE_URI }),
    };
  }

  /** `told` holds the diagnostics of an earlier attempt. Those that follow from staleness are no news at all. */
  #hear(event: RunEvent, told: ReadonlySet<string>): void {
    if (event.type === 'explanation') this.#explanations.push({ unit: event.unit, reason: event.reason });
    if (event.type !== 'diagnostic') this.request.listener?.(event);
    else if (event.diagnostic.count !== undefined) this.#counted.add(event.diagnostic);
    else if (!this.#session?.workspace.tally.stale && !told.has(JSON.stringify(event.diagnostic)))
      this.note(event.diagnostic);
  }

  async #execute({ workingUri }: Project, target: Target, session: Session, id: string): Promise<void> {
    const { workspace, settings } = session;
    const { pool, request } = this;
    if (pool) pool.listener = request.listener;
    const main = await session.find(target);
    const build = (this.#build = buildOf(main, this.#call, settings, workspace.relocation));
    workspace.recordOutputs(build);
    for (const [observation] of this.#opening.reads) {
      if (observation.startsWith('file')) workspace.sources.read(subjectOf(observation));
    }
    const workers =
      pool && target.uri !== undefined
        ? { pool, setup: { id, settings, build, uri: target.uri } }
        : undefined;
    const prepared = (this.#prepared = await session.prepare(main, workers));
    const files = Object.entries(request.outputs ?? {}).map(
      ([port, path]) => [findPort(port, main, 'output').port, resolvePath(path, workingUri)] as const,
    );

    this.#started = true;
    this.#anticipate(prepared, workers);
    const inputs = await readInputs(request.sources ?? inputsOf(request), main, workingUri, workspace);
    const unit = prepared.units.define(this.name, 0, () => ({
      'its input': workspace.packer.packPorts(inputs, 'fingerprint'),
    }));
    const ports = await prepared.units.run(unit, () => session.run(prepared, { inputs }));
    // Workers that wrote the same file may have done so in any order.
    if (this.#diagnostics.some(({ code }) => code === 'output-overwritten')) {
      workspace.restore(workspace.journal.effects);
    }
    // Results are read now, while a damaged cache entry can still be made good.
    for (const document of [...ports.values()].flat()) document.body.read();
    for (const [port, uri] of files) {
      const documents = ports.get(port) ?? [];
      // A loop that goes on after its only iteration has failed must not empty the last good result.
      if (documents.length > 0 || !this.#has('error')) workspace.write(uri, serializePort(documents));
    }
    this.#ports = ports;
  }

  /** Gets V8 and a worker ready for the work that the pipeline promises. */
  #anticipate({ runtime: { program, workspace }, units }: Prepared, workers: Workers | undefined): void {
    const steps = [...program.nodes.values()];
    if (!steps.some(isCostly)) this.tuner?.beforeQuickRun();
    if (workers && steps.some(({ kind }) => kind === 'for-each') && !units.ranBefore)
      workspace.onSource = whenSourcesAbound(() => workers.pool.warmUp(workers.setup));
  }

  async #warnOfWhatIsUnused(project: Project, prepared: Prepared): Promise<void> {
    const run = { library: this.library, project, name: this.name, request: this.request, prepared };
    for (const problem of [...(await misspelledParameters(run)), ...overlookedFiles(run)])
      this.note({ ...problem, severity: 'warning' });
  }

  #settleOutputs({ workspace }: Session, { runtime }: Prepared, build: Build): void {
    const call = this.#call;
    const workingUri = this.#project?.workingUri;
    const { removed, diagnostics } = settleOutputs(workspace, build, {
      // Input without a name cannot be told from another, whose outputs are not stale.
      complete: !this.#has('error') && call.inputs.every(Boolean) && !this.#foundNoSource(workspace),
      tally: this.#tally,
      named: Object.values(call.outputs ?? {}).map((path) => localFile(resolvePath(path, workingUri)).path),
      identity: identityOf(runtime.program.main, call),
    });
    this.#removed = removed;
    for (const diagnostic of diagnostics) this.note(diagnostic);
  }

  get #call(): Call {
    const sources = [...(this.request.sources ?? inputsOf(this.request)).values()].flat();
    return {
      namedAs: (this.#project?.pipelines.has(this.name) ?? false) && this.name,
      inputs: sources.map((source) =>
        typeof source === 'string' ? source : 'baseUri' in source && source.baseUri,
      ),
      outputs: this.request.outputs,
    };
  }

  /** A mistyped or unmounted folder of sources must not empty the last build. */
  #foundNoSource({ journal }: Workspace): boolean {
    if (!this.#diagnostics.some(({ code }) => code === 'no-files')) return false;
    const files = [...journal.reads.keys()].filter((each) => each.startsWith('file')).map(subjectOf);
    return !files.some((uri) => journal.reads.has(`list ${uri.slice(0, uri.lastIndexOf('/'))}`));
  }

  #tidyCache({ workspace }: Session, { units }: Prepared): void {
    const { store, journal, files } = workspace;
    if (!store) return;
    units.remember();
    files.digests.save();
    const limit = (Number(process.env.PECIA_CACHE_MB) || DEFAULT_CACHE_MEGABYTES) * 2 ** 20;
    keepWithin(store, limit, new Set(journal.units.map(([, key]) => key)));
    if (store.failure !== undefined) {
      this.note({
        severity: 'info',
        code: 'cache-unwritable',
        message: `the cache could not be written (${store.failure})`,
      });
    }
  }

  #has(severity: Diagnostic['severity']): boolean {
    return this.#diagnostics.some((diagnostic) => diagnostic.severity === severity);
  }
}

function isParameter(observation: Observation): boolean {
  return observation.startsWith('parameter');
}

function changeFinder(
  reads: readonly (readonly [Observation, string])[],
  settings: Settings,
): () => string[] {
  return () => {
    const workspace = new Workspace({ ...settings, roots: undefined });
    const changed = reads.filter(([observation, digest]) => !workspace.stillGives(observation, digest));
    return changed.map(([observation]) => subjectOf(observation));
  };
}
