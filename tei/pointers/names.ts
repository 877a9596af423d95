import { attributeOf, childElements, withChildren, type XmlElement } from '../../engine/index.js';
import { isTei } from '../tei.js';
import { plainLine } from '../text/plain-text.js';
import { composeName } from '../text/records.js';

const NAMES = [
  'persName',
  'placeName',
  'orgName',
  'geogName',
  'eventName',
  'objectName',
  'name',
  'title',
  'label',
  'head',
];

/** What a person, place, work or division is called. */
export function nameOf(record: XmlElement): string | undefined {
  const names = childElements(record).filter((child) => isTei(child, ...NAMES));
  const [name] = [...names.filter(isPreferred), ...names];
  if (!name) return undefined;
  const withoutSiglum = withChildren(
    name,
    name.children.filter((child) => child !== siglumIn(name)),
  );
  return plainLine(composeName(withoutSiglum, false)) || undefined;
}

/** The element that spells out the siglum of a witness, a book or a scholar. */
export function siglumIn(declaration: XmlElement): XmlElement | undefined {
  const children = childElements(declaration);
  const candidates = [
    ...children,
    ...children.filter(isIdentifying).flatMap((child) => childElements(child)),
  ];
  const typed = candidates.find((each) => /^sig(?:lum|il|le|la)$/.test(attributeOf(each, 'type') ?? ''));
  // Classical Text Editor exports a bare abbr.
  const [first] = declaration.children.filter((child) => child.kind !== 'text' || child.value.trim() !== '');
  return typed ?? (isTei(declaration, 'witness') && isTei(first, 'abbr', 'label') ? first : undefined);
}

/** The siglum as plain text: that which is spelt out, or else the `n`, or else the id. */
export function siglumOf(declaration: XmlElement | undefined, id: string): string {
  const spelt = declaration && siglumIn(declaration);
  if (spelt) return plainLine(spelt);
  const n = declaration && attributeOf(declaration, 'n');
  // In <witness xml:id="R" n="reims">, the n is a name.
  return n === undefined || (n.length > id.length && /\p{Ll}{3}/u.test(n)) ? id : n;
}

function isPreferred(name: XmlElement): boolean {
  return /^(?:main|reg|pref|primary|standard)/.test(attributeOf(name, 'type') ?? '');
}

function isIdentifying(element: XmlElement): boolean {
  return isTei(element, 'persName', 'bibl', 'msIdentifier');
}
