import type { Element, Node } from 'slimdom';
import { baseUriOfNode } from '../model/base-uri.js';
import type { Reader } from '../model/context.js';
import type { Document } from '../model/document.js';
import { resolveUri } from '../model/uri.js';
import { createDocument } from '../xml/build.js';
import { fromExpandedName, NS } from '../xml/names.js';
import { parseXml } from '../xml/parse.js';
import { registerCustomXPathFunction } from './fontoxpath.js';
import { treeOf, type QueryValues } from './values.js';

// fontoxpath reads no files, and leaves these functions to its host.

/** What the functions see of one run. */
export interface Environment {
  readonly values: QueryValues;
  readonly reader: Reader;
  readonly baseUri: string | undefined;
  readonly sources: readonly Document[];
  /** The documents that `doc()` has read, by URI. */
  readonly files: Map<string, Node>;
}

/** Gives a document with the content of an element. */
export const MAKE_DOCUMENT = `Q{${NS.pecia}}document`;

function provide(
  name: string,
  parameters: string[],
  type: string,
  call: (run: Environment, argument: never) => unknown,
): void {
  const { namespace, local } = fromExpandedName(name);
  registerCustomXPathFunction(
    { namespaceURI: namespace || NS.fn, localName: local },
    parameters,
    type,
    ({ currentContext }, argument) => call(currentContext as Environment, argument),
  );
}

provide('collection', [], 'node()*', ({ sources, values }) =>
  sources.filter(({ kind }) => kind !== 'json').map((source) => values.rootOf(source)),
);
provide('doc', ['xs:string'], 'node()', ({ baseUri, files, reader, values }, reference: string) => {
  const uri = resolveUri(reference, baseUri);
  const root = files.get(uri) ?? values.rootOf({ tree: reader.readXml(uri) });
  files.set(uri, root);
  return root;
});
provide(
  'doc-available',
  ['xs:string'],
  'xs:boolean',
  ({ baseUri, reader }, reference: string) => reader.kindOf(resolveUri(reference, baseUri)) === 'file',
);
provide('unparsed-text', ['xs:string'], 'xs:string', ({ baseUri, reader }, reference: string) =>
  reader.readText(resolveUri(reference, baseUri)),
);
provide('parse-xml', ['xs:string'], 'node()', ({ baseUri, values }, text: string) =>
  values.rootOf({ tree: { ...parseXml(text), baseUri } }),
);
provide('static-base-uri', [], 'xs:string?', ({ baseUri }) => baseUri ?? null);
provide(
  'base-uri',
  ['node()?'],
  'xs:string?',
  ({ values }, node: Node | null) => (node && baseUriOfNode(values.itemOf(node))) ?? null,
);
provide(MAKE_DOCUMENT, ['element()'], 'node()', ({ baseUri, values }, content: Element) =>
  values.rootOf({ tree: createDocument(treeOf(content.childNodes), baseUri) }),
);
