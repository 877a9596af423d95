// Judges a test of xproc/1.0-test-suite, by the rules of that suite's docs/testsuite.adoc.
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeOf, Session, type Settings } from '../../engine/host.js';
import {
  atomic,
  attributeOf,
  childElements,
  createDocument,
  descendants,
  Document,
  expandedName,
  isWhitespace,
  messageOf,
  parameterSet,
  PeciaError,
  resolveUri,
  rootElement,
  serializeXml,
  type Sequence,
  type XmlDocument,
  type XmlElement,
  type XmlParent,
} from '../../engine/index.js';
import { builtInSteps } from '../../steps/index.js';
import { namesIn, readXml } from './test-case.js';
import type { Verdict } from './verdict.js';

type Ports = ReadonlyMap<string, readonly Document[]>;

export async function judgeXProc1(suite: string, file: string): Promise<Verdict> {
  const test = rootElement(readXml(pathToFileURL(join(suite, 'tests', file)).href));
  if (!test) throw new Error('the file is empty');
  const [code] = namesIn(test, 'error');
  const group = `${dirname(file)}, expecting ${code ? 'an error' : 'a result'}`;
  if (namesRemoteHost(test)) return { outcome: 'skip', group, reason: 'it names a remote host' };

  const settings = { projectUri: pathToFileURL(join(suite, '/')).href, network: false };
  try {
    const results = await execute(test, settings);
    const reason = code ? `expected ${code}, but it succeeded` : differenceFrom(test, results);
    return { outcome: reason === undefined ? 'pass' : 'fail', group, reason };
  } catch (error) {
    if (!(error instanceof PeciaError)) return { outcome: 'fail', group, reason: messageOf(error) };
    const raised = `it raised ${error.problem.code}: ${error.problem.message}`;
    if (!code) return { outcome: 'fail', group, reason: raised };
    // The suite accepts any error, and only prefers the one that it names.
    const isExact = code === expandedName(codeOf(error.problem));
    return { outcome: 'pass', group, reason: isExact ? undefined : `expected ${code}, but ${raised}` };
  }
}

/** Some tests fetch from a server, and some expect the suite itself to be read from its home. */
function namesRemoteHost(test: XmlElement): boolean {
  const fetches = (element: XmlElement): boolean => /^(https?|ftp):/.test(attributeOf(element, 'href') ?? '');
  const parts = [...childElements(test, 'input'), ...childElements(test, 'pipeline')];
  return (
    parts.some((part) => [part, ...descendants(part)].some(fetches)) ||
    childElements(test, 'output').some((output) => serializeXml(output).includes('//tests.xproc.org/'))
  );
}

async function execute(test: XmlElement, settings: Settings): Promise<Ports> {
  const [pipeline] = childElements(test, 'pipeline').flatMap(documentsOf);
  const [comparison] = childElements(test, 'compare-pipeline').flatMap(documentsOf);
  if (!pipeline) throw new Error('the test has no pipeline');
  const results = await run(pipeline, portsOf(test, 'input'), settings, test);
  return comparison ? run(comparison, results, settings) : results;
}

async function run(
  pipeline: XmlDocument,
  given: Ports,
  settings: Settings,
  test?: XmlElement,
): Promise<Ports> {
  const session = new Session(builtInSteps, settings);
  const { main, declarations } = await session.load(pipeline);
  const declaration = main ?? declarations[0];
  if (!declaration) throw new Error('its library declares no step');

  const inputs = new Map(given);
  const primary = declaration.inputs.find(({ parameters }) => parameters === 'primary');
  for (const parameter of test ? childElements(test, 'parameter') : []) {
    const port = attributeOf(parameter, 'port') ?? primary?.port ?? '';
    inputs.set(port, [...(inputs.get(port) ?? []), parameterSet(new Map([valueOf(parameter)]))]);
  }
  const options = new Map(test && childElements(test, 'option').map(valueOf));
  return session.run(declaration, { inputs, options });
}

function valueOf(element: XmlElement): [name: string, value: Sequence] {
  return [namesIn(element, 'name').join(''), [atomic('untypedAtomic', attributeOf(element, 'value') ?? '')]];
}

function portsOf(test: XmlElement, side: 'input' | 'output'): Ports {
  const ports = new Map<string, Document[]>();
  for (const element of childElements(test, side)) {
    const port = attributeOf(element, 'port') ?? '';
    const documents = documentsOf(element).map((document) => Document.xml(document));
    ports.set(port, [...(ports.get(port) ?? []), ...documents]);
  }
  return ports;
}

/** An element of a test names a document, holds one, or holds several in `t:document`. */
function documentsOf(element: XmlElement): XmlDocument[] {
  const baseUri = element.location?.uri;
  const href = attributeOf(element, 'href');
  if (href !== undefined) return [readXml(resolveUri(href, baseUri))];
  const children = childElements(element);
  if (children.every(({ name }) => name.namespace === element.name.namespace && name.local === 'document')) {
    return children.flatMap(documentsOf);
  }
  const content = element.children.filter(({ kind }) => kind !== 'text');
  return [createDocument(content, baseUri)];
}

function differenceFrom(test: XmlElement, results: Ports): string | undefined {
  const ignoresSpace = attributeOf(test, 'ignore-whitespace-differences') !== 'false';
  const show = (documents: readonly Document[]): string =>
    documents.map(({ tree }) => serializeXml(tree)).join(' | ');
  for (const [port, expected] of portsOf(test, 'output')) {
    const actual = results.get(port) ?? [];
    const [left, right] = [expected, actual].map((documents) =>
      JSON.stringify(documents.map(({ tree }) => comparable(tree, ignoresSpace))),
    );
    if (left !== right)
      return `"${port}" is ${show(actual).slice(0, 600)}, not ${show(expected).slice(0, 600)}`;
  }
  return undefined;
}

/** What `fn:deep-equal` looks at. */
function comparable(parent: XmlParent, ignoresSpace: boolean): unknown[] {
  return parent.children.flatMap((node): unknown[] => {
    if (node.kind === 'text') return ignoresSpace && isWhitespace(node.value) ? [] : [node.value];
    if (node.kind !== 'element') return [];
    const attributes = node.attributes.map(({ name, value }) => `${expandedName(name)}=${value}`).sort();
    return [[expandedName(node.name), attributes, comparable(node, ignoresSpace)]];
  });
}
