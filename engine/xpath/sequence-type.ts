import type { Expression } from '../model/expression.js';
import type { AtomicItem } from '../model/values.js';
import { tokenize } from '../model/xpath-syntax/tokens.js';
import { NCNAME, NS, resolveName } from '../xml/names.js';

const ATOMIC_TYPES = ['string', 'untypedAtomic', 'anyURI', 'boolean', 'integer', 'double', 'QName'] as const;

const PREFIX = new RegExp(`^${NCNAME}(?=:)`, 'u');

/** The sequence types that are checked and applied without the XPath engine. */
export interface SimpleType {
  /** A `name-map` is a `map(xs:QName, item()*)`. */
  readonly item: (typeof ATOMIC_TYPES)[number] | 'item' | 'map' | 'name-map';
  readonly occurrence: string;
}

const parsed = new WeakMap<Expression, SimpleType | undefined>();

export function simpleTypeOf(as: Expression): SimpleType | undefined {
  if (!parsed.has(as)) parsed.set(as, parse(as));
  return parsed.get(as);
}

function parse(as: Expression): SimpleType | undefined {
  const [, itemType = '', occurrence = ''] = /^(.*?)\s*([?*+]?)$/s.exec(as.source.trim()) ?? [];
  const compact = itemType.replace(/\s*([(),*])\s*/g, '$1');
  if (compact === 'item()') return { item: 'item', occurrence };
  if (compact === 'map(*)') return { item: 'map', occurrence };
  if (hasNameKeys(as) && /^[^,]+,item\(\)\*\)$/.test(compact)) return { item: 'name-map', occurrence };
  const local = schemaTypeOf(itemType, as);
  const item = ATOMIC_TYPES.find((type) => type === local);
  return item && { item, occurrence };
}

/** Whether a type is that of maps with `xs:QName` keys, for which strings may be written. */
export function hasNameKeys(as: Expression): boolean {
  return schemaTypeOf(/^\s*map\s*\(([^,]+),/.exec(as.source)?.[1] ?? '', as) === 'QName';
}

/** The XPath engine knows `xs` and a few more prefixes by itself, but XProc has only those of the pipeline. */
export function unboundPrefixIn({ source, namespaces }: Expression): string | undefined {
  const names = tokenize(source).filter(({ kind }) => kind === 'name');
  const prefixes = names.map(({ text }) => PREFIX.exec(text)?.[0]).filter((prefix) => prefix !== undefined);
  return prefixes.find((prefix) => prefix !== 'xml' && !namespaces.has(prefix));
}

/** Whether a value is untyped, a string, or of a type derived from `xs:string`. */
export function isString({ type }: AtomicItem): boolean {
  return /^(string|untypedAtomic|normalizedString|token|language|NMTOKEN|Name|NCName|ID|IDREF|ENTITY)$/.test(
    type,
  );
}

function schemaTypeOf(lexical: string, { namespaces }: Expression): string | undefined {
  const name = resolveName(lexical, namespaces);
  return name?.namespace === NS.xs ? name.local : undefined;
}
