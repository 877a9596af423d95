import { PeciaError } from '../diagnostics/problem.js';
import type { Resources } from '../model/context.js';
import type { Declaration } from '../model/pipeline.js';
import type { StepLibrary } from '../model/step-catalog.js';
import type { Sequence } from '../model/values.js';
import type { QName } from '../xml/names.js';
import type { XmlDocument } from '../xml/tree.js';
import type { Loader, Module } from './module.js';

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

  /** Reads a pipeline that is not a file of its own. */
  readXProc(document: XmlDocument): Promise<Module> {
    const location = { uri: document.baseUri };
    return Promise.reject(new PeciaError({ code: 'err:XS0059', message: 'XProc cannot be read yet', location }));
  }

  async builtIn({ namespace, local }: QName): Promise<Declaration | undefined> {
    const catalog = this.library.get(namespace);
    return catalog && Object.hasOwn(catalog, local) ? (await catalog[local]?.())?.declaration : undefined;
  }

  builtInNames(): QName[] {
    return [...this.library].flatMap(([namespace, catalog]) =>
      Object.keys(catalog).map((local) => ({ namespace, local, prefix: '' })),
    );
  }

  async #read(uri: string): Promise<Module> {
    if (/\.ya?ml$/i.test(uri)) return (await import('./yaml/pipeline.js')).readYamlPipeline(uri, this);
    if (/\.m?[jt]s$/i.test(uri))
      return (await import('./step-module.js')).readStepModule(uri, this.resources);
    return this.readXProc(this.resources.readXml(uri));
  }
}
