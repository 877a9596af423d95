import {
  createAttribute,
  interned,
  NS,
  rewrite,
  withAttribute,
  withFields,
  type QName,
  type Rule,
  type XmlAttribute,
  type XmlElement,
  type XmlParent,
} from '../../engine/index.js';

/** The attributes that `prepare-text` adds, in the namespace `urn:pecia`. docs/prepared-tei.md has examples. */
export interface Marks {
  /** On the root: `diplomatic` or `normalised`. */
  readonly view?: string;
  /** An element without one stands in the line. */
  readonly role?: 'block' | 'note' | 'data';
  /** Of a note: where it is read. `page` is what belongs to the source's page, such as a running head. */
  readonly series?: 'notes' | 'sources' | 'variants' | 'page';
  /** The number or mark by which it is cited. */
  readonly number?: string;
  /** Its number after those of the units around it: `1.2` is section 2 of chapter 1. */
  readonly citation?: string;
  /** Of a verse: the number by which it is cited, if that was asked for. */
  readonly verse?: string;
  /** Of a page or column break: its place, such as `12va`. Empty if the page break before it says the same. */
  readonly folio?: string;
  /** Of a division: its part in a scholastic question. */
  readonly question?: 'arguments' | 'replies';
  /** Of a `cit`: the words with which the entry for its source may begin. */
  readonly heading?: string;
  /** A list of looks. */
  readonly rend?: string;
  /** Safe CSS for what no look says. */
  readonly css?: string;
  /** What the plain text has in place of its content. */
  readonly wording?: string;
  /** On a break: whether it parts two words or lies within one. */
  readonly break?: 'yes' | 'no';
  /** On a break that is to be shown as one. */
  readonly line?: 'new';
  /** On a break: the sign with which the source divides the word. */
  readonly hyphen?: string;
  /** Its place among the parts of one whole. */
  readonly part?: 'I' | 'M' | 'F';
  /** Of a reference: `#id` in this document, or a URI with its prefix expanded. */
  readonly target?: string;
  /** Of a break, `locus` or `witness`: the siglum of its witness. */
  readonly siglum?: string;
  /** A few words for a tooltip. */
  readonly explanation?: string;
  /** On an empty element that got its content from its attributes. */
  readonly filled?: 'true';
}

const names = new Map<string, QName>();

/** A name in pecia's namespace. A large text has a million of them, so they are shared. */
export function peciaName(local: string): QName {
  const known = names.get(local);
  if (known) return known;
  // Every pass asks for marks, and interned strings are compared at a glance.
  const name = { namespace: NS.pecia, local: interned(local), prefix: 'pecia' };
  names.set(local, name);
  return name;
}

/** Most elements of a text have only this attribute, so they share it. */
const BARE_BLOCK = [createAttribute(peciaName('role'), 'block')];

export function markOf<Name extends keyof Marks>(element: XmlElement, mark: Name): Marks[Name] {
  for (const { name, value } of element.attributes) {
    if (name.local === mark && name.namespace === NS.pecia) return value as Marks[Name];
  }
  return undefined;
}

/** Marks that are undefined are left as they are. */
export function withMarks(element: XmlElement, marks: Marks): XmlElement {
  let marked = element;
  for (const mark in marks) {
    const value = marks[mark as keyof Marks];
    if (value === undefined) continue;
    const isBareBlock = mark === 'role' && value === 'block' && marked.attributes.length === 0;
    marked = isBareBlock
      ? withFields(marked, { attributes: BARE_BLOCK })
      : withAttribute(marked, peciaName(mark), value);
  }
  return marked;
}

export function withoutMark(element: XmlElement, mark: keyof Marks): XmlElement {
  return withAttribute(element, peciaName(mark), undefined);
}

/** Sets the marks that were worked out for the elements of a tree. */
export function applyMarks<Root extends XmlParent>(root: Root, marks: ReadonlyMap<XmlElement, Marks>): Root {
  if (marks.size === 0) return root;
  const rule: Rule = (element, { copy }) => withMarks(copy(element), marks.get(element) ?? {});
  return rewrite(root, Object.fromEntries(Array.from(marks.keys(), ({ name }) => [name.local, rule])));
}

/** The attributes that earlier steps have left on an element for later ones, such as the number of a page. */
export function marksOf(element: XmlElement): XmlAttribute[] {
  return element.attributes.filter(({ name }) => name.namespace === NS.pecia);
}
