import {
  attributeOf,
  childElements,
  textOf,
  tokensOf,
  withChildren,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { capitalized, PLACES } from '../labels/manuscripts.js';
import type { Profile } from '../profile/schema.js';
import { isTei, tei } from '../tei.js';
import { withMarks } from '../text/marks.js';
import { isBlank, isEmpty, labelFor, type Setting } from './setting.js';

// TEI Guidelines, "References to Locations within a Manuscript".

const PLACE = '(?:\\d+|[ivx]+)[rvab]{0,2}';
const BARE_PLACES = new RegExp(`^${PLACE}(?:\\s*[-–,]\\s*${PLACE})*$`, 'i');
const ENDS_IN_UNIT = /(?:^|\P{L})(?:ff?|fols?|folios?|lea(?:f|ves)|pp?|pages?)\.?$/iu;
const ENDS_SENTENCE = /(?<!\.|e\.g|i\.e|\bcf|\bcp)\.$/i;

/** Puts each run of the chosen loci into a `locusGrp`, which has one "fols" for all its members. */
export function groupLoci(nodes: readonly XmlNode[], isChosen: (locus: XmlElement) => boolean): XmlNode[] {
  const result: XmlNode[] = [];
  for (const node of nodes) {
    if (!isTei(node, 'locus') || !isChosen(node)) {
      result.push(node);
      continue;
    }
    const index = result.findLastIndex((earlier) => !isBlank(earlier));
    const group = result[index];
    if (isTei(group, 'locusGrp')) result.splice(index, Infinity, withChildren(group, [group.children, node]));
    else result.push(tei('locusGrp', [], node));
  }
  return result;
}

/** Gives each empty member of a group the places in its attributes. `openRange` follows a `from` without a `to`. */
export function withPlaces(group: XmlElement, openRange: string): XmlElement {
  const members = group.children.map((node) => {
    const places = isTei(node, 'locus') && isEmpty(node) ? placesOf(node, openRange) : '';
    return isTei(node) && places ? withMarks(withChildren(node, places), { filled: 'true' }) : node;
  });
  return withChildren(group, members);
}

/** "Fols 1r–2v, 4r". The cataloguer's own words get a unit only if they are bare numbers in a field. */
export function wordLoci(source: XmlElement, setting: Setting, { catalogue }: Profile): XmlElement {
  const openRange = catalogue['open-range'];
  const group = withPlaces(source, openRange);
  const [first] = childElements(source, 'locus');
  if (!first || ENDS_IN_UNIT.test(setting.before)) return group;
  const mayAdd = setting.isField || catalogue.prefer === 'attributes';
  const needsUnit = isEmpty(first) || (mayAdd && BARE_PLACES.test(textOf(first).trim()));
  if (!needsUnit || placesOf(first, openRange) === '') return group;

  const places = childElements(group, 'locus').map((locus) => textOf(locus).trim());
  const isPlural = places.length > 1 || /[-–, ]/.test(places.join(''));
  const unit = PLACES[countsPages(first) || countsPages(source) ? 'page' : 'leaf'][isPlural ? 1 : 0];
  const opens = setting.isField || setting.before === '' || ENDS_SENTENCE.test(setting.before);
  return withChildren(group, [labelFor('unit', `${opens ? capitalized(unit) : unit}\u00A0`), group.children]);
}

function countsPages(locus: XmlElement): boolean {
  return ['type', 'scheme', 'unit'].some((name) => /pag|^pp?$/i.test(attributeOf(locus, name) ?? ''));
}

function placesOf(locus: XmlElement, openRange: string): string {
  const place = (name: string): string | undefined => attributeOf(locus, name)?.replaceAll('#', '').trim();
  // A target may also be the address of an image.
  const targets = tokensOf(attributeOf(locus, 'target')?.replaceAll('#', ' ')).filter(
    (target) => !/[/.:]/.test(target),
  );
  const to = place('to');
  const from = place('from') ?? (to ? targets.at(-1) : undefined);
  const range = to ? [...new Set([from ?? to, to])].join('–') : from && from + openRange;
  return [range, ...targets.filter((target) => target !== from)].filter(Boolean).join(', ');
}
