import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { PeciaError } from '../diagnostics/problem.js';
import type { Resources } from '../model/context.js';
import { Document, documentOf } from '../model/document.js';
import type { Expression, Functions } from '../model/expression.js';
import { atomic, nameMapOf, stringOf, toJson, type Item, type Sequence } from '../model/values.js';
import { expandedName, NS, resolveName, type QName } from '../xml/names.js';
import type { Evaluation } from './evaluation.js';
import { READ_DATA, readData } from './read-data.js';
import { isString } from './sequence-type.js';
import { urify } from './urify.js';

// XProc 3.1, "XPath Extension Functions".

/** Put in when pecia is built. */
declare const PECIA_VERSION: string;

/** The run parameter that makes `p:urify` read paths as another system does: `windows` or `posix`. */
export const PLATFORM_PARAMETER = `Q{${NS.pecia}}platform`;

/** A run's resources know its XML catalogs. */
export type XPathResources = Resources & { readonly mapUri?: (uri: string) => string };

interface Call {
  readonly expression: Expression;
  readonly evaluation: Evaluation;
  /** Absent while an expression is only checked. */
  readonly resources?: XPathResources;
}

type Definition = readonly [arity: readonly number[], body: (call: Call, ...args: Sequence[]) => Sequence];

const XPROC_VERSIONS = ['3.0', '3.1'];
const ONE = atomic('integer', '1');

const FUNCTIONS: Readonly<Record<string, Definition>> = {
  'document-properties': [[1], documentProperties],
  'document-property': [[2], documentProperty],
  'function-library-importable': [[1], (_, type) => truth(libraryLanguageOf(text(type)) !== undefined)],
  'iteration-position': [[0], ({ evaluation }) => [evaluation.iteration?.[0] ?? ONE]],
  'iteration-size': [[0], ({ evaluation }) => [evaluation.iteration?.[1] ?? ONE]],
  'lookup-uri': [
    [1],
    ({ resources }, href) => [atomic('anyURI', resources?.mapUri?.(text(href)) ?? text(href))],
  ],
  'step-available': [
    [1],
    ({ expression }, type) => truth(expression.hasStep?.(nameIn(type, expression)) ?? false),
  ],
  'system-property': [
    [1],
    (call, name) => [atomic('string', systemProperty(call, nameIn(name, call.expression)))],
  ],
  urify: [[1, 2], urifyPath],
  'version-available': [
    [1],
    (_, version) => truth(XPROC_VERSIONS.map(Number).includes(Number(text(version)))),
  ],
  'xpath-version-available': [[1], (_, version) => truth(Number(text(version)) === 3.1)],
};

/** Where XProc 1.0 differs. It gives its versions as numbers. */
const XPROC_1_FUNCTIONS: Readonly<Record<string, Definition>> = {
  ...FUNCTIONS,
  'version-available': [
    [1],
    (_, [version]) => truth([1, 3, 3.1].includes(Number(version && stringOf(version)))),
  ],
  'xpath-version-available': [
    [1],
    (_, [version]) => truth([2, 3, 3.1].includes(Number(version && stringOf(version)))),
  ],
};

/** XProc's functions and the imported ones, as one expression sees them. */
export function xprocFunctions(
  expression: Expression,
  evaluation: Evaluation = {},
  resources?: XPathResources,
): Functions {
  const functions = new Map(expression.functions);
  const { isXProc1 } = expression;
  // XProc 1.0, section 2.6.2.2: the expressions that a step evaluates have none of them.
  if (isXProc1 && !evaluation.byPipeline) return functions;
  if (isXProc1)
    functions.set(READ_DATA, { arity: [2], call: (uri, type) => readData(text(uri), text(type), resources) });
  for (const [local, [arity, body]] of Object.entries(isXProc1 ? XPROC_1_FUNCTIONS : FUNCTIONS)) {
    functions.set(`Q{${NS.p}}${local}`, {
      arity,
      call: (...args) => body({ expression, evaluation, resources }, ...args),
    });
  }
  return functions;
}

/** The language of a function library of this content type, if `p:import-functions` takes it. */
export function libraryLanguageOf(contentType: string): 'xslt' | 'xquery' | undefined {
  if (/^\s*application\/xquery\s*(;|$)/i.test(contentType)) return 'xquery';
  return /^\s*(application\/(xslt\+)?xml|text\/xml)\s*(;|$)/i.test(contentType) ? 'xslt' : undefined;
}

/** All properties of a document, by expanded name. */
export function propertiesOf({ contentType, baseUri, properties }: Document): Map<string, Sequence> {
  const all = new Map(properties).set('content-type', [atomic('string', contentType)]);
  return baseUri === undefined ? all : all.set('base-uri', [atomic('anyURI', baseUri)]);
}

