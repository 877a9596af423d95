// How an authority record is named. The profile's preferences say which of its names is best.

import { attributeOf, descendants, type XmlElement } from '../../../engine/public.js';
import { select, wordsOf, type Conventions } from './markup.js';

type Test = (name: XmlElement) => boolean;

const has =
  (attribute: string, value: string | undefined): Test =>
  (name) =>
    value !== undefined && attributeOf(name, attribute) === value;

const english = has('xml:lang', 'en');

function pick(names: readonly XmlElement[], tests: readonly Test[]): XmlElement | undefined {
  const filled = names.filter((name) => wordsOf(name) !== '');
  return tests.map((test) => filled.find(test)).find((name) => name !== undefined);
}

const titlesOf = (record: XmlElement): XmlElement[] => select(record, 'teiHeader/fileDesc/titleStmt/title');

/** The person, group or place that a record is about. A local `person` or `place` is its own subject. */
function subjectOf(record: XmlElement, { names }: Conventions): XmlElement | undefined {
  if (record.name.local !== 'TEI') return record;
  if (names.titled(record)) return undefined;
  return select(record, 'text/body/listPerson|listPlace/person|personGrp|place')[0];
}

export function labelOf(record: XmlElement, conventions: Conventions): string {
  const { person, place, title } = conventions.names;
  const best = (names: readonly XmlElement[], tests: readonly Test[]): XmlElement | undefined =>
    pick(names, [...tests, () => true]);
  const subject = subjectOf(record, conventions);
  const persNames = select(subject, 'persName');
  const divided = best(persNames.filter(isDivided), person);
  if (divided) return [nameParts(divided, 'forename'), nameParts(divided, 'surname')].join(' ').trim();
  return wordsOf(
    best(persNames, person) ??
      best(select(subject, 'placeName'), place) ??
      best(select(subject, 'name|orgName'), person) ??
      best(titlesOf(record), title),
  );
}

/** The label for an index. Local persons are filed under their surnames. */
export function headwordOf(record: XmlElement, conventions: Conventions): string {
  const divided = record.name.local === 'person' ? select(record, 'persName').find(isDivided) : undefined;
  if (!divided) return labelOf(record, conventions);
  return `${nameParts(divided, 'surname')}, ${nameParts(divided, 'forename')}`;
}

function isDivided(name: XmlElement): boolean {
  return nameParts(name, 'forename') !== '' && nameParts(name, 'surname') !== '';
}

function nameParts(name: XmlElement, part: string): string {
  return select(name, part).map(wordsOf).join(' ').trim();
}

export function occupationsOf(record: XmlElement, conventions: Conventions): string[] {
  return [...new Set(select(subjectOf(record, conventions), 'occupation').map(wordsOf))].filter(Boolean);
}

export interface WorkTitle {
  readonly title: string;
  /** Whether `title` only translates the original, and so belongs in quotation marks. */
  readonly translated: boolean;
  readonly original: string;
}

export function workTitleOf(record: XmlElement, conventions: Conventions): WorkTitle {
  const titles = titlesOf(record).filter((title) => wordsOf(title) !== '');
  const inOriginal = has('xml:lang', conventions.works['original-language']);
  const original = titles.find(
    (title) => inOriginal(title) && attributeOf(title, 'xml:id') && !attributeOf(title, 'type'),
  );
  const ofOriginal = has('corresp', `#${(original && attributeOf(original, 'xml:id')) ?? ''}`);
  const customary = titles.filter(english).filter(has('type', 'main'));
  const translations = customary.length > 0 ? [] : titles.filter(english).filter(ofOriginal);
  const title = (original ? [...customary, ...translations] : titles.filter(english)).map(wordsOf).join('; ');
  const shown = title || labelOf(record, conventions);
  return {
    title: shown,
    translated: translations.length > 0,
    original: wordsOf(original) === shown ? '' : wordsOf(original),
  };
}

/** The title for the index of texts: the transliteration if there is one, else the translation. */
export function indexTitleOf(
  record: XmlElement,
  conventions: Conventions,
): { title: string; transliterated: boolean } {
  const titles = titlesOf(record);
  const transliteration = pick(titles, [conventions.works.transliteration]);
  const title = wordsOf(transliteration ?? pick(titles, [conventions.works.translation]));
  return { title: title || labelOf(record, conventions), transliterated: transliteration !== undefined };
}

/** The name of a division of a work: its label, or else its id with the words set apart. */
export function divisionOf(record: XmlElement, id: string): string {
  const division = descendants(record, 'div').find(has('xml:id', id));
  if (!division) return '';
  return wordsOf(select(division, 'label|head')[0]) || id.replace(/(?<=\p{Ll})(?=[\p{Lu}\d])|_/gu, ' ');
}
