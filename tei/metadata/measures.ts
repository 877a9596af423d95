import {
  attributeOf,
  childElements,
  textOf,
  withAttribute,
  withChildren,
  type XmlAttribute,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { capitalized, inWords, UNITS } from '../labels/manuscripts.js';
import { isTei } from '../tei.js';
import { sign } from '../text/generated.js';
import { withMarks } from '../text/marks.js';
import { valueOf } from '../text/values.js';
import { hasOwnText } from '../vocabulary/roles.js';
import { withPlaces } from './loci.js';
import { isBlank, isEmpty, labelFor, type Setting } from './setting.js';

// TEI Guidelines, "Extent" and "Dimensions".

/** A word, as opposed to a roman number or the "c." of an estimate. */
const WORD = /(?<!\p{L})(?![ivxlc]+(?!\p{L})|ca\.)\p{L}{2}|(?<=\d ?)[fp]\b/iu;

/** "2 blank fols (7, 8)": the loci in a count are the leaves that it counts. */
export function wordMeasure(measure: XmlElement, setting: Setting, openRange: string): XmlElement {
  const loci = childElements(measure, 'locusGrp');
  if (loci.length === 0) return withUnit(measure, setting);
  const count = withUnit(
    withChildren(
      measure,
      measure.children.filter((child) => !isTei(child, 'locusGrp')),
    ),
    setting,
  );
  const amount = isEmpty(count) ? labelFor('unit', unitOf(count, false)) : count.children;
  return withChildren(measure, [
    amount,
    loci.map((group) => [' ', sign('('), withPlaces(group, openRange), sign(')')]),
  ]);
}

/** "96 fols". What follows a count is its unit already: `<measure unit="leaf">96</measure> folios`. */
function withUnit(measure: XmlElement, { isField, after }: Setting): XmlElement {
  const quantity = attributeOf(measure, 'quantity');
  const counted =
    isEmpty(measure) && quantity ? withMarks(withChildren(measure, quantity), { filled: 'true' }) : measure;
  const amount = textOf(counted).trim();
  const unit = attributeOf(measure, 'unit');
  const endsPhrase = unit !== undefined && /^(?:$|[.,;)])/.test(after);
  if (amount === '' || !(isField || endsPhrase)) return counted;
  const words = WORD.test(amount)
    ? isField
      ? kindOf(measure, amount)
      : ''
    : unitOf(measure, amount === '1');
  return words ? withChildren(counted, [counted.children, labelFor('unit', ` ${words}`)]) : counted;
}

function unitOf(measure: XmlElement, isOne: boolean): string {
  const unit = attributeOf(measure, 'unit') ?? '';
  const words = [inWords(attributeOf(measure, 'type')), UNITS.get(unit)?.[isOne ? 0 : 1] ?? unit];
  return words.join(' ').trim();
}

function kindOf(measure: XmlElement, amount: string): string {
  const kind = inWords(attributeOf(measure, 'type'));
  return kind === '' || amount.toLowerCase().includes(kind) ? '' : `(${kind})`;
}

/** Moves the loci that follow a count into it. */
export function withCountedLeaves(nodes: readonly XmlNode[]): XmlNode[] {
  const fields: XmlNode[] = [];
  for (const node of nodes) {
    const index = fields.findLastIndex((field) => !isBlank(field));
    const count = fields[index];
    if (isTei(node, 'locusGrp') && isTei(count, 'measure')) {
      fields[index] = withChildren(count, [count.children, node]);
    } else fields.push(node);
  }
  return fields;
}

/** "Binding dimensions: 200 × 150 mm". Within a sentence, the sentence says what is measured. */
export function wordDimensions(source: XmlElement, setting: Setting): XmlElement {
  const dimensions = withOneUnit(source, setting);
  const sides = dimensions.children.map((side) => {
    if (!isTei(side, 'dim')) return side;
    const kind = inWords(attributeOf(side, 'type'));
    const amount = isEmpty(side) ? valueOf(side) : side.children;
    return kind && amount ? withChildren(side, [labelFor('value', `${kind}\u00A0`), amount]) : side;
  });
  const { parent, isField, isLast, before } = setting;
  const standsAlone = isField || (isLast && (isTei(parent, 'extent') || before.endsWith('.')));
  const isGiven =
    textOf(source).trim() !== '' || childElements(source).some((side) => side.attributes.some(isAmount));
  return withChildren(dimensions, [
    standsAlone && isGiven && labelFor('kind', `${nameOf(source, parent)}: `),
    sides,
  ]);
}

function isAmount({ name }: XmlAttribute): boolean {
  return /^(?:quantity|extent|atLeast|atMost|min|max)$/.test(name.local);
}

/** A unit that all sides share is given once, and not at all if the cataloguer has written it out. */
function withOneUnit(dimensions: XmlElement, { after }: Setting): XmlElement {
  const units = new Set(
    [dimensions, ...childElements(dimensions)].flatMap((each) => attributeOf(each, 'unit') ?? []),
  );
  const [unit] = units;
  if (unit === undefined || units.size > 1) return dimensions;
  const sides = dimensions.children.map((side) =>
    isTei(side) ? withAttribute(side, 'unit', undefined) : side,
  );
  const isWritten = textOf(dimensions).includes(unit) || after.startsWith(unit);
  const label = !isWritten && hasOwnText(dimensions) && labelFor('unit', ` ${unit}`);
  return withAttribute(withChildren(dimensions, [sides, label]), 'unit', isWritten ? undefined : unit);
}

function nameOf(dimensions: XmlElement, parent: XmlElement): string {
  const kind = inWords(attributeOf(dimensions, 'type'));
  if (kind === 'margin') return 'Margins';
  if (kind !== '') return `${capitalized(kind)} dimensions`;
  return isTei(parent, 'layout') ? 'Text area' : 'Dimensions';
}
