import {
  attributeOf,
  childElements,
  descendants,
  tokensOf,
  walk,
  type XmlElement,
} from '../../../engine/index.js';
import { isTei } from '../../../tei/tei.js';
import type { Warn } from '../../../tei/warn.js';
import type { Labels } from './labels.js';
import { idIn, markOf } from './markup.js';

/** Labels the passages that hand-written LaTeX may cite by their ids. */
export function labelPassages(text: XmlElement, labels: Labels): void {
  walk(text, (node) => {
    if (!isTei(node) || attributeOf(node, 'xml:id') === undefined) return;
    const isTarget = isTei(node, 'seg') && attributeOf(node, 'type') === 'target';
    if (isTarget || isTei(node, 'p', 'div', 'app')) labels.startAndEnd(node);
  });
}

/**
 * Labels the entries that have notes, which may be listed apart. An entry whose lines reledmac cannot find by
 * itself gets `print:from` and `print:to`: one whose lemma begins at an anchor, or runs from right to left.
 */
export function labelEntries(text: XmlElement, labels: Labels): void {
  for (const entry of descendants(text).filter((element) => isTei(element, 'app', 'cit'))) {
    const anchor = labels.elementById(idIn(attributeOf(entry, 'from') ?? ''));
    if (anchor ?? markOf(entry, 'mirrored')) {
      const from = `${labels.start(anchor ?? entry)}:start`;
      labels.mark(entry, { from, to: `${labels.startAndEnd(entry)}:end` });
    }
    if (isTei(entry, 'app') && childElements(entry, 'note').length > 0) {
      labels.mark(entry, { label: labels.start(entry) });
    }
  }
}

/**
 * Gives each reference to a passage of this text the labels of its targets, as `print:target`.
 * `ids` are all those of the document: a reference to a witness or a book in the header is sound, but has no line.
 */
export function resolveReferences(
  text: XmlElement,
  ids: ReadonlySet<string>,
  labels: Labels,
  warn: Warn,
): void {
  const targetOf = (pointer: string, reference: XmlElement, isInNote: boolean): XmlElement | undefined => {
    if (!pointer.startsWith('#')) {
      // Archives give a paragraph a URI that ends in its id.
      const named = isInNote ? labels.elementById(/\/([^/]+)$/.exec(pointer)?.[1] ?? '') : undefined;
      return isTei(named, 'p') ? named : undefined;
    }
    if (!ids.has(idIn(pointer))) {
      warn({
        code: 'unresolved-reference',
        message: `this reference points at "${pointer}", which is not in the document`,
        location: reference.location,
        help: 'correct the target, or give the passage this xml:id',
      });
    }
    return labels.elementById(idIn(pointer));
  };

  walk(text, (node, ancestors) => {
    if (!isTei(node, 'ref', 'ptr')) return;
    const isInNote = ancestors.some((ancestor) => isTei(ancestor, 'note', 'bibl'));
    const targets = tokensOf(attributeOf(node, 'target')).flatMap(
      (pointer) => targetOf(pointer, node, isInNote) ?? [],
    );
    if (targets.length > 0)
      labels.mark(node, { target: targets.map((target) => labels.start(target)).join(' ') });
  });
}
