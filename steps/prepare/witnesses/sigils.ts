import type { Profile } from '../../../tei/index.js';
import { byCodePoint } from '../../toolkit.js';

type Conventions = Profile['witnesses'];

/** A sigil, or another idno, as a file name. */
export function tokenOf(sigil: string, { token }: Conventions): string {
  let spelled = sigil.normalize('NFC');
  for (const [from, to] of token.replace) spelled = spelled.replaceAll(from, () => to);
  // A leading full stop would hide the file.
  return token.names.get(sigil) ?? spelled.replace(token.unsafe, '_').replace(/^\./, '_');
}

/** Sorts part by part: numbers by their value, so that H2 comes before H10, and the rest by code point. */
export function sortBySigil<Item>(
  items: readonly Item[],
  sigilOf: (item: Item) => string,
  { order }: Conventions,
): Item[] {
  const keyOf = (sigil: string): string[] => {
    const parts = order.parts?.exec(sigil)?.slice(1) ?? sigil.split(/(\d+)/);
    return parts.map((part: string | undefined) => order['sort-as'].get(part ?? '') ?? part ?? '');
  };
  return items
    .map((item) => ({ item, key: keyOf(sigilOf(item)) }))
    .sort((a, b) => compareKeys(a.key, b.key))
    .map(({ item }) => item);
}

function compareKeys(a: readonly string[], b: readonly string[]): number {
  for (const [index, part] of a.entries()) {
    const other = b[index];
    if (other === undefined) return 1;
    if (other === part) continue;
    const numeric = /^\d+$/.test(part) && /^\d+$/.test(other);
    const order = numeric ? Number(part) - Number(other) : byCodePoint(part, other);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
