import {
  attributeOf,
  descendants,
  rewrite,
  withAttribute,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { Pointers } from '../pointers/pointers.js';
import { isTei, tei } from '../tei.js';
import { position } from '../text/generated.js';
import { withMarks } from '../text/marks.js';
import { plainLine } from '../text/plain-text.js';
import type { Preparation } from '../text/preparation.js';
import { appendToText, Runs, trim } from '../text/runs.js';
import { findInterventions, findSpans, type Span } from './interventions.js';
import { wrapSpans } from './spans.js';

/**
 * Leaves every change in the text, to be shown by signs. A span becomes an `add` or `del` in each of its lines, and
 * a transposed passage gets the number of its new place. What is struck out is no part of the plain text.
 */
export function markEdits(source: XmlDocument, preparation: Preparation): XmlDocument {
  const { profile, warn } = preparation;
  const { spans, transpositions, isCancelled } = findInterventions(source, profile, warn);
  const places = new Map(
    transpositions
      .filter(({ transpose }) => !isCancelled(transpose))
      .flatMap(({ members }) => members.map(({ id }, index) => [id, String(index + 1)] as const)),
  );
  const wrapped = ['delSpan', 'addSpan'].reduce(
    (document, kind) =>
      asElements(
        document,
        spans.filter(({ marker }) => isTei(marker, kind) && !isCancelled(marker)),
        preparation,
      ),
    source,
  );

  const wordingOf = (change: XmlElement, parent: XmlElement | undefined): string | undefined => {
    if (isTei(change, 'add')) return isCancelled(change) ? '' : undefined;
    const isKept = profile.edits.kept(change) && !isTei(parent, 'subst');
    if (isCancelled(change) || isTei(parent, 'restore') || isKept) return undefined;
    return descendants(change, 'restore')
      .map((restore) => plainLine(restore))
      .join(' ');
  };
  return rewrite(wrapped, {
    '*'(element, { copy, parent }) {
      if (isTei(element, 'teiHeader', 'rdg')) return element;
      if (profile.edits.omit(element)) return undefined;
      const marked = isTei(element, 'add', 'del')
        ? withMarks(copy(element), { wording: wordingOf(element, parent) })
        : copy(element);
      const place = places.size > 0 ? places.get(attributeOf(element, 'xml:id') ?? '') : undefined;
      return place === undefined ? marked : appendToText(marked, position(place));
    },
  });
}

/** Turns each `damageSpan` into a `damage` in each of its lines. */
export function markDamage(document: XmlDocument, preparation: Preparation): XmlDocument {
  const pointers = new Pointers(document, (element) => isTei(element, 'damageSpan'), preparation.warn);
  return asElements(document, findSpans(pointers, preparation.warn), preparation);
}

function asElements(document: XmlDocument, spans: readonly Span[], { profile }: Preparation): XmlDocument {
  const runs = new Runs(profile);
  const wrap = (run: readonly XmlNode[], { marker }: Span): XmlContent => {
    const element = (content: readonly XmlNode[]): XmlContent =>
      content.length > 0 &&
      withoutPointers(tei(marker.name.local.replace('Span', ''), marker.attributes, content));
    const { before, visible, after } = trim(run);
    return [before, runs.mark(visible, element), after];
  };
  return wrapSpans(document, spans, wrap);
}

function withoutPointers(element: XmlElement): XmlElement {
  return withAttribute(withAttribute(element, 'xml:id', undefined), 'spanTo', undefined);
}
