import {
  attributeOf,
  descendants,
  textOf,
  type XmlDocument,
  type XmlElement,
} from '../../../engine/index.js';
import type { Signs } from '../../../tei/profile/signs.js';
import type { Presentation } from './attributes.js';

/** More signs than this in a row cannot be counted at a glance. */
const MOST_SIGNS = 40;

export function bracketed([open, close]: readonly [string, string]): Presentation {
  return { pecia: { open, close } };
}

export function unclear(element: XmlElement): Presentation {
  return bracketed(attributeOf(element, 'cert') === 'low' ? ['{{', '}}'] : ['{', '}']);
}

/** A gap that describes itself, as those of the Text Creation Partnership do, needs no sign. */
export function gap(element: XmlElement, signs: Signs): Presentation {
  const { quantity, unit } = extentOf(element);
  const title = [attributeOf(element, 'reason'), quantity && unit && `${quantity} ${unit}`].filter(Boolean);
  const html = { title: title.join(', ') || undefined };
  if (textOf(element).trim() !== '') return { html };
  const count = Math.ceil(quantity ?? 0);
  if (count < 1 || count > MOST_SIGNS) return { html, pecia: { sign: signs.gap } };
  if (/^(char|letter)/.test(unit)) return { html, pecia: { sign: signs['lost-character'].repeat(count) } };
  const sign = unit.startsWith('word') ? Array(count).fill(signs['lost-word']).join(' ') : signs.gap;
  return { html, pecia: { sign } };
}

/** Empty lines are left blank. So is any space in a print, where it is layout and not an omission. */
export function space(element: XmlElement, signs: Signs, inManuscript: boolean): Presentation {
  const { quantity = 1, unit } = extentOf(element);
  if (unit.startsWith('line')) return { html: { style: `--lines:${Math.min(quantity, 10)}` } };
  return inManuscript && attributeOf(element, 'type') !== 'typographical'
    ? { pecia: { sign: signs.space } }
    : {};
}

/** A critical text notes the leaves of several witnesses, so each says whose it is. */
export function locus(element: XmlElement, sigla: ReadonlySet<string>): Presentation {
  const target = attributeOf(element, 'target')?.replace(/^#/, '');
  return target && sigla.has(target) ? { pecia: { sign: `${target} ` } } : {};
}

export function declaredSigla(document: XmlDocument): Set<string> {
  const witnesses = descendants(document, 'witness');
  return new Set(witnesses.map((witness) => attributeOf(witness, 'xml:id') ?? textOf(witness).trim()));
}

/** From `quantity` and `unit`, or from an `extent` such as "2 letters". */
function extentOf(element: XmlElement): { quantity: number | undefined; unit: string } {
  const [, number, named = ''] = /^([\d.]+)\s*(.*)$/.exec(attributeOf(element, 'extent') ?? '') ?? [];
  const quantity = Number(attributeOf(element, 'quantity') ?? attributeOf(element, 'atLeast') ?? number);
  return { quantity: quantity > 0 ? quantity : undefined, unit: attributeOf(element, 'unit') ?? named };
}
