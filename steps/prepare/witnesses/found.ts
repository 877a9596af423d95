import {
  normalizeSpace,
  textOf,
  type Document,
  type Location,
  type XmlElement,
} from '../../../engine/public.js';
import type { Witness } from '../../../tei/index.js';

export interface FoundWitness {
  readonly witness: Witness;
  readonly transcript: Document;
  /** Where its sigil comes from. */
  readonly location: Location;
}

/** The text of a metadata element; undefined if it is missing or empty. */
export function valueOf(element: XmlElement | undefined): string | undefined {
  const value = element && normalizeSpace(textOf(element));
  return value === '' ? undefined : value;
}
