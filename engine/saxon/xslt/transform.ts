import { join } from 'node:path';
import { PeciaError, type Diagnostic } from '../../diagnostics/problem.js';
import type { Resources, Transformation, TransformationResult } from '../../model/context.js';
import type { Document } from '../../model/document.js';
import { resolvePath } from '../../model/uri.js';
import { atomic, type Sequence } from '../../model/values.js';
import { expandedName, type QName } from '../../xml/names.js';
import { Bridge } from '../bridge.js';
import { collectionAt } from '../collection.js';
import { fromDom } from '../dom.js';
import { explain } from '../errors.js';
import { bracedName } from '../names.js';
import {
  itemsOf,
  SaxonJS,
  type SaxonError,
  type Sef,
  type TransformOptions,
  type XdmItem,
} from '../saxon-js.js';
import { Session } from '../session.js';
import { placeOf } from './compile.js';
import { announcedOutput, diagnosticOf } from './messages.js';
import { OutputDefinition } from './output.js';
import { Store } from './store.js';
import { loadStylesheet, type Stylesheet } from './stylesheet.js';

const INITIAL_TEMPLATE = 'Q{http://www.w3.org/1999/XSL/Transform}initial-template';

/** The errors of `p:xslt` for a start that the stylesheet does not offer. */
const START_ERRORS = new Map([
  ['err:XTDE0040', 'err:XC0056'],
  ['err:XTDE0045', 'err:XC0008'],
]);

/** Runs a stylesheet. Errors have the codes of `p:xslt`, and name XSLT's own in their message. */
export async function transform(
  request: Transformation,
  resources: Resources,
): Promise<TransformationResult> {
  const { cacheFolder } = resources;
  const stylesheet = await loadStylesheet(
    request.stylesheet,
    (name) =>
      request.staticParameters?.get(name) ?? request.parameters?.get(name) ?? runParameter(name, resources),
    resources,
    new Store(cacheFolder && join(cacheFolder, 'stylesheets')),
  ).catch((error: unknown) => {
    throw error instanceof PeciaError && error.problem.codeNamespace
      ? asStepError('err:XC0093', error)
      : error;
  });
  if (stylesheet.outline.volatile) resources.volatile();
  return new Run(stylesheet, request, resources).execute();
}

class Run {
  readonly #session: Session;
  readonly #secondary: Document[] = [];
  /** The last message waits here, since only what follows shows whether it ended the run. */
  #message: Diagnostic | undefined;
  #nextOutput: OutputDefinition;

