import {
  attributeOf,
  childElements,
  descendants,
  tokensOf,
  type XmlElement,
} from '../../../engine/public.js';
import { isPecia, isTei, markOf } from '../../../tei/index.js';
import type { Labels } from './labels.js';
import { idIn, printMarkOf, walkPrinted } from './markup.js';

/** What a reader finds by its siglum or name, and not by page and line. */
const LISTED = ['witness', 'bibl', 'biblStruct', 'person', 'place', 'org'];

/** Labels the passages that hand-written LaTeX may cite by their ids. */
export function labelPassages(text: XmlElement, labels: Labels): void {
  walkPrinted(text, (element) => {
    if (attributeOf(element, 'xml:id') === undefined) return;
    const isTarget = isTei(element, 'seg') && attributeOf(element, 'type') === 'target';
    if (isTarget || isTei(element, 'p', 'div', 'app')) labels.startAndEnd(element);
  });
}

/**
 * Labels the entries that have notes, which may be listed apart. An entry whose lines reledmac cannot find by
 * itself gets `print:from` and `print:to`: one whose lemma begins at an anchor, or runs from right to left.
 */
export function labelEntries(text: XmlElement, labels: Labels): void {
  walkPrinted(text, (element) => {
    const isLoneSource = markOf(element, 'series') === 'sources';
    if (!isTei(element, 'app', 'cit') && !isLoneSource) return;
    const anchor = labels.elementById(idIn(attributeOf(element, 'from') ?? ''));
    if (anchor ?? printMarkOf(element, 'mirrored')) {
      const from = `${labels.start(anchor ?? element)}:start`;
      labels.mark(element, { from, to: `${labels.startAndEnd(element)}:end` });
    }
    if (childElements(element, 'entry').some(hasNotes))
      labels.mark(element, { label: labels.start(element) });
  });
}

function hasNotes(entry: XmlElement): boolean {
  return descendants(entry).some((each) => isPecia(each, 'comment') || attributeOf(each, 'kind') === 'note');
}

/** Gives each reference to a passage of this text the labels of its targets, as `print:target`. */
export function labelReferences(text: XmlElement, labels: Labels): void {
  const targetOf = (uri: string, isInNote: boolean): XmlElement | undefined => {
    if (uri.startsWith('#')) return labels.elementById(idIn(uri));
    // Archives give a paragraph a URI that ends in its id.
    const named = isInNote ? labels.elementById(/\/([^/]+)$/.exec(uri)?.[1] ?? '') : undefined;
    return isTei(named, 'p') ? named : undefined;
  };

  walkPrinted(text, (element, ancestors) => {
    const uris = tokensOf(markOf(element, 'target'));
    const isNoteMark = markOf(element, 'wording') === '';
    if (uris.length === 0 || isNoteMark) return;
    const isInNote = ancestors.some(
      (ancestor) => markOf(ancestor, 'role') === 'note' || isTei(ancestor, 'bibl'),
    );
    const targets = uris
      .flatMap((uri) => targetOf(uri, isInNote) ?? [])
      .filter((target) => !isTei(target, ...LISTED));
    if (targets.length > 0)
      labels.mark(element, { target: targets.map((each) => labels.start(each)).join(' ') });
  });
}
