import {
  attributeOf,
  qname,
  tokensOf,
  type QName,
  type XmlAttribute,
  type XmlElement,
} from '../../../engine/public.js';
import { isPecia, isTei, markOf } from '../../../tei/index.js';
import { NS } from '../../toolkit.js';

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

/** The attributes that most elements have, with few values between them. They share their nodes as well. */
const shared = new Map(['tag', 'plain', 'class'].map((local) => [local, new Map<string, XmlAttribute>()]));

function attributeNode(prefix: keyof Presentation, local: string, value: string): XmlAttribute {
  const known = shared.get(local);
  const node = known?.get(value) ?? { kind: 'attribute', name: nameIn(prefix, local), value };
  known?.set(value, node);
  return node;
}

/** The marks of prepared TEI that only make HTML attributes. SaxonJS would pay for each a second time. */
const SPENT_MARKS = new Set(['rend', 'css', 'explanation', 'break', 'hyphen', 'part', 'citation']);

/** The element's own attributes, then those of `presentation`. */
export function attributesWith(element: XmlElement, presentation: Presentation): XmlAttribute[] {
  const attributes = element.attributes.filter(
    ({ name }) => name.namespace !== NS.pecia || !SPENT_MARKS.has(name.local),
  );
  for (const prefix of ['pecia', 'html'] as const) {
    const values = presentation[prefix];
    for (const local in values) {
      const value = values[local];
      if (value !== undefined) attributes.push(attributeNode(prefix, local, value));
    }
  }
  // A copy has no spare room, which a growing array keeps for sixteen more.
  return attributes.slice();
}

const CLASS_PREFIXES = new Map([
  ['rend', 'rend'],
  ['rendition', 'rend'],
  ['type', 'type'],
  ['subtype', 'subtype'],
  ['part', 'part'],
]);

/** `<l rend="centred" part="F">` has the classes `l rend-centred part-F look-center`. */
export function classesOf(element: XmlElement, parent: XmlElement | undefined): string {
  let classes = isPecia(element) ? generatedClasses(element) : sourceClasses(element);
  if (isTei(element, 'lem') && parent?.children.some((child) => isPecia(child, 'entry'))) classes += ' lemma';
  if (markOf(element, 'series') === 'sources' && !isTei(element, 'note')) classes += ' note';
  const part = markOf(element, 'part');
  if (part !== undefined && part !== attributeOf(element, 'part')) classes += ` part-${part}`;
  for (const look of tokensOf(markOf(element, 'rend'))) classes += ` look-${look}`;
  return classes;
}

function generatedClasses(element: XmlElement): string {
  const classes = attributeOf(element, 'class') ?? element.name.local;
  return attributeOf(element, 'type') === 'hyphen' ? `${classes} hyphen` : classes;
}

function sourceClasses(element: XmlElement): string {
  let classes = element.name.local;
  for (const { name, value } of element.attributes) {
    const prefix = name.namespace === '' ? CLASS_PREFIXES.get(name.local) : undefined;
    if (prefix === undefined) continue;
    for (const token of tokensOf(value)) classes += ` ${prefix}-${token.replace(/^(#|simple:)/, '')}`;
  }
  return classes;
}

/**
 * A document's CSS becomes custom properties, which typography.css applies: `color:teal` is `--tei-color:teal`.
 * Set directly, it would win over every rule of the edition's own CSS.
 */
export function styleOf(element: XmlElement, indent: number | undefined): string | undefined {
  const css = markOf(element, 'css');
  if (css === undefined && indent === undefined) return undefined;
  const own = css?.split(';').map((declaration) => `--tei-${declaration}`) ?? [];
  return (indent === undefined ? own : [`--indent:${indent}em`, ...own]).join(';');
}
