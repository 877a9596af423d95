import {
  attributeOf,
  childElements,
  normalizeSpace,
  textOf,
  tokensOf,
  withChildren,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../../engine/index.js';
import { capitalized, ERAS, inWords, MATERIALS, ROLES } from '../labels/manuscripts.js';
import { idIn } from '../pointers/edition.js';
import { isTei, rewriteTei } from '../tei.js';
import { sign } from '../text/generated.js';
import { withMarks } from '../text/marks.js';
import type { Preparation } from '../text/preparation.js';
import { hasOwnText } from '../vocabulary/roles.js';
import { groupLoci, wordLoci } from './loci.js';
import { withCountedLeaves, wordDimensions, wordMeasure } from './measures.js';
import { isEmpty, labelFor, mapChildren, type Setting } from './setting.js';

// TEI Guidelines, "Manuscript Description".

/** These hold the words of the manuscript or of another book, to which nothing is added. */
const QUOTED = ['q', 'quote', 'incipit', 'explicit', 'rubric', 'finalRubric', 'colophon'];

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'code' });

/**
 * Puts into words what an `msDesc` says only in attributes. The cataloguer's own words always stay, and get no more
 * than the unit, calendar or role that they lack. Outside a description, this concerns only an empty `locus`.
 */
export function wordDescriptions(document: XmlDocument, preparation: Preparation): XmlDocument {
  const isPlace = (locus: XmlElement): boolean =>
    isEmpty(locus) &&
    !tokensOf(attributeOf(locus, 'target')).some((each) => isTei(preparation.edition.find(each), 'witness'));

  return rewriteTei(document, {
    teiHeader: (header) => header,
    '*'(source, { ancestors, copy }) {
      const element = copy(source);
      const isDescribing = [source, ...ancestors].some((each) => isTei(each, 'msDesc'));
      if (isTei(element, 'locusGrp') || !(isDescribing || childElements(element).some(isLocus)))
        return element;

      const nodes = groupLoci(element.children, (locus) => isDescribing || isPlace(locus));
      if (isDescribing && isTei(element, 'measure')) return withChildren(element, nodes);
      const listsCounts = isTei(element, 'extent') && !nodes.some(isProse);
      const voice = [...ancestors, source].findLast((each) => isTei(each, 'note', ...QUOTED));
      const isQuoted = isTei(voice, ...QUOTED);
      return mapChildren(
        withChildren(element, listsCounts ? withCountedLeaves(nodes) : nodes),
        (child, setting) => {
          if (isTei(child, 'locusGrp')) return wordLoci(child, setting, preparation.profile);
          return isDescribing && !isQuoted ? worded(child, setting, preparation) : child;
        },
      );
    },
  });
}

function isLocus(element: XmlElement): boolean {
  return isTei(element, 'locus', 'locusGrp');
}

function isProse(node: XmlNode): boolean {
  return node.kind === 'text' && /\p{L}/u.test(node.value);
}

function worded(element: XmlElement, setting: Setting, preparation: Preparation): XmlElement {
  const get = (name: string): string | undefined => attributeOf(element, name);
  switch (element.name.local) {
    case 'measure':
      return wordMeasure(element, setting, preparation.profile.catalogue['open-range']);
    case 'dimensions':
      return wordDimensions(element, setting);
    case 'date':
    case 'origDate':
      return withCalendar(element, setting);
    case 'supportDesc':
      return withMarks(element, { explanation: materialOf(get('material')) || undefined });
    case 'material':
      return filled(element, materialOf(get('key')));
    case 'textLang':
      return filled(
        element,
        languagesOf([get('mainLang'), get('otherLangs')].flatMap(tokensOf), preparation),
      );
    case 'handNote':
      return filled(element, handOf(element));
    case 'q': {
      const language = isEmpty(element) && languagesOf(tokensOf(get('xml:lang')), preparation);
      return language ? withChildren(element, labelFor('value', `Text in ${language}`)) : element;
    }
    case 'secFol':
      return setting.isField ? named(element, 'Second folio', /\b(?:sec|2)\S* fol/i) : element;
    case 'foliation':
      return preparation.profile.catalogue.prefer === 'words'
        ? named(element, 'Foliation', /foli[ao]|pagin|number/i)
        : element;
    case 'author':
    case 'editor':
      return isTei(setting.parent, 'msItem', 'msItemStruct') ? withRole(withNamesApart(element)) : element;
    default:
      return element;
  }
}

