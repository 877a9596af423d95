import { PeciaError } from '../diagnostics/problem.js';
import type { Expression, StaticContext } from '../model/expression.js';
import { atomic, entriesOfMap, stringOf, type Item, type QNameItem, type Sequence } from '../model/values.js';
import { NS, resolveName } from '../xml/names.js';
import { saxon, type Engine } from './evaluate.js';
import { hasNameKeys, isString, simpleTypeOf, type SimpleType } from './sequence-type.js';

// Gives values their declared types (XProc 3.1, "Implicit casting"). The common types need no XPath engine.

export interface Conversion {
  /** Where the value was written. */
  readonly context: StaticContext;
  /** What messages call it: `the option "depth"`. */
  readonly subject: string;
  readonly loose?: boolean;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const YES_OR_NO = new Map([
  ['true', 'true'],
  ['yes', 'true'],
  ['on', 'true'],
  ['false', 'false'],
  ['no', 'false'],
  ['off', 'false'],
]);

/** The canonical form of a text as each simple type, or undefined if it is not one. */
const CASTS = new Map<string, (text: string) => string | undefined>([
  ['string', (text) => text],
  ['untypedAtomic', (text) => text],
  ['anyURI', (text) => text.trim()],
  [
    'boolean',
    (text) => (/^\s*(true|1)\s*$/.test(text) ? 'true' : /^\s*(false|0)\s*$/.test(text) ? 'false' : undefined),
  ],
  [
    'integer',
    (text) => (/^\s*[+-]?\d+\s*$/.test(text) ? BigInt(text.trim().replace('+', '')).toString() : undefined),
  ],
  [
    'double',
    (text) => (NUMBER.test(text.trim()) ? String(Number(text)) : /^\s*(-?INF|NaN)\s*$/.exec(text)?.[1]),
  ],
]);

const PLAIN_NAMES = new Map([
  ['boolean', 'true or false'],
  ['integer', 'a whole number'],
  ['double', 'a number'],
]);

export async function convert(
  value: Sequence,
  as: Expression | undefined,
  conversion: Conversion,
): Promise<Sequence> {
  if (!as) return value;
  return convertSimple(value, as, conversion) ?? convertWith(await saxon(), value, as, conversion);
}

/** `convert` for a caller that has the engine at hand and cannot wait. */
export function convertNow(
  engine: Engine,
  value: Sequence,
  as: Expression | undefined,
  conversion: Conversion,
): Sequence {
  return as ? (convertSimple(value, as, conversion) ?? convertWith(engine, value, as, conversion)) : value;
}

/** Undefined where the XPath engine has to judge. */
function convertSimple(value: Sequence, as: Expression, conversion: Conversion): Sequence | undefined {
  const type = simpleTypeOf(as);
  if (!type) return undefined;
  const isAtomic = !['item', 'map', 'name-map'].includes(type.item);
  const items = (isAtomic ? value.flatMap(flattened) : value).map(casterFor(type, conversion));
  if (items.length !== 1 && !(items.length === 0 ? /[?*]/ : /[*+]/).test(type.occurrence)) {
    throw mismatch(
      conversion,
      `takes ${items.length ? 'one value' : 'a value'}, but got ${items.length || 'none'}`,
    );
  }
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** An array is atomized into its members, however many they are. */
function flattened(item: Item): Item[] {
  return item.kind === 'array' ? item.members.flat().flatMap(flattened) : [item];
}

function convertWith(engine: Engine, value: Sequence, as: Expression, conversion: Conversion): Sequence {
  const prepared = hasNameKeys(as) ? value.map((item) => withQNameKeys(item, conversion)) : value;
  try {
    return engine.convert(prepared, as);
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    if (error.problem.code.includes('XPST')) {
      const message = `"${as.source}" is not a sequence type: ${error.message}`;
      throw new PeciaError({ code: 'err:XS0096', message, location: as.location });
    }
    const reason = error.problem.code === 'err:XPTY0004' ? '' : `: ${error.message}`;
    throw mismatch(conversion, `must be of the type ${as.source}${reason}`);
  }
}

/** Converts one item to a simple type; gives undefined for an item that the XPath engine must judge. */
function casterFor({ item: name }: SimpleType, conversion: Conversion): (item: Item) => Item | undefined {
  if (name === 'item') return (item) => item;
  if (name === 'map') return (item) => (item.kind === 'map' ? item : undefined);
  if (name === 'name-map')
    return (item) => (item.kind === 'map' ? withQNameKeys(item, conversion) : undefined);
  if (name === 'QName') return (item) => toQName(item, conversion);
  return (item) => {
    if (item.kind === 'atomic' && item.type === name) return item;
    const from = item.kind === 'node' ? 'untypedAtomic' : item.kind === 'atomic' ? item.type : undefined;
    const promoted =
      (item.kind === 'atomic' && isString(item) && name === 'anyURI') ||
      (from === 'anyURI' && name === 'string');
    if (from === undefined || !(from === 'untypedAtomic' || promoted || conversion.loose)) return undefined;
    const text = stringOf(item) ?? '';
    const lenient = name === 'boolean' && (conversion.loose === true || 'baseUri' in item);
    const value = CASTS.get(name)?.((lenient ? YES_OR_NO.get(text.toLowerCase()) : undefined) ?? text);
    if (value === undefined)
      throw mismatch(conversion, `must be ${PLAIN_NAMES.get(name) ?? name}, not "${text}"`);
    return atomic(name, value);
  };
}

function toQName(item: Item, { context, subject }: Conversion): QNameItem {
  if (item.kind === 'qname') return item;
  const { location } = context;
  const text = stringOf(item);
  if (text === undefined || (item.kind === 'atomic' && !isString(item))) {
    throw new PeciaError({ code: 'err:XD0068', message: `${subject} must be a name`, location });
  }
  const name = resolveName(text, context.namespaces);
  if (name) return { kind: 'qname', name };
  const unbound =
    resolveName(text.replace(/^[^:{]+:/, ''), context.namespaces) !== undefined && text.includes(':');
  const message = unbound
    ? `the prefix of "${text}" is not bound to a namespace`
    : `"${text}" is not a valid name`;
  throw new PeciaError({ code: unbound ? 'err:XD0069' : 'err:XD0061', message, location });
}

function withQNameKeys(item: Item, conversion: Conversion): Item {
  if (item.kind !== 'map') return item;
  const named = item.entries.filter(([key]) => key.kind === 'qname' || isString(key));
  return { kind: 'map', entries: named.map(([key, value]) => [toQName(key, conversion), value]) };
}

function mismatch({ subject, context }: Conversion, complaint: string): PeciaError {
  return new PeciaError({
    code: 'err:XD0036',
    message: `${subject} ${complaint}`,
    location: context.location,
  });
}

const NAME_MAP: Expression = { source: 'map(xs:QName, item()*)?', namespaces: new Map([['xs', NS.xs]]) };

/** The entries of a map whose keys are names, by expanded name: properties, parameters, serialization. */
export async function entriesByName(value: Sequence, conversion: Conversion): Promise<Map<string, Sequence>> {
  return entriesOfMap(await convert(value, NAME_MAP, conversion));
}
