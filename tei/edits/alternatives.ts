import { attributeOf, childElements, tokensOf, type XmlElement } from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { isTei } from '../tei.js';
import { CHOICES } from '../text/view.js';
import type { Profile } from '../profile/schema.js';

const CERTAINTY = new Map([
  ['high', 0.9],
  ['medium', 0.5],
  ['low', 0.1],
]);

/** The alternatives that a `choice` or an `app` offers. */
export function alternativesOf(parent: XmlElement): XmlElement[] {
  if (isTei(parent, 'choice')) return childElements(parent);
  return childElements(parent).flatMap((child) => {
    if (isTei(child, 'rdgGrp')) return alternativesOf(child);
    return isTei(child, 'lem', 'rdg') ? child : [];
  });
}

/** The side of a `choice` that makes the text: the first of the `preferred`, or else the most certain. */
export function chosenOf(choice: XmlElement, preferred: readonly string[]): XmlElement | undefined {
  const sides = alternativesOf(choice);
  const named = preferred.flatMap((name) => sides.filter((side) => isTei(side, name)));
  return named[0] ?? mostCertain(sides);
}

/** The reading of an `app` that makes the text: its `lem`, or else that of the base witness, or the most certain. */
export function lemmaOf(app: XmlElement, { apparatus }: Profile): XmlElement | undefined {
  const readings = alternativesOf(app);
  // The words of an app that points to its lemma stand in the text already.
  if (attributeOf(app, 'from') !== undefined) return readings.find(isEmptyLemma);
  const witnessesOf = (reading: XmlElement): string[] => tokensOf(attributeOf(reading, 'wit')).map(idIn);
  // A conjecture is never the text unless the editor makes it the lemma.
  const attested = readings.filter((each) => attributeOf(each, 'wit') ?? !isAttributed(each));
  return (
    childElements(app).find((each) => isTei(each, 'lem')) ??
    readings.find((each) => isTei(each, 'lem')) ??
    attested.find((each) => witnessesOf(each).includes(apparatus.base ?? '')) ??
    mostCertain(attested)
  );
}

/** The same for either, as the profile prefers them. */
export function preferredOf(parent: XmlElement, profile: Profile): XmlElement | undefined {
  if (!isTei(parent, 'choice')) return lemmaOf(parent, profile);
  return chosenOf(parent, profile.edits.choice ?? CHOICES.diplomatic);
}

/** Whether a reading is credited to a scholar or a book. */
export function isAttributed(reading: XmlElement): boolean {
  return (attributeOf(reading, 'source') ?? attributeOf(reading, 'resp')) !== undefined;
}

function mostCertain(alternatives: readonly XmlElement[]): XmlElement | undefined {
  return alternatives.toSorted((a, b) => certaintyOf(b) - certaintyOf(a))[0];
}

/** Whether an alternative says only what kind of alternative it is, unlike an `unclear` or a `seg`. */
export function isBareAlternative(element: XmlElement): boolean {
  return isTei(element, 'orig', 'reg', 'abbr', 'expan', 'sic', 'corr', 'am', 'ex', 'lem', 'rdg');
}

function isEmptyLemma(element: XmlElement): boolean {
  return isTei(element, 'lem') && element.children.length === 0;
}

function certaintyOf(element: XmlElement): number {
  const cert = attributeOf(element, 'cert') ?? '';
  const certainty = CERTAINTY.get(cert) ?? Number.parseFloat(cert);
  return Number.isNaN(certainty) ? 0.5 : certainty;
}
