import type { JsonValue } from '../../model/values.js';
import { compareLists } from './lists.js';
import { clip, isWildcard, type Difference, type Rules } from './rules.js';

type Json = JsonValue | undefined;
type JsonObject = Readonly<Record<string, Json>>;

export function compareJson(expected: Json, actual: Json, rules: Rules, path = '$'): Difference | undefined {
  const isOpen = (value: Json): boolean => typeof value === 'string' && isWildcard(value, rules);
  if (expected === actual || (isOpen(expected) && actual !== undefined)) return undefined;
  const differ = (message: string): Difference => ({
    path,
    message,
    excerpts: () => [print(expected, 2), print(actual, 2)],
  });

  if (isArray(expected) && isArray(actual)) {
    const mismatch = compareLists([...expected.entries()], [...actual.entries()], {
      equal: ([, a], [, b]) => !compareJson(a, b, rules),
      key: ([, member]) => print(member),
      isWildcard: ([, member]) => isOpen(member),
      ignoreOrder: rules.ignoreOrder,
    });
    if (!mismatch) return undefined;
    const { expected: wanted, actual: found } = mismatch;
    if (wanted && found) return compareJson(wanted[1], found[1], rules, `${path}[${found[0]}]`);
    return differ(`the member ${brief((wanted ?? found)?.[1])} is ${wanted ? 'missing' : 'not expected'}`);
  }
  if (!isObject(expected) || !isObject(actual))
    return differ(`expected ${brief(expected)}, found ${brief(actual)}`);

  const own = (object: JsonObject, key: string): Json =>
    Object.hasOwn(object, key) ? object[key] : undefined;
  for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    const difference = compareJson(own(expected, key), own(actual, key), rules, `${path}.${key}`);
    if (difference) return difference;
  }
  return undefined;
}

function isArray(value: Json): value is readonly JsonValue[] {
  return Array.isArray(value);
}

function isObject(value: Json): value is JsonObject {
  return typeof value === 'object' && value !== null && !isArray(value);
}

function print(value: Json, indent?: number): string {
  const sorted = (_: string, each: Json): Json =>
    isObject(each) ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1))) : each;
  return value === undefined ? '' : JSON.stringify(value, sorted, indent);
}

function brief(value: Json): string {
  return clip(print(value), 0, 60) || 'nothing';
}
