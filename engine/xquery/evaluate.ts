import { Document as DomDocument, XMLSerializer, type Element, type Node } from 'slimdom';
import { messageOf, PeciaError } from '../diagnostics/problem.js';
import type { Reader } from '../model/context.js';
import type { Document } from '../model/document.js';
import type { Functions, HostFunction } from '../model/expression.js';
import type { Sequence } from '../model/values.js';
import { readDelivered, type Delivered } from './delivery.js';
import { evaluateXPath } from './fontoxpath.js';
import type { Environment } from './functions.js';
import { LANGUAGE, Script } from './script.js';
import { QueryValues } from './values.js';

interface Query {
  readonly text: string;
  readonly uri: string | undefined;
}

/** Runs a main module. Errors have the codes of `p:xquery`, and name XQuery's own in their message. */
export function evaluateQuery(
  query: Query,
  sources: readonly Document[],
  parameters: ReadonlyMap<string, Sequence>,
  reader: Reader,
): Sequence {
  return explaining(query, () => {
    const script = new Script(query.text);
    const environment = environmentOf(query, sources, reader);
    const { values } = environment;
    const [first] = sources;
    // fontoxpath would not take a context item that is no node with its type.
    const source =
      first?.kind === 'json' ? `${values.literalOf(first.value)} ! ($pecia-hole)` : '$pecia-hole';
    const assembled = script.query(source, script.body, (name) => {
      const value = parameters.get(name);
      return value && values.literalOf(value);
    });
    return execute(assembled, first && first.kind !== 'json' ? values.rootOf(first) : null, environment);
  });
}

/** The public functions of a main or library module, for `p:import-functions`. */
export function importFunctions(query: Query, reader: Reader): Functions {
  const script = explaining(query, () => new Script(query.text));
  const evaluate = (write: (values: QueryValues) => string): Sequence =>
    explaining(query, () => {
      const environment = environmentOf(query, [], reader);
      return execute(
        script.query(write(environment.values), [], () => undefined),
        null,
        environment,
      );
    });
  // This finds the static errors of the prolog.
  evaluate(() => '()');
  const functions = new Map<string, HostFunction>();
  for (const { name, arity } of script.publicFunctions) {
    const call = (...args: Sequence[]): Sequence =>
      evaluate((values) => `${name}(${args.map((value) => values.literalOf(value)).join()})`);
    functions.set(name, { arity: [...(functions.get(name)?.arity ?? []), arity], call });
  }
  return functions;
}

function environmentOf(
  { text, uri: baseUri }: Query,
  sources: readonly Document[],
  reader: Reader,
): Environment {
  if (/current-(date|time)|random-number|implicit-timezone/.test(text)) reader.volatile();
  return { values: new QueryValues(baseUri), reader, baseUri, sources, files: new Map() };
}

function execute(query: Element, context: Node | null, environment: Environment): Sequence {
  const { values } = environment;
  const [delivered] = evaluateXPath(query, context, null, values.variables, evaluateXPath.ALL_RESULTS_TYPE, {
    ...LANGUAGE,
    disableCache: true,
    currentContext: environment,
    nodesFactory: new DomDocument(),
    xmlSerializer: new XMLSerializer(),
  });
  return readDelivered(delivered as Delivered, (node) => values.itemOf(node));
}

function explaining<Result>(query: Query, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof PeciaError ? error : explain(messageOf(error), query);
  }
}

function explain(complaint: string, { uri }: Query): PeciaError {
  const [, code, detail = complaint] = /\b([A-Z]{4}\d{4})[:,]? *(.*)/.exec(complaint) ?? [];
  const [, line, column] = /at <>:(\d+):(\d+)/.exec(complaint) ?? [];
  const isMissing = /^(Not implemented|No selector counterpart)/.test(complaint) || code === 'XPST0017';
  const message =
    code === 'XPST0003' && line
      ? `the query has a syntax error in its line ${line}, column ${column ?? 1}`
      : detail;
  return new PeciaError({
    code: isMissing || /^X[PQ]ST/.test(code ?? '') ? 'err:XC0103' : 'err:XC0104',
    message: code ? `${message || 'the query raised an error'} (${code})` : message,
    location: { uri },
    help: isMissing ? 'pecia runs a part of XQuery only; docs/xquery.md lists what is missing' : undefined,
  });
}
