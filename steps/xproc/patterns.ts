import {
  contentTypeOfName,
  DEFAULT_CONTENT_TYPES,
  fromJson,
  option,
  parseMediaType,
  stringOf,
  toJson,
  type Sequence,
  type StepContext,
} from '../../engine/index.js';
import { failingAs, stepError } from './errors.js';
import { callXPath, stringItems } from './xpath.js';

/** Gives, for each name, the index of the first pattern that matches part of it, or -1. */
type Matcher = (names: readonly string[]) => Promise<number[]>;

/** Matches XPath regular expressions. With no patterns, it needs no XPath engine. */
async function createMatcher(context: StepContext, patterns: readonly string[]): Promise<Matcher> {
  for (const pattern of patterns) await checkPattern(context, pattern);
  return async (names) => {
    if (patterns.length === 0) return names.map(() => -1);
    const firsts = await callXPath(
      context,
      'for $name in $names return (index-of($patterns ! matches($name, .), true()), 0)[1]',
      { names: stringItems(names), patterns: stringItems(patterns) },
    );
    return firsts.map((position) => Number(stringOf(position)) - 1);
  };
}

/** An `ignored` name is neither asked for nor ruled out. */
export type Verdict = 'included' | 'excluded' | 'ignored';

/** Applies an `include-filter` and an `exclude-filter`. */
export async function createFilter(
  context: StepContext,
  include: readonly string[],
  exclude: readonly string[],
): Promise<(names: readonly string[]) => Promise<Verdict[]>> {
  const match = await createMatcher(context, [...exclude, ...include]);
  return async (names) =>
    (await match(names)).map((first) => {
      if (first < 0) return include.length === 0 ? 'included' : 'ignored';
      return first < exclude.length ? 'excluded' : 'included';
    });
}

export async function checkPattern(context: StepContext, pattern: string, flags = ''): Promise<void> {
  await failingAs('XC0147', `"${pattern}" is not a regular expression`, () =>
    callXPath(context, 'matches("", $pattern, $flags)', {
      pattern: fromJson(pattern),
      flags: fromJson(flags),
    }),
  );
}

export const contentTypeOverridesOption = option
  .value('array(array(xs:string))?')
  .optional()
  .describe('Pairs of a regular expression and the content type of the files that it matches');

/** Gives the content type of each file name: the first override that matches it, or else what its extension suggests. */
export async function createContentTyper(
  context: StepContext,
  overrides: Sequence = [],
): Promise<(names: readonly string[]) => Promise<string[]>> {
  const pairs = overrides
    .flatMap((item) => (item.kind === 'array' ? item.members : [[item]]))
    .map(readOverride);
  const match = await createMatcher(
    context,
    pairs.map(({ pattern }) => pattern),
  );
  return async (names) =>
    (await match(names)).map(
      (first, index) =>
        pairs[first]?.contentType ?? contentTypeOfName(names[index] ?? '') ?? DEFAULT_CONTENT_TYPES.binary,
    );
}

function readOverride(member: Sequence): { pattern: string; contentType: string } {
  const pair = toJson(member);
  const [pattern, contentType, extra] = Array.isArray(pair) ? (pair as unknown[]) : [];
  if (typeof pattern !== 'string' || typeof contentType !== 'string' || extra !== undefined) {
    throw stepError(
      'XC0146',
      `${JSON.stringify(pair)} is not a pair of a regular expression and a content type`,
    );
  }
  parseMediaType(contentType);
  return { pattern, contentType };
}
