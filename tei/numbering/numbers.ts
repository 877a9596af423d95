import {
  attributeOf,
  childElements,
  tokensOf,
  walk,
  type XmlElement,
  type XmlParent,
} from '../../engine/index.js';
import { idIn } from '../pointers/edition.js';
import { siglumOf } from '../pointers/names.js';
import { isTei } from '../tei.js';
import { applyMarks, markOf, type Marks } from '../text/marks.js';
import { plainLine } from '../text/plain-text.js';
import type { Preparation } from '../text/preparation.js';
import { rowOf } from '../vocabulary/roles.js';
import { Citations, isUnit } from './citations.js';

/** An `n` that a reader could cite, unlike a URN, a key or a title. */
const CITABLE = /^(?=.{1,12}$)[^\s:/_]*(?: [^\s:/_]+)?$/u;

/**
 * Gives notes, items, divisions, sections and kept lines the number by which they are cited, and says whose each
 * page break is. The source's own number always wins; only notes and the items of an ordered list are counted.
 */
export function addNumbers<Root extends XmlParent>(root: Root, preparation: Preparation): Root {
  const marks = new Map<XmlElement, Marks>();
  let referred: ReadonlySet<string> | undefined;
  const itemCounts = new Map<XmlElement, number>();
  const citations = new Citations();
  let lastNote = 0;

  const isReferred = (id: string | undefined): boolean =>
    id !== undefined && (referred ??= referredIds(root)).has(id);

  const noteNumber = (note: XmlElement): string | undefined => {
    const own = preparation.profile.text.unnumbered(note) ? undefined : attributeOf(note, 'n')?.trim();
    if (own && /^\d+$/.test(own)) lastNote = Number(own);
    const isCounted = markOf(note, 'series') === 'notes' || isReferred(attributeOf(note, 'xml:id'));
    if (own) return own;
    return isCounted ? String(++lastNote) : undefined;
  };

  const itemNumber = (item: XmlElement, list: XmlElement): string | undefined => {
    const own = citable(item, preparation);
    const count = /^\d+$/.test(own ?? '') ? Number(own) : (itemCounts.get(list) ?? 0) + 1;
    itemCounts.set(list, count);
    return own ?? countedAs(count, list);
  };

  walk(root, (element, ancestors) => {
    if (element.kind !== 'element' || markOf(element, 'role') === 'data') return false;
    const hasAttributes = element.attributes.some(({ name }) => name.namespace === '');
    if (!hasAttributes && !isTei(element, 'note', 'item')) return true;
    const parent = ancestors.at(-1);
    let number: string | undefined;
    if (isTei(element, 'note')) number = noteNumber(element);
    else if (isTei(element, 'item') && isTei(parent, 'list')) number = itemNumber(element, parent);
    else number = ownNumber(element, parent, preparation);
    const siglum = ownerOf(element, preparation);
    const unit = isUnit(element) ? citable(element, preparation) : undefined;
    const citation = unit === undefined ? undefined : citations.add(element, unit, siglum, ancestors);
    if (number ?? siglum ?? citation) marks.set(element, { number, siglum, citation });
    return true;
  });
  return applyMarks(root, marks);
}

function referredIds(root: XmlParent): Set<string> {
  const ids = new Set<string>();
  walk(root, (node) => {
    if (isTei(node, 'ref', 'ptr'))
      for (const each of tokensOf(attributeOf(node, 'target'))) ids.add(idIn(each));
  });
  return ids;
}

function citable(element: XmlElement, { profile }: Preparation): string | undefined {
  const n = attributeOf(element, 'n')?.trim();
  return n && CITABLE.test(n) && !profile.text.unnumbered(element) ? n : undefined;
}

function ownNumber(
  element: XmlElement,
  parent: XmlElement | undefined,
  preparation: Preparation,
): string | undefined {
  if (isTei(element, 'app')) return isTei(parent, 'listApp') ? attributeOf(element, 'loc') : undefined;
  if (parent && isOnlyDivision(element, parent)) return undefined;
  const isNumbered =
    rowOf(element)?.treatment === 'number' || isTei(element, 'sense') || markOf(element, 'line');
  const n = isNumbered ? citable(element, preparation) : undefined;
  // "Chapter IV" needs no 4 beside it.
  const [heading] =
    n === undefined ? [] : childElements(element).filter((child) => isTei(child, 'head', 'label'));
  return n !== undefined && heading && saysNumber(plainLine(heading), n) ? undefined : n;
}

/** A first division with no second needs no number. */
function isOnlyDivision(element: XmlElement, parent: XmlElement): boolean {
  if (!element.name.local.startsWith('div') || attributeOf(element, 'n') !== '1') return false;
  return !parent.children.some(
    (each) => each !== element && isTei(each, element.name.local) && attributeOf(each, 'n'),
  );
}

function saysNumber(heading: string, n: string): boolean {
  return /\p{N}|\b[IVXLC]+\b/u.test(heading) || heading.toLowerCase().includes(n.toLowerCase());
}

/** The mark of an item in an ordered list without labels. */
function countedAs(count: number, list: XmlElement): string | undefined {
  const kinds = ['type', 'rend'].flatMap((name) => tokensOf(attributeOf(list, name)));
  const letter = String.fromCharCode(97 + ((count - 1) % 26)).repeat(Math.ceil(count / 26));
  if (kinds.includes('A')) return letter.toUpperCase();
  if (kinds.some((kind) => /^(?:a|lettered|alpha)$/.test(kind))) return letter;
  const isOrdered = kinds.some((kind) => /^(?:ordered|numbered|1)$/.test(kind));
  return isOrdered && !isTei(list.children[0], 'label') ? String(count) : undefined;
}

/** A critical text records the pages of several witnesses, so each must say whose it is. */
function ownerOf(element: XmlElement, { edition }: Preparation): string | undefined {
  const isLocus = isTei(element, 'locus');
  if (!isLocus && !isTei(element, 'pb', 'cb', 'milestone')) return undefined;
  const pointers = isLocus
    ? attributeOf(element, 'target')
    : (attributeOf(element, 'ed') ?? attributeOf(element, 'edRef'));
  const sigla = tokensOf(pointers).flatMap((pointer) => {
    const declaration = edition.find(pointer, element);
    return isLocus && !isTei(declaration, 'witness') ? [] : siglumOf(declaration, idIn(pointer));
  });
  return sigla.join(' ') || undefined;
}
