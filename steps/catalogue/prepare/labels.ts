// How a record in the manner of Beta maṣāḥǝft is named. Each list of tests is in order of preference.

import { attributeOf, descendants, tokensOf, type XmlElement } from '../../../engine/index.js';
import { plainText, select } from './markup.js';

type Test = (name: XmlElement) => boolean;

const has =
  (attribute: string, ...values: string[]): Test =>
  (name) =>
    tokensOf(attributeOf(name, attribute)).some((token) => values.includes(token));

const all =
  (...tests: Test[]): Test =>
  (name) =>
    tests.every((test) => test(name));

const any: Test = () => true;
const main = has('type', 'main');
const normalized = has('type', 'normalized');
const english = has('xml:lang', 'en');
const ethiopic = has('xml:lang', 'gez');
const ofFirstName = has('corresp', '#n1');
const ofFirstTitle = has('corresp', '#t1');

const PERSON = [
  all(ofFirstName, ethiopic),
  all(ofFirstName, normalized, english),
  all(ofFirstName, english),
  ofFirstName,
  has('xml:id', 'n1'),
  any,
];
const PLACE = [all(ofFirstName, normalized), all(ofFirstName, english), has('xml:id', 'n1'), any];
const TITLE = [
  all(ofFirstTitle, main),
  all(ofFirstTitle, has('xml:lang', 'am', 'ar')),
  all(ofFirstTitle, ethiopic),
  all(ofFirstTitle, english),
  has('xml:id', 't1'),
  any,
];

function pick(names: readonly XmlElement[], tests: readonly Test[]): XmlElement | undefined {
  const filled = names.filter((name) => plainText(name) !== '');
  return tests.map((test) => filled.find(test)).find((name) => name !== undefined);
}

const titlesOf = (record: XmlElement): XmlElement[] => select(record, 'teiHeader/fileDesc/titleStmt/title');

/** The person, group or place that a record is about. A local `person` or `place` is its own subject. */
function subjectOf(record: XmlElement): XmlElement | undefined {
  if (record.name.local !== 'TEI') return record;
  if (['work', 'mss', 'nar', 'auth'].includes(attributeOf(record, 'type') ?? '')) return undefined;
  return select(record, 'text/body/listPerson|listPlace/person|personGrp|place')[0];
}

export function labelOf(record: XmlElement): string {
  const subject = subjectOf(record);
  const persNames = select(subject, 'persName');
  const divided = pick(persNames.filter(isDivided), PERSON);
  if (divided) return [nameParts(divided, 'forename'), nameParts(divided, 'surname')].join(' ').trim();
  return plainText(
    pick(persNames, [main, ...PERSON]) ??
      pick(select(subject, 'placeName'), PLACE) ??
      pick(select(subject, 'name'), [main, any]) ??
      pick(titlesOf(record), TITLE),
  );
}

/** The label for an index. Local persons are filed under their surnames. */
export function headwordOf(record: XmlElement): string {
  const divided = record.name.local === 'person' ? select(record, 'persName').find(isDivided) : undefined;
  if (!divided) return labelOf(record);
  return `${nameParts(divided, 'surname')}, ${nameParts(divided, 'forename')}`;
}

function isDivided(name: XmlElement): boolean {
  return nameParts(name, 'forename') !== '' && nameParts(name, 'surname') !== '';
}

function nameParts(name: XmlElement, part: string): string {
  return select(name, part).map(plainText).join(' ').trim();
}

export function occupationsOf(record: XmlElement): string[] {
  return [...new Set(select(subjectOf(record), 'occupation').map(plainText))].filter(Boolean);
}

export interface WorkTitle {
  readonly title: string;
  /** Whether `title` only translates the original, and so belongs in quotation marks. */
  readonly translated: boolean;
  readonly original: string;
}

export function workTitleOf(record: XmlElement): WorkTitle {
  const titles = titlesOf(record).filter((title) => plainText(title) !== '');
  const original = titles.find(
    (title) => ethiopic(title) && attributeOf(title, 'xml:id') && !attributeOf(title, 'type'),
  );
  const ofOriginal = has('corresp', `#${(original && attributeOf(original, 'xml:id')) ?? ''}`);
  const customary = titles.filter(all(english, main));
  const translations = customary.length > 0 ? [] : titles.filter(all(english, ofOriginal));
  const title = (original ? [...customary, ...translations] : titles.filter(english))
    .map(plainText)
    .join('; ');
  const shown = title || labelOf(record);
  return {
    title: shown,
    translated: translations.length > 0,
    original: plainText(original) === shown ? '' : plainText(original),
  };
}

/** The title for the index of texts: the transliteration if there is one, else the English title. */
export function indexTitleOf(record: XmlElement): { title: string; transliterated: boolean } {
  const titles = titlesOf(record);
  const transliteration = pick(titles, [all(ofFirstTitle, ethiopic, normalized)]);
  const title = plainText(transliteration ?? pick(titles, [all(ofFirstTitle, english)]));
  return { title: title || labelOf(record), transliterated: transliteration !== undefined };
}

/** The name of a division of a work: its label, or else its id with the words set apart. */
export function divisionOf(record: XmlElement, id: string): string {
  const division = descendants(record, 'div').find(has('xml:id', id));
  if (!division) return '';
  return plainText(select(division, 'label|head')[0]) || id.replace(/(?<=\p{Ll})(?=[\p{Lu}\d])|_/gu, ' ');
}