function filled(element: XmlElement, words: string): XmlElement {
  return words && isEmpty(element) ? withMarks(withChildren(element, words), { filled: 'true' }) : element;
}

/** For a field whose words make no sense without its name. */
function named(field: XmlElement, name: string, saysIt: RegExp): XmlElement {
  const needsName = hasOwnText(field) && !saysIt.test(textOf(field));
  return needsName ? withChildren(field, [labelFor('kind', `${name}: `), field.children]) : field;
}

function materialOf(key: string | undefined): string {
  return MATERIALS.get(key ?? '') ?? inWords(key);
}

function handOf(hand: XmlElement): string {
  const facts = ['script', 'medium', 'scribe', 'scope'].flatMap((name) => {
    const value = attributeOf(hand, name)?.trim();
    return value ? `${name}: ${value}` : [];
  });
  return capitalized(facts.join('; '));
}

/** "Latin, Greek and Coptic", by the names that the header or the profile gives them. */
function languagesOf(codes: readonly string[], { edition, profile }: Preparation): string {
  const names = codes.map((code) => {
    const declared = edition.declarations('language').find((each) => attributeOf(each, 'ident') === code);
    const own = declared ? normalizeSpace(textOf(declared)) : '';
    const standard = /^[a-z]{2,3}$/.test(code) ? LANGUAGES.of(code) : undefined;
    return own || (profile.catalogue.languages.get(code) ?? standard ?? code);
  });
  return [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(' and ');
}

/** One person under several names, as in two scripts. */
function withNamesApart(person: XmlElement): XmlElement {
  const [, ...others] = hasOwnText(person)
    ? []
    : childElements(person, 'persName').filter((name) => !isEmpty(name));
  const apart = person.children.map((node) =>
    isTei(node) && others.includes(node) ? [' ', sign('/'), ' ', node] : node,
  );
  return withChildren(person, apart);
}

function withRole(person: XmlElement): XmlElement {
  const words = textOf(person).toLowerCase();
  const roles = tokensOf(attributeOf(person, 'role') ?? person.name.local)
    .map((role) => ROLES.get(role) ?? inWords(role))
    .filter((role) => role !== '' && role !== 'author' && !words.includes(role));
  if (roles.length === 0 || isEmpty(person)) return person;
  return withChildren(person, [person.children, labelFor('role', ` (${roles.join(', ')})`)]);
}

/** `calendar` is that of the words. In an empty date, only a custom value is of another than the Gregorian. */
function withCalendar(date: XmlElement, { isField, before, after }: Setting): XmlElement {
  const custom = attributeOf(date, 'when') === undefined ? attributeOf(date, 'when-custom') : undefined;
  const dated = filled(date, custom ?? '');
  const pointer =
    (dated === date ? undefined : attributeOf(date, 'datingMethod')) ?? attributeOf(date, 'calendar');
  const calendar = idIn(tokensOf(pointer)[0] ?? '');
  if (isEmpty(dated) || calendar === '' || /gregor|julian|western/i.test(calendar)) return dated;

  const words = isField ? textOf(dated) : [before.slice(-20), textOf(dated), after.slice(0, 20)].join(' ');
  const era = ERAS.find((each) => each.calendar.test(calendar));
  const isNamed = era ? era.named.test(words) : words.toLowerCase().includes(inWords(calendar));
  const label = era?.label ?? `(${capitalized(inWords(calendar))} calendar)`;
  return isNamed ? dated : withChildren(dated, [dated.children, labelFor('calendar', ` ${label}`)]);
}
