import {
  attributeOf,
  NS,
  qname,
  tokensOf,
  type QName,
  type XmlAttribute,
  type XmlElement,
} from '../../../engine/index.js';

/** Attribute values by local name; undefined ones are left out. */
export type Values = Readonly<Record<string, string | undefined>>;

/** What the stylesheet is told about one element. */
export interface Presentation {
  /** Attributes of the HTML element. */
  readonly html?: Values;
  /** Anything else that a template needs. */
  readonly pecia?: Values;
}

const names = { html: new Map<string, QName>(), pecia: new Map<string, QName>() };

/** A name in one of the two namespaces. A site has a million such attributes, so they share their names. */
export function nameIn(prefix: keyof Presentation, local: string): QName {
  const known = names[prefix].get(local);
  if (known) return known;
  const name = qname(`${prefix}:${local}`, prefix === 'html' ? NS.xhtml : NS.pecia);
  names[prefix].set(local, name);
  return name;
}

/** The element's own attributes, then those of `presentation`. */
export function attributesWith(element: XmlElement, presentation: Presentation): XmlAttribute[] {
  const attributes = [...element.attributes];
  for (const prefix of ['pecia', 'html'] as const) {
    const values = presentation[prefix];
    for (const local in values) {
      const value = values[local];
      if (value !== undefined) attributes.push({ kind: 'attribute', name: nameIn(prefix, local), value });
    }
  }
  return attributes;
}

const CLASS_PREFIXES = new Map([
  ['rend', 'rend'],
  ['rendition', 'rend'],
  ['type', 'type'],
  ['subtype', 'subtype'],
  ['part', 'part'],
]);

/** `<l rend="indent" part="F">` has the classes `l rend-indent part-F`. */
export function classesOf(element: XmlElement): string {
  if (element.name.namespace === NS.pecia) return attributeOf(element, 'class') ?? element.name.local;
  let classes = element.name.local;
  for (const { name, value } of element.attributes) {
    const prefix = name.namespace === '' ? CLASS_PREFIXES.get(name.local) : undefined;
    if (prefix === undefined) continue;
    for (const token of tokensOf(value)) classes += ` ${prefix}-${token.replace(/^(#|simple:)/, '')}`;
  }
  return classes;
}
