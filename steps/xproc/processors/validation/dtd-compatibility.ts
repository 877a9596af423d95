// RELAX NG DTD Compatibility: default values and identifiers. It demands that all patterns for one element name
// agree on them, so they can be looked up by name.
import {
  attributeOf,
  childElements,
  descendants,
  expandedName,
  lexicalName,
  NS,
  qname,
  resolveName,
  rewrite,
  textOf,
  tokensOf,
  walk,
  withAttribute,
  type QName,
  type XmlDocument,
  type XmlElement,
} from '../../../../engine/index.js';
import { DEFAULT_VALUE, RELAX_NG } from './compact-syntax.js';
import type { Finding } from './finding.js';
import { keyOf, type SchemaSet } from './schema-set.js';

/** Marks a pattern whose datatype was `ID`, `IDREF` or `IDREFS`. */
export const ID_TYPE = qname('pecia:id-type', NS.pecia);

interface Declaration {
  readonly name: QName;
  readonly defaultValue: string | undefined;
  readonly idType: string | undefined;
}

export function withDefaultAttributes(source: XmlDocument, schemas: SchemaSet): XmlDocument {
  const declarationsOf = declarations(schemas);
  return rewrite(source, {
    '*': (element, { copy }) =>
      declarationsOf(element).reduce(
        (completed, { name, defaultValue }) =>
          withAttribute(completed, name, attributeOf(completed, name) ?? defaultValue),
        copy(element),
      ),
  });
}

export function checkIdentifiers(source: XmlDocument, schemas: SchemaSet): Finding[] {
  const declarationsOf = declarations(schemas);
  const uses = descendants(source).flatMap((element) =>
    declarationsOf(element).flatMap(({ name, idType }) =>
      idType ? tokensOf(attributeOf(element, name)).map((id) => ({ element, name, idType, id })) : [],
    ),
  );
  const owners = new Map(
    uses
      .filter(({ idType }) => idType === 'ID')
      .map(({ id, element }) => [id, element] as const)
      .reverse(),
  );
  return uses.flatMap(({ element, name, idType, id }): Finding[] => {
    const owner = owners.get(id);
    if (idType === 'ID' ? owner === element : owner) return [];
    const message = owner
      ? `the identifier "${id}" is used twice${owner.location ? `, first on line ${owner.location.line ?? 1}` : ''}`
      : `${lexicalName(name)} refers to "${id}", which is no element's identifier`;
    return [{ severity: 'error', message, location: element.location ?? { uri: source.baseUri } }];
  });
}

type Lookup = (element: XmlElement) => readonly Declaration[];

let latest: { readonly key: string; readonly lookup: Lookup } | undefined;

function declarations(schemas: SchemaSet): Lookup {
  const key = keyOf(schemas);
  if (latest?.key !== key) latest = { key, lookup: index(schemas) };
  return latest.lookup;
}

function index(schemas: SchemaSet): Lookup {
  const definitions = new Map<string | undefined, XmlElement[]>();
  const patterns = new Map<string, XmlElement[]>();
  const inherited = new Map<string | undefined, string>();
  for (const [module, { tree }] of schemas) {
    walk(tree, (node, ancestors) => {
      if (node.kind !== 'element' || node.name.namespace !== RELAX_NG) return false;
      const ns = (): string =>
        [...ancestors, node].map((each) => attributeOf(each, 'ns')).findLast((uri) => uri !== undefined) ??
        inherited.get(module) ??
        '';
      const name = node.name.local === 'element' ? declaredName(node, ns()) : undefined;
      if (name) add(patterns, expandedName(name), node);
      if (node.name.local === 'define') add(definitions, attributeOf(node, 'name'), node);
      if (attributeOf(node, 'href')) inherited.set(attributeOf(node, 'href'), ns());
      return true;
    });
  }

  /** The patterns inside one, through references but not into other elements or attributes. */
  const within = (pattern: XmlElement): XmlElement[] => {
    const reached = new Set(childElements(pattern));
    for (const each of reached) {
      const { namespace, local } = each.name;
      if (namespace !== RELAX_NG || local === 'element' || local === 'attribute') continue;
      const inner = local === 'ref' ? definitions.get(attributeOf(each, 'name')) : childElements(each);
      for (const next of inner ?? []) reached.add(next);
    }
    return [...reached];
  };
  const declare = (attribute: XmlElement): Declaration[] => {
    const name = declaredName(attribute, attributeOf(attribute, 'ns') ?? '');
    const defaultValue = attributeOf(attribute, DEFAULT_VALUE);
    const idType = within(attribute)
      .map((each) => attributeOf(each, ID_TYPE))
      .find(Boolean);
    return name && (defaultValue ?? idType) !== undefined ? [{ name, defaultValue, idType }] : [];
  };

  const known = new Map<string, Declaration[]>();
  return (element) => {
    const name = expandedName(element.name);
    if (!known.has(name)) {
      const all = (patterns.get(name) ?? [])
        .flatMap(within)
        .filter((each) => each.name.local === 'attribute')
        .flatMap(declare);
      known.set(name, [...new Map(all.map((each) => [expandedName(each.name), each])).values()]);
    }
    return known.get(name) ?? [];
  };
}

/** The name of an `element` or `attribute` pattern, unless it allows several. */
function declaredName(pattern: XmlElement, ns: string): QName | undefined {
  const [child] = childElements(pattern, 'name');
  const name = resolveName(attributeOf(pattern, 'name') ?? (child ? textOf(child) : ''), pattern.namespaces);
  if (!name || name.namespace) return name;
  const namespace = (child && attributeOf(child, 'ns')) ?? ns;
  return { namespace, local: name.local, prefix: namespace === NS.xml ? 'xml' : '' };
}

function add<Key>(index: Map<Key, XmlElement[]>, key: Key, element: XmlElement): void {
  if (!index.get(key)?.push(element)) index.set(key, [element]);
}
