import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { subjectOf } from '../cache/journal.js';
import { keepWithin } from '../cache/prune.js';
import { StaleError } from '../cache/store.js';
import { PeciaError, type Diagnostic } from '../diagnostics/problem.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Ports } from '../model/pipeline.js';
import type { StepLibrary } from '../model/step-catalog.js';
import { relativePath, resolvePath } from '../model/uri.js';
import { expandedName } from '../xml/names.js';
import { findPort, inputsOf, readInputs, serializePort, type MainInputs } from './main-ports.js';
import { removeStaleOutputs } from './outputs.js';
import { Pool } from './pool.js';
import { findTarget, openProject, type Project, type Target } from './project.js';
import { settingsFor, type RunOptions, type RunResult } from './request.js';
import { Session, type Prepared } from './session.js';
import { Tally, type Listener, type Settings } from './settings.js';

/** What the command line needs to know of a run, beyond what the library tells. */
export interface RunReport extends RunResult {
  /** The call or the pipeline was wrong, so nothing ran. */
  readonly invalid: boolean;
  readonly primaryPort?: string;
  readonly tally: Tally;
  /** URIs of all the files that the run makes, changed or not. */
  readonly made: readonly string[];
  /** URIs of the files and folders that it looked at. */
  readonly read: readonly string[];
}

export interface RunRequest extends RunOptions {
  /** Used instead of `inputs`. */
  readonly sources?: MainInputs;
  readonly listener?: Listener;
}

const DEFAULT_CACHE_MEGABYTES = 1024;

/** Runs pipelines by name, from the configuration to the last stale file. It keeps its workers until it is closed. */
export class Runner {
  readonly #pool: Pool | undefined;
  #runs = 0;

  constructor(
    private readonly library: StepLibrary,
    jobs = Math.min(availableParallelism(), 8),
  ) {
    this.#pool = jobs > 1 ? new Pool(jobs) : undefined;
  }

