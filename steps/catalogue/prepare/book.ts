import {
  attributeOf,
  childElements,
  descendants,
  hasDescendant,
  withChildren,
  type XmlContent,
  type XmlElement,
} from '../../../engine/index.js';
import { isTei, rewriteTei } from '../../../tei/tei.js';
import { parseRef, type Authority } from './authority.js';
import { arrangeEntry } from './entry.js';
import { cat, descriptionsOf, isCat, isEmpty, msDescsOf, plainText, select, shelfmarkOf } from './markup.js';
import { filingKey, groupBy, sortBy } from './order.js';
import type { Settings, Switch } from './settings.js';

/** The parts that the settings ask for, in their order. Later passes fill the bibliography and the indexes. */
export function arrangeBook(corpus: XmlElement, settings: Settings, authority: Authority): XmlElement {
  const descriptions = descriptionsOf(corpus);
  const frame = descriptions[0] === corpus ? undefined : corpus;
  const prose = (name: string): XmlContent =>
    select(frame, `text/${name}`).map((text) => rewriteTei(text, { TEI: () => undefined }).children);

  const parts: Record<Switch<'orderOfParts'>, () => XmlContent> = {
    PDFbookmarks: () => undefined,
    titlePage: () => cat('titlePage'),
    tableofcontents: () => cat('tableOfContents'),
    aknowledgments: () => cat('acknowledgements', [], prose('front'), contributors(descriptions, authority)),
    listofimages: () => cat('listOfFigures'),
    introduction: () => cat('introduction', [], prose('body')),
    bibliography: () => cat('bibliography'),
    catalogue: () => cat('catalogue', [], entries(descriptions, settings, authority)),
    indexes: () => cat('indexes'),
    images: () => cat('plates', [], prose('back')),
  };
  return cat(
    'book',
    { format: settings.format, bookmarks: settings.orderOfParts.includes('PDFbookmarks') ? 'yes' : 'no' },
    cat('titleStmt', [], select(corpus, 'teiHeader/fileDesc/titleStmt/title|author')),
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
    return (
      plainText(part) !== '' || descendants(part).some((inner) => !isTei(inner, 'div', 'head', 'p', 'ab'))
    );
  };
  return withChildren(book, childElements(book).filter(hasContent));
}

function entries(descriptions: XmlElement[], settings: Settings, authority: Authority): XmlContent {
  const { localPrefix } = settings;
  const sorted = sortBy(descriptions, (description) => {
    const shelfmark = shelfmarkOf(description);
    return shelfmark.startsWith(localPrefix) ? shelfmark.slice(localPrefix.length).trim() : shelfmark;
  });
  const arrange = (description: XmlElement): XmlElement => arrangeEntry(description, settings);
  if (!settings.cataloguesSettings.includes('groupByRepository')) return sorted.map(arrange);

  const groups = groupBy(sorted, (description) => {
    const [repository] = select(msDescsOf(description), 'msIdentifier/repository');
    // Cataloguers word one repository in many ways; its id says which it is.
    const byId = repository && attributeOf(repository, 'ref') && withChildren(repository, []);
    return authority.nameOf(byId || repository);
  });
  return sortBy(groups, ([name]) => filingKey(name)).map(([name, members]) =>
    cat('group', [], name && cat('repository', [], name), members.map(arrange)),
  );
}

function contributors(descriptions: XmlElement[], authority: Authority): XmlContent {
  const credited = select(descriptions, 'teiHeader/fileDesc/titleStmt/author|editor')
    .filter((person) => attributeOf(person, 'role') !== 'generalEditor')
    .map((person) => authority.nameOf(person));
  const revisers = select(descriptions, 'teiHeader/revisionDesc')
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
  return !isEmpty(list) && list;
}
