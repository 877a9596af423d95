import {
  attributeOf,
  descendants,
  rewrite,
  tokensOf,
  withChildren,
  type XmlContent,
  type XmlElement,
} from '../../../engine/public.js';
import { isTei, markOf } from '../../../tei/index.js';
import { parseRef, type Authority } from './authority.js';
import { headwordOf, indexTitleOf, occupationsOf } from './labels.js';
import {
  cat,
  descriptionsOf,
  isCat,
  wordsOf,
  rewriteCat,
  select,
  shelfmarkOf,
  withAttributes,
  type Conventions,
} from './markup.js';
import { filingKey, groupBy, sortBy } from './order.js';
import type { Settings, Switch } from './settings.js';

type Kind = 'persons' | 'places' | 'works' | 'sources';

interface Mention {
  readonly kind: Kind;
  readonly id: string;
  readonly element: XmlElement;
  /** The `cat:mention` that stands for its page. */
  readonly page: XmlElement;
}

/** Fills the indexes, and gives each item of the bibliography the pages that cite it. */
export function buildIndexes(
  book: XmlElement,
  corpus: XmlElement,
  settings: Settings,
  authority: Authority,
): XmlElement {
  const { anchored, mentions } = anchorMentions(book, authority.conventions);
  const mentionsOf = (kind: Kind): Map<string, Mention[]> =>
    groupBy(
      mentions.filter((mention) => mention.kind === kind),
      ({ id }) => id,
    );
  const names = (kind: Kind): XmlElement[] =>
    [...mentionsOf(kind)].map(([id, group]) => nameHeading(kind, id, group, authority));

  const descriptions = sortBy(descriptionsOf(corpus), shelfmarkOf);
  const showsIds = authority.conventions.ids.shown;
  const keyOf = (term: XmlElement): string => attributeOf(term, 'key') ?? '';
  const termsIn = (elements: readonly XmlElement[]): XmlElement[] =>
    elements
      .flatMap((element) => descendants(element, 'term'))
      .filter((term) => !settings.keywordsExceptions.has(keyOf(term)));
  const subjectOf = (term: XmlElement): string =>
    keyOf(term) ? authority.labelOrWords(keyOf(term), term, wordsOf(term)) || keyOf(term) : wordsOf(term);
  const keywordOf = (term: XmlElement): string =>
    keyOf(term) && ((!showsIds && wordsOf(term)) || keyOf(term));
  const manuscripts = (termsOf: (description: XmlElement) => string[]): XmlElement[] =>
    byManuscript(descriptions, termsOf, showsIds);
  const headings: Record<Switch<'indexes'>, () => XmlElement[]> = {
    persons: () => names('persons'),
    places: () => names('places'),
    works: () => names('works'),
    subjects: () =>
      manuscripts((description) => termsIn(descendants(description, 'keywords')).map(subjectOf)),
    keywords: () => manuscripts((description) => termsIn([description]).map(keywordOf)),
    languages: () => manuscripts((description) => descendants(description, 'language').map(wordsOf)),
  };
  const index = (type: Switch<'indexes'>): XmlContent => {
    const sorted = sortBy(headings[type](), (heading) => filingKey(wordsOf(select(heading, 'name')[0])));
    return sorted.length > 0 && cat('index', { type }, sorted);
  };

  const citing = mentionsOf('sources');
  return rewriteCat(anchored, {
    indexes: (indexes) => withChildren(indexes, settings.indexes.map(index)),
    source(source) {
      const pages = citing.get(attributeOf(source, 'tag') ?? '')?.map(({ page }) => page);
      return withChildren(source, [source.children, pages]);
    },
  });
}

/** The book holds only what is printed, so each mention in it has a page. */
function anchorMentions(
  book: XmlElement,
  conventions: Conventions,
): { anchored: XmlElement; mentions: Mention[] } {
  const mentions: Mention[] = [];
  const anchored = rewrite(book, {
    '*'(element, { ancestors, copy }) {
      if (markOf(element, 'role') === 'data') return element;
      const kind = kindOf(element, conventions);
      const ids = kind && isIndexed(kind, ancestors, conventions) ? idsOf(element, kind) : [];
      if (!kind || ids.length === 0) return copy(element);
      const anchor = `mention.${mentions.length + 1}`;
      const inNote = ancestors.some((ancestor) => attributeOf(ancestor, 'footnote') !== undefined);
      const page = cat('mention', { to: anchor, note: inNote ? 'yes' : undefined });
      for (const id of ids) mentions.push({ kind, id, element, page });
      return withAttributes(copy(element), { anchor });
    },
  });
  return { anchored, mentions };
}

function kindOf(element: XmlElement, { index }: Conventions): Kind | undefined {
  if (index.persons(element)) return 'persons';
  if (index.places(element)) return 'places';
  if (isTei(element, 'title')) return 'works';
  return isCat(element, 'citation') ? 'sources' : undefined;
}

function idsOf(element: XmlElement, kind: Kind): string[] {
  if (kind === 'sources') return [attributeOf(element, 'tag') ?? ''];
  const ids = tokensOf(attributeOf(element, 'ref')).map((ref) => parseRef(ref).id);
  const key = attributeOf(element, 'key')?.trim();
  return ids.length === 0 && key ? [key] : ids;
}

function isIndexed(kind: Kind, ancestors: readonly XmlElement[], { index }: Conventions): boolean {
  if (ancestors.some((ancestor) => isCat(ancestor, 'titleStmt'))) return false;
  if (kind === 'sources') return true;
  if (kind !== 'works' && isTei(ancestors.at(-1), 'title')) return false;
  return !ancestors.some((ancestor) => index.except(ancestor) || isCat(ancestor, 'varia'));
}

function nameHeading(kind: Kind, id: string, mentions: Mention[], authority: Authority): XmlElement {
  const elements = mentions.map(({ element }) => element);
  const { conventions } = authority;
  const record = authority.record(id);
  const work = record && kind === 'works' ? indexTitleOf(record, conventions) : undefined;
  const label = elements
    .map((element) => authority.labelOrWords(id, element, ownWording(element)))
    .find(Boolean);
  const isLocal = record !== undefined && record.name.local !== 'TEI';
  const name =
    [work?.title, isLocal ? headwordOf(record, conventions) : undefined, label].find(Boolean) ?? id;
  return cat(
    'heading',
    { record: conventions.ids.shown && !isLocal ? id : undefined, clavis: authority.numberOf(id) },
    cat('name', { transliterated: work?.transliterated ? 'yes' : undefined }, name),
    record &&
      kind === 'persons' &&
      occupationsOf(record, conventions).map((occupation) => cat('occupation', [], occupation)),
    mentions.map(({ page }) => page),
  );
}

function ownWording(mention: XmlElement): string {
  return wordsOf(rewriteCat(mention, { work: () => undefined }));
}

function byManuscript(
  descriptions: XmlElement[],
  termsOf: (description: XmlElement) => string[],
  showsIds: boolean,
): XmlElement[] {
  const uses = descriptions.flatMap((description) =>
    [...new Set(termsOf(description))].filter(Boolean).map((term) => ({ term, description })),
  );
  return [...groupBy(uses, ({ term }) => term)].map(([term, group]) =>
    cat(
      'heading',
      [],
      cat('name', [], term),
      group.map(({ description }) => {
        const record = attributeOf(description, 'xml:id');
        return cat('manuscript', { record }, (showsIds ? record : undefined) ?? shelfmarkOf(description));
      }),
    ),
  );
}
