import { childElements, walk, type XmlDocument, type XmlElement } from '../../../engine/public.js';
import { isTei, markOf, type Profile } from '../../../tei/index.js';

/** The elements that are the books and the chapters of a novel. */
export interface Outline {
  readonly books: ReadonlySet<XmlElement>;
  readonly chapters: ReadonlySet<XmlElement>;
}

type Test = (element: XmlElement, ancestors: readonly XmlElement[]) => boolean;

/** They are those that the profile names. Where it finds none, the structure of the text shows them. */
export function findOutline(document: XmlDocument, { book, chapter }: Profile['narrative']): Outline {
  let chapters = find(document, (element, ancestors) => chapter(element) && isInBody(ancestors), 'all');
  if (chapters.size === 0) {
    const isChapter: Test = (element, ancestors) =>
      isDivision(element) && !book(element) && holdsProse(element) && isInBody(ancestors);
    chapters = find(document, isChapter, 'outermost');
  }
  // A chapter may have parts of its own.
  const isBook: Test = (element, ancestors) =>
    book(element) && !ancestors.some((outer) => chapters.has(outer));
  let books = find(document, isBook, 'outermost');
  if (books.size === 0 && chapters.size > 0) {
    books = find(
      document,
      (element) => isTei(element, 'text') && childElements(element, 'body').length > 0,
      'outermost',
    );
  }
  return { books, chapters };
}

function find(document: XmlDocument, test: Test, which: 'all' | 'outermost'): Set<XmlElement> {
  const found = new Set<XmlElement>();
  walk(document, (node, ancestors) => {
    if (node.kind !== 'element' || markOf(node, 'role') === 'data') return false;
    if (!test(node, ancestors)) return true;
    found.add(node);
    return which === 'all';
  });
  return found;
}

function isInBody(ancestors: readonly XmlElement[]): boolean {
  return ancestors.some((outer) => isTei(outer, 'body'));
}

function isDivision(element: XmlElement): boolean {
  return isTei(element) && /^div\d?$/.test(element.name.local);
}

function holdsProse(division: XmlElement): boolean {
  return division.children.some((child) => isTei(child, 'p', 'sp', 'ab'));
}
