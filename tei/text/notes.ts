import {
  attributeOf,
  childElements,
  rewrite,
  tokensOf,
  walk,
  withAttribute,
  withChildren,
  type XmlContent,
  type XmlDocument,
  type XmlElement,
} from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { isTei, tei } from '../tei.js';
import { hasOwnText, isBlock, rowOf } from '../vocabulary/roles.js';
import type { Preparation } from './preparation.js';
import { appendToText } from './runs.js';

// TEI Guidelines, "Notes and Simple Annotation" and "The standOff Container".

interface PointingNote {
  readonly note: XmlElement;
  readonly pointers: readonly string[];
  /** Apart from the text, in a list of notes within it, or in a line of it. */
  readonly place: 'stand-off' | 'list' | 'line';
  readonly block: XmlElement | undefined;
}

/**
 * Brings each note that points at a passage together with it. One from outside the text, or from another
 * paragraph, moves there. One in a list of notes stays, and the passage gets a reference to it.
 */
export function attachNotes(document: XmlDocument, { report }: Preparation): XmlDocument {
  const { notes, passages } = survey(document);
  const additions = new Map<XmlElement, XmlContent[]>();
  const replacements = new Map<XmlElement, XmlContent>();
  for (const [index, { note, pointers, place, block }] of notes.entries()) {
    const targets = pointers.flatMap((pointer) => passages.get(idIn(pointer)) ?? []);
    const last = targets.at(-1);
    if (!last && place === 'stand-off') {
      report({
        code: 'unplaced-note',
        message: 'this note points at nothing in the text, so it is not shown',
        location: note.location,
        help: 'give its target the xml:id of a passage or an anchor, as in target="#p1"',
      });
    }
    if (!last || (place === 'line' && targets.some((target) => target.block === block))) continue;
    const id = attributeOf(note, 'xml:id') ?? `pecia-note-${index + 1}`;
    replacements.set(note, place === 'list' && withAttribute(note, 'xml:id', id));
    const addition = place === 'list' ? tei('ptr', { type: 'noteAnchor', target: `#${id}` }) : note;
    additions.set(last.element, [...(additions.get(last.element) ?? []), addition]);
  }
  if (additions.size === 0) return document;
  return rewrite(document, {
    '*'(element, { copy }) {
      if (replacements.has(element)) return replacements.get(element);
      const added = additions.get(element);
      if (!added) return copy(element);
      if (isBlock(element)) return appendToText(copy(element), added);
      // A note on a word that is later deleted or replaced goes with that word.
      const staysInside = isTei(element, 'add', 'del', 'lem', 'sic', 'corr', 'orig', 'reg', 'abbr', 'expan');
      return staysInside ? withChildren(element, [copy(element).children, added]) : [copy(element), added];
    },
  });
}

interface Survey {
  readonly notes: readonly PointingNote[];
  /** What a note can be attached to, by its id. */
  readonly passages: ReadonlyMap<string, { element: XmlElement; block: XmlElement | undefined }>;
}

function survey(document: XmlDocument): Survey {
  const notes: PointingNote[] = [];
  const passages = new Map<string, { element: XmlElement; block: XmlElement | undefined }>();
  walk(document, (element, ancestors) => {
    if (element.kind !== 'element' || isTei(element, 'teiHeader', 'facsimile', 'rdg')) return false;
    const parent = ancestors.at(-1);
    const isStandOff = (): boolean => ancestors.some((outer) => isTei(outer, 'standOff', 'listAnnotation'));
    if (!isTei(element, 'note')) {
      const id = attributeOf(element, 'xml:id');
      if (id !== undefined && !isStandOff()) {
        passages.set(id, { element, block: isBlock(element) ? element : ancestors.findLast(isBlock) });
      }
      return true;
    }
    if (!parent || isTei(parent, 'app', 'rdgGrp') || rowOf(parent)?.role === 'record') return false;
    const pointing = isTei(parent, 'annotation') ? parent : element;
    const pointers = ['target', 'targetEnd'].flatMap((name) => tokensOf(attributeOf(pointing, name)));
    const place = isStandOff() ? 'stand-off' : isListed(parent) ? 'list' : 'line';
    if (pointers.length > 0)
      notes.push({ note: element, pointers, place, block: ancestors.findLast(isBlock) });
    return false;
  });
  return { notes, passages };
}

function isListed(parent: XmlElement): boolean {
  if (hasOwnText(parent)) return false;
  if (rowOf(parent)?.holds === 'blocks') return true;
  return isTei(parent, 'noteGrp', 'item') && childElements(parent).every((child) => isTei(child, 'note'));
}
