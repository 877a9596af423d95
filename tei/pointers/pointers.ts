import {
  attributeOf,
  childElements,
  didYouMean,
  qname,
  tokensOf,
  type XmlDocument,
  type XmlElement,
  type XmlParent,
} from '../../engine/index.js';
import type { Warn } from '../warn.js';

export interface Target {
  readonly id: string;
  readonly element: XmlElement;
  /** The places of its start and end tags among all tags of the document. */
  readonly first: number;
  readonly last: number;
}

export const XML_ID = qname('xml:id');

/** Looking for a similar id takes time for every id of the document, so it is done only this often. */
const SUGGESTIONS = 20;

/** Follows the pointers of one document, and reports those that lead nowhere. */
export class Pointers {
  /** The elements that `isSource` picked, each with the place of its start tag. */
  readonly sources = new Map<XmlElement, number>();
  readonly #document: XmlDocument;
  readonly #warn: Warn;
  #index: Map<string, Target[]> | undefined;
  #dangling = 0;

  constructor(document: XmlDocument, isSource: (element: XmlElement) => boolean, warn: Warn) {
    this.#document = document;
    this.#warn = warn;
    forEachElement(document, (element, first) => isSource(element) && this.sources.set(element, first));
  }

  find(id: string): XmlElement | undefined {
    return this.#targets.get(id)?.[0]?.element;
  }

  /** What each pointer of an attribute leads to. A fault is reported as having the given consequence. */
  follow(source: XmlElement, attribute: string, consequence: string): (Target | undefined)[] {
    const complain = (code: string, fault: string, help: string): void => {
      const message = `this ${source.name.local} ${fault}, so ${consequence}`;
      this.#warn({ code, message, location: source.location, help });
    };
    const pointers = tokensOf(attributeOf(source, attribute));
    if (pointers.length === 0) {
      complain(
        'dangling-pointer',
        `has no ${attribute}`,
        `add ${attribute}="#…" with the xml:id that is meant`,
      );
    }
    return pointers.map((pointer) => {
      const targets = (pointer.startsWith('#') ? this.#targets.get(pointer.slice(1)) : undefined) ?? [];
      if (targets.length === 1) return targets[0];
      if (this.#targets.has(pointer)) {
        complain('dangling-pointer', `lacks the "#" before "${pointer}"`, `write "#${pointer}"`);
      } else if (pointer === '#') {
        complain('dangling-pointer', 'has a "#" by itself', 'remove the space after it, or add an xml:id');
      } else if (targets.length === 0) {
        const fault = `points to "${pointer}", which is not in the document`;
        complain('dangling-pointer', fault, this.#remedy(pointer, source, attribute));
      } else {
        const help = 'give each of them an xml:id of its own';
        complain('ambiguous-pointer', `points to "${pointer}", which names ${targets.length} elements`, help);
      }
      return undefined;
    });
  }

  get #targets(): ReadonlyMap<string, readonly Target[]> {
    if (this.#index) return this.#index;
    const index = new Map<string, Target[]>();
    forEachElement(this.#document, (element, first, last) => {
      const id = attributeOf(element, XML_ID);
      if (id === undefined) return;
      const target = { id, element, first, last };
      const others = index.get(id);
      if (others) others.push(target);
      else index.set(id, [target]);
    });
    return (this.#index = index);
  }

  #remedy(pointer: string, source: XmlElement, attribute: string): string {
    const worthTrying = pointer.length > 2 && this.#dangling++ < SUGGESTIONS;
    const suggestion = worthTrying ? didYouMean(pointer, this.#unclaimed(source, attribute)) : undefined;
    return suggestion ?? 'correct the pointer, or give the element that is meant this xml:id';
  }

  /** Ids such as `l_1044a` and `l_1054a` look alike, but one that is already pointed to is hardly the one meant. */
  #unclaimed(source: XmlElement, attribute: string): string[] {
    const pointing = [source, ...this.sources.keys()].flatMap((each) => [
      each,
      ...childElements(each, 'ptr'),
    ]);
    const claimed = new Set(pointing.flatMap((each) => tokensOf(attributeOf(each, attribute))));
    return [...this.#targets.keys()].map((id) => `#${id}`).filter((pointer) => !claimed.has(pointer));
  }
}

/** Visits the elements in the order of their end tags, with the places of both tags among all tags. Gives the last place. */
export function forEachElement(
  parent: XmlParent,
  visit: (element: XmlElement, first: number, last: number) => unknown,
  start = 0,
): number {
  let position = start;
  for (const child of parent.children) {
    if (child.kind !== 'element') continue;
    const first = position + 1;
    position = forEachElement(child, visit, first) + 1;
    visit(child, first, position);
  }
  return position;
}