function documentProperties({ evaluation }: Call, [item]: Sequence): Sequence {
  const owner = item && ownerOf(item, evaluation);
  return [nameMapOf(owner ? propertiesOf(owner) : [])];
}

function documentProperty({ expression, evaluation }: Call, [item]: Sequence, key: Sequence): Sequence {
  const [first] = key;
  const name =
    first?.kind === 'qname' ? first.name : isText(first) ? nameIn(key, expression, 'err:XD0061') : undefined;
  const owner = item && ownerOf(item, evaluation);
  return (owner && name && propertiesOf(owner).get(expandedName(name))) ?? [];
}

/** The JSON documents that items were read from, so that a variable still knows its document. */
const origins = new WeakMap<Item, Document>();

export function valueOf(document: Document): Sequence {
  if (document.kind !== 'json') return document.value;
  // Documents may share their content, so each gets items of its own.
  const items = document.value.map((item) => ({ ...item }));
  for (const item of items) origins.set(item, document);
  return items;
}

/** A map or an atomic value has no identity, so its document is the first at hand that has it as its value. */
function ownerOf(item: Item, evaluation: Evaluation): Document | undefined {
  if (item.kind !== 'node') {
    return documentsAtHand(evaluation).find((each) => each.kind === 'json' && isSame(each.value, [item]));
  }
  const document = documentOf(item);
  const isMade =
    document.kind === 'xml' &&
    document !== evaluation.context &&
    !documentsAtHand(evaluation).includes(document);
  return isMade ? asMade(document) : document;
}

function documentsAtHand({ context, collection = [], variables }: Evaluation): Document[] {
  const held = [...(variables?.values() ?? [])]
    .flat()
    .map((each) => (each.kind === 'node' ? each.document : origins.get(each)));
  return [...held, context, ...collection].filter((each) => each instanceof Document);
}

/** A document that the expression made itself is text if it holds nothing else. */
function asMade(document: Document): Document {
  const [first, second] = document.tree.children;
  return first?.kind === 'text' && !second
    ? Document.text(first.value, { baseUri: document.baseUri })
    : document;
}

/** The XPath engine hands back the entries of a map in an order of its own. */
function isSame(a: Sequence, b: Sequence): boolean {
  return isDeepStrictEqual(toJson(a), toJson(b));
}

let episode: string | undefined;

function systemProperty({ expression, resources }: Call, { namespace, local }: QName): string {
  if (namespace !== NS.p) return '';
  if (local === 'episode') {
    resources?.volatile();
    return (episode ??= `pecia-${randomUUID()}`);
  }
  const properties = {
    // Fixed, so that a result does not depend on the machine.
    locale: 'en',
    'product-name': 'pecia',
    'product-version': PECIA_VERSION,
    vendor: 'The pecia project',
    'vendor-uri': NS.pecia,
    version: XPROC_VERSIONS.join(' '),
    ...(expression.isXProc1 && { version: '1.0', language: 'en' }),
    'xpath-version': '3.1',
    'psvi-supported': 'false',
  };
  return new Map(Object.entries(properties)).get(local) ?? '';
}

function urifyPath({ resources }: Call, filepath: Sequence, basedir: Sequence = []): Sequence {
  const named = resources?.parameter(PLATFORM_PARAMETER);
  const windows = named ? text(named) === 'windows' : process.platform === 'win32';
  const workingFolder = (): string => {
    resources?.volatile();
    return process.cwd();
  };
  return [
    atomic(
      'string',
      urify(text(filepath), basedir.length > 0 ? text(basedir) : undefined, { windows, workingFolder }),
    ),
  ];
}

function nameIn(value: Sequence, { namespaces }: Expression, code = 'err:XD0015'): QName {
  const name = value[0]?.kind === 'qname' ? value[0].name : resolveName(text(value), namespaces);
  if (name) return name;
  throw new PeciaError({ code, message: `"${text(value)}" is not a name, or its prefix is not bound` });
}

/** An argument that is declared `xs:string`. */
function text([item, second]: Sequence): string {
  if (item && !second && isText(item)) return stringOf(item) ?? '';
  const message = 'the argument of this XProc function must be one string';
  throw new PeciaError({ code: 'err:XPTY0004', codeNamespace: NS.xqtErrors, message });
}

function isText(item: Item | undefined): boolean {
  return item?.kind === 'node' || (item?.kind === 'atomic' && (isString(item) || item.type === 'anyURI'));
}

function truth(value: boolean): Sequence {
  return [atomic('boolean', String(value))];
}
