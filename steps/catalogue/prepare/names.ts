import {
  attributeOf,
  tokensOf,
  withChildren,
  type Rule,
  type XmlContent,
  type XmlElement,
} from '../../../engine/index.js';
import { isTei, rewriteTei } from '../../../tei/tei.js';
import { parseRef, type Authority } from './authority.js';
import { divisionOf, workTitleOf } from './labels.js';
import { cat, isCat, isEmpty, msDescsOf, plainText, select, shelfmarkOf, withAttributes } from './markup.js';

const NAMES = [
  ...['persName', 'placeName', 'orgName', 'name', 'origPlace', 'author', 'term'],
  ...['repository', 'institution', 'settlement', 'region', 'country'],
];

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'code' });

/** Gives empty names their labels, works their titles, and languages their names. */
export function resolveNames(book: XmlElement, authority: Authority): XmlElement {
  const name: Rule = (element, { copy }) => {
    const ref = attributeOf(element, 'ref') ?? attributeOf(element, 'key');
    if (!ref?.trim()) return copy(element);
    const ids = tokensOf(ref).map((token) => parseRef(token).id);
    const named = withAttributes(element, { record: publicId(attributeOf(element, 'ref')) });
    if (!isEmpty(element)) return copy(named);
    return withChildren(named, ids.map((id) => authority.label(id, element) ?? id).join(', '));
  };

  return rewriteTei(book, {
    ...Object.fromEntries(NAMES.map((local) => [local, name])),
    title(title, visit) {
      const ref = attributeOf(title, 'ref');
      if (!ref?.trim() || !namesContents(visit.ancestors)) return name(title, visit);
      const own = visit.copy(title);
      return withChildren(own, [work(ref, title, authority), own.children]);
    },
    ref(element, { copy }) {
      const ref = attributeOf(element, 'corresp');
      if (!ref?.trim() || attributeOf(element, 'cRef') !== undefined) return copy(element);
      const linked = withAttributes(element, { record: publicId(ref) });
      if (!isEmpty(element) || ref.startsWith('#')) return copy(linked);
      return withChildren(withAttributes(linked, { empty: 'yes' }), labelOfRef(element, ref, authority));
    },
    textLang(textLang, { ancestors, copy }) {
      const codes = ['mainLang', 'otherLangs'].flatMap((name) => tokensOf(attributeOf(textLang, name)));
      return withChildren(textLang, [
        codes.map((code) => language(code, ancestors)),
        copy(textLang).children,
      ]);
    },
    q(q, { ancestors, copy }) {
      const code = attributeOf(q, 'xml:lang');
      return code && isEmpty(q) ? withChildren(q, language(code, ancestors)) : copy(q);
    },
  });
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
    const label = isManuscript ? shelfmarkOf(record) : (authority.label(id, element) ?? id);
    return [separator, label, part && ` (${part})`];
  });
}

function work(ref: string, mention: XmlElement, authority: Authority): XmlElement {
  const { id, part } = parseRef(ref);
  const label = authority.label(id, mention) ?? id;
  const record = authority.record(id);
  const { title, original, translated } = record
    ? workTitleOf(record)
    : { title: label, original: '', translated: false };
  const division = record && part && divisionOf(record, part);
  return cat(
    'work',
    { record: publicId(ref), clavis: clavisOf(id) },
    cat('name', { translated: translated ? 'yes' : undefined }, title || label),
    original && cat('original', [], original),
    division && cat('division', [], division),
  );
}

/** A work's number in the Clavis Aethiopica is part of its id. */
export function clavisOf(id: string): string | undefined {
  return /^LIT(\d{4})/.exec(id)?.[1];
}

function language(code: string, ancestors: readonly XmlElement[]): XmlElement {
  const entry = ancestors.find((ancestor) => isCat(ancestor, 'entry'));
  const declared = select(entry, 'languages/language').find((known) => attributeOf(known, 'ident') === code);
  return cat('language', { code }, plainText(declared) || standardName(code));
}

function standardName(code: string): string {
  if (code === 'gez') return 'Gǝʿǝz';
  return /^[a-z]{2,3}$/.test(code) ? (LANGUAGES.of(code) ?? code) : code;
}
