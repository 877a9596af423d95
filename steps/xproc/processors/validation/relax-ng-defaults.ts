// RELAX NG DTD Compatibility, section 3. It demands that all patterns for one element name agree on their defaults.
import {
  attributeOf,
  childElements,
  expandedName,
  resolveName,
  rewrite,
  textOf,
  walk,
  withAttribute,
  type QName,
  type XmlDocument,
  type XmlElement,
} from '../../../../engine/index.js';
import { DEFAULT_VALUE, RELAX_NG } from './compact-syntax.js';
import type { SchemaSet } from './schema-set.js';

export function withDefaultAttributes(source: XmlDocument, schemas: SchemaSet): XmlDocument {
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

  const defaultsIn = (pattern: XmlElement, followed = new Set<XmlElement>()): [QName, string][] =>
    childElements(pattern).flatMap((child): [QName, string][] => {
      if (child.name.local === 'element' || followed.has(child)) return [];
      followed.add(child);
      const value = attributeOf(child, DEFAULT_VALUE);
      const name = value === undefined ? undefined : declaredName(child, attributeOf(child, 'ns') ?? '');
      if (name && value !== undefined) return [[name, value]];
      const inner =
        child.name.local === 'ref' ? (definitions.get(attributeOf(child, 'name')) ?? []) : [child];
      return inner.flatMap((each) => defaultsIn(each, followed));
    });
  const defaults = new Map(
    [...patterns].map(([name, all]) => [name, all.flatMap((pattern) => defaultsIn(pattern))]),
  );

  return rewrite(source, {
    '*': (element, { copy }) =>
      (defaults.get(expandedName(element.name)) ?? []).reduce(
        (completed, [name, value]) => withAttribute(completed, name, attributeOf(completed, name) ?? value),
        copy(element),
      ),
  });
}

/** The name of an `element` or `attribute` pattern, unless it allows several. */
function declaredName(pattern: XmlElement, ns: string): QName | undefined {
  const [child] = childElements(pattern, 'name');
  const name = resolveName(attributeOf(pattern, 'name') ?? (child ? textOf(child) : ''), pattern.namespaces);
  return name && { ...name, namespace: name.namespace || ((child && attributeOf(child, 'ns')) ?? ns) };
}

function add<Key>(index: Map<Key, XmlElement[]>, key: Key, element: XmlElement): void {
  if (!index.get(key)?.push(element)) index.set(key, [element]);
}
