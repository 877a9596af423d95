import { attributeOf, descendants, type XmlElement, type XmlParent } from '../../engine/public.js';

/** The values of `xml:id` in a document, and new ones that differ from them all. */
export class Ids {
  readonly elements = new Map<string, XmlElement>();
  /** The number to try next for each id that has been asked for. */
  readonly #counts = new Map<string, number>();
  readonly #made = new Set<string>();

  constructor(root: XmlParent) {
    for (const element of descendants(root)) {
      const id = attributeOf(element, 'xml:id');
      if (id !== undefined && !this.elements.has(id)) this.elements.set(id, element);
    }
  }

  has(id: string): boolean {
    return this.elements.has(id) || this.#made.has(id);
  }

  /** The wanted id, with a number after it if it is taken. */
  make(wanted: string): string {
    let [id, count] = [wanted, this.#counts.get(wanted) ?? 2];
    while (this.has(id)) id = `${wanted}-${count++}`;
    this.#counts.set(wanted, count);
    this.#made.add(id);
    return id;
  }
}
