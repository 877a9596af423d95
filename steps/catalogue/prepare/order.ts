/** Compares numbers by value: "Aeth. 9" comes before "Aeth. 22". */
const { compare } = new Intl.Collator('en', { numeric: true });

/** What a name is filed under: no case, spaces, diacritics, or the ʾ and ʿ of transliteration. */
export function filingKey(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[ǝə]/g, 'e')
    .replace(/[\p{M}\p{P}\sʾʿ]/gu, '');
}

export function sortBy<Item>(items: Iterable<Item>, key: (item: Item) => string): Item[] {
  return Array.from(items, (item) => [key(item), item] as const)
    .sort(([a], [b]) => compare(a, b))
    .map(([, item]) => item);
}

/** Groups in the order of their first members. */
export function groupBy<Item>(items: Iterable<Item>, key: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}
