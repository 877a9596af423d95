import { attributeOf, childElements, tokensOf, withChildren, type XmlElement } from '../../engine/index.js';
import type { Term } from '../labels/apparatus.js';
import { isTei } from '../tei.js';
import { remark } from '../text/generated.js';
import type { Preparation } from '../text/preparation.js';

// What every convention asks of a lem or rdg.

export function term(key: Term, { terms }: Pick<Preparation, 'terms'>): XmlElement {
  return remark(terms.apparatus[key], key);
}

export function typeOf(element: XmlElement): string {
  return attributeOf(element, 'type') ?? '';
}

export function hasAttribute(element: XmlElement, ...names: string[]): boolean {
  return names.some((name) => attributeOf(element, name) !== undefined);
}

export function witnessesOf(element: XmlElement): string[] {
  return tokensOf(attributeOf(element, 'wit'));
}

export function haveSameWitnesses(a: XmlElement, b: XmlElement): boolean {
  return witnessesOf(a).sort().join(' ') === witnessesOf(b).sort().join(' ');
}

/** A reading without the notes and sigla in it. */
export function contentOf(reading: XmlElement): XmlElement {
  const content = reading.children.filter((child) => !isTei(child, 'note', 'wit', 'witDetail'));
  return withChildren(reading, content);
}

/** The elements within a reading that no inner entry has a better claim to. */
export function partsOf(reading: XmlElement): XmlElement[] {
  return childElements(reading)
    .filter((child) => !isTei(child, 'app', 'note'))
    .flatMap((child) => [child, ...partsOf(child)]);
}

export function statedCertainty(reading: XmlElement): Term | undefined {
  return (['low', 'medium', 'high'] as const).find((each) => each === attributeOf(reading, 'cert'));
}
