import {
  attributeOf,
  childElements,
  tokensOf,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { isTei, TEI_NAMESPACE } from '../tei.js';
import type { Warn } from '../warn.js';
import { Pointers, type Target } from '../pointers/pointers.js';
import type { Profile } from '../profile/schema.js';

/** The text from an `addSpan` or `delSpan` up to and including the element that it points to. */
export interface Span {
  readonly marker: XmlElement;
  readonly end: Target;
}

export interface Transposition {
  readonly transpose: XmlElement;
  /** In their new order. */
  readonly members: readonly Target[];
}

/** The changes of a document that are encoded by pointers. Those whose pointers are faulty are left out. */
export interface Interventions {
  readonly pointers: Pointers;
  /** In document order. */
  readonly spans: readonly Span[];
  readonly transpositions: readonly Transposition[];
  /** Whether an `undo` cancels the element, and no `redo` reasserts it. */
  readonly isUndone: (element: XmlElement) => boolean;
  /** Whether a change has no effect, because it was undone or its proposal rejected. */
  readonly isCancelled: (change: XmlElement) => boolean;
}

const POINTING = new Set(['addSpan', 'delSpan', 'transpose', 'undo', 'redo', 'alt']);

/** Checks all pointers of the genetic markup (TEI Guidelines, "Representation of Primary Sources"). */
export function findInterventions(document: XmlDocument, { edits }: Profile, warn: Warn): Interventions {
  // Some headers describe an addition in an addSpan, which then marks no place.
  const isPointing = ({ name, children }: XmlElement): boolean =>
    POINTING.has(name.local) &&
    name.namespace === TEI_NAMESPACE &&
    !(name.local.endsWith('Span') && children.length > 0);
  const pointers = new Pointers(document, isPointing, warn);
  const undone = undoneIds(pointers);
  const isUndone = (element: XmlElement): boolean =>
    undone.size > 0 && undone.has(attributeOf(element, 'xml:id') ?? '');
  const rejectedBy = edits['rejected-by'];
  return {
    pointers,
    spans: findSpans(pointers, warn),
    transpositions: sourcesNamed(pointers, 'transpose').flatMap(
      (each) => readTransposition(each, pointers) ?? [],
    ),
    isUndone,
    isCancelled: (change) =>
      isUndone(change) ||
      (!!rejectedBy && attributeOf(change, rejectedBy) !== undefined && edits.rejectable(change)),
  };
}

export function sourcesNamed({ sources }: Pointers, ...names: string[]): XmlElement[] {
  return [...sources.keys()].filter(({ name }) => names.includes(name.local));
}

function undoneIds(pointers: Pointers): Set<string> {
  const undone = new Set<string>();
  const redone = new Set<string>();
  // Backwards, since an undo may itself be undone by a later one.
  for (const source of sourcesNamed(pointers, 'undo', 'redo').reverse()) {
    const targets = pointers.follow(source, 'target', 'that has no effect');
    if (undone.has(attributeOf(source, 'xml:id') ?? '')) continue;
    for (const { id } of targets.filter((target) => target !== undefined)) {
      if (isTei(source, 'redo')) redone.add(id);
      else if (!redone.has(id)) undone.add(id);
    }
  }
  return undone;
}

export function findSpans(pointers: Pointers, warn: Warn): Span[] {
  return sourcesNamed(pointers, 'addSpan', 'delSpan', 'damageSpan').flatMap((marker) => {
    const consequence = isTei(marker, 'delSpan')
      ? 'nothing is deleted'
      : `its text is not marked as ${isTei(marker, 'addSpan') ? 'added' : 'damaged'}`;
    const [end] = pointers.follow(marker, 'spanTo', consequence);
    if (!end) return [];
    if (end.first > (pointers.sources.get(marker) ?? 0)) return { marker, end };
    warn({
      code: 'backward-span',
      message: `this ${marker.name.local} ends before it begins, so ${consequence}`,
      location: marker.location,
      related: [{ message: `is "#${end.id}"`, location: end.element.location }],
      help: 'point to an anchor after the passage',
    });
    return [];
  });
}

function readTransposition(transpose: XmlElement, pointers: Pointers): Transposition | undefined {
  const members = childElements(transpose, 'ptr').flatMap((ptr) => {
    const isEmpty = tokensOf(attributeOf(ptr, 'target')).length === 0;
    return pointers.follow(ptr, 'target', isEmpty ? 'it is passed over' : 'nothing is transposed');
  });
  return members.every((member) => member !== undefined) ? { transpose, members } : undefined;
}
