import { PeciaError } from '../diagnostics/problem.js';
import type { Resources } from '../model/context.js';
import type { Declaration } from '../model/pipeline.js';
import type { StepLibrary } from '../model/step-catalog.js';
import type { Sequence } from '../model/values.js';
import { sameName, type QName } from '../xml/names.js';
import type { XmlDocument } from '../xml/tree.js';
import type { Loader, Module } from './module.js';
import { EVAL } from './xproc-1/names.js';

const YAML = /\.ya?ml$/i;
const STEP_MODULE = /\.m?[jt]s$/i;

/** Reads pipelines and step modules, choosing the syntax by the file's name. */
export class ModuleLoader implements Loader {
  readonly #modules = new Map<string, Module | 'loading'>();

  constructor(
    readonly resources: Resources,
    private readonly library: StepLibrary,
    readonly staticOptions: ReadonlyMap<string, Sequence>,
    readonly strict: boolean,
  ) {}

  async import(uri: string): Promise<Module> {
    const known = this.#modules.get(uri);
    if (known === 'loading') {
      throw new PeciaError({
        code: 'import-cycle',
        message: 'this file imports itself, directly or through others',
        location: { uri },
        help: 'move the steps that both need into a file of their own',
      });
    }
    if (known) return known;
    this.#modules.set(uri, 'loading');
    try {
      const module = await this.#read(uri);
      this.#modules.set(uri, module);
      return module;
    } catch (error) {
      this.#modules.delete(uri);
      throw error;
    }
  }

  isXProc(uri: string): boolean {
    return !YAML.test(uri) && !STEP_MODULE.test(uri);
  }

  async readXProc(document: XmlDocument): Promise<Module> {
    return (await import('./xproc/index.js')).readXProc(document, this);
  }

  withStaticOptions(staticOptions: ReadonlyMap<string, Sequence>): Loader {
    return new ModuleLoader(this.resources, this.library, staticOptions, this.strict);
  }

  async builtIn(type: QName): Promise<Declaration | undefined> {
    // cx:eval loads pipelines, which no step function can.
    if (sameName(type, EVAL)) return (await import('./xproc-1/eval.js')).declareEval(this);
    const { namespace, local } = type;
    const catalog = this.library.get(namespace);
    return catalog && Object.hasOwn(catalog, local) ? (await catalog[local]?.())?.declaration : undefined;
  }

  builtInNames(): QName[] {
    const names = [...this.library].flatMap(([namespace, catalog]) =>
      Object.keys(catalog).map((local) => ({ namespace, local, prefix: '' })),
    );
    return [...names, EVAL];
  }

  async #read(uri: string): Promise<Module> {
    if (YAML.test(uri)) return (await import('./yaml/pipeline.js')).readYamlPipeline(uri, this);
    if (STEP_MODULE.test(uri)) return (await import('./step-module.js')).readStepModule(uri, this.resources);
    return this.readXProc(this.resources.readXml(uri));
  }
}
