import { PeciaError } from '../../diagnostics/problem.js';
import { resolveUri } from '../../model/uri.js';
import { NS } from '../../xml/names.js';
import { attributeOf, rootElement } from '../../xml/query.js';
import type { XmlDocument, XmlElement } from '../../xml/tree.js';
import type { Loader, Module } from '../module.js';
import { PipelineElement, type Surroundings } from './element.js';
import { FunctionImports } from './function-imports.js';

/** What following imports needs of the static analysis, which in turn looks at what has been imported. */
export interface Conditions extends Surroundings {
  /** Makes ready to evaluate the static expressions of a file. */
  prepare(root: PipelineElement): Promise<void>;
  /** Evaluates an element's `use-when` anew. */
  reconsider(element: PipelineElement): boolean;
}

/** An XProc file and all that it imports. Each file is read once, so imports may form cycles. */
export class PipelineFiles {
  /** The root element of each XProc file, the first one first. */
  readonly roots: PipelineElement[] = [];
  readonly functions: FunctionImports;
  readonly #byUri = new Map<string, PipelineElement>();
  readonly #targets = new Map<PipelineElement, PipelineElement | Module>();

  constructor(
    private readonly loader: Loader,
    private readonly conditions: Conditions,
  ) {
    this.functions = new FunctionImports(loader.resources);
  }

  /** What a `p:import` brings: the root of an XProc file, or a module in another syntax. Nothing before it is read. */
  targetOf(element: PipelineElement): PipelineElement | Module | undefined {
    return this.#targets.get(element);
  }

  async read(document: XmlDocument): Promise<PipelineElement> {
    const root = await this.#open(document, 'err:XS0059');
    if (document.baseUri !== undefined) this.#byUri.set(document.baseUri, root);
    await this.#followImports(root);
    return root;
  }

  async #open(document: XmlDocument, notXProcCode: string): Promise<PipelineElement> {
    const { baseUri } = document;
    let xml = rootElement(document);
    if (xml && isXProc1(xml) && !this.loader.strict) {
      xml = await (await import('../xproc-1/index.js')).upgrade(xml, baseUri, this.loader);
    }
    const root = xml && new PipelineElement(xml, this.conditions, baseUri);
    if (root?.kind !== 'declare-step' && root?.kind !== 'library') {
      throw new PeciaError({
        code: notXProcCode,
        message: `this is not a pipeline: its root element is ${root?.tag ?? 'missing'}`,
        location: root?.location ?? { uri: baseUri },
        help: `an XProc file starts with p:declare-step or p:library in the namespace ${NS.p}`,
      });
    }
    this.roots.push(root);
    await this.conditions.prepare(root);
    return root;
  }

  async #followImports(scope: PipelineElement): Promise<void> {
    if (!scope.isIncluded) return;
    const follow = (child: PipelineElement): Promise<void> =>
      child.kind === 'import' ? this.#import(child) : this.functions.add(child, scope);

    // An import that asks which steps there are waits for the others, and is asked again after each that is added.
    const waiting: PipelineElement[] = [];
    for (const child of scope.elements.filter(
      ({ kind }) => kind === 'import' || kind === 'import-functions',
    )) {
      if (child.common('use-when')?.includes('step-available')) waiting.push(child);
      else if (child.isIncluded) await follow(child);
    }
    for (let next; (next = waiting.find((child) => this.conditions.reconsider(child)));) {
      waiting.splice(waiting.indexOf(next), 1);
      await follow(next);
    }
    for (const child of scope.elements) if (child.kind === 'declare-step') await this.#followImports(child);
  }

  async #import(element: PipelineElement): Promise<void> {
    const uri = element.blame(() => resolveUri(element.required('href'), element.baseUri));
    const known = this.#byUri.get(uri);
    if (known) this.#targets.set(element, known);
    else if (this.loader.isXProc(uri)) {
      // Through a catalog, one file can have several URIs.
      const document = this.#retrieve(element, uri);
      const { baseUri = uri } = document;
      const opened = this.#byUri.get(baseUri);
      const root = opened ?? (await this.#open(document, 'err:XS0052'));
      this.#byUri.set(uri, root).set(baseUri, root);
      this.#targets.set(element, root);
      if (!opened) await this.#followImports(root);
    } else this.#targets.set(element, await this.loader.import(uri));
  }

  #retrieve(element: PipelineElement, uri: string): XmlDocument {
    try {
      return this.loader.resources.readXml(uri);
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      const { message, location, help } = error.problem;
      return element.blame(() => {
        throw new PeciaError({
          code: 'err:XS0052',
          message: `"${element.required('href')}" cannot be imported: ${message}`,
          related: location?.line === undefined ? [] : [{ message: 'has the fault', location }],
          help,
        });
      });
    }
  }
}

/** There never was an XProc 2.0. A processor of 1.0 reads it in forwards-compatible mode, and pipelines rely on that. */
function isXProc1(root: XmlElement): boolean {
  const isDeclaration =
    root.name.namespace === NS.p && /^(declare-step|pipeline|library)$/.test(root.name.local);
  const version = Number(attributeOf(root, 'version'));
  return isDeclaration && version >= 1 && version < 3;
}
