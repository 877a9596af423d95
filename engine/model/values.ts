import { expandedName, fromExpandedName, lexicalName, type QName } from '../xml/names.js';
import type { XmlAttribute, XmlDocument, XmlNode } from '../xml/tree.js';
import { textOf } from '../xml/query.js';

// The XPath data model as plain data, so that values need no XPath engine to exist, be hashed or cross threads.

export type Sequence = readonly Item[];

export type Item = AtomicItem | QNameItem | NodeItem | MapItem | ArrayItem | FunctionItem;

export interface AtomicItem {
  readonly kind: 'atomic';
  /** The local name of its XML Schema type: `string`, `integer`, `untypedAtomic`, `anyURI`… */
  readonly type: string;
  /** Its string value. */
  readonly value: string;
  /** On a parameter from a configuration or the command line: the base for reading it as a path. */
  readonly baseUri?: string;
}

export interface QNameItem {
  readonly kind: 'qname';
  readonly name: QName;
}

/** A node has no parent pointer, so its identity is its place in a document. */
export interface NodeItem {
  readonly kind: 'node';
  readonly document: NodeOwner;
  /** Child indexes from the document node down. */
  readonly path: readonly number[];
  /** Set for an attribute of the element at `path`. A namespace node is named like its declaration. */
  readonly attribute?: XmlAttribute;
}

/** The part of `Document` that a node needs; `documentOf` gives the whole. */
export interface NodeOwner {
  readonly tree: XmlDocument;
}

export interface MapItem {
  readonly kind: 'map';
  readonly entries: readonly (readonly [AtomicItem | QNameItem, Sequence])[];
}

export interface ArrayItem {
  readonly kind: 'array';
  readonly members: readonly Sequence[];
}

/** A function belongs to the XPath engine of one thread; a unit that holds one is neither cached nor sent. */
export interface FunctionItem {
  readonly kind: 'function';
  readonly handle: unknown;
  readonly call: (...args: Sequence[]) => Sequence;
}

export type JsonValue =
  string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue | undefined };

export function atomic(type: string, value: string): AtomicItem {
  return { kind: 'atomic', type, value };
}

/** The node that an item stands for. */
export function nodeOf(item: NodeItem): XmlDocument | XmlNode | XmlAttribute {
  if (item.attribute) return item.attribute;
  let node: XmlDocument | XmlNode = item.document.tree;
  for (const index of item.path) {
    const child: XmlNode | undefined = 'children' in node ? node.children[index] : undefined;
    if (!child) throw new RangeError(`no node at ${item.path.join('/')}`);
    node = child;
  }
  return node;
}

/** The string value of an atomic value or node; undefined for a map, an array or a function. */
export function stringOf(item: Item): string | undefined {
  if (item.kind === 'atomic') return item.value;
  if (item.kind === 'qname') return lexicalName(item.name);
  return item.kind === 'node' ? textOf(nodeOf(item)) : undefined;
}

/** The entries of a map. A key that is a QName is given as its expanded name. */
export function entriesOfMap([map]: Sequence = []): Map<string, Sequence> {
  const entries = map?.kind === 'map' ? map.entries : [];
  return new Map(
    entries.map(([key, value]) => [key.kind === 'qname' ? expandedName(key.name) : key.value, value]),
  );
}

/** The inverse of `entriesOfMap`, for a map whose keys are QNames. */
export function nameMapOf(entries: Iterable<readonly [string, Sequence]>): MapItem {
  return {
    kind: 'map',
    entries: [...entries].map(([name, value]) => [{ kind: 'qname', name: fromExpandedName(name) }, value]),
  };
}

export function isNumeric({ type }: AtomicItem): boolean {
  return /^(double|float|decimal|long|short|byte|unsigned\w+|int|\w*[iI]nteger)$/.test(type);
}

/** XPath's effective boolean value; undefined where XPath raises an error. */
export function truthOf(value: Sequence): boolean | undefined {
  const [first] = value;
  if (!first) return false;
  if (first.kind === 'node') return true;
  if (value.length > 1 || first.kind !== 'atomic') return undefined;
  if (first.type === 'boolean') return first.value === 'true';
  if (isNumeric(first)) return first.value !== 'NaN' && Number(first.value) !== 0;
  return /^(date|time|g[A-Z])|[dD]uration|Binary/.test(first.type) ? undefined : first.value !== '';
}

/** JSON as XPath sees it. Whole numbers become integers unless `numbers` says that all are doubles. */
export function fromJson(json: JsonValue | undefined, numbers: 'natural' | 'double' = 'natural'): Sequence {
  if (json === null || json === undefined) return [];
  if (typeof json === 'number') {
    return [atomic(numbers === 'natural' && Number.isSafeInteger(json) ? 'integer' : 'double', String(json))];
  }
  if (typeof json !== 'object') return [atomic(typeof json, String(json))];
  if (isJsonArray(json)) return [{ kind: 'array', members: json.map((member) => fromJson(member, numbers)) }];
  const entries = Object.entries(json)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [atomic('string', key), fromJson(value, numbers)] as const);
  return [{ kind: 'map', entries }];
}

/** The nearest JSON to a value: several items give an array, and a node gives its text. */
export function toJson(value: Sequence): JsonValue {
  const [item] = value;
  if (!item) return null;
  if (value.length > 1) return value.map((each) => toJson([each]));
  if (item.kind === 'array') return item.members.map(toJson);
  if (item.kind === 'map') {
    return Object.fromEntries(item.entries.map(([key, entry]) => [stringOf(key) ?? '', toJson(entry)]));
  }
  if (item.kind === 'atomic' && item.type === 'boolean') return item.value === 'true';
  if (item.kind === 'atomic' && isNumeric(item)) return Number(item.value.replace('INF', 'Infinity'));
  return stringOf(item) ?? null;
}

function isJsonArray(json: JsonValue): json is readonly JsonValue[] {
  return Array.isArray(json);
}
