import { unescape } from 'node:querystring';
import {
  attributeOf,
  baseUriWithin,
  childElements,
  Document,
  NS,
  resolveUri,
  rootElement,
  type XmlElement,
} from '../../../engine/index.js';
import { stepError } from '../errors.js';
import { isStepElement, stepElement } from '../vocabulary.js';
import { COMPRESSION_LEVEL_NAMES, COMPRESSION_METHODS, type CompressionLevel } from './parameters.js';

/** A `c:entry`: what to put into an archive, and under which name. */
export interface ManifestEntry {
  readonly name: string;
  readonly href: string;
  readonly comment?: string;
  readonly method?: (typeof COMPRESSION_METHODS)[number];
  readonly level?: CompressionLevel;
  /** The source document with `href` as its base URI, if there is one. */
  readonly document?: Document;
}

/** The entries of the manifest, if there is one, and then one for each source document that it does not name. */
export function completeManifest(
  manifests: readonly Document[],
  sources: readonly Document[],
  relativeTo: string | undefined,
): ManifestEntry[] {
  const [manifest, second] = manifests;
  if (second) throw stepError('XC0112', `an archive has one manifest, not ${manifests.length}`);
  const documents = byBaseUri(sources);
  const listed = manifest ? readManifest(manifest) : [];
  const named = new Set(listed.map(({ href }) => href));
  const unlisted = [...documents.keys()]
    .filter((href) => !named.has(href))
    .map((href) => ({ name: nameFor(href, relativeTo), href }));
  const entries = [...listed, ...unlisted].map((entry) => ({
    ...entry,
    document: documents.get(entry.href),
  }));
  const names = new Set<string>();
  for (const { name } of entries) {
    if (names.has(name))
      throw stepError('XC0100', `two entries of the archive are named "${name}"`, {
        location: { uri: manifest?.baseUri },
      });
    names.add(name);
  }
  return entries;
}

export function manifestDocument(entries: readonly ManifestEntry[]): Document {
  return Document.xml(
    stepElement(
      'archive',
      [],
      entries.map(({ document, ...attributes }) => stepElement('entry', attributes)),
    ),
  );
}

function byBaseUri(sources: readonly Document[]): Map<string, Document> {
  const help = 'give each document a base-uri of its own with set-properties';
  const documents = new Map<string, Document>();
  for (const document of sources) {
    if (!document.baseUri)
      throw stepError('XC0084', 'a document has no base URI to name its entry', { help });
    const uri = resolveUri(document.baseUri);
    if (documents.has(uri))
      throw stepError('XC0084', 'two documents have the same base URI', { help, location: { uri } });
    documents.set(uri, document);
  }
  return documents;
}

function nameFor(href: string, relativeTo: string | undefined): string {
  const path =
    relativeTo !== undefined && href.startsWith(relativeTo)
      ? href.slice(relativeTo.length)
      : new URL(href).pathname;
  return unescape(path.replace(/^\/+/, ''));
}

function readManifest({ tree, baseUri }: Document): ManifestEntry[] {
  const root = rootElement(tree);
  if (!isStepElement(root, 'archive'))
    throw stepError('XC0100', 'a manifest must be a c:archive', { location: { uri: baseUri } });
  const base = baseUriWithin(root, baseUri);
  return childElements(root)
    .filter(({ name }) => name.namespace === NS.c || name.namespace === '')
    .map((element) => readEntry(element, baseUriWithin(element, base)));
}

function readEntry(element: XmlElement, base: string | undefined): ManifestEntry {
  const { location } = element;
  const refuse = (message: string): never => {
    throw stepError('XC0100', message, { location });
  };
  if (!isStepElement(element, 'entry')) return refuse('a c:archive holds only c:entry elements');
  const required = (name: string): string =>
    attributeOf(element, name) ?? refuse(`this c:entry has no ${name} attribute`);
  const choice = <Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined => {
    const value = attributeOf(element, name);
    if (value === undefined) return undefined;
    return (
      choices.find((each) => each === value) ??
      refuse(`the ${name} of a c:entry must be one of: ${choices.join(', ')}`)
    );
  };
  const name = required('name');
  if (/^$|^\/|(^|\/)\.\.(\/|$)/.test(name)) refuse(`the name "${name}" is not a path inside the archive`);
  return {
    name,
    href: resolveUri(required('href'), base),
    comment: attributeOf(element, 'comment'),
    method: choice('method', COMPRESSION_METHODS),
    level: choice('level', COMPRESSION_LEVEL_NAMES),
  };
}
