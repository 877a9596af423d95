import { attributeOf, type XmlElement } from '../../../engine/public.js';
import { isTei, markOf } from '../../../tei/index.js';
import { applyPrintMarks, printMarkOf, walkPrinted, type PrintMarks } from './markup.js';

/** An element's place in the numbered lines: the blocks or phrases in which it starts and ends. */
interface Extent {
  first?: XmlElement;
  last?: XmlElement;
}

/**
 * Hands out reledmac labels for the elements of a text, and collects other marks on the way.
 * A label is set by the element that lists it in `print:starts` or `print:ends`.
 */
export class Labels {
  /** Begins the labels that are not ids, so that several texts can be bound into one book. */
  readonly prefix: string;
  readonly #text: XmlElement;
  readonly #extents = new Map<XmlElement, Extent>();
  readonly #ids = new Map<string, XmlElement>();
  readonly #names = new Map<XmlElement, string>();
  readonly #ended = new Set<XmlElement>();
  readonly #marks = new Map<XmlElement, PrintMarks>();

  constructor(text: XmlElement, prefix: string) {
    this.#text = text;
    this.prefix = prefix;
    walkPrinted(text, (node, ancestors) => {
      const id = attributeOf(node, 'xml:id');
      if (id !== undefined && !this.#ids.has(id)) this.#ids.set(id, node);
      if (printMarkOf(node, 'block')) for (const group of [...ancestors, node]) this.#extend(group, node);
      else if (ancestors.some((ancestor) => printMarkOf(ancestor, 'block'))) {
        this.#extend(node, placeInLine([...ancestors, node]));
      }
    });
  }

  elementById(id: string): XmlElement | undefined {
    return this.#ids.get(id);
  }

  /** Labels the start of an element, and gives the label: its id, if TeX can take that. */
  start(element: XmlElement): string {
    const known = this.#names.get(element);
    if (known !== undefined) return known;
    const id = attributeOf(element, 'xml:id') ?? '';
    const isUsable =
      /^[\p{L}\p{N}_.-]+$/u.test(id) && !id.startsWith('pecia-') && this.#ids.get(id) === element;
    const name = isUsable ? id : `${this.prefix}:${this.#names.size + 1}`;
    this.#names.set(element, name);
    this.#list(this.#extents.get(element)?.first, 'starts', name);
    return name;
  }

  startAndEnd(element: XmlElement): string {
    const name = this.start(element);
    if (!this.#ended.has(element)) this.#list(this.#extents.get(element)?.last, 'ends', name);
    this.#ended.add(element);
    return name;
  }

  mark(element: XmlElement, marks: PrintMarks): void {
    this.#marks.set(element, { ...this.#marks.get(element), ...marks });
  }

  /** The text with all labels and marks in place. */
  apply(): XmlElement {
    return applyPrintMarks(this.#text, this.#marks);
  }

  #extend(element: XmlElement, place: XmlElement | undefined): void {
    this.#extents.set(element, { first: this.#extents.get(element)?.first ?? place, last: place });
  }

  #list(place: XmlElement | undefined, mark: string, name: string): void {
    if (!place) return;
    const listed = this.#marks.get(place)?.[mark];
    this.mark(place, { [mark]: listed ? `${listed} ${name}` : name });
  }
}

/** What is in a note or an entry is on no line, so it takes the place of the phrase that it hangs on. */
function placeInLine(path: readonly XmlElement[]): XmlElement | undefined {
  const index = path.findIndex((element) => markOf(element, 'role') === 'note');
  if (index < 0) return path.at(-1);
  const parent = path[index - 1];
  const printsItself = isTei(parent, 'app', 'cit') && printMarkOf(parent, 'group') === undefined;
  return printsItself ? parent : path[index];
}
