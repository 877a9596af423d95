import { digestOf } from '../cache/digest.js';
import { checkExpressions } from '../compile/check-expressions.js';
import { compile } from '../compile/compile.js';
import { graphOf, type Program } from '../compile/graph.js';
import { PeciaError, type Diagnostic } from '../diagnostics/problem.js';
import type { StepContext } from '../model/context.js';
import type { Declaration, Ports } from '../model/pipeline.js';
import type { StepLibrary } from '../model/step-catalog.js';
import type { Sequence } from '../model/values.js';
import { ModuleLoader } from '../syntax/loader.js';
import type { Module } from '../syntax/module.js';
import { STANDARD_NAMESPACES, StepTypes } from '../syntax/step-types.js';
import { readCatalogs } from '../syntax/xproc-1/catalog.js';
import type { XmlDocument } from '../xml/tree.js';
import { runBlock } from './evaluate/block.js';
import { invoke, type Given } from './evaluate/call.js';
import { blame } from './evaluate/errors.js';
import type { Runtime } from './evaluate/frame.js';
import { notFound, type Target } from './project.js';
import { CachingScheduler } from './units/scheduler.js';
import type { Listener, Settings } from './settings.js';
import { withStepContext } from './step-context.js';
import type { Workers } from './workers/task.js';
import { installationDigest } from './units/installation.js';
import { Units } from './units/units.js';
import { Workspace } from './files/workspace.js';

export interface Invocation {
  readonly inputs?: Ports;
  /** By expanded name. The run's parameters fill in the others. */
  readonly options?: ReadonlyMap<string, Sequence | Given>;
}

/** A checked pipeline, ready to run. */
export interface Prepared {
  readonly runtime: Runtime;
  readonly units: Units;
}

/** Loads, checks and runs pipelines in one thread, under one set of settings. Its methods throw `PeciaError`. */
export class Session {
  readonly workspace: Workspace;
  readonly loader: ModuleLoader;
  /** Messages, warnings, and errors that did not stop the run. */
  readonly diagnostics: Diagnostic[] = [];

  /** `staticOptions` are by expanded name; by default the parameters serve as such. */
  constructor(
    library: StepLibrary,
    readonly settings: Settings,
    listener?: Listener,
    staticOptions = settings.parameters ?? new Map<string, Sequence>(),
  ) {
    this.workspace = new Workspace(settings, (event) => {
      if (event.type === 'diagnostic') this.diagnostics.push(event.diagnostic);
      listener?.(event);
    });
    if (settings.catalogs?.length) this.workspace.mapUri = readCatalogs(settings.catalogs, this.workspace);
    this.loader = new ModuleLoader(this.workspace, library, staticOptions, settings.xprocStrict ?? false);
  }

  /** Reads a pipeline, library or step module: a file, or XProc that is already parsed. */
  async load(source: string | XmlDocument): Promise<Module> {
    return typeof source === 'string' ? this.loader.import(source) : this.loader.readXProc(source);
  }

  async find({ name, uri, alternatives = [] }: Target): Promise<Declaration> {
    if (uri === undefined) {
      const types = new StepTypes(this.loader);
      return (
        (await types.find(name, STANDARD_NAMESPACES)) ?? notFound(name, [...alternatives, ...types.names()])
      );
    }
    const { main, declarations } = await this.load(uri);
    const only = main ?? (declarations.length === 1 ? declarations[0] : undefined);
    if (only) return only;
    throw new PeciaError({
      code: 'not-a-pipeline',
      message: `this file is not one pipeline, but declares ${declarations.length} steps`,
      location: { uri },
      help: 'write a pipeline that imports it and calls one of them',
    });
  }

  /** The static check. `others` are declarations that must be correct even if nothing calls them. */
  async prepare(
    declaration: Declaration,
    workers?: Workers,
    others?: readonly Declaration[],
  ): Promise<Prepared> {
    const prepared = this.assemble(declaration, workers, 0, others);
    await this.#checkOnce(prepared.runtime.program, prepared.units);
    return prepared;
  }

  /** `prepare` for a worker, whose main thread has made the check. `depth` counts the loops around its work. */
  assemble(
    declaration: Declaration,
    workers: Workers | undefined,
    depth: number,
    others?: readonly Declaration[],
  ): Prepared {
    const { workspace, settings } = this;
    const program = compile(declaration, new Set(settings.parameters?.keys()), others);
    const digest = (json: unknown): string => digestOf(workspace.relocation.pack(JSON.stringify(json)));
    const target = digest([declaration.label, declaration.location]);
    // Whatever has been read so far was read in order to load the pipeline.
    const sources = [...workspace.journal.reads].sort(([a], [b]) => (a < b ? -1 : 1));
    const statics = [...program.graphs.keys()].map((each) => [
      [...(each.statics ?? [])],
      each.options.map((option) => option.staticValue),
    ]);
    const { network, roots, xprocStrict } = settings;
    const units = new Units(
      workspace,
      digest([installationDigest(), target, sources, statics, network, roots !== undefined, xprocStrict]),
      target,
    );
    const scheduler = new CachingScheduler(workspace, units, workers, depth);
    return { units, runtime: { program, workspace, scheduler, runBlock } };
  }

  async run(
    pipeline: Declaration | Prepared,
    { inputs = new Map(), options }: Invocation = {},
  ): Promise<Ports> {
    const { runtime } = 'runtime' in pipeline ? pipeline : await this.prepare(pipeline);
    const { main } = runtime.program;
    const context = { namespaces: STANDARD_NAMESPACES, baseUri: this.settings.projectUri };
    const given = new Map(
      [...(options ?? [])].map(([name, value]) => [name, 'context' in value ? value : { value, context }]),
    );
    try {
      return await invoke(graphOf(main, runtime.program), inputs, given, runtime);
    } catch (error) {
      throw blame(error, { type: main.label });
    }
  }

  /** Lends a step's view of the run to a caller that is no step. */
  withContext<Result>(work: (context: StepContext) => Promise<Result>): Promise<Result> {
    return withStepContext(this.workspace, undefined, work);
  }

  /** Checking expressions means loading SaxonJS, which a run that is mostly cached should not pay for again. */
  async #checkOnce(program: Program, units: Units): Promise<void> {
    const unit =
      program.expressions.length > 0 ? units.define('the static check', -1, () => ({})) : undefined;
    if (units.find(unit)) return;
    const warnings = await checkExpressions(program);
    for (const warning of warnings) this.workspace.report(warning);
    if (unit && warnings.length === 0) units.mark(unit);
  }
}
