import {
  attributeOf,
  childElements,
  descendants,
  tokensOf,
  type XmlDocument,
  type XmlElement,
} from '../../../engine/public.js';
import { isTei, markOf, plainLine, type Profile } from '../../../tei/index.js';
import { findOutline, type Outline } from './outline.js';
import type { Cell, ListRow, Table } from './table.js';

const COLUMNS = {
  books: 'book id title subtitle byline',
  chapters: 'book chapter number title editor',
  scenes: 'scene location present remote',
  said: 'book chapter scene paragraph line page speaker addressee person org place language aloud format words',
};

const SETTING = ['location', 'present', 'remote'] as const;

/** What encloses an element. */
interface Place {
  readonly inScript?: boolean;
  readonly language?: string;
  readonly book: { readonly n: Cell; chapters: number };
  readonly chapter?: { readonly n: Cell; paragraphs: number };
  /** The outermost `p` or `sp` in the chapter. */
  readonly paragraph?: { readonly position: number; lines: number };
}

export interface NarrativeOptions {
  readonly conventions: Profile['narrative'];
  /** Of speech whose language the text does not give. */
  readonly language: string;
  /** The first element of a name in the header's title statement, as plain text. */
  readonly fromHeader: (name: 'title' | 'author') => Cell;
}

/** Reads the books, chapters, scenes and direct speech of a prepared novel. */
export class Narrative {
  /** Each `said` that stands in no paragraph of a chapter, and so in no table. */
  readonly strays: XmlElement[] = [];
  readonly #rows: Record<keyof typeof COLUMNS, ListRow[]> = {
    books: [],
    chapters: [],
    scenes: [],
    said: [],
  };
  readonly #outline: Outline;
  readonly #setting = new Map<string, string[]>();
  #page: Cell = null;

  constructor(
    document: XmlDocument,
    private readonly options: NarrativeOptions,
  ) {
    this.#outline = findOutline(document, options.conventions);
    for (const root of childElements(document)) this.#visit(root, { book: { n: null, chapters: 0 } });
  }

  get hasChapters(): boolean {
    return this.#outline.chapters.size > 0;
  }

  /** `flatten` makes plain rows of a row that holds lists. */
  tables(flatten: (row: ListRow) => Cell[][]): [name: string, table: Table][] {
    return Object.entries(this.#rows).map(([name, rows]) => [
      name,
      { columns: tokensOf(COLUMNS[name as keyof typeof COLUMNS]), rows: rows.flatMap(flatten) },
    ]);
  }

  #visit(element: XmlElement, outer: Place): void {
    if (markOf(element, 'role') === 'data') return;
    const language = attributeOf(element, 'xml:lang') ?? outer.language;
    const place = { ...outer, language, ...this.#enter(element, outer) };
    for (const child of childElements(element)) this.#visit(child, place);
  }

  /** Records an element, and says what changes inside it. */
  #enter(element: XmlElement, place: Place): Partial<Place> {
    const { conventions } = this.options;
    if (this.#outline.books.has(element)) return this.#book(element);
    if (this.#outline.chapters.has(element)) return this.#chapter(element, place);
    if (conventions.scene(element)) this.#scene(element);
    if (conventions.said(element)) this.#said(element, place);
    if (isTei(element, 'pb')) this.#page = valueOf(element, 'n');
    if (!isTei(element, 'p', 'sp')) return {};
    return { paragraph: enterParagraph(place), inScript: place.inScript === true || isTei(element, 'sp') };
  }

  #book(book: XmlElement): Partial<Place> {
    const { conventions, fromHeader } = this.options;
    const isWhole = !conventions.book(book);
    const front = childElements(book, 'front').flatMap((each) => descendants(each));
    const titleOf = (...types: string[]): Cell =>
      firstOf(
        front,
        (each) => isTei(each, 'title', 'titlePart') && types.includes(attributeOf(each, 'type') ?? ''),
      );
    const n = (isWhole ? null : valueOf(book, 'n')) ?? String(this.#rows.books.length + 1);
    this.#rows.books.push([
      n,
      valueOf(book, 'xml:id'),
      titleOf('main') ?? (isWhole ? fromHeader('title') : joined(childElements(book, 'head'))),
      titleOf('sub', 'desc'),
      firstOf(front, (each) => isTei(each, 'byline')) ?? (isWhole ? fromHeader('author') : null),
    ]);
    return { book: { n, chapters: 0 } };
  }

  #chapter(div: XmlElement, { book }: Place): Partial<Place> {
    const {
      chapter: isMarked,
      'chapter-number': isNumber,
      'chapter-title': isTitle,
    } = this.options.conventions;
    const children = childElements(div);
    const title = joined(children.filter((child) => isTitle(child) && !isNumber(child)));
    book.chapters++;
    // The n of a division without a type is often its depth.
    const n = (isMarked(div) ? valueOf(div, 'n') : null) ?? String(book.chapters);
    this.#rows.chapters.push([book.n, n, firstOf(children, isNumber), title, valueOf(div, 'resp')]);
    return { chapter: { n, paragraphs: 0 }, paragraph: undefined };
  }

  #scene(milestone: XmlElement): void {
    const changed = SETTING.find((part) => this.options.conventions[part](milestone));
    if (changed) this.#setting.set(changed, tokensOf(attributeOf(milestone, 'ana')));
    const setting = SETTING.map((part) => this.#setting.get(part) ?? []);
    this.#rows.scenes.push([this.#rows.scenes.length + 1, ...setting]);
  }

  #said(said: XmlElement, { book, chapter, paragraph, inScript, language }: Place): void {
    if (!chapter || !paragraph) {
      this.strays.push(said);
      return;
    }
    const inherited = this.options.conventions['inherit-language'] ? language : undefined;
    this.#rows.said.push([
      book.n,
      chapter.n,
      this.#rows.scenes.length,
      paragraph.position,
      ++paragraph.lines,
      this.#page,
      ...['who', 'toWhom'].map((name) => tokensOf(attributeOf(said, name))),
      ...['persName', 'orgName', 'placeName'].map((name) => referencesOf(descendants(said, name))),
      attributeOf(said, 'xml:lang') ?? inherited ?? this.options.language,
      !['false', '0'].includes(attributeOf(said, 'aloud') ?? ''),
      inScript ? 'script' : 'novel',
      tokensOf(plainLine(said)).length,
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

function firstOf(elements: readonly XmlElement[], test: (element: XmlElement) => boolean): Cell {
  const found = elements.find(test);
  return found ? plainLine(found) : null;
}

function joined(headings: readonly XmlElement[]): Cell {
  return headings.length > 0 ? headings.map((heading) => plainLine(heading)).join(' ') : null;
}

/** Names that point nowhere give an empty cell, which differs from no names at all. */
function referencesOf(names: readonly XmlElement[]): string[] {
  const references = new Set(names.flatMap((name) => tokensOf(attributeOf(name, 'ref'))));
  return references.size === 0 && names.length > 0 ? [''] : [...references];
}
