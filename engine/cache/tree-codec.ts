import { interned, NO_NAMESPACES, type Namespaces, type QName } from '../xml/names.js';
import type { UnparsedEntity, XmlAttribute, XmlDocument, XmlNode } from '../xml/tree.js';

// A tree as JSON arrays. Unlike XML it keeps source locations, and it reads back several times faster.

/** Indexes into the tables; then line, column, attributes as name and value in turn, children, and a kept base URI. */
type PackedElement = [number, number, number, number, number, (number | string)[], PackedNode[], string?];
type PackedNode = string | PackedElement | { comment: string } | { target: string; value: string };

export interface PackedTree {
  readonly names: readonly (readonly [namespace: string, local: string, prefix: string])[];
  readonly scopes: readonly (readonly [string, string])[][];
  readonly uris: readonly (string | null)[];
  readonly nodes: readonly PackedNode[];
  readonly entities?: readonly UnparsedEntity[];
}

/** Numbers values by their content, so that equal trees pack alike however they were made. */
class Table<Value, Entry> {
  readonly entries: Entry[] = [];
  readonly #byIdentity = new Map<Value, number>();
  readonly #byContent = new Map<string, number>();

  constructor(private readonly entryOf: (value: Value) => Entry) {}

  indexOf(value: Value): number {
    let index = this.#byIdentity.get(value);
    if (index !== undefined) return index;
    const entry = this.entryOf(value);
    const key = JSON.stringify(entry);
    index = this.#byContent.get(key) ?? this.entries.push(entry) - 1;
    this.#byContent.set(key, index);
    this.#byIdentity.set(value, index);
    return index;
  }
}

export function packTree(tree: XmlDocument, packUri: (uri: string) => string): PackedTree {
  const names = new Table(({ namespace, local, prefix }: QName) => [namespace, local, prefix] as const);
  const scopes = new Table((namespaces: Namespaces) => [...namespaces]);
  const uris = new Table((uri: string | undefined) => (uri === undefined ? null : packUri(uri)));
  const pack = (node: XmlNode): PackedNode => {
    if (node.kind === 'text') return node.value;
    if (node.kind === 'comment') return { comment: node.value };
    if (node.kind === 'instruction') return { target: node.target, value: node.value };
    const { location } = node;
    const attributes: (number | string)[] = [];
    for (const { name, value } of node.attributes) attributes.push(names.indexOf(name), value);
    const packed: PackedElement = [
      names.indexOf(node.name),
      scopes.indexOf(node.namespaces),
      location ? uris.indexOf(location.uri) : -1,
      location?.line ?? 0,
      location?.column ?? 0,
      attributes,
      node.children.map(pack),
    ];
    if (location?.keptBaseUri !== undefined) packed.push(packUri(location.keptBaseUri));
    return packed;
  };
  const nodes = tree.children.map(pack);
  const entities = tree.unparsedEntities?.map((entity) => ({ ...entity, uri: packUri(entity.uri) }));
  return { names: names.entries, scopes: scopes.entries, uris: uris.entries, nodes, entities };
}

export function unpackTree(packed: PackedTree, unpackUri: (uri: string) => string): XmlDocument {
  const names = packed.names.map(([namespace, local, prefix]) => ({
    namespace: interned(namespace),
    local: interned(local),
    prefix,
  }));
  const scopes = packed.scopes.map((bindings) => (bindings.length ? new Map(bindings) : NO_NAMESPACES));
  const uris = packed.uris.map((uri) => (uri === null ? undefined : unpackUri(uri)));
  const unpack = (node: PackedNode): XmlNode => {
    if (typeof node === 'string') return { kind: 'text', value: node };
    if (!Array.isArray(node))
      return 'comment' in node ? { kind: 'comment', value: node.comment } : { kind: 'instruction', ...node };
    const [name, scope, uri, line, column, pairs, children, base] = node;
    const location =
      uri < 0 ? undefined : { uri: uris[uri], line: line || undefined, column: column || undefined };
    const attributes: XmlAttribute[] = [];
    for (let index = 0; index < pairs.length; index += 2) {
      attributes.push({
        kind: 'attribute',
        name: names[pairs[index] as number] as QName,
        value: pairs[index + 1] as string,
      });
    }
    return {
      kind: 'element',
      name: names[name] as QName,
      attributes,
      namespaces: scopes[scope] as Namespaces,
      children: children.map(unpack),
      location: base === undefined ? location : { ...location, keptBaseUri: unpackUri(base) },
    };
  };
  const unparsedEntities = packed.entities?.map((entity) => ({ ...entity, uri: unpackUri(entity.uri) }));
  return { kind: 'document', children: packed.nodes.map(unpack), unparsedEntities };
}
