import {
  attributeOf,
  tokensOf,
  withChildren,
  type Rule,
  type XmlContent,
  type XmlElement,
  type XmlNode,
} from '../../../engine/public.js';
import { isPecia, isTei, pecia, rewriteTei, type Profile } from '../../../tei/index.js';
import { parseRef, type Authority } from './authority.js';
import { divisionOf, workTitleOf } from './labels.js';
import { cat, isWordless, label, msDescsOf, shelfmarkOf, withAttributes } from './markup.js';

const NAMES = [
  ...['persName', 'placeName', 'orgName', 'name', 'origPlace', 'author', 'editor', 'term', 'title'],
  ...['repository', 'institution', 'settlement', 'region', 'country'],
];

/**
 * Puts a label into each empty name, so that `prepare-text` leaves room for it. `resolveNames` words the labels
 * later, when it is known which of them are printed.
 */
export function reserveNames(root: XmlElement, { catalogue }: Profile): XmlElement {
  const reserve: Rule = (name, { copy }) => {
    if (!isWordless(name)) return copy(name);
    const pointer = pointerOf(name);
    if (pointer) return withChildren(name, pecia('label', { key: 'name' }, pointer));
    const words = isTei(name, 'persName', 'placeName', 'title') ? catalogue.unnamed : undefined;
    return words === undefined ? name : withChildren(name, label(words));
  };
  const names = Object.fromEntries(NAMES.map((local) => [local, reserve]));
  return rewriteTei(root, { ...names, teiHeader: (header) => header });
}

/** Gives empty names their labels, and works their titles. */
export function resolveNames(book: XmlElement, authority: Authority): XmlElement {
  const name: Rule = (element, { copy }) => {
    const pointer = pointerOf(element);
    if (!pointer) return copy(element);
    const named = withAttributes(copy(element), { record: publicId(attributeOf(element, 'ref')) });
    if (!named.children.some(isReserved)) return named;
    const ids = tokensOf(pointer).map((token) => parseRef(token).id);
    const words = label(ids.map((id) => authority.label(id, element) ?? id).join(', '));
    return withChildren(
      named,
      named.children.map((child) => (isReserved(child) ? words : child)),
    );
  };

  return rewriteTei(book, {
    ...Object.fromEntries(NAMES.map((local) => [local, name])),
    title(title, visit) {
      const ref = attributeOf(title, 'ref');
      const goesByRecord = authority.conventions.works['record-first'] || isWordless(title);
      if (!ref?.trim() || !goesByRecord || !namesContents(visit.ancestors)) return name(title, visit);
      const own = visit.children(title).filter((child) => !isReserved(child));
      return withChildren(title, [work(ref, title, authority), own]);
    },
    ref(element, { copy }) {
      const ref = attributeOf(element, 'corresp');
      if (!ref?.trim() || attributeOf(element, 'cRef') !== undefined) return copy(element);
      const linked = withAttributes(element, { record: publicId(ref) });
      if (!isWordless(element) || ref.startsWith('#')) return copy(linked);
      return withChildren(withAttributes(linked, { empty: 'yes' }), labelOfRef(element, ref, authority));
    },
  });
}

function pointerOf(name: XmlElement): string | undefined {
  return (attributeOf(name, 'ref') ?? attributeOf(name, 'key'))?.trim();
}

function isReserved(node: XmlNode): boolean {
  return isPecia(node, 'label') && attributeOf(node, 'key') === 'name';
}

/** The id under which the project's web site has a record; local and outside authorities have none. */
function publicId(ref: string | undefined): string | undefined {
  const [first] = tokensOf(ref);
  return first === undefined || /^#|:/.test(first) ? undefined : parseRef(first).id;
}

/** Whether a title names what an item or an addition contains, rather than a work in passing. */
function namesContents(ancestors: readonly XmlElement[]): boolean {
  const [grandparent, parent] = ancestors.slice(-2);
  return isTei(parent, 'msItem', 'msItemStruct') || (isTei(parent, 'desc') && isTei(grandparent, 'item'));
}

function labelOfRef(element: XmlElement, refs: string, authority: Authority): XmlContent {
  return tokensOf(refs).map((ref, index) => {
    const separator = index > 0 && ', ';
    if (attributeOf(element, 'type') === 'work') return [separator, work(ref, element, authority)];
    const { id, part } = parseRef(ref);
    const record = authority.record(id);
    const isManuscript =
      record && attributeOf(element, 'type') === 'manuscript' && msDescsOf(record).length > 0;
    const name = isManuscript ? shelfmarkOf(record) : (authority.label(id, element) ?? id);
    return [separator, cat('name', [], name, part && ` (${part})`)];
  });
}

function work(ref: string, mention: XmlElement, authority: Authority): XmlElement {
  const { id, part } = parseRef(ref);
  const name = authority.label(id, mention) ?? id;
  const record = authority.record(id);
  const { title, original, translated } = record
    ? workTitleOf(record, authority.conventions)
    : { title: name, original: '', translated: false };
  const division = record && part && divisionOf(record, part);
  return cat(
    'work',
    { record: publicId(ref), clavis: authority.numberOf(id) },
    cat('name', { translated: translated ? 'yes' : undefined }, title || name),
    original && cat('original', [], original),
    division && cat('division', [], division),
  );
}
