import { PeciaError } from '../../diagnostics/problem.js';
import { suggestFrom } from '../../diagnostics/suggest.js';
import type { Expression, StaticContext } from '../../model/expression.js';
import type { OptionDeclaration } from '../../model/pipeline.js';
import { resolvePath, resolveUri } from '../../model/uri.js';
import {
  atomic,
  stringOf,
  type AtomicItem,
  type Item,
  type QNameItem,
  type Sequence,
} from '../../model/values.js';
import { lexicalName, NS, resolveName } from '../../xml/names.js';
import { saxon } from './xpath.js';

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
  ['yes', 'true'],
  ['on', 'true'],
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

/** The value of an option as its step receives it. */
export async function convertOption(
  value: Sequence,
  option: OptionDeclaration,
  how: Omit<Conversion, 'subject'>,
): Promise<Sequence> {
  const conversion = { ...how, subject: `the option "${lexicalName(option.name)}"` };
  const resolved =
    option.form === 'path' ? value.map((item) => resolveItem(item, option, how.context)) : value;
  const converted = await convert(resolved, option.as, conversion);
  const allowed = option.values?.map((item) => stringOf(item) ?? '');
  const odd = allowed && converted.map(stringOf).find((text) => !allowed.includes(text ?? ''));
  if (allowed === undefined || odd === undefined) return converted;
  throw new PeciaError({
    code: 'err:XD0019',
    message: `${conversion.subject} cannot be "${odd}"`,
    location: how.context.location,
    help: suggestFrom(odd, allowed),
  });
}

function resolveItem(item: Item, { named = {} }: OptionDeclaration, { baseUri }: StaticContext): Item {
  const text = stringOf(item);
  if (
    text === undefined ||
    (item.kind === 'atomic' && !['string', 'untypedAtomic', 'anyURI'].includes(item.type))
  )
    return item;
  if (Object.hasOwn(named, text)) return atomic('anyURI', resolveUri(named[text] ?? ''));
  const written = item.kind === 'atomic' ? item.baseUri : undefined;
  return atomic('anyURI', written === undefined ? resolveUri(text, baseUri) : resolvePath(text, written));
}

export async function convert(
  value: Sequence,
  as: Expression | undefined,
  conversion: Conversion,
): Promise<Sequence> {
  if (!as) return value;
  const [, itemType = '', occurrence = ''] = /^(.*?)([?*+]?)$/s.exec(as.source.replace(/\s+/g, '')) ?? [];
  const prefix = [...as.namespaces].find(([, uri]) => uri === NS.xs)?.[0];
  const type = prefix === undefined ? itemType : itemType.replaceAll(`${prefix}:`, '#');
  const prepared = type.startsWith('map(#QName,')
    ? value.map((item) => withQNameKeys(item, conversion))
    : value;

  const cast = casterFor(type, conversion);
  const items = prepared.map((item) => cast?.(item));
  const fits = items.length === 1 || (items.length === 0 ? /[?*]/ : /[*+]/).test(occurrence);
  if (cast && !fits)
    throw mismatch(
      conversion,
      `takes ${items.length ? 'one value' : 'a value'}, but got ${items.length || 'none'}`,
    );
  if (cast && items.every((item) => item !== undefined)) return items;
  try {
    return (await saxon()).convert(prepared, as);
  } catch (error) {
    if (!(error instanceof PeciaError)) throw error;
    throw mismatch(conversion, `must be ${as.source}: ${error.message}`);
  }
}

/** Converts one item to a simple type; gives undefined for an item that the XPath engine must judge. */
function casterFor(type: string, conversion: Conversion): ((item: Item) => Item | undefined) | undefined {
  if (type === 'item()') return (item) => item;
  if (type === 'map(*)' || type === 'map(#QName,item()*)')
    return (item) => (item.kind === 'map' ? item : undefined);
  if (type === '#QName') return (item) => toQName(item, conversion);
  const name = type.slice(1);
  const cast = type.startsWith('#') ? CASTS.get(name) : undefined;
  return (
    cast &&
    ((item) => {
      if (item.kind === 'atomic' && item.type === name) return item;
      const from = item.kind === 'node' ? 'untypedAtomic' : item.kind === 'atomic' ? item.type : undefined;
      const promoted = (from === 'string' && name === 'anyURI') || (from === 'anyURI' && name === 'string');
      if (from === undefined || !(from === 'untypedAtomic' || promoted || conversion.loose)) return undefined;
      const text = stringOf(item) ?? '';
      const lenient = name === 'boolean' && (conversion.loose === true || 'baseUri' in item);
      const value = cast((lenient ? YES_OR_NO.get(text.toLowerCase()) : undefined) ?? text);
      if (value === undefined)
        throw mismatch(conversion, `must be ${PLAIN_NAMES.get(name) ?? name}, not "${text}"`);
      return atomic(name, value);
    })
  );
}

function toQName(item: Item, { context, subject }: Conversion): QNameItem {
  if (item.kind === 'qname') return item;
  const { location } = context;
  const text = stringOf(item);
  if (text === undefined || (item.kind === 'atomic' && !isText(item))) {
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
  const named = item.entries.filter(([key]) => key.kind === 'qname' || isText(key));
  return { kind: 'map', entries: named.map(([key, value]) => [toQName(key, conversion), value]) };
}

function isText({ type }: AtomicItem): boolean {
  return /^(string|untypedAtomic|normalizedString|token|language|NMTOKEN|Name|NCName|ID|IDREF|ENTITY)$/.test(
    type,
  );
}

function mismatch({ subject, context }: Conversion, complaint: string): PeciaError {
  return new PeciaError({
    code: 'err:XD0036',
    message: `${subject} ${complaint}`,
    location: context.location,
  });
}
