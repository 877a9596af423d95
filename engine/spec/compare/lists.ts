// Lists are compared in one way, whether they hold documents, nodes, lines or the members of an array.

interface ListRules<Item> {
  readonly equal: (expected: Item, actual: Item) => boolean;
  readonly isWildcard: (expected: Item) => boolean;
  readonly ignoreOrder: boolean;
  /** Alike for items that are likely to be equal. It only saves time. */
  readonly key: (item: Item) => string;
}

/** Two items that should be equal and are not; or one alone, which is missing or too many. */
export interface Mismatch<Item> {
  readonly expected?: Item;
  readonly actual?: Item;
}

export function compareLists<Item>(
  expected: readonly Item[],
  actual: readonly Item[],
  rules: ListRules<Item>,
): Mismatch<Item> | undefined {
  return rules.ignoreOrder ? inAnyOrder(expected, actual, rules) : inOrder(expected, actual, rules);
}

/** Wildcards cut the expected list into runs. The first and last are anchored; each other fits as early as it can. */
function inOrder<Item>(
  expected: readonly Item[],
  actual: readonly Item[],
  { equal, isWildcard }: ListRules<Item>,
): Mismatch<Item> | undefined {
  const runs: Item[][] = [[]];
  for (const item of expected) {
    if (isWildcard(item)) runs.push([]);
    else runs.at(-1)?.push(item);
  }
  const mismatchAt = (run: readonly Item[], start: number): Mismatch<Item> | undefined => {
    const index = run.findIndex((item, offset) => {
      const other = actual[start + offset];
      return other === undefined || !equal(item, other);
    });
    return index < 0 ? undefined : { expected: run[index], actual: actual[start + index] };
  };

  const [first = [], ...middle] = runs;
  const last = middle.pop();
  const head = mismatchAt(first, 0);
  if (head) return head;
  if (!last) return first.length < actual.length ? { actual: actual[first.length] } : undefined;

  let next = first.length;
  for (const run of middle) {
    while (next + run.length <= actual.length && mismatchAt(run, next)) next++;
    if (next + run.length > actual.length) return { expected: run[0] };
    next += run.length;
  }
  const start = actual.length - last.length;
  return start < next ? { expected: last[0] } : mismatchAt(last, start);
}

/** A bipartite matching, since an item with wildcards in it must not take the only partner of another. */
function inAnyOrder<Item>(
  all: readonly Item[],
  actual: readonly Item[],
  { equal, isWildcard, key }: ListRules<Item>,
): Mismatch<Item> | undefined {
  const expected = all.filter((item) => !isWildcard(item));
  const keys = new Map<Item, string>();
  const keyOf = (item: Item): string => {
    const known = keys.get(item) ?? key(item);
    keys.set(item, known);
    return known;
  };

  // Most items are in their place, and most of the others have a partner that is alike.
  const partners = new Map<number, Item>();
  const displaced = expected.filter((item, index) => {
    const other = actual[index];
    if (other !== undefined && equal(item, other)) partners.set(index, item);
    return !partners.has(index);
  });
  const alike = new Map<string, [number, Item][]>();
  for (const entry of [...actual.entries()].filter(([index]) => !partners.has(index))) {
    if (!alike.get(keyOf(entry[1]))?.push(entry)) alike.set(keyOf(entry[1]), [entry]);
  }
  const pairAtOnce = (item: Item): boolean => {
    const candidate = alike.get(keyOf(item))?.pop();
    if (!candidate || !equal(item, candidate[1])) return false;
    partners.set(candidate[0], item);
    return true;
  };
  // Items that are alike have the same choice of partners, so only one of them is asked to move.
  const pair = (item: Item, asked: Set<string>): boolean => {
    asked.add(keyOf(item));
    let index = actual.findIndex((other, at) => !partners.has(at) && equal(item, other));
    if (index < 0) {
      index = actual.findIndex((other, at) => {
        const rival = partners.get(at);
        return rival !== undefined && equal(item, other) && !asked.has(keyOf(rival)) && pair(rival, asked);
      });
    }
    if (index >= 0) partners.set(index, item);
    return index >= 0;
  };

  const unpaired = displaced.filter((item) => !pairAtOnce(item));
  const missing = unpaired.find((item) => !pair(item, new Set()));
  const spare = actual.filter((_, index) => !partners.has(index));
  const open = expected.length < all.length;
  if (missing === undefined) return open || spare.length === 0 ? undefined : { actual: spare[0] };
  return { expected: missing, actual: !open && spare.length === 1 ? spare[0] : undefined };
}
