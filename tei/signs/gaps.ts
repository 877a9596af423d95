import {
  attributeOf,
  childElements,
  normalizeSpace,
  textOf,
  withChildren,
  type XmlContent,
  type XmlElement,
} from '../../engine/index.js';
import type { Term } from '../labels/apparatus.js';
import type { Signs } from '../profile/signs.js';
import { valueFor } from '../profile/syntax.js';
import { isTei } from '../tei.js';
import { pecia, remark, sign } from '../text/generated.js';
import { withMarks } from '../text/marks.js';
import type { Preparation } from '../text/preparation.js';

// TEI Guidelines, "Damage, Illegibility, and Supplied Text"; EpiDoc Guidelines, "Lacunae" and "Illegible characters".

/** More signs than this in a row cannot be counted at a glance. */
const MOST_SIGNS = 40;
const MOST_DOTS = 8;

export interface Extent {
  readonly quantity: number | undefined;
  /** `character`, `word`, `line`, or the unit as it is written. */
  readonly unit: string;
  /** The quantity in words, if it is no exact number: `2–4`, `c. 12`. */
  readonly roughly?: string;
}

/** From `quantity` and `unit`, or from an `extent` such as "2 letters". */
export function extentOf(element: XmlElement): Extent {
  const extent = attributeOf(element, 'extent') ?? '';
  const [, number, named = ''] = /^([\d.]+)\+?\s*(.*)$/.exec(extent) ?? [];
  const [least, most] = [attributeOf(element, 'atLeast'), attributeOf(element, 'atMost')];
  const quantity = Number(attributeOf(element, 'quantity') ?? least ?? number);
  const written = attributeOf(element, 'unit') ?? (named || extent);
  const unit = /^(?:char|letter)/.test(written)
    ? 'character'
    : (/word|line|paragraph|page/.exec(written)?.[0] ?? written);
  const isRough = attributeOf(element, 'precision') === 'low' && quantity > 0;
  const roughly =
    least !== undefined && most !== undefined ? `${least}–${most}` : isRough ? `c.${quantity}` : undefined;
  return { quantity: quantity > 0 ? quantity : undefined, unit, roughly };
}

/** An extent in the words of the apparatus, such as "3 voc.". */
export function extentInWords(element: XmlElement, { terms }: Preparation): XmlContent {
  const { quantity, unit, roughly } = extentOf(element);
  const amount = roughly ?? quantity?.toString();
  if (amount === undefined) return attributeOf(element, 'extent');
  const key = `${unit.replace(/s$/, '')}s${quantity === 1 ? '' : '-plural'}`;
  if (!Object.hasOwn(terms.apparatus, key)) return `${amount} ${unit}`.trim();
  return [`${amount} `, remark(terms.apparatus[key as Term], key)];
}

/** A profile's sign with its `{extent}`, or a label such as `{editorial}`, filled in. */
export function filledSign(mark: string, element: XmlElement, preparation: Preparation): XmlContent {
  const { apparatus } = preparation.terms;
  return mark.split(/( ?\{[a-z-]+\})/).map((piece) => {
    const [, blank, key = ''] = /^( ?)\{(.*)\}$/.exec(piece) ?? [];
    if (Object.hasOwn(apparatus, key)) return [blank, remark(apparatus[key as Term], key)];
    if (key !== 'extent') return piece;
    const extent = extentInWords(element, preparation);
    return extent && [blank, pecia('remark', { class: 'app generated-text' }, extent)];
  });
}

/** The sign for a gap, without any brackets that are to merge with their neighbours. */
export function gapSign(gap: XmlElement, signs: Signs): string {
  const { quantity = 0, unit, roughly } = extentOf(gap);
  // The gaps of the Text Creation Partnership bring their sign along.
  const own = normalizeSpace(
    childElements(gap)
      .filter((child) => isTei(child, 'desc', 'metamark'))
      .map(textOf)
      .join(' '),
  );
  if (/^[^\p{L}\p{N}]/u.test(own)) return own;
  const count = Math.ceil(quantity);
  if (signs.convention === 'leiden') {
    if (attributeOf(gap, 'reason') === 'ellipsis') return '…';
    if (unit === 'line') return count > 1 ? `- - ${roughly ?? count} lines - -` : '- - - - - -';
    if (unit !== 'character' || count === 0) return '- - -';
    if (roughly !== undefined || count > MOST_DOTS) return `- ${roughly ?? count} -`;
    return (attributeOf(gap, 'reason') === 'illegible' ? '+' : '.').repeat(count);
  }
  if (count < 1 || count > MOST_SIGNS) return signs.gap;
  if (unit === 'character') return signs['lost-character'].repeat(count);
  return unit === 'word' ? Array<string>(count).fill(signs['lost-word']).join(' ') : signs.gap;
}

/** The profile's own sign for a gap or a space. In it, `{@unit}` stands for the value of that attribute. */
export function signInstead(element: XmlElement, signs: Signs): string | undefined {
  return valueFor(element, signs.instead)?.replace(/( ?)\{@(\w+)\}/g, (_, blank: string, name: string) => {
    const value = attributeOf(element, name);
    return value === undefined ? '' : blank + value;
  });
}

/** The brackets of a gap in the Leiden system. Traces of letters are on the stone, and have none. */
export function leidenBrackets(gap: XmlElement): readonly [string, string] | undefined {
  const reason = attributeOf(gap, 'reason');
  if (reason === 'ellipsis' || (reason === 'illegible' && extentOf(gap).unit === 'character'))
    return undefined;
  return reason === 'omitted' ? ['⟨', '⟩'] : ['[', ']'];
}

/** Why something is missing, and how much. */
export function explainGap(gap: XmlElement): string | undefined {
  const { quantity, unit, roughly } = extentOf(gap);
  const description = normalizeSpace(childElements(gap, 'desc').map(textOf).join(' '));
  const amount = quantity && unit && `${roughly ?? quantity} ${attributeOf(gap, 'unit') ?? unit}`;
  const parts = [attributeOf(gap, 'reason'), amount, /^[\p{L}\p{N}]/u.test(description) && description];
  return parts.filter(Boolean).join(', ') || undefined;
}

/** Empty lines are left blank. So is any space in a print, where it is layout and not an omission. */
export function withSpaceSign(space: XmlElement, preparation: Preparation): XmlElement {
  const { profile, inPrint } = preparation;
  const isLayout =
    inPrint || attributeOf(space, 'type') === 'typographical' || extentOf(space).unit === 'line';
  const mark = signInstead(space, profile.signs) ?? (isLayout ? undefined : profile.signs.space);
  const shown = mark && sign(filledSign(mark, space, preparation));
  return withMarks(withChildren(space, [shown, space.children]), { explanation: explainGap(space) });
}
