/** The file for numbers without digits. */
const OTHER = 'other';

/** Groups are collated in batches: few enough to be cheap to keep track of, small enough to redo after an edit. */
const GROUPS_IN_BATCH = 20;

/** The file that holds the variants of a line: `57` and `before_57_a` are in group 5. */
export function groupOf(number: string): string {
  const digits = /\d+/.exec(number)?.[0].replace(/^0+/, '');
  return digits === undefined ? OTHER : digits.slice(0, -1) || '0';
}

export function batchOf(number: string): string {
  const group = groupOf(number);
  return group === OTHER ? OTHER : String(Math.floor(Number(group) / GROUPS_IN_BATCH));
}

/** The id of the block of a line, which may have several numbers. */
export function blockId(n: string): string {
  return `v${n.replaceAll(' ', '_')}`;
}

export function appendTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key) ?? [];
  list.push(item);
  lists.set(key, list);
}
