import { walk, type XmlElement, type XmlParent } from '../../engine/index.js';
import type { Term } from '../labels/apparatus.js';
import { isTei } from '../tei.js';
import { hasAttribute, haveSameWitnesses, partsOf, witnessesOf } from './reading.js';

// TEI Guidelines, "Fragmentary Witnesses".

export const EDGES: ReadonlyMap<string, Term> = new Map([
  ['witStart', 'witness-begins'],
  ['witEnd', 'witness-ends'],
  ['lacunaStart', 'lacuna-begins'],
  ['lacunaEnd', 'lacuna-ends'],
]);

/** The edges in a `rdg` that hold for all its witnesses, and so belong to what it says. */
export function edgesOfAll(rdg: XmlElement): Term[] {
  return markersIn(rdg)
    .filter((marker) => holdsForAll(marker, rdg))
    .flatMap(({ name }) => EDGES.get(name.local) ?? []);
}

/** The other edges in a reading, which must name their witnesses. */
export function edgesOfSome(reading: XmlElement): { edge: Term; witnesses: string[] }[] {
  return markersIn(reading).flatMap((marker) => {
    const edge = EDGES.get(marker.name.local);
    if (!edge || (isTei(reading, 'rdg') && holdsForAll(marker, reading))) return [];
    return { edge, witnesses: witnessesOf(hasAttribute(marker, 'wit') ? marker : reading) };
  });
}

function markersIn(reading: XmlElement): XmlElement[] {
  return partsOf(reading).filter(isMarker);
}

function isMarker(element: XmlElement): boolean {
  return isTei(element) && EDGES.has(element.name.local);
}

function holdsForAll(marker: XmlElement, rdg: XmlElement): boolean {
  return !hasAttribute(marker, 'wit') || haveSameWitnesses(marker, rdg);
}

/** For each `app`, the pointers to the witnesses that have no text where it begins. */
export function findAbsent(root: XmlParent): Map<XmlElement, readonly string[]> {
  const events: { readonly element: XmlElement; readonly witnesses: readonly string[] }[] = [];
  /** The `app` or marker at which each witness is first cited. */
  const firstCited = new Map<string, XmlElement>();
  let absent: readonly string[] = [];
  walk(root, (element, ancestors) => {
    if (element.kind !== 'element') return;
    if (isTei(element, 'app')) events.push({ element, witnesses: [] });
    if (!isMarker(element) && !hasAttribute(element, 'wit')) return;
    const witnesses = witnessesOf(
      [...ancestors, element].findLast((each) => hasAttribute(each, 'wit')) ?? element,
    );
    const place = ancestors.findLast((each) => isTei(each, 'app')) ?? element;
    for (const witness of witnesses) if (!firstCited.has(witness)) firstCited.set(witness, place);
    if (isMarker(element)) events.push({ element, witnesses });
    // A witness that is first heard of at its start is missing until then.
    if (isTei(element, 'witStart'))
      absent = [...absent, ...witnesses.filter((each) => firstCited.get(each) === place)];
  });

  const found = new Map<XmlElement, readonly string[]>();
  for (const { element, witnesses } of events) {
    const others = absent.filter((witness) => !witnesses.includes(witness));
    if (isTei(element, 'app')) found.set(element, absent);
    else absent = isTei(element, 'witEnd', 'lacunaStart') ? [...others, ...witnesses] : others;
  }
  return found;
}
