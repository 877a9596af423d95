import { PeciaError } from '../../diagnostics/problem.js';
import type { Resources, Transformation, TransformationResult } from '../../model/context.js';
import type { Document } from '../../model/document.js';
import { tryResolveUri } from '../../model/uri.js';
import { expandedName, NS, type QName } from '../../xml/names.js';
import { bracedName } from '../names.js';
import { components } from './stylesheet.js';
import { Run, type Start } from './run.js';

const INITIAL_TEMPLATE = `Q{${NS.xsl}}initial-template`;

/** Runs a stylesheet. Errors have the codes of `p:xslt`, and name XSLT's own in their message. */
export async function transform(
  request: Transformation,
  resources: Resources,
): Promise<TransformationResult> {
  const run = new Run(await Run.load(request, resources), request, resources);
  const baseUri = request.outputBaseUri ?? (request.sources[0] ?? request.stylesheet).baseUri;
  const output = run.output();
  const { items, written } = run.execute(() => startOf(run, request), output.destination, baseUri);
  const misnamed = written.find((document) => tryResolveUri(document.baseUri ?? '') === undefined);
  if (misnamed) {
    const message = `the result document "${misnamed.baseUri ?? ''}" has no valid absolute URI`;
    throw new PeciaError({
      code: 'err:XC0121',
      message,
      help: 'pass a name from data through encode-for-uri()',
    });
  }
  // An xsl:result-document without an href writes the principal result.
  const principal = items.length === 0 ? written.filter((document) => document.baseUri === baseUri) : [];
  return {
    result: principal.length > 0 ? principal : run.documentsOf(output, items, baseUri),
    secondary: written.filter((document) => !principal.includes(document)).sort(byBaseUri),
  };
}

function startOf(run: Run, request: Transformation): Start {
  const { sources, selection = sources, globalContextItem = [], initialMode, templateName } = request;
  const nameOf = (name: QName | undefined): string | undefined => name && bracedName(expandedName(name));
  const initialSelection = run.itemsOf(selection);
  const [given] = run.bridge.toSaxon(globalContextItem);
  const global = {
    globalContextItem: given ?? (initialSelection.length === 1 ? initialSelection[0] : undefined),
  };
  const startsItself =
    sources.length === 0 &&
    !initialMode &&
    components(run.stylesheet, 'template').some(({ name }) => name === INITIAL_TEMPLATE);
  const initialTemplate = nameOf(templateName) ?? (startsItself ? INITIAL_TEMPLATE : undefined);
  return initialTemplate
    ? { ...global, initialTemplate, sourceNode: global.globalContextItem }
    : { ...global, initialSelection, initialMode: nameOf(initialMode) };
}

function byBaseUri({ baseUri: a = '' }: Document, { baseUri: b = '' }: Document): number {
  return Number(a > b) - Number(a < b);
}