  /** A user's mistake is never thrown, but is among the diagnostics. */
  async run(name: string, request: RunRequest = {}): Promise<RunReport> {
    const overlay = request.check ? mkdtempSync(join(tmpdir(), 'pecia-')) : undefined;
    const run = new Run(this.library, name, request, this.#pool);
    try {
      // Should a cache entry prove damaged, or a source change under the run, a second attempt trusts neither.
      for (const refresh of [false, true]) {
        if (await run.attempt({ overlay, refresh }, String(++this.#runs))) return run.report();
      }
      run.note({
        severity: 'error',
        code: 'unsteady-sources',
        message: 'the sources kept changing during the run',
      });
      return run.report();
    } finally {
      if (overlay !== undefined) rmSync(overlay, { recursive: true, force: true });
    }
  }

  async close(): Promise<void> {
    await this.#pool?.close();
  }
}

class Run {
  readonly #diagnostics: Diagnostic[] = [];
  readonly #explanations: { unit: string; reason: string }[] = [];
  readonly #tally = new Tally();
  #project: Project | undefined;
  #session: Session | undefined;
  #prepared: Prepared | undefined;
  #started = false;
  #ports: Ports = new Map();
  #removed: string[] = [];

  constructor(
    private readonly library: StepLibrary,
    private readonly name: string,
    private readonly request: RunRequest,
    private readonly pool: Pool | undefined,
  ) {}

  /** Gives false if what the attempt relied on turned out to be stale. */
  async attempt(extra: Pick<Settings, 'overlay' | 'refresh'>, id: string): Promise<boolean> {
    const earlier = new Set(this.#diagnostics.map((diagnostic) => JSON.stringify(diagnostic)));
    const listener: Listener = (event) => {
      if (event.type === 'explanation') this.#explanations.push({ unit: event.unit, reason: event.reason });
      if (event.type !== 'diagnostic') this.request.listener?.(event);
      else if (!this.#session?.workspace.tally.stale && !earlier.has(JSON.stringify(event.diagnostic)))
        this.note(event.diagnostic);
    };
    let failure: PeciaError | undefined;
    try {
      const project = (this.#project = openProject(this.request.cwd, this.request.config));
      const target = findTarget(project, this.name);
      const settings = { ...settingsFor(project, target.parameters, this.request), ...extra };
      await this.#execute(
        project,
        target,
        (this.#session = new Session(this.library, settings, listener)),
        id,
      );
    } catch (error) {
      if (error instanceof PeciaError) failure = error;
      else if (!(error instanceof StaleError)) throw error;
    }
    const tally = this.#session?.workspace.tally ?? new Tally();
    this.#tally.add(tally);
    if (tally.stale) return false;
    for (const problem of failure?.problems ?? []) this.note({ ...problem, severity: 'error' });
    if (this.#started) this.#finish();
    return true;
  }

  note(diagnostic: Diagnostic): void {
    this.#diagnostics.push(diagnostic);
    this.request.listener?.({ type: 'diagnostic', diagnostic });
    this.request.onDiagnostic?.(diagnostic);
  }

  async #execute({ workingUri }: Project, target: Target, session: Session, id: string): Promise<void> {
    const { workspace, settings } = session;
    const { pool, request } = this;
    const main = await session.find(target);
    const crew =
      pool && target.uri !== undefined ? { pool, commission: { id, settings, uri: target.uri } } : undefined;
    const prepared = (this.#prepared = await session.prepare(main, crew));
    const files = Object.entries(request.outputs ?? {}).map(
      ([port, path]) => [findPort(port, main, 'output').port, resolvePath(path, workingUri)] as const,
    );
    const inputs = await readInputs(request.sources ?? inputsOf(request), main, workingUri, workspace);

    this.#started = true;
    const unit = prepared.units.define(main.label, 0, () => ({
      'its input': workspace.packer.packPorts(inputs, 'fingerprint'),
    }));
    const ports = await prepared.units.run(unit, () => session.run(prepared, { inputs }));
    // Results are read now, while a damaged cache entry can still be made good.
    for (const document of [...ports.values()].flat()) document.body.read();
    for (const [port, uri] of files) workspace.write(uri, serializePort(ports.get(port) ?? []));
    this.#ports = ports;
    this.#warnOfUnusedParameters(session, prepared);
  }

  #warnOfUnusedParameters({ workspace }: Session, { runtime }: Prepared): void {
    const options = [...runtime.program.graphs.keys()]
      .filter((each) => each.steps ?? each === runtime.program.main)
      .flatMap((each) => each.options);
    const asked = [...workspace.journal.reads.keys()]
      .filter((each) => each.startsWith('parameter'))
      .map(subjectOf);
    const known = new Set([...options.map(({ name }) => expandedName(name)), ...asked]);
    for (const name of Object.keys(this.request.parameters ?? {})) {
      const help = known.has(name) ? undefined : didYouMean(name, known);
      if (help)
        this.note({
          severity: 'warning',
          code: 'unused-parameter',
          message: `nothing uses the parameter "${name}"`,
          help,
        });
    }
  }

  #finish(): void {
    if (!this.#session || !this.#prepared) return;
    const { workspace } = this.#session;
    const { store, journal, files } = workspace;
    this.#removed = removeStaleOutputs(workspace, this.#destination(this.#session), !this.#has('error'));
    if (!store) return;
    this.#prepared.units.remember();
    files.digests.save();
    const limit = (Number(process.env.PECIA_CACHE_MB) || DEFAULT_CACHE_MEGABYTES) * 2 ** 20;
    keepWithin(store, limit, store.added, new Set(journal.units.map(([, key]) => key)));
    if (store.failure !== undefined) {
      this.note({
        severity: 'info',
        code: 'cache-unwritable',
        message: `the cache could not be written (${store.failure})`,
      });
    }
  }

  /** Runs replace each other's outputs if they agree in pipeline, input files, and the parameters that they write under. */
  #destination({ workspace, settings }: Session): unknown {
    const made = [...workspace.journal.writes.keys()];
    const folders = [...(settings.parameters?.values() ?? [])].flat().flatMap((item) => {
      const uri =
        item.kind === 'atomic' && item.baseUri !== undefined
          ? resolvePath(item.value, item.baseUri).replace(/\/$/, '')
          : '';
      return uri.startsWith('file:') && made.some((each) => each === uri || each.startsWith(`${uri}/`))
        ? [uri]
        : [];
    });
    const sources = [...(this.request.sources ?? inputsOf(this.request)).values()].flat();
    const { location, label } = this.#prepared?.runtime.program.main ?? {};
    const inputs = sources.map((source) =>
      typeof source === 'string' ? source : 'baseUri' in source && source.baseUri,
    );
    return [
      location?.uri ?? label,
      this.#project?.pipelines.has(this.name) && this.name,
      inputs,
      this.request.outputs,
      folders.sort(),
    ];
  }

  #has(severity: Diagnostic['severity']): boolean {
    return this.#diagnostics.some((diagnostic) => diagnostic.severity === severity);
  }

  report(): RunReport {
    const { strict, check } = this.request;
    const journal = this.#session?.workspace.journal;
    const paths = (uris: readonly string[]): string[] =>
      [...new Set(uris)].map((uri) => relativePath(this.#project?.workingUri ?? '', uri)).sort();
    const [written, removed] = [paths(this.#tally.written), paths(this.#removed)];
    const observed = [...(journal?.reads.keys() ?? [])]
      .filter((each) => !each.startsWith('parameter'))
      .map(subjectOf);
    const wrongCall = this.#diagnostics.some(
      ({ code, step }) => /^err:X(S0018|D0036|D0019)$/.test(code) && !step?.location,
    );
    return {
      ok:
        !this.#has('error') &&
        !(strict && this.#has('warning')) &&
        !(check && written.length + removed.length > 0),
      invalid: !this.#started || wrongCall,
      outputs: Object.fromEntries(this.#ports),
      primaryPort: this.#prepared?.runtime.program.main.outputs.find(({ primary }) => primary)?.port,
      diagnostics: this.#diagnostics,
      explanations: this.#explanations,
      written,
      removed,
      tally: this.#tally,
      made: [...(journal?.writes.keys() ?? [])],
      read: [...new Set([this.#project?.configUri ?? [], observed].flat())],
    };
  }
}
