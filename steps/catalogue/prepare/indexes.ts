import {
  attributeOf,
  descendants,
  rewrite,
  tokensOf,
  withChildren,
  type XmlContent,
  type XmlElement,
} from '../../../engine/index.js';
import { isTei } from '../../../tei/tei.js';
import { parseRef, type Authority } from './authority.js';
import { headwordOf, indexTitleOf, occupationsOf } from './labels.js';
import {
  cat,
  descriptionsOf,
  isCat,
  plainText,
  rewriteCat,
  select,
  shelfmarkOf,
  withAttributes,
} from './markup.js';
import { clavisOf } from './names.js';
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

const KINDS = new Map<string, Kind>([
  ['persName', 'persons'],
  ['placeName', 'places'],
  ['title', 'works'],
  ['citation', 'sources'],
]);

/** House style: names in these are not indexed. */
const UNINDEXED = ['explicit', 'handNote', 'provenance', 'acquisition', 'adminInfo', 'listPerson'];

/** Fills the indexes, and gives each item of the bibliography the pages that cite it. */
export function buildIndexes(
  book: XmlElement,
  corpus: XmlElement,
  settings: Settings,
  authority: Authority,
): XmlElement {
  const { anchored, mentions } = anchorMentions(book);
  const mentionsOf = (kind: Kind): Map<string, Mention[]> =>
    groupBy(
      mentions.filter((mention) => mention.kind === kind),
      ({ id }) => id,
    );
  const names = (kind: Kind): XmlElement[] =>
    [...mentionsOf(kind)].map(([id, group]) => nameHeading(kind, id, group, authority));

  const descriptions = sortBy(descriptionsOf(corpus), shelfmarkOf);
  const keyOf = (term: XmlElement): string => {
    const key = attributeOf(term, 'key') ?? '';
    return settings.keywordsExceptions.has(key) ? '' : key;
  };
  const headings: Record<Switch<'indexes'>, () => XmlElement[]> = {
    persons: () => names('persons'),
    places: () => names('places'),
    works: () => names('works'),
    subjects: () =>
      byManuscript(descriptions, (description) =>
        select(descendants(description, 'keywords'), 'term').map((term) =>
          attributeOf(term, 'key')
            ? keyOf(term) && (authority.label(keyOf(term), term) ?? keyOf(term))
            : plainText(term),
        ),
      ),
    keywords: () => byManuscript(descriptions, (description) => descendants(description, 'term').map(keyOf)),
    languages: () =>
      byManuscript(descriptions, (description) => descendants(description, 'language').map(plainText)),
  };
  const index = (type: Switch<'indexes'>): XmlContent => {
    const sorted = sortBy(headings[type](), (heading) => filingKey(plainText(select(heading, 'name')[0])));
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
function anchorMentions(book: XmlElement): { anchored: XmlElement; mentions: Mention[] } {
  const mentions: Mention[] = [];
  const anchored = rewrite(book, {
    '*'(element, { ancestors, copy }) {
      const kind = KINDS.get(element.name.local);
      const ids = kind && isIndexed(kind, ancestors) ? idsOf(element, kind) : [];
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

function idsOf(element: XmlElement, kind: Kind): string[] {
  if (kind === 'sources') return [attributeOf(element, 'tag') ?? ''];
  return tokensOf(attributeOf(element, 'ref')).map((ref) => parseRef(ref).id);
}

function isIndexed(kind: Kind, ancestors: readonly XmlElement[]): boolean {
  if (ancestors.some((ancestor) => isCat(ancestor, 'titleStmt'))) return false;
  if (kind === 'sources') return true;
  if (kind !== 'works' && isTei(ancestors.at(-1), 'title')) return false;
  return !ancestors.some((ancestor) => isTei(ancestor, ...UNINDEXED) || isCat(ancestor, 'varia'));
}

function nameHeading(kind: Kind, id: string, mentions: Mention[], authority: Authority): XmlElement {
  const elements = mentions.map(({ element }) => element);
  const record = authority.record(id);
  const work = record && kind === 'works' ? indexTitleOf(record) : undefined;
  const label = elements.map((element) => authority.label(id, element) ?? ownWording(element)).find(Boolean);
  const isLocal = record !== undefined && record.name.local !== 'TEI';
  const name = [work?.title, isLocal ? headwordOf(record) : undefined, label].find(Boolean) ?? id;
  return cat(
    'heading',
    { record: isLocal ? undefined : id, clavis: clavisOf(id) },
    cat('name', { transliterated: work?.transliterated ? 'yes' : undefined }, name),
    record &&
      kind === 'persons' &&
      occupationsOf(record).map((occupation) => cat('occupation', [], occupation)),
    mentions.map(({ page }) => page),
  );
}

function ownWording(mention: XmlElement): string {
  return plainText(rewriteCat(mention, { work: () => undefined }));
}

function byManuscript(
  descriptions: XmlElement[],
  termsOf: (description: XmlElement) => string[],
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
        return cat('manuscript', { record }, record ?? shelfmarkOf(description));
      }),
    ),
  );
}
