import { attributeOf, childElements, type XmlElement } from '../../engine/index.js';
import { isTei } from '../tei.js';
import type { Profile } from '../profile/load.js';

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

/** The alternative that makes the text: one that the profile prefers, or else the first of the most certain. */
export function chosenOf(parent: XmlElement, { edits }: Profile): XmlElement | undefined {
  // The words of an app that points to its lemma stand in the text already.
  if (attributeOf(parent, 'from') !== undefined) return alternativesOf(parent).find(isEmptyLemma);
  const alternatives = alternativesOf(parent);
  for (const name of isTei(parent, 'choice') ? edits.choice : ['lem']) {
    const preferred = alternatives.find((each) => isTei(each, name));
    if (preferred) return preferred;
  }
  return alternatives.toSorted((a, b) => certaintyOf(b) - certaintyOf(a))[0];
}

/** Whether an alternative says only what kind of alternative it is, unlike an `unclear` or a `seg`. */
export function isBareAlternative(element: XmlElement): boolean {
  return isTei(element, 'orig', 'reg', 'abbr', 'expan', 'sic', 'corr', 'lem', 'rdg');
}

function isEmptyLemma(element: XmlElement): boolean {
  return isTei(element, 'lem') && element.children.length === 0;
}

function certaintyOf(element: XmlElement): number {
  const cert = attributeOf(element, 'cert') ?? '';
  const certainty = CERTAINTY.get(cert) ?? Number.parseFloat(cert);
  return Number.isNaN(certainty) ? 0.5 : certainty;
}
