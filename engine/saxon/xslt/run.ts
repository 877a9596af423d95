import { join } from 'node:path';
import { PeciaError, type Diagnostic, type Problem } from '../../diagnostics/problem.js';
import type { Resources, Transformation } from '../../model/context.js';
import type { Document } from '../../model/document.js';
import { atomic, type Sequence } from '../../model/values.js';
import { Bridge } from '../bridge.js';
import { collectionAt } from '../collection.js';
import { hostValue } from '../corrections/host-functions.js';
import { withMarkup } from '../corrections/unescaped-text.js';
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
import { functionItem } from '../xpath/calls.js';
import { placeOf } from './compile.js';
import { announcedOutput, diagnosticOf } from './messages.js';
import { OutputDefinition, plainTree, type Announcement, type Output } from './output.js';
import { runParameter } from './parameters.js';
import { IS_RAW } from './result-documents.js';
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
  /** The output of the result document that is being started. */
  #announced: Output | undefined;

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
      const stylesheet = await loadStylesheet(
        request.stylesheet,
        staticValue,
        resources,
        store,
        (compilation) =>
          resources.showProgress({ ...compilation, isKept: resources.cacheFolder !== undefined }),
      );
      checkVersion(stylesheet, request);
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
        const announcement = announcedOutput(content);
        if (announcement) this.#announced = this.output(announcement);
        else this.#hold(diagnosticOf(content, code, this.stylesheet.modules));
      },
      deliverResultDocument: () => {
        const output = this.#announced ?? this.output();
        return {
          destination: output.destination,
          save: (uri, result) => {
            const items = itemsOf(result).flatMap((item) =>
              item instanceof SaxonJS.XdmArray ? item.value.flat() : item,
            );
            for (const document of this.documentsOf(output, items, String(uri))) written.push(document);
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
    const definition = new OutputDefinition(this.stylesheet.sef, announcement);
    return this.request.ignoreOutput ? plainTree(definition) : definition;
  }

  documentsOf(output: Output, items: readonly XdmItem[], baseUri: string | undefined): Document[] {
    const documents = output.documentsOf(items, baseUri, this.bridge);
    const { outline, modules } = this.stylesheet;
    if (!outline.disablesEscaping) return documents;
    const warn = (problem: Problem): void => this.resources.report({ ...problem, severity: 'warning' });
    return documents.map((document) => withMarkup(document, output.method, modules, warn));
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
      const items =
        key === IS_RAW ? this.#isRaw() : (hostValue(key) ?? (value && this.bridge.toSaxon(value)));
      if (items) parameters[name] = items;
    }
    return parameters;
  }

  #isRaw(): XdmItem[] {
    const call = (): Sequence => [atomic('boolean', String(this.#announced?.destination === 'raw'))];
    return [functionItem({ arity: [0], call }, 0)];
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

/** XSLT 4.0 runs in forwards-compatible mode. So does a later version, if the step says which one to use. */
function checkVersion({ outline: { version }, modules }: Stylesheet, request: Transformation): void {
  const number = Number(version.number);
  const isKnown = [1, 1.1, 2].includes(number) || (number >= 3 && number <= 4);
  if (isKnown || (number > 4 && request.version !== undefined)) return;
  throw new PeciaError({
    code: 'err:XC0038',
    message: `there is no XSLT ${version.number}`,
    location: { uri: modules[0]?.uri, line: version.line },
    help: 'write version="3.0"',
  });
}

function asStepError(code: string, { problem: { codeNamespace, ...problem } }: PeciaError): PeciaError {
  return new PeciaError({
    ...problem,
    code,
    message: `${problem.message} (${problem.code.replace('err:', '')})`,
  });
}
