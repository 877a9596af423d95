import {
  attributeOf,
  childElements,
  descendants,
  withChildren,
  type XmlContent,
  type XmlElement,
} from '../../../engine/index.js';
import { isTei, rewriteTei } from '../../../tei/tei.js';
import { arrangeContents } from './contents.js';
import { cat, msDescsOf, plainText, select, shelfmarkOf, titleOf } from './markup.js';
import { describeObject, overviewOf, withCountedLeaves } from './physical.js';
import type { Settings, Switch } from './settings.js';

/** Descriptive fields that bilingual catalogues give twice. Quotations and shelfmarks are not among them. */
const TRANSLATED_FIELDS = [
  ...['origDate', 'origPlace', 'date', 'measure', 'dimensions', 'decoNote', 'handNote', 'layout'],
  ...['summary', 'foliation', 'condition', 'provenance', 'acquisition', 'desc', 'note', 'p'],
];

export function arrangeEntry(description: XmlElement, settings: Settings): XmlElement {
  const id = attributeOf(description, 'xml:id');
  const units = msDescsOf(description).map(withoutArabicVersions).map(withCountedLeaves);
  const header = cat('header', [], select(units, 'msIdentifier/altIdentifier/idno'), titleOf(description));
  return cat(
    'entry',
    { 'xml:id': id, record: id },
    cat('shelfmark', [], shelfmarkOf(description)),
    cat('languages', [], select(description, 'teiHeader/profileDesc/langUsage/language')),
    settings.catalogueEntries.includes('header') && header,
    select(description, 'teiHeader/fileDesc/sourceDesc/p|ab'),
    units.map((unit) => arrangeUnit(unit, settings)),
  );
}

/** The sections of an `msDesc`, `msPart` or `msFrag`, and then its own parts. */
function arrangeUnit(unit: XmlElement, settings: Settings): XmlElement {
  const section = (name: string, content: readonly XmlElement[]): XmlContent =>
    content.length > 0 && cat(name, [], content);
  const physical = (path: string): XmlElement[] => select(unit, `physDesc/${path}`);

  const sections: Record<Switch<'catalogueEntries'>, () => XmlContent> = {
    header: () => undefined,
    shelfmark: () => section('identifier', select(unit, 'msIdentifier')),
    history: () => section('history', select(unit, 'history')),
    contents: () => arrangeContents(unit, settings),
    objectDesc: () => section('object', describeObject(unit)),
    collation: () => section('collation', select(physical('objectDesc'), 'supportDesc/collation')),
    additions: () => physical('additions').map((additions) => arrangeAdditions(additions, settings)),
    binding: () => section('binding', physical('bindingDesc')),
    layout: () => section('layout', physical('objectDesc/layoutDesc')),
    hands: () => section('hands', physical('handDesc')),
    decorations: () => section('decoration', physical('decoDesc')),
    additional: () => section('literature', select(unit, 'additional')),
    URI: () => cat('address'),
  };
  const order = settings.catalogueEntries.filter((name) => name !== 'header');
  const opening = order[0] === 'shelfmark' ? 1 : 0;
  const id = attributeOf(unit, 'xml:id');
  return cat(
    'unit',
    { 'xml:id': id, type: unit.name.local, n: id ?? attributeOf(unit, 'n') },
    order.slice(0, opening).map((name) => sections[name]()),
    order.includes('objectDesc') && overviewOf(unit),
    select(unit, 'head|p|ab'),
    order.slice(opening).map((name) => sections[name]()),
    select(unit, 'msPart|msFrag').map((part) => arrangeUnit(part, settings)),
  );
}

/** Items whose ids begin with `e` (for "extras") are the varia. */
function arrangeAdditions(additions: XmlElement, { additionsExceptions }: Settings): XmlContent {
  const isExcepted = (item: XmlElement): boolean =>
    [item, ...select(item, 'desc')].some((typed) =>
      additionsExceptions.has(attributeOf(typed, 'type') ?? ''),
    );
  const isVarium = (item: XmlElement): boolean => attributeOf(item, 'xml:id')?.startsWith('e') ?? false;

  const lists = select(additions, 'list');
  const items = select(lists, 'item').filter((item) => !isExcepted(item));
  const prose = withChildren(
    additions,
    additions.children.map((child) =>
      isTei(child, 'list') ? childElements(child).filter((member) => !isTei(member, 'item')) : child,
    ),
  );
  return [
    cat(
      'additions',
      [],
      prose,
      items.filter((item) => !isVarium(item)),
    ),
    cat('varia', [], items.filter(isVarium)),
  ];
}

function withoutArabicVersions(unit: XmlElement): XmlElement {
  const isArabic = (element: XmlElement): boolean => attributeOf(element, 'xml:lang') === 'ar';
  const saysSomething = (field: XmlElement): boolean =>
    plainText(field) !== '' || field.attributes.length > 0 || descendants(field).length > 0;
  return rewriteTei(unit, {
    '*': (element, { parent, copy }) => {
      const { local } = element.name;
      const isVersion =
        isArabic(element) &&
        TRANSLATED_FIELDS.includes(local) &&
        /\p{Script=Arabic}/u.test(plainText(element)) &&
        select(parent, local).some((sibling) => !isArabic(sibling) && saysSomething(sibling));
      return isVersion ? undefined : copy(element);
    },
  });
}
