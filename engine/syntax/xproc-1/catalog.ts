import { PeciaError, type Location } from '../../diagnostics/problem.js';
import { baseUriWithin } from '../../model/base-uri.js';
import type { Resources } from '../../model/context.js';
import { resolveUri, tryResolveUri } from '../../model/uri.js';
import { attributeOf, childElements, rootElement } from '../../xml/query.js';
import type { XmlParent } from '../../xml/tree.js';

// OASIS XML Catalogs 1.1. Entries for system identifiers apply to URIs too, as they do in the common resolvers.

const CATALOG = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

type Match = 'whole' | 'start' | 'end' | 'delegate' | 'next';

/** For each kind of entry: how it matches, and the attributes that hold its key and its target. */
const ENTRIES = new Map<string, readonly [Match, key: string, target: string]>([
  ['uri', ['whole', 'name', 'uri']],
  ['system', ['whole', 'systemId', 'uri']],
  ['rewriteURI', ['start', 'uriStartString', 'rewritePrefix']],
  ['rewriteSystem', ['start', 'systemIdStartString', 'rewritePrefix']],
  ['uriSuffix', ['end', 'uriSuffix', 'uri']],
  ['systemSuffix', ['end', 'systemIdSuffix', 'uri']],
  ['delegateURI', ['delegate', 'uriStartString', 'catalog']],
  ['delegateSystem', ['delegate', 'systemIdStartString', 'catalog']],
  ['nextCatalog', ['next', '', 'catalog']],
]);

interface Entry {
  readonly match: Match;
  readonly key: string;
  readonly target: string;
}

type CatalogReader = Pick<Resources, 'readXml' | 'kindOf' | 'report'>;

/** A function that gives the URI to read in place of another, by the first of `catalogs` that maps it. */
export function readCatalogs(catalogs: readonly string[], reader: CatalogReader): (uri: string) => string {
  const files = new Map<string, Entry[]>();
  const read = (uri: string): void => {
    if (files.has(uri)) return;
    const entries = readCatalog(uri, reader);
    files.set(uri, entries);
    for (const { match, target } of entries) {
      // Section 8: a catalog that another one names is passed over if it is not there.
      const isCatalog = match === 'delegate' || match === 'next';
      if (isCatalog && target.startsWith('file:') && reader.kindOf(target) === 'file') readNamed(target);
    }
  };
  const readNamed = (uri: string): void => {
    try {
      read(uri);
    } catch (error) {
      if (!(error instanceof PeciaError)) throw error;
      files.set(uri, []);
      passOver(error.message, error.problem.location ?? { uri }, reader);
    }
  };
  catalogs.forEach(read);

  // Section 7.2.2, "Resolution of URI references".
  const lookUp = (uri: string, list: readonly string[], seen: Set<string>): string | undefined => {
    for (const catalog of list) {
      if (seen.has(catalog)) continue;
      seen.add(catalog);
      const matching = (match: Match, applies: (key: string) => boolean): Entry[] =>
        (files.get(catalog) ?? [])
          .filter((entry) => entry.match === match && applies(entry.key))
          .sort((a, b) => b.key.length - a.key.length);
      const targets = (entries: readonly Entry[]): string[] => entries.map(({ target }) => target);

      const [whole] = matching('whole', (key) => key === uri);
      if (whole) return whole.target;
      const [start] = matching('start', (key) => uri.startsWith(key));
      if (start) return resolveUri(start.target + uri.slice(start.key.length));
      const [end] = matching('end', (key) => uri.endsWith(key));
      if (end) return end.target;
      const delegates = matching('delegate', (key) => uri.startsWith(key));
      if (delegates.length > 0) return lookUp(uri, targets(delegates), seen) ?? uri;
      const found = lookUp(uri, targets(matching('next', () => true)), seen);
      if (found !== undefined) return found;
    }
    return undefined;
  };
  return (uri) => lookUp(uri, catalogs, new Set()) ?? uri;
}

function readCatalog(uri: string, reader: CatalogReader): Entry[] {
  const document = reader.readXml(uri);
  const root = rootElement(document);
  if (root?.name.namespace !== CATALOG) {
    const help = `its root must be <catalog xmlns="${CATALOG}">`;
    throw new PeciaError({
      code: 'invalid-catalog',
      message: 'this is not an XML catalog',
      location: root?.location,
      help,
    });
  }
  return entriesIn(document, uri, reader);
}

function entriesIn(parent: XmlParent, outerBase: string | undefined, reader: CatalogReader): Entry[] {
  return childElements(parent)
    .filter(({ name }) => name.namespace === CATALOG)
    .flatMap((element) => {
      const base = baseUriWithin(element, outerBase);
      const [match, key, target] = ENTRIES.get(element.name.local) ?? [];
      if (!match || key === undefined || !target) return entriesIn(element, base, reader);
      const keyValue = key && attributeOf(element, key);
      const reference = attributeOf(element, target);
      const uri = reference === undefined ? undefined : tryResolveUri(reference, base);
      if (keyValue !== undefined && uri !== undefined) return { match, key: keyValue, target: uri };
      const missing = keyValue === undefined ? key : target;
      passOver(`<${element.name.local}> has no valid "${missing}"`, element.location, reader);
      return [];
    });
}

/** Section 8: a resolver recovers from a faulty catalog. */
function passOver(fault: string, location: Location | undefined, reader: CatalogReader): void {
  reader.report({
    severity: 'warning',
    code: 'invalid-catalog',
    message: `${fault}, so it is passed over`,
    location,
  });
}
