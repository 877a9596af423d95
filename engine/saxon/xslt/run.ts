import { join } from 'node:path';
import { PeciaError, type Diagnostic } from '../../diagnostics/problem.js';
import type { Resources, Transformation } from '../../model/context.js';
import type { Document } from '../../model/document.js';
import type { Sequence } from '../../model/values.js';
import { Bridge } from '../bridge.js';
import { collectionAt } from '../collection.js';
import { fromDom } from '../dom.js';
import { explain } from '../errors.js';
import {
  itemsOf,
  SaxonJS,
  type Destination,
  type SaxonError,
  type TransformOptions,
  type XdmItem,
} from '../saxon-js.js';
import { Session } from '../session.js';
import { placeOf } from './compile.js';
import { announcedOutput, diagnosticOf } from './messages.js';
import { OutputDefinition, PLAIN_TREE, type Announcement, type Output } from './output.js';
import { runParameter } from './parameters.js';
import { Store } from './store.js';
import { components, loadStylesheet, type Stylesheet } from './stylesheet.js';

/** Where a stylesheet starts: at some items, a template or a function. */
export type Start = Partial<TransformOptions>;

/** The errors of `p:xslt` for a start that the stylesheet does not offer. */
const START_ERRORS = new Map([
  ['err:XTDE0040', 'err:XC0056'],
  ['err:XTDE0045', 'err:XC0008'],
]);

/** One execution of a compiled stylesheet. */
export class Run {
  readonly bridge: Bridge;
  readonly #session: Session;
  /** The last message waits here, since only what follows shows whether it ended the run. */
  #message: Diagnostic | undefined;

  constructor(
    readonly stylesheet: Stylesheet,
    private readonly request: Transformation,
    private readonly resources: Resources,
  ) {
    this.bridge = new Bridge(stylesheet.outline.stripsSpace ? 'private' : 'shared');
    const modules = new Map(stylesheet.modules.map(({ alias, uri }) => [alias, uri]));
    this.#session = new Session(resources, this.bridge, modules);
  }

  static async load(request: Transformation, resources: Resources): Promise<Stylesheet> {
    const staticValue = (name: string): Sequence | undefined =>
      request.staticParameters?.get(name) ??
      request.parameters?.get(name) ??
      (request.ownParametersOnly ? undefined : runParameter(name, resources));
    const store = new Store(resources.cacheFolder && join(resources.cacheFolder, 'stylesheets'));
    try {
      const stylesheet = await loadStylesheet(request.stylesheet, staticValue, resources, store);
      if (stylesheet.outline.volatile) resources.volatile();
      return stylesheet;
    } catch (error) {
      throw error instanceof PeciaError && error.problem.codeNamespace
        ? asStepError('err:XC0093', error)
        : error;
    }
  }

  /** Gives the principal result, and what `xsl:result-document` has written. */
  execute(
    start: () => Start,
    destination: Destination,
    baseUri?: string,
  ): { items: XdmItem[]; written: Document[] } {
    const written: Document[] = [];
    let announcement: Announcement | undefined;
    const options = (): TransformOptions => ({
      ...start(),
      stylesheetInternal: this.stylesheet.sef,
      stylesheetParams: this.#parameters(),
      baseOutputURI: baseUri ?? this.stylesheet.modules[0]?.uri,
      destination,
      resultForm: 'xdm',
      collectionFinder: (uri) => this.#collection(uri),
      deliverMessage: (message, code) => {
        const content = fromDom(message);
        const announced = announcedOutput(content);
        if (announced) announcement = announced;
        else this.#hold(diagnosticOf(content, code, this.stylesheet.modules));
      },
      deliverResultDocument: () => {
        const output = announcement ? this.output(announcement) : PLAIN_TREE;
        return {
          destination: output.destination,
          save: (uri, result) => {
            for (const document of output.documentsOf(itemsOf(result), String(uri), this.bridge))
              written.push(document);
          },
        };
      },
    });
    try {
      const { principalResult } = this.#session.run(() => SaxonJS.transform(options(), 'sync'));
      return { items: itemsOf(principalResult), written };
    } catch (error) {
      throw this.#explain(error);
    } finally {
      this.#hold(undefined);
    }
  }

  output(announcement?: Announcement): Output {
    return this.request.ignoreOutput ? PLAIN_TREE : new OutputDefinition(this.stylesheet.sef, announcement);
  }

  itemsOf(documents: readonly Document[]): XdmItem[] {
    return this.bridge.toSaxon(documents.flatMap((document) => document.value));
  }

  #parameters(): Record<string, XdmItem[]> {
    const parameters: Record<string, XdmItem[]> = {};
    for (const { name = '', as } of components(this.stylesheet, 'globalParam')) {
      const key = name.replace('Q{}', '');
      if (this.stylesheet.outline.staticParameters.includes(key)) continue;
      const { parameters: own, ownParametersOnly } = this.request;
      const value = own?.get(key) ?? (ownParametersOnly ? undefined : runParameter(key, this.resources, as));
      if (value) parameters[name] = this.bridge.toSaxon(value);
    }
    return parameters;
  }

  #collection(uri: string | undefined): XdmItem[] {
    const { sources, populateDefaultCollection = true } = this.request;
    const base = this.stylesheet.modules[0]?.uri;
    if (uri) return this.itemsOf(this.#session.guard(() => collectionAt(uri, base, this.resources)));
    if (populateDefaultCollection) return this.itemsOf(sources);
    throw new SaxonJS.XError('there is no default collection', 'FODC0002');
  }

  #hold(message: Diagnostic | undefined): void {
    if (this.#message) this.resources.report(this.#message);
    this.#message = message;
  }

  #explain(error: unknown): PeciaError {
    const { xsltModule, xsltLineNr, message } = error as SaxonError;
    if (this.#message && message.startsWith('Terminated with')) {
      const { severity, ...problem } = this.#message;
      this.#message = undefined;
      return new PeciaError(
        severity === 'warning' ? problem : { ...problem, code: 'err:XC0096', codeNamespace: undefined },
      );
    }
    const [, template, templateLine] = / in (\S+)#(\d+)/.exec(this.#session.lastPrinted) ?? [];
    const { modules } = this.stylesheet;
    const place = xsltLineNr
      ? placeOf(modules, xsltModule, xsltLineNr)
      : placeOf(modules, template, templateLine);
    const failure = explain(error, place, this.#session.failure);
    if (failure.problem.codeNamespace === undefined) return failure;
    return asStepError(START_ERRORS.get(failure.problem.code) ?? 'err:XC0095', failure);
  }
}

function asStepError(code: string, { problem: { codeNamespace, ...problem } }: PeciaError): PeciaError {
  return new PeciaError({
    ...problem,
    code,
    message: `${problem.message} (${problem.code.replace('err:', '')})`,
  });
}
