import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  attributeOf,
  childElements,
  createDocument,
  decode,
  expandedName,
  parseXml,
  resolveName,
  resolveUri,
  rootElement,
  tokensOf,
  withAttribute,
  type Expression,
  type QName,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';

/** One file of the XProc test suite. */
export interface TestCase {
  /** The expanded names of the errors that it accepts; absent if it must run without one. */
  readonly codes?: readonly string[];
  readonly features: readonly string[];
  readonly when?: Expression;
  readonly pipeline: XmlDocument;
  /** Each document is written in the test, or named by its URI. */
  readonly inputs: readonly { readonly port: string; readonly document: XmlDocument | string }[];
  readonly options: readonly {
    readonly name: string;
    readonly select: Expression;
    readonly isStatic: boolean;
  }[];
  /** Its `t:file` and `t:folder` elements, if it has a file environment. */
  readonly files?: readonly XmlElement[];
  readonly schema?: XmlDocument;
}

export function readTestCase(path: string): TestCase {
  const baseUri = pathToFileURL(path).href;
  const test = rootElement(readXml(baseUri));
  if (!test) throw new Error('the file is empty');

  const expression = (element: XmlElement, source: string): Expression => ({
    source,
    namespaces: element.namespaces,
    baseUri,
  });
  const documentsOf = (element: XmlElement): (XmlDocument | string)[] => {
    const src = attributeOf(element, 'src');
    if (src !== undefined) return [resolveUri(src, baseUri)];
    return childElements(element).map((child) => createDocument(child, baseUri));
  };
  const part = (local: string): XmlDocument | undefined => {
    const [document] = childElements(test, local).flatMap(documentsOf);
    return typeof document === 'string' ? readXml(document) : document;
  };

  const written = part('pipeline');
  if (!written) throw new Error('the test has no pipeline');
  const pipeline = excluding(test.name, written);
  const when = attributeOf(test, 'when');
  const [environment] = childElements(test, 'file-environment');
  return {
    codes: attributeOf(test, 'expected') === 'fail' ? namesIn(test, 'code') : undefined,
    features: tokensOf(attributeOf(test, 'features')),
    when: when === undefined ? undefined : expression(test, when),
    pipeline,
    inputs: childElements(test, 'input').flatMap((input) =>
      documentsOf(input).map((document) => ({ port: attributeOf(input, 'port') ?? '', document })),
    ),
    options: childElements(test, 'option').map((option) => ({
      name: namesIn(option, 'name').join(''),
      select: expression(option, attributeOf(option, 'select') ?? '()'),
      isStatic: attributeOf(option, 'static') === 'true',
    })),
    files: environment && childElements(environment),
    schema: part('schematron'),
  };
}

/** An embedded pipeline has the suite's own prefix in scope, which the tests do not expect in its inline documents. */
function excluding({ prefix, namespace }: QName, pipeline: XmlDocument): XmlDocument {
  const root = rootElement(pipeline);
  if (!root || prefix === '' || root.namespaces.get(prefix) !== namespace) return pipeline;
  const excluded = attributeOf(root, 'exclude-inline-prefixes');
  if (excluded !== undefined) return pipeline;
  return createDocument(withAttribute(root, 'exclude-inline-prefixes', prefix), pipeline.baseUri);
}

export function namesIn(element: XmlElement, attribute: string): string[] {
  return tokensOf(attributeOf(element, attribute)).map((token) => {
    const name = resolveName(token, element.namespaces);
    if (!name) throw new Error(`"${token}" is not a name`);
    return expandedName(name);
  });
}

export function readXml(uri: string): XmlDocument {
  return parseXml(decode(readFileSync(new URL(uri)), { uri }), { uri });
}
