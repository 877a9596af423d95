import { PeciaError } from '../../diagnostics/problem.js';
import { contentTypeOfName } from '../../model/content-type.js';
import type { Resources } from '../../model/context.js';
import type { Functions } from '../../model/expression.js';
import { resolveUri } from '../../model/uri.js';
import { fromExpandedName } from '../../xml/names.js';
import { tokensOf } from '../../xml/whitespace.js';
import { saxon } from '../../xpath/evaluate.js';
import { libraryLanguageOf } from '../../xpath/functions.js';
import { xqueryEngine } from '../../xpath/xquery.js';
import type { PipelineElement } from './element.js';

/** The functions that `p:import-functions` elements bring. A library is a stylesheet or an XQuery module. */
export class FunctionImports {
  readonly #libraries = new Map<string, Functions>();
  /** Those that each `p:declare-step` or `p:library` has imported so far, with the library of each signature. */
  readonly #scopes = new Map<PipelineElement, { functions: Functions; origins: Map<string, Functions> }>();

  constructor(private readonly resources: Resources) {}

  /** An inner declaration's function hides an outer one of the same name and arity. */
  at(element: PipelineElement): Functions | undefined {
    if (this.#scopes.size === 0) return undefined;
    return element.scopes
      .flatMap((scope) => this.#scopes.get(scope)?.functions ?? [])
      .reduce(merge, new Map());
  }

  async add(element: PipelineElement, scope: PipelineElement): Promise<void> {
    const library = await this.#load(element);
    const only = element.attribute('namespace');
    const isWanted = (name: string): boolean =>
      only === undefined || tokensOf(only).includes(fromExpandedName(name).namespace);
    const added = new Map([...library].filter(([name]) => isWanted(name)));

    const { functions = new Map(), origins = new Map<string, Functions>() } = this.#scopes.get(scope) ?? {};
    for (const signature of [...added].flatMap(([name, { arity }]) =>
      arity.map((count) => `${name}#${count}`),
    )) {
      if ((origins.get(signature) ?? library) !== library) {
        element.fail(
          'err:XS0105',
          `the function ${signature} has been imported from another library already`,
        );
      }
      origins.set(signature, library);
    }
    this.#scopes.set(scope, { functions: merge(functions, added), origins });
  }

  async #load(element: PipelineElement): Promise<Functions> {
    const href = element.required('href');
    const contentType =
      element.attribute('content-type') ?? contentTypeOfName(href) ?? 'application/xslt+xml';
    const language = libraryLanguageOf(contentType);
    if (!language) {
      const message = `a function library of the type ${contentType} cannot be imported`;
      element.fail('err:XS0104', message, 'write the functions in XSLT or XQuery');
    }
    try {
      const uri = resolveUri(href, element.baseUri);
      const exposesAll = element.upgradedFrom !== undefined;
      const key = JSON.stringify([uri, exposesAll]);
      const library = this.#libraries.get(key) ?? (await this.#read(uri, language, exposesAll));
      this.#libraries.set(key, library);
      return library;
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      const message = `the functions of "${href}" cannot be imported: ${error.message}`;
      if (element.upgradedFrom === undefined) return element.fail('err:XS0106', message);
      // A library may need Java for one function. In XProc 1.0, only the expressions that call its functions then fail.
      this.resources.report({ severity: 'warning', code: 'err:XS0106', message, location: element.location });
      return new Map();
    }
  }

  /** `cx:import` is older than XSLT 3.0's `visibility`, and so exposes all functions. */
  async #read(uri: string, language: 'xslt' | 'xquery', exposesAll: boolean): Promise<Functions> {
    const { resources } = this;
    if (language === 'xquery')
      return (await xqueryEngine()).importFunctions({ text: resources.readText(uri), uri }, resources);
    const stylesheet = resources.readDocument(uri, { contentType: 'application/xml' });
    const { importAllFunctions, importFunctions } = await saxon();
    return (exposesAll ? importAllFunctions : importFunctions)(stylesheet, resources);
  }
}

function merge(older: Functions, newer: Functions): Functions {
  const merged = new Map(older);
  for (const [name, added] of newer) {
    const old = older.get(name) ?? added;
    merged.set(name, {
      arity: [...new Set([...old.arity, ...added.arity])],
      call: (...args) => (added.arity.includes(args.length) ? added : old).call(...args),
    });
  }
  return merged;
}
