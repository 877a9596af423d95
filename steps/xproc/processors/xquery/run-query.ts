import { Document as DomDocument, XMLSerializer, type Element, type Node } from 'slimdom';
import {
  messageOf,
  PeciaError,
  resolveUri,
  type Document,
  type Reader,
  type Sequence,
} from '../../../../engine/index.js';
import { evaluateXPath, parseScript, registerCustomXPathFunction } from './fontoxpath.js';
import { documentOfResult, QueryValues } from './values.js';

const XQUERYX = 'http://www.w3.org/2005/XQueryX';
const LANGUAGE = { language: evaluateXPath.XQUERY_3_1_LANGUAGE, annotateAst: false };

/** JavaScript has no likeness for dates, durations and names, so they become strings. */
const DELIVERY = `
  typeswitch ($pecia-item)
    case xs:boolean | xs:decimal | xs:double | xs:float return $pecia-item
    case xs:anyAtomicType return string($pecia-item)
    default return $pecia-item`;

export interface Query {
  readonly text: string;
  readonly uri: string | undefined;
}

/** What the functions below see of one run. */
interface Environment {
  readonly collection: () => Node[];
  readonly doc: (reference: string) => Node;
  readonly exists: (reference: string) => boolean;
  readonly text: (reference: string) => string;
}

// fontoxpath reads no files, and leaves these functions to its host.
function provide(
  localName: string,
  parameters: string[],
  type: string,
  call: (run: Environment, uri: string) => unknown,
): void {
  const name = { namespaceURI: 'http://www.w3.org/2005/xpath-functions', localName };
  registerCustomXPathFunction(name, parameters, type, ({ currentContext }, uri: string) =>
    call(currentContext as Environment, uri),
  );
}
provide('collection', [], 'node()*', (run) => run.collection());
provide('doc', ['xs:string'], 'node()', (run, uri) => run.doc(uri));
provide('doc-available', ['xs:string'], 'xs:boolean', (run, uri) => run.exists(uri));
provide('unparsed-text', ['xs:string'], 'xs:string', (run, uri) => run.text(uri));

export function runQuery(
  query: Query,
  sources: readonly Document[],
  parameters: ReadonlyMap<string, Sequence>,
  reader: Reader,
): Document[] {
  if (/current-(date|time)|random-number|implicit-timezone/.test(query.text)) reader.volatile();
  const values = new QueryValues();
  const files = new Map<string, Node>();
  const environment: Environment = {
    collection: () => sources.filter(({ kind }) => kind !== 'json').map((source) => values.rootOf(source)),
    doc: (reference) => {
      const uri = resolveUri(reference, query.uri);
      const root = files.get(uri) ?? values.rootOf({ tree: reader.readXml(uri) });
      files.set(uri, root);
      return root;
    },
    exists: (reference) => reader.kindOf(resolveUri(reference, query.uri)) === 'file',
    text: (reference) => reader.readText(resolveUri(reference, query.uri)),
  };
  const [first] = sources;
  let results: unknown[];
  try {
    const script = parse(query.text);
    bindExternals(script, (name) => {
      const value = parameters.get(name);
      return value && values.literalOf(value);
    });
    frameBody(script, first?.kind === 'json' ? values.literalOf(first.value) : undefined);
    results = evaluateXPath(
      script,
      first && first.kind !== 'json' ? values.rootOf(first) : null,
      null,
      values.variables,
      evaluateXPath.ALL_RESULTS_TYPE,
      {
        ...LANGUAGE,
        currentContext: environment,
        nodesFactory: new DomDocument(),
        xmlSerializer: new XMLSerializer(),
      },
    );
  } catch (error) {
    throw error instanceof PeciaError ? error : explain(messageOf(error), query);
  }
  return results.map((result) => documentOfResult(result, first?.baseUri ?? query.uri));
}

/** The query's syntax tree, in XQueryX. */
function parse(text: string): Element {
  return parseScript(text, LANGUAGE, new DomDocument());
}

function find(root: Element, localName: string): Element[] {
  return root.getElementsByTagNameNS(XQUERYX, localName);
}

/** fontoxpath cannot bind a variable that is declared external, so the value is written into its declaration. */
function bindExternals(script: Element, literalFor: (name: string) => string | undefined): void {
  const bindings = new Map(
    find(script, 'namespaceDecl').map((each) => [
      find(each, 'prefix')[0]?.textContent,
      find(each, 'uri')[0]?.textContent,
    ]),
  );
  for (const declaration of find(script, 'varDecl')) {
    const [external] = find(declaration, 'external');
    const [name] = find(declaration, 'varName');
    if (!external || !name) continue;
    const local = name.textContent ?? '';
    const namespace =
      name.getAttributeNS(XQUERYX, 'URI') || bindings.get(name.getAttributeNS(XQUERYX, 'prefix'));
    const literal = literalFor(namespace ? `Q{${namespace}}${local}` : local);
    if (literal !== undefined)
      external.replaceWith(...find(parse(`declare variable $it := ${literal}; ()`), 'varValue'));
    else if (external.childNodes.length === 0)
      throw new Error(`XPDY0002: the variable $${local} is given no value`);
  }
}

/** `context` is a context item that is no node, which fontoxpath would not take with its type. */
function frameBody(script: Element, context: string | undefined): void {
  const [body] = find(script, 'queryBody');
  const [frame] = find(
    parse(`for $pecia-item in ${context ? `${context} ! ` : ''}($pecia-body) return ${DELIVERY}`),
    'queryBody',
  );
  if (!body || !frame) throw new Error('XPST0003: this is a library module, not a query');
  find(frame, 'varRef')
    .find(({ textContent }) => textContent === 'pecia-body')
    ?.replaceWith(...body.children);
  body.replaceWith(frame);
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
