import { PeciaError } from '../diagnostics/problem.js';
import { suggestFrom } from '../diagnostics/suggest.js';
import type { StaticContext } from '../model/expression.js';
import type { OptionDeclaration } from '../model/pipeline.js';
import { resolvePath, resolveUri } from '../model/uri.js';
import { atomic, isNumeric, stringOf, type Item, type Sequence } from '../model/values.js';
import { lexicalName, sameName } from '../xml/names.js';
import { convert, convertNow, type Conversion } from './convert.js';
import type { Engine } from './evaluate.js';
import { isString, simpleTypeOf } from './sequence-type.js';

// Gives an option its declared type, resolves it if it is a path, and checks it against its `values`.

/** The value of an option as its step receives it. */
export async function convertOption(
  value: Sequence,
  option: OptionDeclaration,
  how: Omit<Conversion, 'subject'>,
): Promise<Sequence> {
  const conversion = conversionOf(option, how);
  // A parameter for an option that XProc declares as a URI is a path, relative to where it was written.
  const takesUri = option.as && simpleTypeOf(option.as)?.item === 'anyURI';
  const resolved = value.map((item) =>
    option.form === 'path' || (takesUri && 'baseUri' in item) ? resolveItem(item, option, how.context) : item,
  );
  return checkAllowed(await convert(resolved, option.as, conversion), option, conversion);
}

/** `convertOption` for a static option, which cannot wait for the engine to load. */
export function convertOptionWith(
  engine: Engine,
  value: Sequence,
  option: OptionDeclaration,
  how: Omit<Conversion, 'subject'>,
): Sequence {
  const { as } = option;
  const conversion = conversionOf(option, how);
  const converted = convertNow(engine, value, as, conversion);
  return checkAllowed(converted, option, conversion);
}

function conversionOf(
  { name }: OptionDeclaration,
  { context, loose }: Omit<Conversion, 'subject'>,
): Conversion {
  return { context, loose, subject: `the option "${lexicalName(name)}"` };
}

function checkAllowed(
  value: Sequence,
  { values }: OptionDeclaration,
  { subject, context, loose }: Conversion,
): Sequence {
  const odd = values && value.find((item) => !values.some((allowed) => isEqual(item, allowed, loose)));
  if (!odd) return value;
  const text = stringOf(odd) ?? `a ${odd.kind}`;
  throw new PeciaError({
    code: 'err:XD0019',
    message: `${subject} cannot be "${text}"`,
    location: context.location,
    help: suggestFrom(
      text,
      values.map((item) => stringOf(item) ?? ''),
    ),
  });
}

/** XPath's `eq`, except that text from YAML, an attribute or the command line may stand for a value of any type. */
function isEqual(item: Item, allowed: Item, loose = false): boolean {
  if (item.kind === 'qname' && allowed.kind === 'qname') return sameName(item.name, allowed.name);
  const family = (each: Item): string =>
    each.kind !== 'atomic'
      ? each.kind
      : isNumeric(each)
        ? 'number'
        : isString(each) || each.type === 'anyURI'
          ? 'string'
          : each.type;
  const isUntyped =
    loose ||
    item.kind === 'node' ||
    'baseUri' in item ||
    (item.kind === 'atomic' && item.type === 'untypedAtomic');
  if (!isUntyped && family(item) !== family(allowed)) return false;
  const [a, b] = [stringOf(item), stringOf(allowed)];
  return a === b || (family(allowed) === 'number' && a?.trim() !== '' && Number(a) === Number(b));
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
