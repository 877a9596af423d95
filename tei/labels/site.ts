const en = {
  edition: 'Edition',
  witnesses: 'Witnesses',
  sigil: 'Sigil',
  description: 'Description',
  lines: 'Lines',
  filter: 'Filter the list',
  views: 'Views',
  reading: 'Reading text',
  apparatus: 'Apparatus',
  contents: 'Contents',
  'whole-text': 'Whole text',
  'by-section': 'By section',
  'title-page': 'Title page',
  position: 'Place in the text',
  sections: 'Sections',
  previous: 'Previous',
  next: 'Next',
  skip: 'Skip to the text',
  page: 'Page',
  'no-text': 'This witness has no text.',
  variants: 'Variants',
  deleted: 'deleted',
  'variants-failed': 'The variants could not be loaded.',
  search: 'Search',
  'search-found': 'Pages found:',
  'search-none': 'Nothing was found.',
  'search-more': 'More results',
  'search-failed': 'The search needs JavaScript, and the site must be opened through a web server.',
};

export type Labels = Readonly<typeof en>;

const de: Labels = {
  edition: 'Edition',
  witnesses: 'Zeugen',
  sigil: 'Sigle',
  description: 'Beschreibung',
  lines: 'Verse',
  filter: 'Liste filtern',
  views: 'Ansichten',
  reading: 'Lesetext',
  apparatus: 'Apparat',
  contents: 'Inhalt',
  'whole-text': 'Gesamttext',
  'by-section': 'Abschnittsweise',
  'title-page': 'Titel',
  position: 'Stelle im Text',
  sections: 'Abschnitte',
  previous: 'Zurück',
  next: 'Weiter',
  skip: 'Zum Text springen',
  page: 'Seite',
  'no-text': 'Dieser Zeuge hat keinen Text.',
  variants: 'Varianten',
  deleted: 'getilgt',
  'variants-failed': 'Die Varianten konnten nicht geladen werden.',
  search: 'Suche',
  'search-found': 'Gefundene Seiten:',
  'search-none': 'Nichts gefunden.',
  'search-more': 'Weitere Treffer',
  'search-failed': 'Die Suche braucht JavaScript, und die Edition muss über einen Webserver geöffnet werden.',
};

export const LABEL_NAMES = Object.keys(en) as (keyof Labels)[];

/** The site's own words in a language. One that does not ship starts from English. */
export function labelsFor(language: string): Labels {
  return /^de\b/i.test(language) ? de : en;
}
