import {
  attributeOf,
  childElements,
  descendants,
  tokensOf,
  walk,
  type XmlElement,
} from '../../../../engine/index.js';
import { isTei } from '../../../tei/tei.js';
import type { Labels } from './labels.js';
import { idIn, type Warn } from './markup.js';

/** Labels the passages that hand-written LaTeX may cite by their ids. */
export function labelPassages(text: XmlElement, labels: Labels): void {
  walk(text, (node) => {
    if (!isTei(node) || attributeOf(node, 'xml:id') === undefined) return;
    const isTarget = isTei(node, 'seg') && attributeOf(node, 'type') === 'target';
    if (isTarget || isTei(node, 'p', 'div', 'app')) labels.startAndEnd(node);
  });
}

/** Labels the entries that have notes, which may be listed apart, and those whose lemma begins at an anchor. */
export function labelEntries(text: XmlElement, labels: Labels): void {
  for (const app of descendants(text, 'app')) {
    const start = labels.elementById(idIn(attributeOf(app, 'from') ?? ''));
    if (start) labels.mark(app, { from: labels.start(start) });
    if (start ?? childElements(app, 'note')[0]) labels.mark(app, { label: labels.start(app) });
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
