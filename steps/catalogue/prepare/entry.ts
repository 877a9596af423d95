import {
  attributeOf,
  childElements,
  descendants,
  textOf,
  withChildren,
  type Rule,
  type XmlContent,
  type XmlElement,
} from '../../../engine/public.js';
import { isTei, rewriteTei } from '../../../tei/index.js';
import { arrangeContents } from './contents.js';
import { cat, msDescsOf, select, shelfmarkOf, titleOf, wordsOf, type Conventions } from './markup.js';
import { describeObject, overviewOf } from './physical.js';
import { withoutSeparators } from './print.js';
import type { Settings, Switch } from './settings.js';
import type { Prepare } from './text.js';

export interface EntryOptions {
  readonly settings: Settings;
  readonly conventions: Conventions;
  readonly prepare: Prepare;
}

/** The children of a unit that have a section. Any other is printed after the opening line. */
const SECTIONS = ['msIdentifier', 'msContents', 'physDesc', 'history', 'additional', 'msPart', 'msFrag'];

/** Descriptive fields that bilingual catalogues give twice. Quotations and shelfmarks are not among them. */
const TRANSLATED_FIELDS = [
  ...['origDate', 'origPlace', 'date', 'measure', 'dimensions', 'decoNote', 'handNote', 'layout'],
  ...['summary', 'foliation', 'condition', 'provenance', 'acquisition', 'desc', 'note', 'p'],
];

export function arrangeEntry(description: XmlElement, options: EntryOptions): XmlElement {
  const { settings, conventions, prepare } = options;
  const id = attributeOf(description, 'xml:id');
  const shelfmark = shelfmarkOf(description);
  const units = msDescsOf(description).map((unit) => asFields(prepare(withoutRepeats(unit, conventions))));
  const title = titleOf(description);
  const header = cat(
    'header',
    [],
    select(units, 'msIdentifier/altIdentifier/idno'),
    title && wordsOf(title) !== shelfmark && prepare(title),
  );
  return cat(
    'entry',
    { 'xml:id': id, record: id },
    cat('shelfmark', [], shelfmark),
    settings.catalogueEntries.includes('header') && header,
    select(description, 'teiHeader/fileDesc/sourceDesc/p|ab').map(prepare),
    units.map((unit) => arrangeUnit(unit, options)),
  );
}

function asFields(unit: XmlElement): XmlElement {
  const fields: Rule = (record, { copy }) => withoutSeparators(copy(record));
  return rewriteTei(unit, {
    msIdentifier: fields,
    altIdentifier: fields,
    msItem: fields,
    msItemStruct: fields,
  });
}

/** The sections of an `msDesc`, `msPart` or `msFrag`, and then its own parts. */
function arrangeUnit(unit: XmlElement, options: EntryOptions): XmlElement {
  const { settings, conventions } = options;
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
    additions: () => physical('additions').map((additions) => arrangeAdditions(additions, options)),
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
    {
      'xml:id': id,
      type: unit.name.local,
      n: (conventions.ids.shown ? id : undefined) ?? attributeOf(unit, 'n'),
    },
    order.slice(0, opening).map((name) => sections[name]()),
    order.includes('objectDesc') && overviewOf(unit, conventions, options.prepare),
    childElements(unit).filter((child) => !isTei(child, ...SECTIONS)),
    order.slice(opening).map((name) => sections[name]()),
    select(unit, 'msPart|msFrag').map((part) => arrangeUnit(part, options)),
  );
}

function arrangeAdditions(additions: XmlElement, { settings, conventions }: EntryOptions): XmlContent {
  const isExcepted = (item: XmlElement): boolean =>
    [item, ...select(item, 'desc')].some((typed) =>
      settings.additionsExceptions.has(attributeOf(typed, 'type') ?? ''),
    );
  const isVarium = (item: XmlElement): boolean =>
    conventions.ids.varia?.test(attributeOf(item, 'xml:id') ?? '') ?? false;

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

function withoutRepeats(unit: XmlElement, { 'repeated-in': language }: Conventions): XmlElement {
  if (language === undefined) return unit;
  const isSecond = (element: XmlElement): boolean => attributeOf(element, 'xml:lang') === language;
  const saysSomething = (field: XmlElement): boolean =>
    wordsOf(field) !== '' || field.attributes.length > 0 || descendants(field).length > 0;
  return rewriteTei(unit, {
    '*': (element, { parent, copy }) => {
      const { local } = element.name;
      const isVersion =
        isSecond(element) &&
        TRANSLATED_FIELDS.includes(local) &&
        // A transliteration has the same language code.
        /[^\p{Script=Latin}\p{Script=Common}\p{Script=Inherited}]/u.test(textOf(element)) &&
        select(parent, local).some((sibling) => !isSecond(sibling) && saysSomething(sibling));
      return isVersion ? undefined : copy(element);
    },
  });
}
