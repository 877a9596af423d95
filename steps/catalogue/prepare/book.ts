import {
  attributeOf,
  childElements,
  descendants,
  withChildren,
  type XmlContent,
  type XmlElement,
} from '../../../engine/public.js';
import { isTei } from '../../../tei/index.js';
import { hasDescendant } from '../../toolkit.js';
import { parseRef, type Authority } from './authority.js';
import { arrangeEntry } from './entry.js';
import { cat, descriptionsOf, isCat, msDescsOf, wordsOf, select, shelfmarkOf } from './markup.js';
import { filingKey, groupBy, sortBy } from './order.js';
import type { Settings, Switch } from './settings.js';
import type { Texts } from './text.js';

/** The parts that the settings ask for, in their order. Later passes fill the bibliography and the indexes. */
export function arrangeBook(
  corpus: XmlElement,
  texts: Texts,
  settings: Settings,
  authority: Authority,
): XmlElement {
  const descriptions = descriptionsOf(corpus);
  const text = descriptions[0] === corpus ? [] : texts.driver();
  const prose = (name: string): XmlContent => select(text, name).map((part) => part.children);
  const { conventions } = authority;
  const arrange = (description: XmlElement): XmlElement =>
    arrangeEntry(description, { settings, conventions, prepare: texts.within(description) });

  const parts: Record<Switch<'orderOfParts'>, () => XmlContent> = {
    PDFbookmarks: () => undefined,
    titlePage: () => cat('titlePage'),
    tableofcontents: () => cat('tableOfContents'),
    aknowledgments: () => cat('acknowledgements', [], prose('front'), contributors(descriptions, authority)),
    listofimages: () => cat('listOfFigures'),
    introduction: () => cat('introduction', [], prose('body|group')),
    bibliography: () => cat('bibliography'),
    catalogue: () => cat('catalogue', [], entries(descriptions, arrange, settings, authority)),
    indexes: () => cat('indexes'),
    images: () => cat('plates', [], prose('back')),
  };
  return cat(
    'book',
    {
      format: settings.format,
      bookmarks: settings.orderOfParts.includes('PDFbookmarks') ? 'yes' : 'no',
      'record-address': conventions['record-address'],
      'project-credit': conventions['project-credit'],
      'index-credit': conventions['index-credit'],
      'clavis-label': conventions.works['number-label'],
      deletion: conventions.deletion,
    },
    cat(
      'titleStmt',
      [],
      select(corpus, 'teiHeader/fileDesc/titleStmt/title|author').map(texts.within(corpus)),
    ),
    settings.orderOfParts.map((name) => parts[name]()),
  );
}

/** A part with nothing to print gets neither a page nor a line in the contents. */
export function withoutEmptyParts(book: XmlElement): XmlElement {
  const hasFigures = hasDescendant(book, 'graphic');
  const hasContent = (part: XmlElement): boolean => {
    if (isCat(part, 'titleStmt', 'titlePage', 'tableOfContents')) return true;
    if (isCat(part, 'listOfFigures')) return hasFigures;
    // An empty ref or date prints something; an empty paragraph does not.
    return wordsOf(part) !== '' || descendants(part).some((inner) => !isTei(inner, 'div', 'head', 'p', 'ab'));
  };
  return withChildren(book, childElements(book).filter(hasContent));
}

function entries(
  descriptions: XmlElement[],
  arrange: (description: XmlElement) => XmlElement,
  settings: Settings,
  authority: Authority,
): XmlContent {
  const { localPrefix } = settings;
  const sorted = sortBy(descriptions, (description) => {
    const shelfmark = shelfmarkOf(description);
    return shelfmark.startsWith(localPrefix) ? shelfmark.slice(localPrefix.length).trim() : shelfmark;
  });
  if (!settings.cataloguesSettings.includes('groupByRepository')) return sorted.map(arrange);

  const groups = groupBy(sorted, (description) => {
    const keepers = select(msDescsOf(description)[0], 'msIdentifier/institution|repository');
    return keepers
      .map((keeper) => keeperName(keeper, authority))
      .filter(Boolean)
      .join(', ');
  });
  return sortBy(groups, ([name]) => filingKey(name)).map(([name, members]) =>
    cat('group', [], name && cat('repository', [], name), members.map(arrange)),
  );
}

/** Cataloguers word one repository in many ways; its id says which it is. */
function keeperName(keeper: XmlElement, authority: Authority): string {
  const ref = attributeOf(keeper, 'ref');
  const name = ref === undefined ? '' : authority.labelOrWords(parseRef(ref).id, keeper, wordsOf(keeper));
  return name || authority.nameOf(keeper);
}

function contributors(descriptions: XmlElement[], authority: Authority): XmlContent {
  const credited = select(descriptions, 'teiHeader/fileDesc/titleStmt/author|editor')
    .filter((person) => !authority.conventions.uncredited(person))
    .map((person) => authority.nameOf(person));
  const revisers = select(authority.conventions.revisers ? descriptions : [], 'teiHeader/revisionDesc')
    .flatMap((revisions) => descendants(revisions, 'change'))
    .flatMap((change) =>
      (attributeOf(change, 'who')?.match(/\S+/g) ?? []).map((who) => {
        const { id } = parseRef(who);
        return authority.label(id, change) ?? id;
      }),
    );
  const names = sortBy(new Set([...credited, ...revisers].filter(Boolean)), filingKey);
  const list = cat(
    'contributors',
    [],
    names.map((name) => cat('name', [], name)),
  );
  return names.length > 0 && list;
}
