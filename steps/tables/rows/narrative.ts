import {
  attributeOf,
  childElements,
  descendants,
  textOf,
  tokensOf,
  type XmlDocument,
  type XmlElement,
} from '../../../engine/index.js';
import { isTei } from '../../../tei/tei.js';
import type { Cell, ListRow, Table } from './table.js';

const COLUMNS = {
  books: 'book id title subtitle byline',
  chapters: 'book chapter number title editor',
  scenes: 'scene location present remote',
  said: 'book chapter scene paragraph line page speaker addressee person org place language aloud format words',
};

/** What encloses an element. */
interface Place {
  readonly inText?: boolean;
  readonly inBody?: boolean;
  readonly inScript?: boolean;
  readonly book?: Cell;
  readonly chapter?: { readonly n: Cell; paragraphs: number };
  /** The outermost `p` or `sp` in the chapter. */
  readonly paragraph?: { readonly position: number; lines: number };
}

/** Reads the books, chapters, scenes and direct speech of a novel in one pass. */
export class Narrative {
  /** Each `said` that stands in no paragraph of a chapter, and so in no table. */
  readonly strays: XmlElement[] = [];
  readonly #rows: Record<keyof typeof COLUMNS, ListRow[]> = {
    books: [],
    chapters: [],
    scenes: [],
    said: [],
  };
  readonly #setting = new Map<string | undefined, string[]>();
  #page: Cell = null;

  constructor(
    document: XmlDocument,
    private readonly language: string,
  ) {
    for (const root of childElements(document)) this.#visit(root, {});
  }

  /** `flatten` makes plain rows of a row that holds lists. */
  tables(flatten: (row: ListRow) => Cell[][]): [name: string, table: Table][] {
    return Object.entries(this.#rows).map(([name, rows]) => [
      name,
      { columns: tokensOf(COLUMNS[name as keyof typeof COLUMNS]), rows: rows.flatMap(flatten) },
    ]);
  }

  #visit(element: XmlElement, outer: Place): void {
    const place = isTei(element) ? { ...outer, ...this.#enter(element, outer) } : outer;
    for (const child of childElements(element)) this.#visit(child, place);
  }

  /** Records an element, and says what changes inside it. */
  #enter(element: XmlElement, place: Place): Place {
    const type = attributeOf(element, 'type');
    switch (element.name.local) {
      case 'text':
        return type === 'book' ? this.#book(element) : { inText: true };
      case 'body':
        return { inBody: true };
      case 'div':
        return type === 'chapter' && place.inBody ? this.#chapter(element, place) : {};
      case 'p':
      case 'sp':
        return {
          paragraph: enterParagraph(place),
          inScript: place.inScript === true || isTei(element, 'sp'),
        };
      case 'pb':
        this.#page = valueOf(element, 'n');
        break;
      case 'milestone':
        if (place.inText && attributeOf(element, 'unit') === 'scene') this.#scene(element, type);
        break;
      case 'said':
        this.#said(element, place);
    }
    return {};
  }

  #book(text: XmlElement): Place {
    const front = childElements(text, 'front').flatMap((each) => descendants(each));
    const book = valueOf(text, 'n');
    const titles = [textIn(front, 'title', 'main'), textIn(front, 'title', 'desc'), textIn(front, 'byline')];
    this.#rows.books.push([book, valueOf(text, 'xml:id'), ...titles]);
    return { inText: true, book };
  }

  #chapter(div: XmlElement, { book = null }: Place): Place {
    const heads = ['chapterNumber', 'chapterTitle'].map((type) => textIn(childElements(div), 'head', type));
    const n = valueOf(div, 'n');
    this.#rows.chapters.push([book, n, ...heads, valueOf(div, 'resp')]);
    return { chapter: { n, paragraphs: 0 }, paragraph: undefined };
  }

  #scene(milestone: XmlElement, type: string | undefined): void {
    this.#setting.set(type, tokensOf(attributeOf(milestone, 'ana')));
    const setting = ['location', 'present', 'remote'].map((part) => this.#setting.get(part) ?? []);
    this.#rows.scenes.push([this.#rows.scenes.length + 1, ...setting]);
  }

  #said(said: XmlElement, { book = null, chapter, paragraph, inScript }: Place): void {
    if (!chapter || !paragraph) {
      this.strays.push(said);
      return;
    }
    this.#rows.said.push([
      book,
      chapter.n,
      this.#rows.scenes.length,
      paragraph.position,
      ++paragraph.lines,
      this.#page,
      ...['who', 'toWhom'].map((name) => tokensOf(attributeOf(said, name))),
      ...['persName', 'orgName', 'placeName'].map((name) => referencesOf(descendants(said, name))),
      attributeOf(said, 'xml:lang') ?? this.language,
      !['false', '0'].includes(attributeOf(said, 'aloud') ?? ''),
      inScript ? 'script' : 'novel',
      tokensOf(textOf(said)).length,
    ]);
  }
}

function enterParagraph({ chapter, paragraph }: Place): Place['paragraph'] {
  if (!chapter) return undefined;
  chapter.paragraphs++;
  return paragraph ?? { position: chapter.paragraphs, lines: 0 };
}

function valueOf(element: XmlElement, attribute: string): Cell {
  return attributeOf(element, attribute) ?? null;
}

function textIn(elements: readonly XmlElement[], name: string, type?: string): Cell {
  const found = elements.find(
    (each) => isTei(each, name) && (type === undefined || attributeOf(each, 'type') === type),
  );
  return found ? textOf(found) : null;
}

/** Names that point nowhere give an empty cell, which differs from no names at all. */
function referencesOf(names: readonly XmlElement[]): string[] {
  const references = new Set(names.flatMap((name) => tokensOf(attributeOf(name, 'ref'))));
  return references.size === 0 && names.length > 0 ? [''] : [...references];
}