  constructor(
    private readonly stylesheet: Stylesheet,
    private readonly request: Transformation,
    private readonly resources: Resources,
  ) {
    const bridge = new Bridge(stylesheet.outline.stripsSpace ? 'private' : 'shared');
    this.#session = new Session(
      resources,
      bridge,
      new Map(stylesheet.modules.map(({ alias, uri }) => [alias, uri])),
    );
    this.#nextOutput = new OutputDefinition(stylesheet.sef);
  }

  execute(): TransformationResult {
    try {
      return this.#session.run(() => this.#transform());
    } catch (error) {
      throw this.#explain(error);
    } finally {
      this.#hold(undefined);
    }
  }

  #transform(): TransformationResult {
    const { sources, outputBaseUri, stylesheet } = this.request;
    const baseUri = outputBaseUri ?? (sources[0] ?? stylesheet).baseUri;
    const principal = this.#nextOutput;
    const { principalResult } = SaxonJS.transform(
      {
        ...this.#invocation(),
        stylesheetInternal: this.stylesheet.sef,
        stylesheetParams: this.#parameters(),
        baseOutputURI: baseUri ?? stylesheet.baseUri,
        destination: principal.destination,
        resultForm: 'xdm',
        collectionFinder: (uri) => this.#collection(uri),
        deliverMessage: (message, code) => {
          const content = fromDom(message);
          const announced = announcedOutput(content);
          if (announced) this.#nextOutput = new OutputDefinition(this.stylesheet.sef, ...announced);
          else this.#hold(diagnosticOf(content, code, this.stylesheet.modules));
        },
        deliverResultDocument: () => {
          const output = this.#nextOutput;
          return {
            destination: output.destination,
            save: (uri, result) =>
              this.#secondary.push(...output.documentsOf(itemsOf(result), String(uri), this.#session.bridge)),
          };
        },
      },
      'sync',
    );
    // An xsl:result-document without an href writes the principal result.
    const isPrincipal = (document: Document): boolean => document.baseUri === baseUri;
    const items = itemsOf(principalResult);
    const explicit = items.length === 0 ? this.#secondary.filter(isPrincipal) : [];
    const secondary = this.#secondary.filter((document) => !explicit.includes(document));
    return {
      result: explicit.length > 0 ? explicit : principal.documentsOf(items, baseUri, this.#session.bridge),
      secondary: secondary.sort(({ baseUri: a = '' }, { baseUri: b = '' }) => Number(a > b) - Number(a < b)),
    };
  }

  #invocation(): Partial<TransformOptions> {
    const { sources, globalContextItem = [], initialMode, templateName } = this.request;
    const nameOf = (name: QName | undefined): string | undefined => name && bracedName(expandedName(name));
    const selection = this.#itemsOf(sources);
    const [given] = this.#session.bridge.toSaxon(globalContextItem);
    const global = { globalContextItem: given ?? (selection.length === 1 ? selection[0] : undefined) };
    const startsItself =
      sources.length === 0 &&
      !initialMode &&
      declared(this.stylesheet.sef, 'template').some(({ name }) => name === INITIAL_TEMPLATE);
    const initialTemplate = nameOf(templateName) ?? (startsItself ? INITIAL_TEMPLATE : undefined);
    return initialTemplate
      ? { ...global, initialTemplate }
      : { ...global, initialSelection: selection, initialMode: nameOf(initialMode) };
  }

  #parameters(): Record<string, XdmItem[]> {
    const { outline, sef } = this.stylesheet;
    const parameters: Record<string, XdmItem[]> = {};
    for (const { name = '', as } of declared(sef, 'globalParam')) {
      const key = name.replace('Q{}', '');
      if (outline.staticParameters.includes(key)) continue;
      const value = this.request.parameters?.get(key) ?? runParameter(key, this.resources, as);
      if (value) parameters[name] = this.#session.bridge.toSaxon(value);
    }
    return parameters;
  }

  #collection(uri: string | undefined): XdmItem[] {
    const { sources, populateDefaultCollection = true } = this.request;
    const base = this.stylesheet.modules[0]?.uri;
    if (uri) return this.#itemsOf(this.#session.guard(() => collectionAt(uri, base, this.resources)));
    return this.#itemsOf(populateDefaultCollection ? sources : []);
  }

  #itemsOf(documents: readonly Document[]): XdmItem[] {
    return this.#session.bridge.toSaxon(documents.flatMap((document) => document.value));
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
      return new PeciaError(problem.code === 'xsl-message' ? { ...problem, code: 'err:XC0096' } : problem);
    }
    const [, module, line] = xsltLineNr
      ? ['', xsltModule, xsltLineNr]
      : (/ in (\S+)#(\d+)/.exec(this.#session.lastPrinted) ?? []);
    const failure = explain(error, placeOf(this.stylesheet.modules, module, line), this.#session.failure);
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

function declared(sef: Sef, kind: string): Sef[] {
  return (sef.C ?? []).flatMap(({ C: [component] = [] }) => (component?.N === kind ? [component] : []));
}

/** A parameter of the run. Its text is left untyped, so that the stylesheet's `as` converts it. */
function runParameter(name: string, resources: Resources, type = ''): Sequence | undefined {
  return resources.parameter(name)?.map((item) => {
    if (item.kind !== 'atomic') return item;
    // AU is how a compiled stylesheet spells xs:anyURI.
    const isPath = /^.?AU\b/.test(type) && item.baseUri !== undefined;
    if (isPath) return atomic('anyURI', resolvePath(item.value, item.baseUri));
    return type.trim() !== '' || item.type === 'string' ? atomic('untypedAtomic', item.value) : item;
  });
}
